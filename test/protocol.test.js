import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import t from 'tap';
import { load } from '../dist/harness/index.js';
import { encodePlan } from '../dist/harness/plan/encode.js';
import { formatMessage, MessageReader } from '../dist/harness/plan/protocol.js';
import { pack, unpack } from '../dist/harness/support/pack.js';
import { buildProbe } from '../dist/harness/targets/compile.js';
import { Workspace } from '../dist/harness/targets/workspace.js';
import { eventually, execute, SEEDED } from './helpers.js';

const message = fc.record(
  {
    subject: fc.constantFrom('probe', '0.select', '812.sys_pselect6'),
    kind: fc.constantFrom('call', 'return', 'noise'),
    fields: fc.dictionary(fc.constantFrom('step', 'text', 'read', 'errno'), fc.string({ unit: 'grapheme' }), {
      noNullPrototype: true,
    }),
    times: fc.option(fc.record({ from: fc.nat(), to: fc.nat() }, { noNullPrototype: true }), { nil: undefined }),
  },
  { noNullPrototype: true },
);

function read(chunks) {
  const messages = [];
  const reader = new MessageReader({ message: (each) => messages.push(each), stray: () => {} });
  for (const chunk of chunks) reader.push(chunk);
  reader.end();
  return messages;
}

const canonical = (messages) => messages.map(formatMessage).join('\n');
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, SEEDED));

t.test('messages survive noise, any line ends and any chunking', async (t) => {
  const line = fc.tuple(fc.string(), message, fc.constantFrom('\n', '\r\n', '\r\r\n', ' trailing\n'));
  holds(
    t,
    fc.property(fc.array(line), fc.integer({ min: 1, max: 90 }), (lines, size) => {
      const text = lines.map(([noise, each, end]) => noise + formatMessage(each) + end).join('');
      const sent = lines.map(([, each]) => each);
      return JSON.stringify(read(text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [])) === JSON.stringify(sent);
    }),
  );
});

t.test('a line with one character changed or lost is never taken for another message', async (t) => {
  holds(
    t,
    fc.property(message, fc.nat(), fc.constantFrom('', '0', '7', 'x', ' ', '='), (sent, place, replacement) => {
      const line = formatMessage(sent);
      const at = place % line.length;
      return ['', line].includes(canonical(read([line.slice(0, at) + replacement + line.slice(at + 1)])));
    }),
  );
});

t.test('packed JSON unpacks to what it was', async (t) => {
  const json = fc.jsonValue().filter((value) => !/__proto__/.test(JSON.stringify(value)));
  holds(
    t,
    fc.property(
      json,
      (value) =>
        JSON.stringify(unpack(JSON.parse(JSON.stringify(pack([[[value, value]]]))))) ===
        JSON.stringify([[[value, value]]]),
    ),
  );
});

t.test('no expectation reaches the probe', async (t) => {
  const cases = (await load()).filter(({ steps }) => steps[0].op !== 'declares');
  const plan = encodePlan(
    cases.map((subject, number) => ({ number, subject, entries: subject.entries })),
    { pace: { scale: 1, stretch: 1 }, jobs: 1 },
  );
  t.notMatch(plan, /EINTR|EBADF|EINVAL|returns|reduced|unchanged|posix/);
});

t.test('a case that sleeps has its entries side by side when it runs alone', async (t) => {
  const cases = await load();
  const isChained = (id) => {
    const subject = cases.find((each) => each.id === id);
    const options = { pace: { scale: 1, stretch: 1 }, jobs: 24, chained: true };
    return / chain=/.test(encodePlan([{ number: 0, subject, entries: subject.entries }], options));
  };
  t.same(['nfds.zero', 'timeout.left-after-signal', 'signals.timer.fires'].map(isChained), [true, false, false]);
});

t.test('the probe refuses a bad plan, and says where', async (t) => {
  const workspace = new Workspace();
  t.teardown(() => workspace.close());
  const probe = await buildProbe({ name: 'cc', cc: ['cc'] }, workspace);
  const refusal = (input) => {
    try {
      return read([execFileSync(probe, { input, encoding: 'utf8' })]).at(-1);
    } catch (error) {
      return read([error.stdout])[0];
    }
  };
  const header = 'selectcheck-plan version=1\n';
  t.match(refusal('selectcheck-plan version=2\nrun\n'), {
    kind: 'refused',
    fields: { line: '1', cause: 'unknown plan version' },
  });
  t.match(refusal(`${header}case body=9\nrun\n`), {
    kind: 'refused',
    fields: { line: '2', cause: 'a body runs past its end' },
  });
  t.match(refusal(`${header}case body=0\njob entry=select\n`), {
    kind: 'refused',
    fields: { cause: 'the plan is cut off' },
  });
  t.match(refusal(`${header}run\n`.replaceAll('\n', '\r\n')), { kind: 'bye' });
});

t.test('jobs do not wait in line behind one that has stalled, and none runs twice', async (t) => {
  const workspace = new Workspace();
  t.teardown(() => workspace.close());
  const probe = await buildProbe({ name: 'cc', cc: ['cc'] }, workspace);
  const [milliseconds, hour] = [1e6, 3600e9];
  const chained = (number, pause, brief) =>
    `case number=${number} deadline=${2 * hour} chain=1 brief=${brief} body=1\npause step=1 for=${pause}\njob entry=select\n`;
  const start = (...cases) =>
    execute(probe, [], { input: `selectcheck-plan version=1 jobs=2\n${cases.join('')}run\n` });
  const subjects = (text, wanted) => read([text]).flatMap(({ kind, subject }) => (kind === wanted ? subject : []));

  const stalled = start(chained(0, hour, milliseconds), chained(1, 1, hour));
  await eventually(() => subjects(stalled.output.stdout, 'done').length > 0);
  stalled.child.kill();
  t.same(subjects((await stalled).stdout, 'done'), ['1.select']);

  // These end just before their limit, or just after it.
  const numbers = [...Array(60).keys()];
  const { stdout } = await start(
    ...numbers.map((number) => chained(number, (number % 12) * milliseconds, 6 * milliseconds)),
  );
  for (const kind of ['begin', 'done'])
    t.same(subjects(stdout, kind).sort(), numbers.map((number) => `${number}.select`).sort(), kind);
});
