import t from 'tap';
import { fingerprint } from '../dist/harness/cases/fingerprint.js';
import { allSteps } from '../dist/harness/cases/model.js';
import { load, parseCases } from '../dist/harness/index.js';
import { formerSignatures, supersededCase } from '../dist/harness/superseded/index.js';
import { supersede } from '../dist/harness/superseded/record.js';
import { restore } from '../dist/harness/superseded/restore.js';
import { readSuperseded } from '../dist/harness/superseded/store.js';

const version = (...steps) => parseCases(`- { id: a, title: A, steps: [${steps.join(', ')}] }`);
const woken = (returns) =>
  `{ wait: { read: [r] }, meanwhile: [write: { fd: w, data: x }], expect: { returns: ${returns} } }`;
const failure = (id, ...findings) => ({
  case: id,
  linux: { verdict: 'fail', findings: findings.map(([step, aspect, got]) => ({ step, aspect, got })) },
});

t.test('every record refers to the present steps, and gives back the former ones', async (t) => {
  const stale = [];
  for (const { id, was } of readSuperseded()) {
    const former = await supersededCase(id, was);
    if (!former || fingerprint(former) !== was) stale.push(id);
  }
  t.same(stale, []);
  t.equal(await supersededCase('timeout.zero.idle', '00000000'), undefined);
});

t.test('former steps outlive a second change, and take on corrected expectations', async (t) => {
  const first = await version('pipe: [r, w]', woken(2));
  const second = await version('channel: [r, w]', woken(2));
  const third = await version('pause: 1ms', 'channel: [r, w]', woken(1));
  const records = supersede(supersede([], first, second), second, third);
  const formers = records.map((record) => restore(record, third[0]));
  t.same(formers.map(fingerprint), [...first, ...second].map(fingerprint));
  t.same(
    allSteps(formers[0].steps).map(({ number, op, expect }) => [number, op, expect?.linux]),
    [
      [1, 'pipe', undefined],
      [2, 'wait', [{ returns: 1 }]],
      [3, 'write', undefined],
    ],
  );
  t.same(formers[0].names, ['r', 'w']);
  t.same(supersede(records, second, third), records, 'doing it twice changes nothing');
  t.throws(() => supersede([], first, []), /a is gone/);
  t.throws(() => supersede(supersede([], first, second), third, third), /neither the earlier nor the present/);
});

t.test('a renamed descriptor is recorded, and the former step keeps its own expectation', async (t) => {
  const wait = (name) => `{ wait: { write: [${name}], timeout: 0 }, expect: { write: [${name}] } }`;
  const after = await version('channel: [r, out]', wait('out'));
  const [record] = supersede([], await version('pipe: [r, w]', wait('w')), after);
  t.same(record.names, { out: 'w' });
  t.same(restore(record, after[0]).steps[1].expect.linux, [{ write: ['w'] }]);
});

t.test('a failure is retold with its former step numbers', async (t) => {
  const signatures = (...args) => formerSignatures(failure(...args), 'linux');
  t.same(signatures('timeout.asleep.idle', [2, 'asleep', 'busy']), ['asleep: busy at step 4']);
  t.same(signatures('timeout.zero.idle', [2, 'result', '1']), [], 'nothing has moved');
  t.same(
    signatures('signals.interrupts.SIGHUP', [5, 'result', '0'], [7, 'result', '0']),
    ['result: 0 at step 5'],
    'a new step may repeat the known fault',
  );
  t.same(
    signatures('signals.interrupts.SIGHUP', [5, 'result', '0'], [7, 'hang', 'no return']),
    [],
    'but hides no other',
  );
  t.same(signatures('timeout.carry.int-max', [2, 'result', '-1 EINVAL']), [
    'result: -1 EINVAL at step 2; blocks: a return before them at step 2',
  ]);
});

t.test('no case holds it against POSIX that a descriptor is exceptional', async (t) => {
  const forbidsIt = ({ args, body, expect }) =>
    args.nfds === undefined &&
    args.except?.length > 0 &&
    expect?.posix?.every(
      ({ errno, except, maybe, returns }) =>
        !except?.length && (body || (!errno && !maybe?.except && (except || typeof returns === 'number'))),
    );
  const strict = (await load())
    .filter(({ covers }) => covers.some((id) => id.startsWith('posix.')))
    .filter(({ steps }) => allSteps(steps).some(forbidsIt));
  t.same(
    strict.map(({ id }) => id),
    [],
  );
});
