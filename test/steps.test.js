import t from 'tap';
import { parseCases } from '../dist/harness/index.js';
import { highestDescriptor, leftBehind } from '../dist/harness/plan/needs.js';
import { FAMILIES, STEPS } from '../dist/harness/steps/index.js';

const WAIT = 'wait: { timeout: 0 }';
const caseWith = async (...steps) =>
  (await parseCases(`{ id: a, title: t, steps: [${steps.map((step) => `{ ${step} }`).join(', ')}] }`))[0];

t.test('every step has one descriptor, and C for a reproducer', async (t) => {
  t.same(
    FAMILIES.flatMap(({ steps }) => Object.keys(steps)),
    Object.keys(STEPS),
  );
  t.same(
    Object.keys(STEPS).filter((op) => !STEPS[op].c && !STEPS[op].spellOut && STEPS[op].tests !== 'declaration'),
    [],
  );
});

t.test('what a case leaves behind, and its highest descriptor', async (t) => {
  const pipe = 'pipe: [r, w]';
  const pipes = Array.from({ length: 15 }, (_, index) => `pipe: [r${index}, w${index}]`);
  const rows = [
    [[WAIT], [], 2],
    [[pipe, 'move: { fd: r, to: 31 }', WAIT], [], 31],
    [[pipe, 'move: { fd: r, to: 32 }', WAIT], ['table'], 32],
    [[pipe, 'move: { fd: r, to: 30 }', 'move: { fd: w, to: r+2 }', WAIT], ['table'], 32],
    [[pipe, 'move: { fd: r, to: FD_SETSIZE-1 }', WAIT], ['table'], 15],
    [[...pipes, WAIT], ['table'], 32],
    [[pipe, 'copies: { fd: r, from: 5, to: 31 }', 'dup: { fd: r, as: d }', WAIT], ['table'], 32],
    [[pipe, 'move: { fd: r, to: 0 }', WAIT], ['standard-descriptors'], 4],
    [[pipe, 'copies: { fd: r, from: 2, to: 2 }', WAIT], ['standard-descriptors'], 4],
    [['limit: 10', 'sticky-timeouts: ', 'private-network: ', WAIT], ['limit', 'personality', 'namespace'], 2],
    [[`${WAIT}, expect: [{ returns: 0 }, { crash: SIGSEGV }]`], [], 2],
    [['wait: { timeout: 1s }, meanwhile: [signal: SIGSTOP, signal: SIGCONT]'], ['stop'], 2],
    [['wait: { timeout: 0, cancellation: enabled }'], [], 2],
  ];
  for (const [steps, left, highest] of rows) {
    const subject = await caseWith(...steps);
    t.same([leftBehind(subject), highestDescriptor(subject, 16)], [left, highest], steps.slice(-3).join('; '));
  }
});

t.test('a premise that cannot hold is refused, and so is a channel taken for a socket', async (t) => {
  const bad = [
    [[`${WAIT}, given: { unopened: r }`], /no descriptor is named "r"/],
    [['pipe: [r, w]', `${WAIT}, given: { unopened: r }`], /"r" is open here/],
    [[`${WAIT}, given: { unopened: 20, table: past }`], /at least 32 places/],
    [[`${WAIT}, given: { table: past }`], /"unopened" is missing/],
    [['pipe: [r, w], given: { unopened: 9 }', WAIT], /unknown key "given" beside "pipe"/],
    [['channel: [r, w]', 'shutdown: { fd: w, how: write }', WAIT], /shutdown needs a socket/],
  ];
  for (const [steps, message] of bad) await t.rejects(caseWith(...steps), message);
  await t.resolves(caseWith('pipe: [r, w]', 'close: r', `${WAIT}, given: { unopened: r }`));
});
