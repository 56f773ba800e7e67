// A step that broke ends the case, and a death is laid on the step that was running.
import { join } from 'node:path';
import t from 'tap';
import { exitStatus, parseCases, run } from '../dist/harness/index.js';
import { judgeAttempt } from '../dist/harness/judge/attempt.js';
import { preloaded, scratch } from './helpers.js';

const MS = 1e6;
const [subject] = await parseCases(`
id: a
title: t
steps:
  - pipe: [r, w]
  - { wait: { read: [r], timeout: 0 }, expect: { returns: 0 } }
  - { write: { fd: w, data: x }, expect: { returns: 1 } }
  - { wait: { read: [r], timeout: 0 }, expect: { read: [r] } }`);
const [woken] = await parseCases(`
id: woken
title: t
steps:
  - pipe: [r, w]
  - { wait: { read: [r], timeout: 1s }, meanwhile: [write: { fd: w, data: x }], expect: { read: [r] } }`);

const line = (kind, step, fields = {}) => ({ kind, fields: { step: String(step), ...fields } });
const call = (step, timeout = '0,0') => line('call', step, { nfds: '4', read: '3', timeout, fds: '3,4' });
const returned = (step, value, took = 1000) => ({
  ...line('return', step, { value: String(value), read: value ? '3' : '', timeout: '0,0' }),
  times: { from: MS, to: MS + took },
});
const died = (fields) => ({ kind: 'died', fields });

function judged(of, events, ending = { kind: 'done', fields: {} }) {
  const context = { subject: of, entry: 'select', pace: { scale: 1, stretch: 1 }, setSize: 1024, tick: 1 };
  const { linux, obstacle } = judgeAttempt({ events, ending, output: '' }, { ...context, helpersSpeak: true });
  return { failedAt: [...new Set(linux.map(({ step }) => step))], obstacle };
}

t.test('what follows a refused step is not judged, and what came before it is', async (t) => {
  const around = (first, errno) =>
    judged(subject, [call(2), returned(2, first), line('result', 3, { value: '-1', errno }), call(4), returned(4, 0)]);
  t.match(around(0, 'ENOSYS'), { failedAt: { length: 0 }, obstacle: { verdict: 'skip' } });
  t.match(around(0, 'EPERM'), { failedAt: { length: 0 }, obstacle: { verdict: 'error', reason: /step 3.*EPERM/ } });
  t.same(around(1, 'EPERM').failedAt, [2]);
  t.same(around(0, 'EBADF').failedAt, [3, 4], 'the call may have closed the descriptor');
  const first = judged(subject, [line('result', 3, { value: '-1', errno: 'EBADF' }), call(4), returned(4, 0)]);
  t.match(first, { failedAt: { length: 0 }, obstacle: { verdict: 'error' } }, 'but not before it ran');
});

t.test('a call that expires because its helper broke is not blamed', async (t) => {
  const events = [call(2, '1,0'), line('acting', 2), returned(2, 0, 1001 * MS), line('running', 3, { call: '0' })];
  t.match(judged(woken, events, died({ hung: '1' })), {
    failedAt: { length: 0 },
    obstacle: { reason: /^hang outside any call, in step 3, "write/ },
  });
});

t.test('where the probe cannot say what ran, a helper at work leaves the death open', async (t) => {
  const crash = died({ signal: 'SIGSEGV' });
  const acting = [call(2, '1,0'), line('acting', 2)];
  t.match(judged(woken, acting, crash), { failedAt: { length: 0 }, obstacle: { verdict: 'error' } });
  t.same(judged(woken, [...acting, line('acted', 2)], crash).failedAt, [2]);
});

t.test('a call that crashes as it wakes fails, though the helper is still in its step', async (t) => {
  const target = preloaded(
    t,
    `ssize_t write(int fd, const void *bytes, size_t count) {
      ssize_t written = REAL(write)(fd, bytes, count);
      if (count == 1 && gettid() != getpid()) sleep(5);
      return written;
    }
    SELECT { return FORWARD > 0 ? *(volatile int *)0 : 0; }`,
  );
  const { runs } = await run([woken], { targets: [target], entries: ['select'] });
  t.match(runs[0].results, [{ linux: { verdict: 'fail', findings: [{ step: 2, got: 'killed by SIGSEGV' }] } }]);
});

const verdictsIn = ({ runs }) => runs[0].results.map(({ linux }) => linux.reason ?? linux.verdict);
const [threaded] = await parseCases(`
id: threaded
title: t
steps:
  - pipe: [r, w]
  - { wait: { read: [r], timeout: 1s, helper: thread }, meanwhile: [write: { fd: w, data: x }], expect: { read: [r] } }`);

t.test('a trial that crashes once is repeated, and one that always does is an error', async (t) => {
  const flag = join(scratch(t, { once: '' }), 'once');
  const crashingIf = (condition) => {
    const source = `int pthread_join(pthread_t id, void **value) { if (${condition}) abort(); return REAL(pthread_join)(id, value); }`;
    return run([threaded], { targets: [preloaded(t, source)], entries: ['select'] });
  };
  t.same(verdictsIn(await crashingIf(`unlink("${flag}") == 0`)), ['pass']);
  const always = await crashingIf('1');
  t.match(verdictsIn(always), [/trial of threads broke .*killed by SIGABRT/]);
  t.match(always.runs[0].notes, [/trial of threads/]);
  t.equal(exitStatus(always), 3);
});

t.test('epoll is absent only if epoll_create1 says ENOSYS', async (t) => {
  const [idle] = await parseCases(
    '{ id: a, title: t, calls: all, steps: [pipe: [r, w], { wait: { read: [r], timeout: 0 }, expect: { returns: 0 } }] }',
  );
  const answering = async (answer) => {
    const source = `long syscall(long n, ...) {
      long a[6];
      va_list list;
      va_start(list, n);
      for (int at = 0; at < 6; at++) a[at] = va_arg(list, long);
      return n == SYS_epoll_create1 ? ${answer} : REAL(syscall)(n, a[0], a[1], a[2], a[3], a[4], a[5]);
    }`;
    return verdictsIn(await run([idle], { targets: [preloaded(t, source)], entries: ['sys_epoll_pwait'] }));
  };
  t.same(await answering('REFUSE(ENOSYS)'), ['lacks epoll']);
  t.same(await answering('REFUSE(EINVAL)'), ['fail']);
  t.same(await answering('*(volatile int *)0'), ['fail']);
});
