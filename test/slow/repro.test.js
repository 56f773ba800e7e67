import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import t from 'tap';
import { findCase, load, reproducer } from '../../dist/harness/index.js';
import { execute, faultySelect, ROOT, scratch, selectcheck } from '../helpers.js';
import { compileAndRun } from '../programs.js';

t.test('a sample of reproducers compiles without warnings and passes on the host', async (t) => {
  const script = join(ROOT, 'dist/scripts/check-reproducers.js');
  t.match(await execute(process.execPath, [script, '--quick', '--every', '7']), {
    status: 0,
    stdout: /^(\d{3,}) of \1 reproducers pass/,
  });
});

t.test('a reproducer exits 1 on a wrong answer, a wrong side effect or a crash', async (t) => {
  const faults = [
    [
      'sets.idle-cleared.read',
      'fd_set all = *r; int n = REAL; *r = all; return n;',
      /expected: returns 1, read \{busy\}.*\nobserved: returns 1, read \{\w+ \w+ \w+\}.*\n.*WRONG/,
    ],
    ['timeout.left-after-signal', 'struct timeval copy = *t; t = &copy; return REAL;', /timeout \{5, 0\}.*\n.*WRONG/],
    ['timeout.expires.5ms', 't->tv_usec /= 2; return REAL;', /WRONG/],
    ['nfds.zero', 'abort();', /observed: killed by signal 6/],
    ['timeout.expires.5ms', '_exit(7);', /observed: exit with status 7/],
    // As when a runtime aborts: the reproducer's parent goes too, and nothing is left to report it.
    ['timeout.expires.5ms', 'kill(launched, SIGKILL); _exit(7);', /expected: returns 0.*\n$/],
  ];
  for (const [id, fault, stdout] of faults)
    t.match(await selectcheck(['repro', id, '--run', ...faultySelect(t, fault)]), { status: 1, stdout }, id);
  t.match(await selectcheck(['repro', 'ready.file.unlinked', '--run', '--profile', 'posix']), { status: 1 });
});

const allCases = await load();

const EVENT_FAULTS = `#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#define REAL(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))
#define IS(fault) (strcmp(getenv("FAULT"), fault) == 0)
int poll(struct pollfd *fds, nfds_t count, int timeout) {
  int n = REAL(poll)(fds, count, IS("early") ? timeout / 2 : timeout);
  if (IS("no-in") && n > 0) fds->revents ^= POLLIN | POLLPRI;
  if (IS("rewrites")) fds->events = 0;
  return n + IS("miscounts");
}
int epoll_wait(int fd, struct epoll_event *events, int room, int timeout) {
  int n = REAL(epoll_wait)(fd, events, room, timeout);
  if (IS("no-in") && n > 0) events->events ^= EPOLLIN | EPOLLPRI;
  if (IS("wrong-data") && n > 0) events->data.u64 += 1ULL << 32;
  if (IS("rewrites")) events[n].events = 0;
  return n;
}
int epoll_ctl(int fd, int operation, int member, struct epoll_event *event) {
  if (IS("level") && event) event->events &= ~EPOLLET;
  int n = REAL(epoll_ctl)(fd, operation, member, event);
  return IS("lenient") && errno == EEXIST ? 0 : n;
}`;

t.test("under a fault of poll or epoll, a case's program and that of its next command exit 1", async (t) => {
  const folder = scratch(t, { 'fault.c': EVENT_FAULTS });
  execFileSync('cc', ['-shared', '-fPIC', '-w', 'fault.c', '-o', 'fault.so', '-ldl'], { cwd: folder });
  const faults = [
    ['early', 'timeout.expires.70ms', 'poll', 'early'],
    ['no-in', 'wake.pipe.data.blocking', 'poll', 'read'],
    ['no-in', 'ready.pipe.read-end.data', 'poll', 'events', 3],
    ['miscounts', 'timeout.zero.idle', 'poll', 'count'],
    ['rewrites', 'timeout.zero.idle', 'poll', 'memory'],
    ['no-in', 'ready.pipe.read-end.data', 'epoll_wait', 'subset', 4],
    ['wrong-data', 'ready.pipe.read-end.data', 'epoll_wait', 'events', 3],
    ['rewrites', 'timeout.zero.idle', 'epoll_wait', 'memory'],
    ['level', 'epoll.edge.pipe', 'epoll_wait', 'result'],
    ['lenient', 'epoll.control.added-twice', 'epoll_wait', 'result'],
  ];
  for (const [fault, id, entry, aspect, step] of faults) {
    const exec = ['env', `LD_PRELOAD=${folder}/fault.so`, `FAULT=${fault}`];
    const sources = [{ entry }, { entry, step, only: [aspect] }].map((options) =>
      reproducer(findCase(allCases, id), options),
    );
    const endings = await Promise.all(sources.map((source) => compileAndRun(source, { exec })));
    t.match(endings, [{ status: 1 }, { status: 1 }], `${fault}: ${id} on ${entry}`);
  }
});
