import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { findCase, load, parseCases, reproducer, run } from '../dist/harness/index.js';
import { needs, ROOT, scratch, selectcheck } from './helpers.js';
import { compileAndRun } from './programs.js';

async function sourceOf(steps, options) {
  const [subject] = await parseCases(`{ id: a, title: t, covers: [posix.wait.blocks], steps: [${steps}] }`);
  return reproducer(subject, options);
}

/** A definition in the program takes the place of the libc's. */
const withSelect = (source, body) => `${source}
#include <dlfcn.h>
#include <signal.h>
#include <unistd.h>
int select(int nfds, fd_set *r, fd_set *w, fd_set *e, struct timeval *t) {
  int (*real)(int, fd_set *, fd_set *, fd_set *, struct timeval *) = dlsym(RTLD_NEXT, "select");
  int n = real(nfds, r, w, e, t);
  ${body}
  return n;
}`;
const failing = (...names) =>
  names
    .map((name) => `long no_${name}(void) __asm__("${name}");\nlong no_${name}(void) { return errno = ENOSYS, -1; }\n`)
    .join('');

const IDLE = 'pipe: [r, w], wait: { read: [r], timeout: 2ms }';
const REFUSED = 'pipe: [r, w], { wait: { read: [r], timeout: { sec: -1 } }, expect: { errno: EINVAL } }';
const WOKEN = `channel: [r, w],
  { wait: { read: [r], timeout: 1s }, meanwhile: [write: { fd: w, data: x }], expect: { read: [r] } },
  { read: r, expect: { data: x } }`;

t.test('a reproducer makes the checks on every call, which no case writes', async (t) => {
  const faults = [
    [IDLE, 'n = -1, errno = EIO;', /returns -1.*\n.*"result": WRONG/],
    [IDLE, 'errno = 0;', /"errno set on failure/],
    [IDLE, 'FD_SET(40, r);', /"nothing that was not asked for"/],
    [IDLE, 'n = 1;', /"a result that counts/],
    [IDLE, '((char *)(r + 1))[3] = 0;', /"no write but the answer"/],
    [IDLE, '((char *)t)[-1] = 0;', /"no write but the answer"/],
    [IDLE, 't->tv_usec = 1;', /"no time left after expiry"/],
    [IDLE, 'usleep(300000);', /250 ms late"/],
    [IDLE, 'sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, NULL);', /"the signal mask restored"/],
    [REFUSED, 'FD_ZERO(r);', /"the sets unchanged on failure"/],
    [
      'wait: { timeout: 0, cancellation: enabled }',
      'pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);',
      /cancellation restored"/,
    ],
  ];
  await Promise.all(
    faults.map(async ([steps, fault, stdout]) =>
      t.match(await compileAndRun(withSelect(await sourceOf(steps), fault)), { status: 1, stdout }, fault),
    ),
  );
  for (const steps of new Set(faults.map(([steps]) => steps)))
    t.match(await compileAndRun(withSelect(await sourceOf(steps), '')), { status: 0 }, 'and passes without the fault');
});

t.test('a bound on lateness holds for Linux, and not for POSIX', async (t) => {
  const steps = '{ wait: { timeout: 1ms }, expect: { returns: 0, within: 5ms } }';
  for (const [profile, status] of [
    ['linux', 1],
    ['posix', 0],
  ])
    t.match(await compileAndRun(withSelect(await sourceOf(steps, { profile }), 'usleep(20000);')), { status }, profile);
});

t.test('a call that is left asleep is due at its expiry, and one that is woken at once', async (t) => {
  const asleep = `pipe: [r, w], dup: { fd: r, as: d },
    { wait: { watch: [r: [IN]], timeout: 150ms }, meanwhile: [close: r], expect: { events: [r: [NVAL]] } }`;
  t.match(await compileAndRun(await sourceOf(asleep, { entry: 'poll', timeScale: 2 })), { status: 0 });
  const slow = withSelect(await sourceOf(WOKEN, { only: ['late'] }), 'usleep(300000);');
  t.match(await compileAndRun(slow), { status: 1, stdout: /ms late": WRONG/ });
});

t.test('a call that never gives up the processor is not asleep, however little of it it gets', async (t) => {
  const source = await sourceOf('{ wait: { timeout: 20ms }, expect: { returns: 0, asleep: true } }', {
    only: ['asleep'],
  });
  const neverWilling = `int getrusage(__rusage_who_t who, struct rusage *used) {
  static long forced;
  *used = (struct rusage){.ru_nivcsw = ++forced};
  return who;
}`;
  t.match(await compileAndRun(source), { status: 0 });
  t.match(await compileAndRun(source + neverWilling), { status: 1, stdout: /1 mostly idle, 0 gave up/ });
});

t.test('a race checks the time left of a call that finds its event there already', async (t) => {
  const source = reproducer(findCase(await load(), 'races.expiry.brief'), { step: 3, only: ['time-left'] });
  const fault = 'if (n > 0) t->tv_usec = 0;';
  // A clock that moves only when it is read cannot make the call look slow.
  const timed = `${withSelect(source, fault)}
int clock_gettime(clockid_t clock, struct timespec *now) {
  static long calls;
  *now = (struct timespec){1, 1000 * __sync_add_and_fetch(&calls, 1)};
  return clock != CLOCK_MONOTONIC;
}`;
  t.match(await compileAndRun(timed), { status: 1, stdout: /no more time taken off than was slept": WRONG/ });
});

t.test('a crash passes only in the step that allows it', async (t) => {
  const source = await sourceOf(
    'wait: { nfds: 1, timeout: 0 }, { wait: { nfds: 2, timeout: 0 }, expect: { crash: SIGABRT } }',
  );
  t.match(await compileAndRun(withSelect(source, 'if (nfds == 2) abort();')), { status: 0 });
  t.match(await compileAndRun(withSelect(source, 'if (nfds == 1) abort();')), { status: 1 });
});

t.test('a broken neighbour or a false premise is a failure of the set-up', async (t) => {
  const programs = [
    [`${IDLE}, { timer-left: , expect: { returns: 0 } }`, failing('getitimer'), /getitimer/],
    [`${IDLE}, { poll: r, expect: { ready: [] } }`, failing('poll'), /poll/],
    [`${IDLE}, { poll: r, expect: { ready: [read] } }`, '', /poll answers as expected/],
    [`${IDLE}, { flags: r, expect: { nonblocking: false } }`, failing('fcntl'), /set-up failed/],
    [WOKEN, failing('write'), /set-up failed: write/],
    ['{ wait: { timeout: 0 }, given: { unopened: 1 } }', '', /1 is not open/],
    [
      `${IDLE}, move: { fd: r, to: 200 }, { wait: { timeout: 0 }, given: { unopened: 100, table: past } }`,
      '',
      /100 is past/,
    ],
  ];
  await Promise.all(
    programs.map(async ([steps, broken, stdout]) =>
      t.match(await compileAndRun((await sourceOf(steps)) + broken), { status: 2, stdout }, String(stdout)),
    ),
  );
});

t.test('a channel falls back to a socket pair, to TCP and to UDP', async (t) => {
  const source = await sourceOf(WOKEN);
  const noTcp = `#include <sys/syscall.h>
int socket(int family, int type, int protocol) { return type == SOCK_STREAM ? -1 : syscall(SYS_socket, family, type, protocol); }`;
  for (const broken of [failing('pipe'), failing('pipe', 'socketpair'), failing('pipe', 'socketpair') + noTcp])
    t.match(await compileAndRun(source + broken), { status: 0 });
});

const SLEEP = '{ wait: { timeout: 3ms }, expect: { returns: 0, timeout: zero } }';
const MASKED = '{ wait: { timeout: 3ms, mask: [SIGUSR1] }, expect: { returns: 0 } }';
const FILE = 'open: { as: f, file: f }, { wait: { read: [f], timeout: 0 }, expect: { returns: 1, read: [f] } }';
const elsewhere = [
  ["i386's old select", SLEEP, 'sys_select', ['i686-linux-gnu-gcc', '-static'], ['qemu-i386']],
  ['a 64-bit timespec on 32 bits', MASKED, 'sys_pselect6_time64', ['i686-linux-gnu-gcc', '-static'], ['qemu-i386']],
  ["sparc64's timeval", SLEEP, 'sys_select', ['sparc64-linux-gnu-gcc', '-static'], ['qemu-sparc64']],
  ["MIPS's signal set", MASKED, 'sys_pselect6', ['mips-linux-gnu-gcc', '-static'], ['qemu-mips']],
  ['klibc', `${WOKEN}, ${FILE}`, 'select', ['klcc', '-static'], []],
];
for (const [what, steps, entry, cc, exec] of elsewhere) {
  t.test(`a reproducer knows ${what}`, needs(cc[0], ...exec), async (t) => {
    t.match(await compileAndRun(await sourceOf(steps, { entry, timeScale: 3 }), { cc, exec }), {
      status: 0,
      stdout: /: ok/,
    });
  });
}

t.test('on a target without threads, the next command gives a program that needs none', needs('klcc'), async (t) => {
  const cwd = scratch(t, {
    'a.yaml': `- { id: a, title: t, steps: [channel: [r, w],
      { wait: { read: [r], timeout: 1s }, meanwhile: [write: { fd: w, data: x }], expect: { returns: 2 } }] }`,
  });
  const { stdout } = await selectcheck(['run', 'a.yaml', '--filter', 'a', '--target', 'klibc', '--entry', 'select'], {
    cwd,
  });
  const source = await selectcheck(/selectcheck (repro .*)/.exec(stdout)[1].split(' '), { cwd });
  t.match(await compileAndRun(source.stdout, { cc: ['klcc', '-static'] }), {
    status: 1,
    stdout: /observed: returns 1/,
  });
});

t.test('a reproducer runs on WASI, whose fd_set is a list', needs('clang', 'wasm-ld'), async (t) => {
  const target = {
    cc: ['clang', '--target=wasm32-wasi'],
    exec: [process.execPath, '--no-warnings', join(ROOT, 'bin/wasi.js')],
  };
  const steps = `fd-set: full, FD_CLR: 7, { FD_ISSET: 7, expect: { member: false } }, { FD_ISSET: 8, expect: { member: true } }`;
  t.match(await compileAndRun(await sourceOf(steps), target), { status: 0, stdout: /: ok/ });
});

t.test('--step cuts a long case down to one call', async (t) => {
  const { stdout } = await selectcheck(['repro', 'ready.tcp4.urgent', '--step', '7', '--entry', 'pselect']);
  t.equal(stdout.match(/= pselect\(/g).length, 1);
  t.equal((await compileAndRun(stdout)).status, 0);
  t.match(await selectcheck(['repro', 'header.select', '--entry', 'pselect']), {
    status: 2,
    stderr: /does not run on pselect/,
  });
});

t.test('text from a case stays text in the C file', async (t) => {
  const data = '"); exit(7); /* %n \\ ??/ é\n';
  const steps = [
    { pipe: ['int', 'a-b'] },
    { pipe: ['a_b', 'main'] },
    { write: { fd: 'a-b', data } },
    { wait: { read: ['int', 'a_b'], timeout: 0 }, expect: { read: ['int'] } },
    { read: 'int', expect: { data } },
  ];
  const [subject] = await parseCases(JSON.stringify({ id: 'a', title: '*/ #error\n#error /* ??/\\', steps }));
  t.equal((await compileAndRun(reproducer(subject))).status, 0);
  t.equal((await run([subject])).runs[0].results[0].linux.verdict, 'pass', 'and on its way through the probe');
});

const OPTIMISED = { cc: ['cc', '-O2', '-Wall', '-Wextra', '-Werror', '-pipe'] };

t.test('--only checks the aspects that it names, and no others', async (t) => {
  const steps = `channel: [r, w], { wait: { read: [r], write: [w], timeout: 1s },
    expect: { returns: 1, read: [], write: [w] } }`;
  const faults = {
    result: 'n = 2;',
    read: 'FD_SET(40, r);',
    write: 'FD_ZERO(w);',
    'time-left': 't->tv_sec = 2;',
    mask: 'sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, NULL);',
    errno: 'errno = 0;',
  };
  const check = async ([aspect, fault]) => {
    const source = await sourceOf(steps, { only: [aspect] });
    const others = Object.values(faults).filter((each) => each !== fault);
    t.match(await compileAndRun(withSelect(source, fault)), { status: 1, stdout: /^expected: .*\nobserved: / }, aspect);
    t.match(await compileAndRun(withSelect(source, others.join(' '))), { status: 0 }, `all but ${aspect}`);
  };
  await Promise.all(Object.entries(faults).map(check));
});

t.test('--only restricts a program with rounds too', async (t) => {
  const source = await sourceOf(
    `pipe: [r, w], { repeat: { times: 2, for: 1s }, each: [wait: { read: [r], timeout: 0 }] }`,
    {
      only: ['subset'],
    },
  );
  t.match(await compileAndRun(withSelect(source, 'FD_SET(40, r);')), { status: 1 });
  t.match(await compileAndRun(withSelect(source, 'errno = 0;')), { status: 0 });
});

t.test('a program of one check reports a crash, and half of each of two outcomes', async (t) => {
  t.match(await compileAndRun(withSelect(await sourceOf(IDLE, { only: ['crash'] }), 'abort();')), { status: 1 });
  const either = `pipe: [r, w], { wait: { read: [r], write: [w], timeout: 0 },
    expect: [{ read: [r], write: [] }, { read: [], write: [w] }] }`;
  const source = await sourceOf(either, { only: ['write'] });
  t.match(await compileAndRun(withSelect(source, '')), { status: 0 });
  t.match(await compileAndRun(withSelect(source, 'FD_ZERO(w);')), { status: 1 });
});

t.test('one check of a simple case takes 60 lines, with a statement to each', async (t) => {
  const simple = [
    ['timeout.left-after-expiry.sleeping', '--only', 'timeout'],
    ['timeout.expires.70ms', '--only', 'early'],
    ['ready.pipe.read-end.data', '--step', '3', '--only', 'read,write'],
    ['wake.pipe.data.blocking', '--only', 'read'],
    ['wake.pipe.data.blocking', '--only', 'read', '--entry', 'poll'],
  ];
  for (const [id, ...flags] of simple) {
    const { stdout } = await selectcheck(['repro', id, ...flags]);
    const lines = stdout.trimEnd().split('\n');
    t.ok(lines.length <= 60 && lines.every((line) => line.length <= 100), `${id}: ${lines.length} lines`);
    t.notMatch(stdout.replace(/for \(.*\)|".*"/g, ''), /; *[^\s/]|fork\(|or_again/, 'and no fork and no retries');
    t.match(await compileAndRun(stdout, OPTIMISED), { status: 0 });
  }
});

t.test('--only refuses an aspect that does not exist, or that could not fail', async (t) => {
  t.match(await selectcheck(['repro', 'nfds.zero', '--only', 'reslt']), { status: 2, stderr: /did you mean "result"/ });
  await t.rejects(sourceOf(IDLE, { only: ['early', 'pending'] }), /never checks "pending"/);
  await t.rejects(sourceOf(IDLE, { only: ['early'], step: 1 }), /step 1 of a never checks "early"/);
  await t.rejects(sourceOf(IDLE, { only: [] }), /at least one/);
});

t.test('the manual shows the program that its command prints', async (t) => {
  const manual = readFileSync(join(ROOT, 'docs/reports.md'), 'utf8');
  const [, command, program] = /selectcheck (repro .*) > repro.c\n```\n\n```c\n([^`]*)```/.exec(manual);
  t.equal((await selectcheck(command.split(' '))).stdout, program);
});
