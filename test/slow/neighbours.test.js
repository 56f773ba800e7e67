// Red is a claim about select. A broken neighbour, an unmet premise or a crowded machine is a skip or an error.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { exitStatus, load, parseCases, run } from '../../dist/harness/index.js';
import { needs, preloaded, scratch, withVerdict } from '../helpers.js';

const builtIn = await load();

async function outcomes(target, filters, { cases = builtIn, entries = ['select'], ...options } = {}) {
  const { runs } = await run(cases, { targets: [target], filters, entries, ...options });
  return runs[0].results;
}
const said = (results, profile = 'linux') => [
  ...new Set(results.map((result) => result[profile].reason ?? result[profile].verdict)),
];

const STALLING = `int nanosleep(const struct timespec *t, struct timespec *left) {
  if (t->tv_sec == 0 && t->tv_nsec >= 1500000 && syscall(SYS_gettid) != getpid() && (WHEN)) sleep(60);
  return REAL(nanosleep)(t, left);
}`;
const WOKEN = await parseCases(`
id: woken
title: t
steps:
  - channel: [r, w]
  - { wait: { read: [r], timeout: 20ms }, meanwhile: [write: { fd: w, data: x }], expect: { returns: 1 } }`);

t.jobs = 3;

t.test('a helper that is starved once costs an attempt', async (t) => {
  const flag = join(scratch(t), 'stall');
  writeFileSync(flag, '');
  const target = preloaded(t, STALLING.replace('WHEN', `unlink("${flag}") == 0`));
  t.match(await outcomes(target, [], { cases: WOKEN }), [
    { linux: { verdict: 'pass' }, voided: ['the meanwhile steps never got to run'] },
  ]);
});

t.test('one that is always starved gives an error', async (t) => {
  const results = await outcomes(preloaded(t, STALLING.replace('WHEN', '1')), [], { cases: WOKEN });
  t.match(results, [{ linux: { verdict: 'error', reason: 'the meanwhile steps never got to run' } }]);
});

t.test('a descriptor table that is large already leaves only POSIX to be judged', async (t) => {
  const large = preloaded(t, '__attribute__((constructor)) void grow(void) { fcntl(2, F_DUPFD_CLOEXEC, 1000); }');
  const results = await outcomes(large, ['errors.unopened.past-table']);
  t.same(said(results), ['lacks a descriptor table that is seen to be small']);
  t.same(said(results, 'posix'), ['pass']);
});

t.test('a drain waits for data that is still on its way', async (t) => {
  // A slow network: for 20 ms after the first read, no more has arrived.
  const slow = preloaded(
    t,
    `ssize_t read(int fd, void *bytes, size_t count) {
      static struct timespec first;
      struct timespec now;
      int type;
      if (getsockopt(fd, SOL_SOCKET, SO_TYPE, &type, &(socklen_t){sizeof type}) < 0 || fd < 3) return REAL(read)(fd, bytes, count);
      clock_gettime(CLOCK_MONOTONIC, &now);
      if (!first.tv_sec) return first = now, REAL(read)(fd, bytes, 1);
      if ((now.tv_sec - first.tv_sec) * 1e9 + now.tv_nsec - first.tv_nsec < 20e6) return REFUSE(EAGAIN);
      return REAL(read)(fd, bytes, count);
    }`,
  );
  const cases = await parseCases(`
    id: drained
    title: t
    steps:
      - sockets: { ends: [it, peer], kind: tcp4 }
      - write: { fd: peer, data: abc }
      - settle: { fd: it, until: readable }
      - drain: { fd: it, quiet: 2ms }
      - { wait: { read: [it], timeout: 0 }, expect: { returns: 0 } }`);
  t.same(said(await outcomes(slow, [], { cases })), ['pass']);
});

t.test('a set that is a list is touched through the macros alone', async (t) => {
  const header = `#define _GNU_SOURCE 1
#include <sys/select.h>
typedef struct { int used, members[FD_SETSIZE]; } listed;
static inline int at(int fd, listed *s) { int i = s->used; while (i-- && s->members[i] != fd); return i; }
static inline void add(int fd, listed *s) { if (at(fd, s) < 0) s->members[s->used++] = fd; }
static inline void drop(int fd, listed *s) { int i = at(fd, s); if (i >= 0) s->members[i] = s->members[--s->used]; }
static inline int by_list(int n, listed *r, listed *w, listed *e, struct timeval *t) {
  listed *given[] = {r, w, e};
  fd_set bits[3] = {0};
  for (int k = 0; k < 3; k++) for (int i = 0; given[k] && i < given[k]->used; i++) FD_SET(given[k]->members[i], bits + k);
  int ready = select(n, bits, bits + 1, bits + 2, t);
  for (int k = 0; k < 3; k++) for (int fd = 0; ready >= 0 && given[k] && fd < FD_SETSIZE; fd++) if (!FD_ISSET(fd, bits + k)) drop(fd, given[k]);
  return ready;
}
#define SC_SET_TYPE listed
#define SC_SET_NAME(name) LISTED_##name
#define LISTED_FD_SETSIZE 1024
#define LISTED_FD_ZERO(s) ((s)->used = 0)
#define LISTED_FD_SET add
#define LISTED_FD_CLR drop
#define LISTED_FD_ISSET(fd, s) (at(fd, s) >= 0)
#define select by_list\n`;
  const cc = ['cc', '-O0', '-DSC_NO_PSELECT', '-include', join(scratch(t, { 'list.h': header }), 'list.h')];
  const results = await outcomes({ name: 'list', cc }, [
    'macros.member.*',
    'macros.zero-*',
    'sets.idle*',
    'nfds.oversized.empty',
  ]);
  t.same(said(results).sort(), ['lacks bit-array-sets', 'pass']);
});

t.test('a machine that is short of processes runs fewer cases at once', async (t) => {
  // At most four workers and helpers, counted across processes.
  const crowded = preloaded(
    t,
    `#include <sys/mman.h>
    #include <sys/wait.h>
    static int *running;
    __attribute__((constructor)) void share(void) { running = mmap(0, 4, 3, MAP_SHARED | MAP_ANONYMOUS, -1, 0); }
    static int admit(void) { return __sync_add_and_fetch(running, 1) <= 4 || (__sync_sub_and_fetch(running, 1), 0); }
    pid_t fork(void) { return admit() ? REAL(fork)() : REFUSE(EAGAIN); }
    pid_t waitpid(pid_t pid, int *status, int flags) { pid = REAL(waitpid)(pid, status, flags); if (pid > 0) __sync_sub_and_fetch(running, 1); return pid; }
    int pthread_create(pthread_t *id, const pthread_attr_t *how, void *(*run)(void *), void *argument) { return admit() ? REAL(pthread_create)(id, how, run, argument) : EAGAIN; }
    int pthread_join(pthread_t id, void **value) { int error = REAL(pthread_join)(id, value); __sync_sub_and_fetch(running, 1); return error; }`,
  );
  const results = await run(builtIn, { targets: [crowded], filters: ['wake.pipe.*'], isolate: true });
  t.same(said(results.runs[0].results), ['pass']);
  t.match(results.runs[0].notes, [/fewer cases ran at once/]);
  t.equal(exitStatus(results), 0);
});

for (const [name, libc, entries] of [
  ['powerpc64le', 'qemu-ppc64le', ['select', 'pselect', 'sys_newselect', 'sys_pselect6']],
  ['sparc64', 'qemu-sparc64', ['select', 'pselect', 'sys_select', 'sys_newselect', 'sys_pselect6']],
]) {
  t.test(`${name} has the entries and layouts of its own ABI`, needs(`${name}-linux-gnu-gcc`, libc), async (t) => {
    const target = { name, cc: [`${name}-linux-gnu-gcc`, '-static', '-O0'], exec: [libc], 'time-scale': 2 };
    const { runs } = await run(builtIn, { targets: [target], filters: ['timeout.sleep.null-sets'] });
    t.same(
      withVerdict(runs[0].results, 'pass').map(({ entry }) => entry),
      entries,
    );
    t.same(said(runs[0].results), ['pass']);
  });
}
