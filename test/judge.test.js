import fc from 'fast-check';
import t from 'tap';
import { parseCases } from '../dist/harness/index.js';
import { judgeAttempt } from '../dist/harness/judge/attempt.js';
import { resultsOf, soleRecord } from '../dist/harness/judge/results.js';
import { voidReason } from '../dist/harness/judge/verdict.js';
import { failureSignature } from '../dist/harness/results/tally.js';
import { SEEDED } from './helpers.js';

const MS = 1e6;
const DONE = { kind: 'done', fields: {} };

async function caseWith(wait, covers = 'posix.sets.result') {
  const [subject] = await parseCases(
    `{ id: a, title: t, covers: [${covers}], steps: [pipe: [r, w], handle: SIGUSR1, { ${wait} }] }`,
  );
  return subject;
}

/** One call on descriptor 3 with a timeout of a second. */
function attempt(subject, { call, after, took = 1000, acted, ending = DONE, entry = 'select', scale = 1, later = [] }) {
  const events = [
    { kind: 'call', fields: { step: '3', nfds: '4', read: '3', timeout: '1,0', fds: '3,4', ...call } },
    after && {
      kind: 'return',
      fields: { step: '3', read: '3', timeout: '1,0', ...after },
      times: { from: MS, to: MS + took },
    },
    acted && { kind: 'acted', fields: { step: '3' }, times: acted },
    ...later,
  ];
  return judgeAttempt(
    { events: events.filter(Boolean), ending, output: '' },
    { subject, entry, pace: { scale, stretch: 1 }, setSize: 1024, tick: 1 },
  );
}

const aspects = ({ linux }) => linux.map(({ aspect }) => aspect);
const unwritten = await caseWith('wait: { read: [r], timeout: 1s }');

t.test('each check on every call can fail, and can be opted out of', async (t) => {
  const breaches = {
    count: { after: { value: '2' } },
    subset: { after: { value: '2', read: '2:3' } },
    'sets-on-error': { after: { value: '-1', errno: 'EBADF', read: '' } },
    memory: { after: { value: '1', damaged: 'read' } },
    mask: { after: { value: '1', 'was-blocked': '', blocked: 'SIGUSR1' } },
    cancellation: { after: { value: '1', cancellation: 'changed' } },
    errno: { after: { value: '-1', errno: 'EDOM' } },
    early: { after: { value: '0', read: '' }, took: 1000 * MS - 1 },
    late: { after: { value: '0', read: '' }, took: 1300 * MS },
    'time-left': { after: { value: '1', timeout: '0,500000' } },
  };
  t.same(aspects(attempt(unwritten, { after: { value: '1', timeout: '0,999999' } })), []);
  for (const [name, observed] of Object.entries(breaches)) {
    // With no `expect`, a call must also succeed.
    const others = observed.after.value === '-1' ? ['result'] : [];
    const unchecked = await caseWith(`wait: { read: [r], timeout: 1s }, unchecked: [${name}]`);
    t.same(aspects(attempt(unwritten, observed)), [...others, name]);
    t.same(aspects(attempt(unchecked, observed)), others);
  }
  t.same(
    aspects(attempt(unwritten, { after: { value: '1', timeout: '0,999999' }, entry: 'pselect' })),
    ['time-left'],
    "pselect's timeout is const",
  );
});

t.test('a mask left as garbage has one signature, and the detail shows the garbage', async (t) => {
  for (const blocked of ['SIGILL,SIGBUS', 'SIGTRAP']) {
    const { linux } = attempt(unwritten, { after: { value: '1', 'was-blocked': '', blocked } });
    t.equal(failureSignature({ findings: linux }), 'mask: not restored at step 3');
    t.equal(linux[0].detail, `{${blocked.replace(',', ', ')}}`);
  }
});

t.test('only what load can explain makes an attempt void', async (t) => {
  const signalled = await caseWith(
    'wait: { read: [r], timeout: 1s }, meanwhile: [signal: SIGUSR1], expect: { errno: EINTR }',
  );
  const written = await caseWith(
    'wait: { read: [r], timeout: 1s }, meanwhile: [write: { fd: w, data: x }], expect: { returns: 1 }',
  );
  const reason = (subject, observed) =>
    voidReason(soleRecord(subject, 'select', attempt(subject, observed)).attempts[0]);
  const expired = { after: { value: '0', read: '', handled: 'SIGUSR1' }, took: 1000 * MS };
  const inTime = { from: 3 * MS, to: 4 * MS };
  t.match(reason(signalled, { ...expired, acted: inTime }), /signal may have come before/);
  t.match(reason(written, { ...expired, acted: { from: 1200 * MS, to: 1201 * MS } }), /timeout expired before/);
  t.match(
    reason(written, { after: { value: '1' }, acted: { from: 0, to: 1 } }),
    /came before the call/,
    'a pass that tested nothing',
  );
  t.match(reason(unwritten, { ...expired, took: 1300 * MS }), /late/);
  t.equal(reason(unwritten, { ...expired, took: 1300 * MS, scale: 2 }), undefined, 'the bound scales');
  t.match(reason(unwritten, { ending: { kind: 'died', fields: { hung: '1' } } }), /watchdog/);
  for (const [what, subject, observed] of [
    ['a missed wake-up', written, { ...expired, acted: inTime }],
    ['an early return', signalled, { ...expired, took: 5 * MS, acted: inTime }],
    ['a return before the write', written, { after: { value: '1' }, acted: inTime }],
    ['a crash', unwritten, { ending: { kind: 'died', fields: { signal: 'SIGSEGV' } } }],
  ]) {
    t.equal(reason(subject, observed), undefined, `${what} is not repeated`);
    t.ok(attempt(subject, observed).linux.length > 0, `${what} fails`);
  }
});

t.test('a call that did not wait fails in one form, whoever wins the races after it', async (t) => {
  const subject = await caseWith(
    'wait: { read: [r], timeout: 1s }, meanwhile: [write: { fd: w, data: x }] }, { read: r, expect: { data: x }',
  );
  const signature = (took, read) => {
    const judged = attempt(subject, {
      after: { value: '1' },
      took,
      acted: { from: 3 * MS, to: 4 * MS },
      later: [{ kind: 'result', fields: { step: '5', ...read } }],
    });
    return failureSignature(resultsOf(subject, new Map([['select', judged]]))[0].linux);
  };
  const [arrived, underWay] = [
    { value: '1', data: 'x' },
    { value: '-1', errno: 'EAGAIN' },
  ];
  t.equal(signature(1000, arrived), 'blocks: a return before them at step 3');
  t.equal(signature(1000, underWay), 'blocks: a return before them at step 3');
  t.equal(signature(5 * MS, underWay), 'result: -1 EAGAIN at step 5', 'after a call that waited, the read counts');
});

t.test('a wrong wake-up fails in one form, whether or not the right one came too', async (t) => {
  for (const [sets, wrong, [alone, both]] of [
    ['read: [r, w]', 'read', [{ read: '4' }, { read: '3,4' }]],
    [
      'read: [r], write: [w]',
      'write',
      [
        { read: '', write: '4' },
        { read: '3', write: '4' },
      ],
    ],
  ]) {
    const subject = await caseWith(
      `wait: { ${sets}, timeout: 1s }, meanwhile: [pause: 5ms, write: { fd: w, data: x }], expect: { read: [r]${wrong === 'write' ? ', write: []' : ''} }`,
    );
    const signatures = [
      { value: '1', ...alone },
      { value: '2', ...both },
    ].map((after) => {
      const judged = attempt(subject, {
        call: { nfds: '5', ...both },
        after,
        took: 5 * MS,
        acted: { from: 3 * MS, to: 9 * MS },
      });
      return failureSignature(resultsOf(subject, new Map([['select', judged]]))[0].linux);
    });
    t.same(signatures, [`${wrong}: {w} at step 3`, `${wrong}: {w} at step 3`]);
  }
});

t.test('set-up that breaks is an error or a skip, never a failure or a pass', async (t) => {
  const verdict = (event, ending = DONE) => {
    const judged = judgeAttempt(
      { events: event ? [event] : [], ending, output: '' },
      { subject: unwritten, entry: 'select', pace: { scale: 1, stretch: 1 }, setSize: 1024, tick: 1 },
    );
    return resultsOf(unwritten, new Map([['select', judged]]))[0].linux;
  };
  t.match(verdict({ kind: 'broken', fields: { step: '1', errno: 'EMFILE' } }), {
    verdict: 'error',
    reason: /pipe.*EMFILE/,
  });
  t.match(verdict({ kind: 'broken', fields: { step: '1', errno: 'ENOSYS' } }), {
    verdict: 'skip',
    reason: 'lacks pipe (ENOSYS)',
  });
  t.match(verdict(undefined, { kind: 'unable', fields: { lacks: 'ptys' } }), { verdict: 'skip', reason: 'lacks ptys' });
  t.match(verdict(undefined, { kind: 'died', fields: { signal: 'SIGSEGV' } }), { verdict: 'error' });
  t.match(verdict(undefined), { verdict: 'error', reason: /not observed/ });
});

t.test('POSIX judges only libc entries of cases that cover it', async (t) => {
  const wait =
    'wait: { read: [r], timeout: 1s }, expect: { linux: { returns: 1 }, posix: { errno: EBADF }, manual: { returns: 0 } }';
  const results = async (covers) => {
    const subject = await caseWith(wait, covers);
    return resultsOf(
      subject,
      new Map(['select', 'sys_select'].map((entry) => [entry, attempt(subject, { entry, after: { value: '1' } })])),
    );
  };
  const summary = (list) =>
    list.map(({ linux, posix, manual, layer }) => `${linux.verdict} ${posix.verdict} ${manual.verdict} ${layer}`);
  t.same(summary(await results('posix.error.ebadf')), ['pass fail fail kernel', 'pass unspecified fail undefined']);
  t.same(summary(await results('linux.sleep')), ['pass unspecified fail undefined', 'pass unspecified fail undefined']);
});

t.test('a set passes exactly when it is the expected one', async (t) => {
  const all = [...Array(12).keys()];
  const property = fc.asyncProperty(fc.subarray(all), fc.subarray(all), fc.boolean(), async (expected, other, copy) => {
    const got = copy ? expected : other;
    const subject = await caseWith(`wait: { read: [0..11], timeout: 0 }, expect: { read: [${expected.toReversed()}] }`);
    const judged = attempt(subject, {
      call: { nfds: '12', read: '0:11', timeout: '0,0' },
      after: { value: String(got.length), read: got.join(), timeout: '0,0' },
    });
    return (judged.linux.length === 0) === (String(got) === String(expected));
  });
  await t.resolves(fc.assert(property, SEEDED));
});

t.test('a return of 0 is early exactly when less than the timeout has passed', async (t) => {
  const property = fc.property(
    fc.nat(2),
    fc.nat(999_999),
    fc.integer({ min: -2000, max: 2000 }),
    fc.double({ min: 1, max: 50, noNaN: true }),
    (seconds, micros, offset, scale) => {
      const [timeout, length] = [`${seconds},${micros}`, seconds * 1e9 + micros * 1000];
      const took = Math.max(0, length + offset);
      return (
        aspects(
          attempt(unwritten, { call: { timeout }, after: { value: '0', read: '', timeout }, took, scale }),
        ).includes('early') ===
        took < length
      );
    },
  );
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('whatever a target prints, the judge gives the same verdict twice and does not throw', async (t) => {
  const keys = ['value', 'errno', 'read', 'timeout', 'nfds', 'fds', 'handled', 'blocked', 'damaged'];
  const fields = fc.dictionary(
    fc.constantFrom(...keys),
    fc.oneof(fc.string(), fc.stringMatching(/^-?\d{1,3}([,:]-?\d{1,3}){0,2}$/)),
  );
  const property = fc.property(fields, fields, (call, after) => {
    const [first, second] = [1, 2].map(() =>
      JSON.stringify(resultsOf(unwritten, new Map([['select', attempt(unwritten, { call, after })]]))),
    );
    return first === second;
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});
