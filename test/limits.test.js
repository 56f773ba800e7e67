// Input past a limit of docs/limits.md is refused before it is built, which a small heap shows.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { parseCases } from '../dist/harness/index.js';
import { BIN, execute, scratch } from './helpers.js';

t.jobs = 2;

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const list = (count) => `[${times(count, String)}]`;
const WAIT = '{ wait: { read: [r], timeout: 0 }, expect: { returns: 0 } }';
const READINESS = '{ readiness: r, expect: { ready: [] } }';
const one = (steps, id = 'last') => `- { id: ${id}, title: T, steps: [pipe: [r, w], ${steps}] }\n`;
const table = (id, rows = 100, steps = READINESS) =>
  `- { id: t${id}.$a.$b, title: T, table: { a: ${list(rows)}, b: ${list(100)} }, steps: [pipe: [r, w], ${steps}] }\n`;
const MANY = times(4, (id) => table(id)).join('');
/** Makes a text long enough to be sketched. */
const PADDING = `#${' '.repeat(300_000)}\n`;

function inSmallHeap(t, args, files) {
  return execute(process.execPath, ['--max-old-space-size=128', BIN, ...args], { cwd: scratch(t, files) });
}

const doubling = times(40, (at) => `c${at + 1}: [$c${at}, $c${at}]`);
const oversize = {
  'cases in several files': [/5.yaml:1:3: .*limit of 50000 cases/, ...times(6, (id) => table(id))],
  'cases written out': [/:50001:3: .*limit of 50000 cases/, times(50_001, (at) => `- { id: c${at} }\n`).join('')],
  'rows, after large tables': [/:5:\d+: .*10100 rows, over the limit of 10000/, MANY + table('x', 101)],
  'rows written out': [/over the limit of 10000/, `- id: a\n  table:\n${'  - { a: 1 }\n'.repeat(100_000)}`],
  'values in a table': [/table expands to more than the limit/, MANY + table('x', 100, `${times(100, () => WAIT)}`)],
  'values through columns': [
    /table expands to more than the limit/,
    `- { id: a, title: T, defaults: { c0: [x], ${doubling} }, table: [z: 1], steps: [$c40, $z] }`,
  ],
  'values in a long file': [/limit of 2000000 values/, `[&a ${list(1000)}, ${times(100_000, () => '*a')}]`],
  nesting: [/nested deeper than the limit of 64/, '[1,'.repeat(1_000_000)],
  'a value that holds itself': [/nested deeper/, `${PADDING}- &a { table: [z: 1], steps: [*a, *a] }`],
  'steps through aliases': [
    /limit of 500 steps/,
    one(
      `&a ${READINESS}, &b { wait: { timeout: 1s }, meanwhile: [${times(499, () => '*a')}] }, ${times(400, () => '*b')}`,
    ),
  ],
  'a long set': [/limit of 500 items/, one(`wait: { read: ${list(400_000)} }`)],
  'samples, after large tables': [/:5:\d+: samples: .*1000/, MANY + one('wait: { timeout: 1ms, samples: 1001 }')],
  'a descriptor in the last row': [
    /69999/,
    `- { id: a$a.$b, title: T, table: { a: [${times(99, String)}, 70000], b: ${list(100)} }, steps: [pipe: [r, w], ${times(9, () => READINESS)}, wait: { read: [$a] }] }`,
  ],
};
for (const [name, [stderr, ...texts]] of Object.entries(oversize)) {
  t.test(`too much is refused in little memory: ${name}`, async (t) => {
    const files = Object.fromEntries(texts.map((text, at) => [`${at}.yaml`, text]));
    t.match(await inSmallHeap(t, ['lint', '.'], files), { status: 2, stderr });
  });
}

t.test('each limit of a case admits its own figure, and no more', async (t) => {
  const rows = [
    [499, (count) => `${times(count, () => WAIT)}`],
    [31, (count) => `${times(count, (at) => `pipe: [a${at}, b${at}]`)}, ${WAIT}`],
    [69_999, (number) => `wait: { read: [${number}], timeout: 0 }`],
    [69_999, (number) => `wait: { read: [3..${number}], timeout: 0 }`],
    [500, (count) => `wait: { read: ${list(count)}, timeout: 0 }`],
    [500, (count) => `wait: { watch: [${times(count, () => 'r: [IN]')}], timeout: 0 }`],
    [1000, (count) => `wait: { timeout: 1ms, samples: ${count} }`],
    [128, (count) => `wait: { timeout: 1ms, sleepers: ${count} }`],
    [1_000_000, (count) => `{ repeat: { times: ${count}, for: 1s }, each: [${WAIT}] }`],
    [256, (count) => `write: { fd: w, data: ${'x'.repeat(count)} }, ${WAIT}`],
    [16 * 2 ** 20, (size) => `write: { fd: w, size: ${size} }, ${WAIT}`],
    [60, (seconds) => `{ wait: { timeout: ${seconds}s }, expect: { returns: 0 } }`],
    [30, (seconds) => `pause: 30s, pause: ${seconds}s, ${WAIT}`],
  ];
  for (const [most, steps] of rows) {
    for (const padding of ['', PADDING]) {
      t.equal((await parseCases(padding + one(steps(most)))).length, 1, steps(1));
      await t.rejects(parseCases(padding + one(steps(most + 1))), { name: 'InputError' }, steps(1));
    }
  }
});

t.test('a long text gives the cases that a short one does, in the order of their rows', async (t) => {
  const text = `
- &first { id: a.$x.$y, title: T, table: &axes { x: [1, 2], y: [1, 2, 3] }, steps: [pipe: [r, w], ${WAIT}] }
- { <<: *first, id: b.$x.$y, table: { <<: *axes, y: [9] } }
`;
  const cases = await parseCases(text);
  t.same(
    cases.map(({ id }) => id),
    ['a.1.1', 'a.1.2', 'a.1.3', 'a.2.1', 'a.2.2', 'a.2.3', 'b.1.9', 'b.2.9'],
  );
  t.same(await parseCases(text + PADDING), cases);
  await t.rejects(parseCases(`- { id: a, id: b }\n${PADDING}`), { message: /:1:12: Map keys must be unique/ });
  await t.rejects(parseCases(`- { id: a\n- b\n${PADDING}`), { name: 'InputError', message: /^<text>:[12]:/ });
});

t.test('a stream that never ends, and results that unpack without end, are refused', async (t) => {
  const piped = (words) =>
    execute('bash', ['-c', `yes | "$0" "$1" ${words}`, process.execPath, BIN], { cwd: scratch(t) });
  t.match(await piped('lint /dev/stdin'), { status: 2, stderr: /limit of 4 MiB/ });
  t.match(await piped('judge -'), { status: 2, stderr: /limit of 256 MiB/ });
  const member = gzipSync(Buffer.alloc(2 ** 20, ' '));
  const files = { [join('a', 'results.json')]: Buffer.concat(times(501, () => member)) };
  t.match(await inSmallHeap(t, ['report', 'a'], files), { status: 2, stderr: /unpacks to more than the limit of 500/ });
});
