import { cString, timerValue } from '../c/text.js';
import {
  descriptor,
  duration,
  fd,
  file,
  flag,
  integer,
  newDescriptor,
  oneOf,
  optional,
  signals,
} from '../language/arguments.js';
import { nanoseconds } from '../language/values.js';
import { LIMITS } from '../support/limits.js';
import { step } from './descriptor.js';
import {
  epollChange,
  epollTake,
  mount,
  pipePackets,
  pipeSize,
  privateMounts,
  signalfdMask,
  unmount,
  unwatch,
} from './linux-changes.js';
import { EPOLL, EVENTFDS, MEMFD, PIDFD, SIGNALFD, TIMERFDS, watcher } from './linux-explored.js';
import { withSignals } from './transfer.js';

const eventfd = step({
  args: { as: newDescriptor, value: optional(integer(0, 2 ** 31)), semaphore: flag },
  doc: 'Makes an eventfd.',
  needs: ['eventfd'],
  c: ({ as, value = 0, semaphore }, scene) =>
    `${scene.fd(as)} = must(eventfd(${value}, ${semaphore ? 'EFD_SEMAPHORE' : 0}));`,
  headers: { 'sys/eventfd.h': /eventfd\(/ },
  explore: EVENTFDS,
});

const clockOf = ({ clock = 'monotonic' }: { clock?: string }): string => `CLOCK_${clock.toUpperCase()}`;

const timerfd = step({
  args: { as: newDescriptor, clock: optional(oneOf(['monotonic', 'realtime'])) },
  doc: 'Makes a timerfd, on the monotonic clock by default.',
  needs: ['timerfd'],
  c: (args, scene) => `${scene.fd(args.as)} = must(timerfd_create(${clockOf(args)}, 0));`,
  headers: { 'sys/timerfd.h': /timerfd_/ },
  explore: TIMERFDS,
});

const arm = step({
  args: { fd: descriptor({ madeBy: 'timerfd' }), after: duration, every: optional(duration), absolute: flag },
  doc: `Sets a timerfd to expire once, or from then on at an interval of \`every\`. An \`after\` of 0 disarms it. With
    \`absolute\`, the timer is given the time on its clock plus \`after\`.`,
  fromProcess: true,
  time: ({ after }) => ({ timer: after }),
  c: ({ fd, after, every = 0, absolute }, scene) => {
    if (!every && !absolute)
      return `must(timerfd_settime(${scene.fd(fd)}, 0, &(struct itimerspec)${timerValue(after, 1)}, NULL));`;
    const clock = absolute ? clockOf(scene.makerOf(fd)?.args ?? {}) : -1;
    return `arm_timer(${scene.fd(fd)}, ${clock}, ${nanoseconds(after)}LL, ${nanoseconds(every)}LL);`;
  },
  helpers: {
    arm_timer: `/* Times are in nanoseconds. With a clock other than -1, the timer is absolute. */
static void arm_timer(int fd, int clock, long long after, long long every) {
  struct timespec from = {0};
  if (clock != -1) must(clock_gettime(clock, &from));
  after += from.tv_nsec;
  struct itimerspec timer = {{every / 1000000000, every % 1000000000}, {from.tv_sec + after / 1000000000, after % 1000000000}};
  must(timerfd_settime(fd, clock != -1 ? TFD_TIMER_ABSTIME : 0, &timer, NULL));
}`,
  },
});

const signalfd = step({
  args: { as: newDescriptor, signals },
  doc: 'Makes a signalfd.',
  needs: ['signalfd', 'signals'],
  c: ({ as, signals }, scene, step) =>
    withSignals(signals, scene, step, (set) => `${scene.fd(as)} = must(signalfd(-1, ${set}, 0));`),
  headers: { 'sys/signalfd.h': /signalfd\(/ },
  explore: [SIGNALFD],
});

const inotify = step({
  args: { as: newDescriptor, file },
  doc: 'Watches for writes to a file that an earlier step opened.',
  needs: ['inotify'],
  c: ({ as, file }, scene) => [
    `${scene.fd(as)} = must(inotify_init());`,
    `must(inotify_add_watch(${scene.fd(as)}, ${cString(file)}, IN_MODIFY));`,
  ],
  headers: { 'sys/inotify.h': /inotify_/ },
  explore: [watcher('inotify')],
});

const epoll = step({
  args: { as: newDescriptor, watch: fd, for: optional(oneOf(['read', 'write'])) },
  doc: 'Makes an epoll descriptor that watches one other, for reading by default.',
  needs: ['epoll'],
  c: (args, scene) =>
    `${scene.fd(args.as)} = epoll_watching(${scene.fd(args.watch)}, ${args.for === 'write' ? 'EPOLLOUT' : 'EPOLLIN'});`,
  helpers: {
    epoll_watching: `static int epoll_watching(int fd, unsigned events) {
  int epoll = must(epoll_create1(0));
  must(epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &(struct epoll_event){.events = events}));
  return epoll;
}`,
  },
  explore: [EPOLL],
});

const memfd = step({
  args: { as: newDescriptor },
  doc: 'Makes a file in memory.',
  needs: ['memfd'],
  c: ({ as }, scene) => `${scene.fd(as)} = must(syscall(SYS_memfd_create, "repro", 0));`,
  explore: [MEMFD],
});

const pidfd = step({
  args: { as: newDescriptor },
  doc: 'Starts a child that only waits, and opens a descriptor for it.',
  needs: ['pidfd', 'fork'],
  c: ({ as }, scene) => {
    scene.add('declarations', `static pid_t ${scene.fd(as)}_child;`);
    return [
      `${scene.fd(as)}_child = start_child();`,
      `${scene.fd(as)} = must(syscall(SYS_pidfd_open, ${scene.fd(as)}_child, 0));`,
    ];
  },
  helpers: {
    start_child: `static pid_t start_child(void) {
  pid_t parent = getpid(), child = must(fork());
  if (child > 0) return child;
  for (int fd = 0; fd < 64; fd++)
    close(fd);
  while (getppid() == parent)
    usleep(20000);
  _exit(0);
}`,
  },
  explore: [PIDFD],
});

const endChild = step({
  args: { fd: descriptor({ madeBy: 'pidfd' }), reap: flag },
  doc: 'Kills the child of a pidfd, and with `reap` waits for it.',
  needs: ['linux'],
  c: ({ fd, reap }, scene) => [
    `must(kill(${scene.fd(fd)}_child, SIGKILL));`,
    ...(reap ? [`waitpid(${scene.fd(fd)}_child, NULL, 0);`] : []),
  ],
});

const splice = step({
  args: { from: fd, to: fd, size: integer(1, LIMITS.transferBytes) },
  doc: 'Moves bytes with splice, and does not block.',
  needs: ['linux'],
  fromProcess: true,
  unsupported: ['EINVAL'],
  c: ({ from, to, size }, scene) =>
    `must(splice(${scene.fd(from)}, NULL, ${scene.fd(to)}, NULL, ${size}, SPLICE_F_NONBLOCK));`,
  headers: { 'fcntl.h': /splice/ },
});

const stickyTimeouts = step({
  args: {},
  doc: 'Sets the STICKY_TIMEOUTS personality.',
  needs: ['fork', 'linux'],
  leaves: ['personality'],
  c: () => 'must(syscall(SYS_personality, 0x4000000L /* STICKY_TIMEOUTS */));',
});

const privateNetwork = step({
  args: {},
  doc: 'Enters a user and network namespace.',
  needs: ['fork', 'linux'],
  leaves: ['namespace'],
  c: () => 'private_network();',
  helpers: {
    private_network: `static void private_network(void) {
  struct ifreq loopback = {.ifr_name = "lo"};
  must(unshare(CLONE_NEWUSER | CLONE_NEWNET));
  int fd = must(socket(AF_INET, SOCK_DGRAM, 0));
  loopback.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
  must(ioctl(fd, SIOCSIFFLAGS, &loopback));
  close(fd);
}`,
  },
  headers: { 'net/if.h': /ifreq/, 'sched.h': /unshare/ },
});

const corruptDatagram = step({
  args: { to: descriptor({ bound: true }) },
  doc: 'Sends a UDP datagram with a bad checksum, from a raw socket.',
  needs: ['linux'],
  c: ({ to }, scene) => `send_bad_checksum(${scene.fd(to)});`,
  helpers: {
    send_bad_checksum: `/* Linux verifies a long datagram only when it is read. The checksum would be right for no port. */
static void send_bad_checksum(int to) {
  struct sockaddr_in address;
  socklen_t length = sizeof address;
  int raw = must(socket(AF_INET, SOCK_RAW, IPPROTO_UDP));
  must(getsockname(to, (struct sockaddr *)&address, &length));
  unsigned short packet[104] = {(unsigned short)~address.sin_port, address.sin_port, htons(sizeof packet), htons(0x1234)};
  must(sendto(raw, packet, sizeof packet, 0, (struct sockaddr *)&address, length));
  close(raw);
}`,
  },
});

export const linuxSteps = {
  title: 'Linux only',
  steps: {
    eventfd,
    timerfd,
    arm,
    signalfd,
    'signalfd-mask': signalfdMask,
    inotify,
    unwatch,
    epoll,
    'epoll-change': epollChange,
    'epoll-take': epollTake,
    memfd,
    pidfd,
    'end-child': endChild,
    splice,
    'pipe-size': pipeSize,
    'pipe-packets': pipePackets,
    'private-mounts': privateMounts,
    mount,
    unmount,
    'sticky-timeouts': stickyTimeouts,
    'private-network': privateNetwork,
    'corrupt-datagram': corruptDatagram,
  },
};
