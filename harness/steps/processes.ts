import type { Scene } from '../c/scene.js';
import { block, lines } from '../c/text.js';
import { descriptor, fd, flag, members, newDescriptor, oneOf, optional } from '../language/arguments.js';
import type { AnyStep } from '../language/step.js';
import { step } from './descriptor.js';
import { plannedUnreported } from './unreported-call.js';

/** The new image finds the descriptors' numbers in its environment, and runs the steps before main. */
function throughExec(steps: readonly string[], step: AnyStep, scene: Scene): string[] {
  const { number } = step;
  const fds = scene.namesBefore(step).map((name) => scene.fd(name));
  const [variable, format] = [`"AFTER_EXEC_${number}"`, `"${fds.map(() => '%d').join(' ') || 'none'}"`];
  scene.define(
    block(`__attribute__((constructor)) static void after_exec_${number}(void)`, [
      `if (!getenv(${variable})) return;`,
      `sscanf(${[`getenv(${variable})`, format, ...fds.map((name) => `&${name}`)].join(', ')});`,
      `unsetenv(${variable});`,
      ...steps,
      'exit(0);',
    ]),
  );
  return [
    'char numbers[1024];',
    `snprintf(${['numbers, sizeof numbers', format, ...fds].join(', ')});`,
    `must(setenv(${variable}, numbers, 1));`,
    'must(execl("/proc/self/exe", "repro", (char *)NULL));',
  ];
}

const fork = step({
  args: { stay: flag, 'sleeps-on': optional(members), exec: flag },
  doc: `Starts a child, which runs the steps under \`does\` and exits. The case goes on once they are done. What the child
    opens or closes is its own affair. With \`stay\` it lives on, holding its descriptors, and with \`sleeps-on\` it does so
    inside a call that waits to read those. With \`exec\` it first executes the probe anew, and keeps only what exec keeps.`,
  body: 'does',
  forks: true,
  problem: ({ stay, 'sleeps-on': read, exec }, _step, parent) => {
    if (!(stay ?? read)) return false;
    if (exec) return 'a child that goes through exec cannot stay';
    return parent?.op === 'wait' && 'a child that stays cannot start under "meanwhile"';
  },
  needs: ({ exec }) => ['fork', exec && 'exec'],
  fromProcess: true,
  plan: (args, planner) => ({
    'sleeps-on': undefined,
    ...(args['sleeps-on'] && plannedUnreported(args['sleeps-on'], planner)),
  }),
  c: ({ stay, 'sleeps-on': read, exec }, scene, step) => {
    const steps = scene.translate(step.body ?? []);
    const does = exec ? throughExec(steps, step, scene) : steps;
    const [child, ready] = [scene.named('child', step), scene.named('ready', step)];
    const start = `pid_t ${child} = must(fork());`;
    if (!stay && !read) return [start, block(`if (${child} == 0)`, does, '_exit(0);'), `await_child(${child});`];
    scene.add('cleanUp', 'end_staying(0, SIGKILL);');
    const staying = lines(`stay_alive(${ready}[1]);`, read && scene.unreportedCall({ read }), 'for (;;)', '  pause();');
    return [
      `int ${ready}[2];`,
      `must(pipe(${ready}));`,
      start,
      block(`if (${child} == 0)`, 'staying_count = 0;', does, staying),
      `await_staying(${child}, ${ready});`,
    ];
  },
  helpers: {
    staying_count: 'static pid_t staying[64];\nstatic int staying_count;',
    stay_alive: `#ifdef __linux__
#include <sys/prctl.h>
#endif
static void stay_alive(int ready) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  signal(SIGTERM, _exit);
  must(write(ready, "", 1));
}`,
    await_staying: `static void await_staying(pid_t child, int ready[2]) {
  char byte;
  long length;
  close(ready[1]);
  while ((length = read(ready[0], &byte, 1)) < 0 && errno == EINTR)
    continue;
  close(ready[0]);
  if (length != 1) await_child(child);
  staying[staying_count++] = child;
}`,
    end_staying: `/* Ends the latest children that stayed, until so many are \`left\`. */
static void end_staying(int left, int number) {
  while (staying_count > left && staying_count > 0) {
    kill(staying[--staying_count], number);
    while (waitpid(staying[staying_count], NULL, 0) < 0 && errno == EINTR)
      continue;
  }
}`,
  },
  exploreChanges: [
    (fd) => [{ fork: {}, does: [{ close: fd }] }],
    () => [{ fork: { stay: true } }],
    (fd) => [{ fork: { 'sleeps-on': [fd] } }],
    (fd) => [{ fork: { 'sleeps-on': [fd] } }, { 'end-fork': 'kill' }],
  ],
});

const endFork = step({
  args: { by: oneOf(['exit', 'kill']) },
  doc: 'Ends the latest child that stayed, and reaps it.',
  after: 'fork',
  needs: ['fork'],
  races: 'signal',
  c: ({ by }) => `end_staying(staying_count - 1, ${by === 'kill' ? 'SIGKILL' : 'SIGTERM'});`,
});

const session = step({
  args: { terminal: descriptor({ madeBy: 'pty' }), as: oneOf(['leader', 'foreground', 'background']), tostop: flag },
  doc: `Under \`fork\`, starts a session that the slave of a pty controls, with ^C and ^Z in force, and TOSTOP if \`tostop\`.
    The steps after it run in the session's leader, or in a job with a process group of its own.`,
  problem: (_args, _step, parent) =>
    (parent?.op !== 'fork' || Object.keys(parent.args).length > 0) &&
    '"session" belongs under a "fork" that does not stay',
  needs: ['fork'],
  c: ({ terminal, as, tostop }, scene) => {
    const slave = scene.fd(terminal);
    const job = ['pid_t job = must(fork());', ...block('if (job > 0)', 'await_child(job);', '_exit(0);')];
    return block('', [
      'struct termios modes;',
      'must(setsid());',
      `must(ioctl(${slave}, TIOCSCTTY, 0));`,
      `must(tcgetattr(${slave}, &modes));`,
      `modes.c_lflag |= ISIG${tostop ? ' | TOSTOP' : ''};`,
      `must(tcsetattr(${slave}, TCSANOW, &modes));`,
      ...(as === 'leader' ? [] : [...job, 'must(setpgid(0, 0));']),
      ...(as === 'foreground'
        ? [
            'void (*former)(int) = signal(SIGTTOU, SIG_IGN);',
            `must(tcsetpgrp(${slave}, getpid()));`,
            'signal(SIGTTOU, former);',
          ]
        : []),
    ]);
  },
});

const receiveDescriptor = step({
  args: { fd: descriptor({ kind: 'a socket' }), as: newDescriptor },
  doc: 'Reads one byte, and the descriptor that a `write` sent along with it.',
  needs: ['unix-sockets'],
  makes: 'a received descriptor',
  c: ({ fd, as }, scene) => `${scene.fd(as)} = received_descriptor(${scene.fd(fd)});`,
  helpers: {
    received_descriptor: `static int received_descriptor(int from) {
  union { struct cmsghdr header; char room[CMSG_SPACE(sizeof(int))]; } control = {0};
  char byte;
  struct iovec data = {&byte, 1};
  struct msghdr message = {.msg_iov = &data, .msg_iovlen = 1, .msg_control = &control, .msg_controllen = sizeof control};
  must(recvmsg(from, &message, MSG_DONTWAIT));
  must(control.header.cmsg_type == SCM_RIGHTS ? 0 : -1);
  memcpy(&from, CMSG_DATA(&control.header), sizeof from);
  return from;
}`,
  },
  exploreChanges: [
    (passing, as) => [
      { sockets: { ends: [`${as}-from`, `${as}-to`], kind: 'unix-stream' } },
      { write: { fd: `${as}-from`, data: 'x', passing } },
      { 'receive-descriptor': { fd: `${as}-to`, as } },
    ],
  ],
});

const obtain = step({
  args: { fd, as: newDescriptor, by: oneOf(['F_DUPFD', 'F_DUPFD_CLOEXEC', 'proc', 'pidfd_getfd']) },
  doc: 'Gets a second descriptor for the same file. `proc` opens it anew through /proc/self/fd.',
  needs: ['dup'],
  makes: ({ fd }) => ({ like: fd }),
  c: ({ fd, as, by }, scene) => {
    const first = scene.fd(fd);
    const call =
      by === 'proc' ? `reopened(${first})` : by === 'pidfd_getfd' ? `taken(${first})` : `fcntl(${first}, ${by}, 0)`;
    return `${scene.fd(as)} = must(${call});`;
  },
  helpers: {
    reopened: `static int reopened(int fd) {
  char path[48];
  snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
  return open(path, (fcntl(fd, F_GETFL) & O_ACCMODE) | O_NONBLOCK);
}`,
    taken: `static int taken(int fd) {
  int self = must(syscall(SYS_pidfd_open, getpid(), 0));
  int copy = syscall(SYS_pidfd_getfd, self, fd, 0);
  close(self);
  return copy;
}`,
  },
  exploreChanges: ['F_DUPFD_CLOEXEC', 'pidfd_getfd'].map((by) => (fd, as) => [{ obtain: { fd, as, by } }]),
});

export const processSteps = {
  title: 'Processes',
  doc: `Only a standalone probe on Linux can go through exec. On \`host\` the probe is part of Node, and an emulator may be
    unable to start it again, so there such a case is skipped. \`--cc cc\` runs it on this machine.`,
  steps: { fork, 'end-fork': endFork, session, 'receive-descriptor': receiveDescriptor, obtain },
};
