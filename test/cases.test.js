import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import t from 'tap';
import { parse } from 'yaml';
import { caseFileJsonSchema } from '../dist/harness/cases/json-schema.js';
import { findYamlFiles } from '../dist/harness/cases/sources.js';
import { checkReference, stepReference } from '../dist/harness/cases/reference.js';
import { coverageOf, load, loadRequirements, parseCases } from '../dist/harness/index.js';
import { EXAMPLES, readJson, ROOT, scratch } from './helpers.js';

const examples = readFileSync(EXAMPLES, 'utf8');
const withSteps = (...steps) => `- id: a\n  title: t\n  steps:\n${steps.map((step) => `    ${step}\n`).join('')}`;
const WAIT = '- wait: { timeout: 0 }';

t.test('a bad case is refused with its line, column and cause', async (t) => {
  const bad = [
    [withSteps('- pip: [r, w]'), '4:7: unknown step "pip"; did you mean "pipe"?'],
    [withSteps('- wait: { timout: 0 }'), '4:15: unknown key "timout"; did you mean "timeout"?'],
    [
      withSteps('- pipe: [reader, w]', '- wait: { read: [raeder] }'),
      '5:22: no descriptor is named "raeder"; did you mean "reader"?',
    ],
    [withSteps(WAIT, '  expect: { errno: EINTER }'), '5:24: errno: unknown name "EINTER"; did you mean "EINTR"?'],
    [withSteps(WAIT, '  expects: { returns: 0 }'), '5:7: unknown key "expects" beside "wait"; did you mean "expect"?'],
    [withSteps(WAIT, '  expect: { linux: { retuns: 0 } }'), '5:26: unknown key "retuns"; did you mean "returns"?'],
    [withSteps('- handle: SIGUSR3', WAIT), '4:15: unknown name "SIGUSR3"; did you mean'],
    [withSteps('- block: [SIGUSR3]', WAIT), '4:15: unknown name "SIGUSR3"; did you mean'],
    [withSteps('- wait: { timeout: 5 }'), '4:24: timeout: expected 0 or a number with a unit'],
    [withSteps('- wait: { timeout: { secs: 1 } }'), '4:26: unknown key "secs"; did you mean "sec"?'],
    [withSteps('- pipe: [r, r]', WAIT), '4:17: the name "r" is already taken'],
    [withSteps('- pipe: [r, w]', '- close: w', '- write: { fd: w, data: x }', WAIT), '6:20: "w" has been closed'],
    [
      withSteps('- pipe: [r, w]', '- write: { fd: w, data: 1 }', WAIT),
      '5:29: data: expected text, got 1; put it in quotes',
    ],
    [withSteps('- open: { as: f, path: /etc/passwd }', WAIT), '4:28: path: unknown name "/etc/passwd"'],
    [withSteps('- open: { as: f, file: ../up }', WAIT), '4:28: file: a name is a letter'],
    [withSteps('- socket: { as: a, kind: tcp4 }', '- connect: { fd: a, to: a }', WAIT), '5:29: "a" has no address'],
    [withSteps('- pipe: [r, w]'), '3:3: the case checks nothing'],
    [withSteps('- pipe: [r, w]', WAIT, '  expect: { read: [r] }'), '6:15: the call has no read set'],
    [withSteps(WAIT, '  expect: { returns: 0, linux: { returns: 1 } }'), '5:36: "returns" contradicts'],
    [withSteps(WAIT, '  expect: [{ on: [libc], returns: 0 }]'), '4:1: no outcome is allowed on sys_select'],
    [withSteps(WAIT, '  expect: {}'), '5:15: this expects nothing'],
    [withSteps('- declares: { name: a, as: member, of: b, type: "int;" }'), '4:53: type: expected a C type'],
    [examples.replace('[select]', '[selcet]'), '12:13: entries: unknown name "selcet"; did you mean "select"?'],
    [
      examples.replace('  entries:', '  covers: [linux.sleeep]\n  entries:'),
      '12:12: unknown requirement "linux.sleeep"; did you mean "linux.sleep"?',
    ],
    [examples + examples, '23:7: the id "example.idle-descriptor-cleared" is already used at f.yaml:1'],
    ['- id: a\n  steps: []\n', '1:3: "title" is missing'],
    ['- id: a\n  id: b\n', '2:3: Map keys must be unique'],
    ['- id: [a\n', '2:1: Flow sequence'],
    ['- *nowhere\n', '1:3: '],
    ['just words\n', '1:1: expected a list of cases'],
  ];
  for (const [text, message] of bad)
    await t.rejects(parseCases(text, 'f.yaml'), { name: 'InputError', message: `f.yaml:${message}` }, message);
});

t.test('each limit is refused at once, by name', async (t) => {
  const laughs = ['a0: &a0 [x, x, x, x, x, x, x, x, x, x]'];
  for (let level = 1; level < 12; level++) laughs.push(`a${level}: &a${level} [${Array(10).fill(`*a${level - 1}`)}]`);
  const axis = `[${[...Array(30).keys()]}]`;
  const past = [
    ['['.repeat(100_000), /nested deeper than the limit of 64/],
    [
      Array.from({ length: 200 }, (_, depth) => `${' '.repeat(depth)}a:`).join('\n'),
      /nested deeper than the limit of 64/,
    ],
    ['&a [*a]', /nested deeper than the limit of 64, through an alias/],
    [laughs.join('\n'), /aliases expand to more than the limit/],
    [`${withSteps(WAIT)}  table: { a: ${axis}, b: ${axis}, c: ${axis} }`, /27000 rows, over the limit of 10000/],
    [`${withSteps('- $a')}  table: [{ a: [$a] }]`, /column "a" refers to itself/],
    [withSteps(...Array(501).fill(WAIT)), /limit of 500 steps/],
    [withSteps('- pause: 61s', WAIT), /limit of 60s/],
    [withSteps('- wait: { timeout: 1d }', '  expect: { returns: 0 }'), /longer than the limit of 60s/],
    [withSteps('- wait: { timeout: 1d }'), /longer than the limit of 60s/],
  ];
  for (const [text, message] of past)
    await t.rejects(parseCases(text), { name: 'InputError', message }, String(message));
  const folder = scratch(t, { 'big.yaml': '#'.repeat(5 * 1024 * 1024) });
  await t.rejects(load([join(folder, 'big.yaml')]), { message: /larger than the limit of 4 MiB/ });
  await t.rejects(load(['/dev/zero']), { message: /a device, not a file/ });
});

t.test('a file loads the same however it was saved', async (t) => {
  const text = examples.replace('Only', 'Seul é');
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  const forms = {
    'plain.yaml': text,
    'bom.yaml': `\ufeff${text}`,
    'crlf.yml': text.replaceAll('\n', '\r\n'),
    'le.yaml': utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'be.yaml': utf16(`\ufeff${text}`).swap16(),
    'le without mark.yaml': utf16(text),
    'documents.yaml': `---\n${text.replace('\n\n', '\n---\n')}---\n`,
    'anchors.yaml': text.replace('[busy, feed]', '[&first busy, feed]').replace('read: [busy] ', 'read: [*first] '),
    'dossier à part/été 1.YML': text,
  };
  const folder = scratch(t, { ...forms, 'latin.yaml': Buffer.from(text, 'latin1') });
  const essence = (cases) =>
    JSON.stringify(cases, (key, value) => (key === 'file' || key === 'line' ? undefined : value));
  const plain = await parseCases(text);
  for (const name of Object.keys(forms)) t.equal(essence(await load([join(folder, name)])), essence(plain), name);
  t.equal(essence(await load([join(folder, 'dossier à part')])), essence(plain), 'found in its folder');
  await t.rejects(load([join(folder, 'latin.yaml')]), {
    message: /latin.yaml:2:15: not valid UTF-8, perhaps a legacy code page/,
  });
});

t.test('a table makes a case of each row, and an error points at the cell', async (t) => {
  const table = `- id: t.$set.$n
  title: Costs $$$n
  defaults: { more: [] }
  table:
    set: [read, write]
    n: [{ n: 1 }, { n: 2, more: [close: w] }]
  steps:
    - pipe: [r, w]
    - $more
    - wait: { $set: [r], nfds: $n, timeout: { sec: 9223372036854775807 } }
      expect: { errno: EBADF }
`;
  const cases = await parseCases(table);
  t.same(
    cases.map(({ id, title, steps }) => `${id} ${title} ${steps.length}`),
    ['t.read.1 Costs $1 2', 't.read.2 Costs $2 3', 't.write.1 Costs $1 2', 't.write.2 Costs $2 3'],
  );
  t.same(cases[3].steps[2].args, { write: ['r'], nfds: 2, timeout: { sec: '9223372036854775807' } });
  await t.rejects(parseCases(table.replace('close: w', 'close: x'), 'f'), {
    message: 'f:6:41: no descriptor is named "x"',
  });
  await t.rejects(parseCases(table.replace('2, more', '2, mroe'), 'f'), {
    message: 'f:6:27: the case never uses column "mroe"; did you mean "more"?',
  });
});

t.test('the catalogue covers every testable requirement with distinct cases', async (t) => {
  const cases = await load();
  t.same(
    coverageOf(await loadRequirements(), cases).filter(({ status }) => status === 'missing'),
    [],
  );
  const bodies = cases.map(({ steps }) => JSON.stringify(steps, (key, value) => (key === 'line' ? undefined : value)));
  t.same(
    cases.filter((_subject, index) => bodies.indexOf(bodies[index]) < index).map(({ id }) => id),
    [],
    'no case repeats another',
  );
  t.ok(cases.length >= 350);
  t.same(
    cases.filter(({ covers }) => covers.length === 0),
    [],
  );
  t.equal(
    JSON.stringify((await load([join(ROOT, 'cases')])).map(({ steps }) => steps)),
    JSON.stringify(cases.map(({ steps }) => steps)),
    'the stored catalogue is what the YAML says',
  );
});

t.test('the JSON Schema is current, takes the built-in files and refuses a typo', async (t) => {
  const schema = readJson(ROOT, 'schema/case.schema.json');
  t.same(schema, caseFileJsonSchema(), 'if not, run: npm run schema');
  const accepts = new Ajv({ strict: false }).compile(schema);
  for (const file of [EXAMPLES, ...findYamlFiles([join(ROOT, 'cases')])]) {
    t.ok(accepts(parse(readFileSync(file, 'utf8'), { merge: true, maxAliasCount: -1 })), file.slice(ROOT.length));
  }
  t.notOk(accepts(parse(examples.replace('timeout: 0', 'timout: 0'))));
});

t.test('the step reference is current, and the examples in the docs load', async (t) => {
  t.equal(readFileSync(join(ROOT, 'docs/steps.md'), 'utf8'), stepReference(), 'run "npm run schema"');
  t.equal(readFileSync(join(ROOT, 'docs/checks.md'), 'utf8'), checkReference(), 'run "npm run schema"');
  for (const page of ['README.md', 'docs/cases.md']) {
    const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/```yaml\n(- id:[^]*?)```/g)];
    t.ok(blocks.length > 0);
    for (const [, block] of blocks) await t.resolves(parseCases(block, page));
  }
});
