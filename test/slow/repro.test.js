import { execFileSync } from 'node:child_process';
import t from 'tap';
import { findCase, load, reproducer, run } from '../../dist/harness/index.js';
import { faultySelect, scratch, selectcheck } from '../helpers.js';
import { compileAndRun } from '../programs.js';

t.test("every case's reproducer compiles without warnings and passes on the host", async (t) => {
  const { results } = (await run(await load())).runs[0];
  const ran = new Set(results.map((result) => result.case));
  const cases = (await load()).filter(({ id }) => ran.has(id));
  // The cases take turns among their entries. One that this machine skips fails its set-up, with status 2.
  const queue = cases.map((subject, index) => {
    const own = results.filter((result) => result.case === subject.id);
    return { subject, result: own[index % own.length] };
  });
  const wrong = [];
  let programs = 0;
  const work = async () => {
    for (let item = queue.shift(); item; item = queue.shift()) {
      const { status, stdout, stderr } = await compileAndRun(reproducer(item.subject, { entry: item.result.entry }));
      programs++;
      const isRight =
        item.result.linux.verdict === 'skip'
          ? !/error:/.test(stderr)
          : status === 0 && /expected: /.test(stdout + stderr);
      if (!isRight) wrong.push(`${item.subject.id} ${item.result.entry}: ${stdout}${stderr}`);
    }
  };
  await Promise.all([work(), work(), work()]);
  t.same(wrong, []);
  t.equal(programs, cases.length);
});

t.test('a reproducer exits 1 on a wrong answer, a wrong side effect or a crash', async (t) => {
  const faults = [
    [
      'sets.idle-cleared.read',
      'fd_set all = *r; int n = REAL; *r = all; return n;',
      /expected: returns 1, read \{busy\}\nobserved: returns 1, read \{\d+, \d+, \d+\}.*WRONG/,
    ],
    ['timeout.left-after-signal', 'struct timeval copy = *t; t = &copy; return REAL;', /timeout \{5, 0\}.*WRONG/],
    ['timeout.expires.5ms', 't->tv_usec /= 2; return REAL;', /WRONG/],
    ['nfds.zero', 'abort();', /observed: killed by signal 6/],
    ['nfds.zero', '_exit(7);', /observed: exit with status 7/],
    // As when a runtime aborts: the reproducer's parent goes too, and nothing is left to report it.
    ['nfds.zero', 'kill(launched, SIGKILL); _exit(7);', /expected: returns 0.*\n$/],
  ];
  for (const [id, fault, stdout] of faults)
    t.match(await selectcheck(['repro', id, '--run', ...faultySelect(t, fault)]), { status: 1, stdout }, id);
  t.match(await selectcheck(['repro', 'ready.file.unlinked', '--run', '--profile', 'posix']), { status: 1 });
});

const allCases = await load();
const isEventCall = (entry) => /poll/.test(entry) && !entry.endsWith('time64');

t.test('a sample of the programs for poll and epoll, full and short, compile and pass', async (t) => {
  const entriesOf = ({ entries, optionalEntries = [] }) => [...entries, ...optionalEntries].filter(isEventCall);
  const sample = allCases
    .filter((subject) => !subject.thorough && entriesOf(subject).length > 0)
    .filter((_, at) => at % 37 === 0);
  const { results } = (await run(sample, { calls: ['poll', 'epoll'] })).runs[0];
  const queue = sample.flatMap((subject, index) => {
    const passed = results.filter((result) => result.case === subject.id && result.linux.verdict === 'pass');
    const entry = passed[index % passed.length]?.entry;
    const step = subject.steps.findLast(({ op }) => op === 'wait')?.number;
    return entry
      ? [{ entry }, ...(step ? [{ entry, step, only: ['errno', 'mask'] }] : [])].map((options) => [subject, options])
      : [];
  });
  t.ok(queue.length > 30);
  const work = async () => {
    for (let item = queue.shift(); item; item = queue.shift())
      t.match(await compileAndRun(reproducer(...item)), { status: 0 }, `${item[0].id} ${JSON.stringify(item[1])}`);
  };
  await Promise.all([work(), work(), work()]);
});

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
