// Green is a claim too: a fault is not lost behind a known one, a missing entry, a lucky repeat or a shared process.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { exitStatus, load, parseCases, run } from '../dist/harness/index.js';
import { judgeAttempt } from '../dist/harness/judge/attempt.js';
import { failureSignature } from '../dist/harness/results/tally.js';
import { preloaded, scratch, withVerdict } from './helpers.js';

const builtIn = await load();
const resultsOn = async (target, cases, options) =>
  (await run(cases, { targets: [target], entries: ['select'], ...options })).runs[0].results;

t.jobs = 3;

t.test('a hang, a crash or lateness after a known failure changes its form', async (t) => {
  const cases = await parseCases(`
    id: two-calls
    title: t
    steps:
      - channel: [r, w]
      - { wait: { read: [r], timeout: 1ms }, expect: { returns: 0, timeout: zero } }
      - { wait: { write: [w], timeout: 0 }, expect: { returns: 1 } }`);
  const formWhen = async (later) => {
    const target = preloaded(t, `SELECT { struct timeval copy = *t; t = &copy; if (w) { ${later}; } return FORWARD; }`);
    return failureSignature((await resultsOn(target, cases, { timeScale: 0.4 }))[0].linux);
  };
  const known = 'timeout: unchanged at step 2';
  t.same(await Promise.all(['for (;;) pause()', 'abort()', 'usleep(200000)'].map(formWhen)), [
    `${known}; hang: no return at step 3`,
    `${known}; crash: killed by SIGABRT at step 3`,
    `${known}; late: late at step 3`,
  ]);
});

t.test('lateness fails Linux, and not POSIX', async (t) => {
  const late = preloaded(t, 'SELECT { int ready = FORWARD; usleep(30000); return ready; }');
  t.match(await resultsOn(late, builtIn, { filters: ['timeout.sleep.null-sets'] }), [
    { linux: { findings: [{ aspect: 'late' }] }, posix: { verdict: 'pass' } },
  ]);
});

t.test('a call that spins is seen when it gets only a small share of the processor', async (t) => {
  const spinning = preloaded(
    t,
    'SELECT { for (int i = 0; i < 300000; i++) getppid(); t = &(struct timeval){0}; return FORWARD; }',
  );
  const cases = await parseCases(`
    id: spins.$copy
    title: t
    table: { copy: [${[...Array(4 * availableParallelism()).keys()]}] }
    steps:
      - { wait: { timeout: 1us }, unchecked: [time-left, late], expect: { returns: 0, asleep: true } }`);
  for (const { linux } of await resultsOn(spinning, cases, { isolate: true }))
    t.equal(failureSignature(linux), 'asleep: busy at step 1');
});

t.test('a process that dies before the checked step passes under neither profile', async (t) => {
  const cases = await parseCases(`
    id: dies
    title: t
    covers: [posix.sets.result]
    steps:
      - { wait: { timeout: 0 }, expect: { linux: [{ returns: 0 }, { crash: SIGSEGV }], posix: unspecified } }
      - { wait: { timeout: 0 }, expect: { returns: 0 } }`);
  t.match(await resultsOn(preloaded(t, 'SELECT { return raise(SIGSEGV); }'), cases), [
    { linux: { verdict: 'skip' }, posix: { verdict: 'skip' } },
  ]);
});

t.test('a wait with no expectation must succeed', async (t) => {
  const cases = await parseCases(
    '{ id: a, title: t, steps: [pipe: [r, w], close: r, wait: { read: [r], timeout: 0 }] }',
  );
  t.match((await run(cases, { entries: ['select'] })).runs[0].results, [
    { linux: { findings: [{ expected: 'success', got: '-1 EBADF' }] } },
  ]);
});

t.test('a select that looks every 50 ms is late in every attempt', async (t) => {
  const polling = preloaded(
    t,
    `SELECT {
      for (;;) {
        fd_set copy = *r;
        if (REAL(select)(n, &copy, 0, 0, &(struct timeval){0, 0})) return FORWARD;
        if (usleep(50000) < 0) return -1;
      }
    }`,
  );
  t.match(await resultsOn(polling, builtIn, { filters: ['timeout.wakes-promptly.untimed'] }), [
    { linux: { findings: [{ aspect: 'late' }], frequency: undefined }, voided: [/late/, /late/] },
  ]);
});

t.test('a pselect that does not link fails, and one that the user left out is skipped', async (t) => {
  const withFlag = async (flag) => {
    const results = await run(builtIn, { targets: [{ name: 'a', cc: ['cc', '-O0', flag] }], filters: ['nfds.zero'] });
    return { status: exitStatus(results), ...results.runs[0].results.find(({ entry }) => entry === 'pselect') };
  };
  t.match(await withFlag('-Wl,--wrap=pselect'), { status: 1, layer: 'libc', posix: { verdict: 'fail' } });
  t.match(await withFlag('-DSC_NO_PSELECT'), { status: 0, linux: { verdict: 'skip', reason: 'lacks pselect' } });
});

t.test('a system call that Linux has and the target lacks is one finding', async (t) => {
  const target = preloaded(
    t,
    `long syscall(long number, ...) {
      long a[6];
      va_list list;
      va_start(list, number);
      for (int at = 0; at < 6; at++) a[at] = va_arg(list, long);
      return number == SYS_pselect6 ? REFUSE(ENOSYS) : REAL(syscall)(number, a[0], a[1], a[2], a[3], a[4], a[5]);
    }`,
  );
  const results = await resultsOn(target, builtIn, { filters: ['sets.idle*'], entries: ['sys_pselect6'] });
  t.match(results[0], { layer: 'kernel', linux: { findings: [{ aspect: 'entry', got: 'not implemented' }] } });
  t.same([...new Set(results.slice(1).map(({ linux }) => linux.reason))], ['lacks the entry sys_pselect6']);
});

t.test('a step that the probe does not know is an error', async (t) => {
  const [subject] = await parseCases('{ id: a, title: t, steps: [pipe: [r, w], wait: { timeout: 0 }] }');
  const events = [{ kind: 'broken', fields: { step: '1', unknown: '1' } }];
  const context = { subject, entry: 'select', pace: { scale: 1, stretch: 1 }, setSize: 1024, tick: 1 };
  t.match(judgeAttempt({ events, ending: { kind: 'done', fields: {} }, output: '' }, context).obstacle, {
    verdict: 'error',
    reason: 'the probe does not know the step "pipe"',
  });
});

const FOUR = await parseCases(`
  id: n$n
  title: t
  table: { n: [11, 12, 13, 14] }
  steps: [{ wait: { nfds: $n, timeout: 0 }, expect: { returns: 0 } }]`);
const summary = (results) => results.map(({ case: id, linux, company = [] }) => `${id} ${linux.verdict} ${company}`);

t.test('a fault that needs the calls before it fails, and names them', async (t) => {
  const target = preloaded(t, 'SELECT { static int calls; return ++calls == 3 ? 1 : FORWARD; }');
  t.same(summary(await resultsOn(target, FOUR)), [
    'n11 pass ',
    'n12 pass ',
    'n13 fail n11 select,n12 select',
    'n14 pass ',
  ]);
  t.same(withVerdict(await resultsOn(target, FOUR, { isolate: true }), 'fail'), []);
});

t.test('the victims of a failing case keep their own verdicts, and are reported', async (t) => {
  const target = preloaded(t, 'SELECT { static int wrecked; return (wrecked |= n == 13) ? 1 : FORWARD; }');
  t.same(summary(await resultsOn(target, FOUR)), [
    'n11 pass ',
    'n12 pass ',
    'n13 fail ',
    'n14 pass n11 select,n12 select,n13 select',
  ]);
});

t.test('a wrong answer that is seen once fails, even behind a failing case', async (t) => {
  const flag = join(scratch(t), 'once');
  writeFileSync(flag, '');
  const target = preloaded(t, `SELECT { return n == 12 || (n == 14 && unlink("${flag}") == 0) ? 1 : FORWARD; }`);
  t.same(
    withVerdict(await resultsOn(target, FOUR), 'fail').map((result) => result.case),
    ['n12', 'n14'],
  );
});

t.test('a descriptor that the call keeps does not reach the next case', async (t) => {
  const cases = await parseCases(`
    id: n$n
    title: t
    table: { n: [11, 12] }
    steps: [{ count-descriptors: , expect: { returns: 0 } }, wait: { nfds: $n, timeout: 0 }]`);
  const target = preloaded(t, 'SELECT { dup(0); return FORWARD; }');
  t.same(summary(await resultsOn(target, cases)), ['n11 pass ', 'n12 pass ']);
});

t.test('a crash is laid on its call where SA_RESETHAND is ignored', async (t) => {
  const target = preloaded(
    t,
    `int sigaction(int number, const struct sigaction *given, struct sigaction *old) {
      struct sigaction copy;
      if (given) copy = *given, copy.sa_flags &= ~SA_RESETHAND;
      return REAL(sigaction)(number, given ? &copy : NULL, old);
    }
    SELECT { return raise(SIGSEGV); }`,
  );
  t.match(await resultsOn(target, FOUR.slice(0, 1)), [{ linux: { findings: [{ got: 'killed by SIGSEGV' }] } }]);
});
