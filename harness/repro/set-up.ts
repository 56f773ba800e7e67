/** The C for the steps that only set things up. */
import { allSteps, type Step, type StepOf } from '../cases/model.js';
import { nanoseconds, SECOND } from '../cases/values.js';
import { POLL_EVENTS, SOCKET_KINDS } from '../cases/vocabulary.js';
import { stretched } from '../plan/timing.js';
import { block, cString } from './c-text.js';
import { PACE, type Scene } from './scene.js';

const OPEN_FLAGS = {
  read: 'O_RDONLY',
  write: 'O_WRONLY',
  'read-write': 'O_RDWR',
  append: 'O_WRONLY | O_APPEND',
  path: 'O_PATH',
};

function microseconds(duration: 0 | string = 0): number {
  return Math.ceil(stretched(nanoseconds(duration), PACE) / 1000);
}

function pair(call: string, ends: readonly string[], scene: Scene): string[] {
  const [first, second] = ends.map((name) => scene.fd(name));
  return [`{ int ends[2]; must(${call}); ${first} = ends[0]; ${second} = ends[1]; }`];
}

function open({ args: { as, file, fifo, path, mode = 'read' } }: StepOf<'open'>, scene: Scene): string[] {
  const [fd, name] = [scene.fd(as), cString(path ?? file ?? fifo ?? '')];
  if (fifo)
    return [
      `mkfifo(${name}, 0600);`,
      `${fd} = must(open(${name}, ${OPEN_FLAGS[mode]} | O_NONBLOCK));`,
      `set_nonblocking(${fd}, 0);`,
    ];
  return [
    ...(file ? [`close(must(open(${name}, O_RDONLY | O_CREAT, 0600)));`] : []),
    `${fd} = must(open(${name}, ${OPEN_FLAGS[mode]}));`,
  ];
}

function sockets({ args: { ends, kind } }: StepOf<'sockets'>, scene: Scene): string[] {
  const { family, type } = SOCKET_KINDS[kind];
  const [near, far] = ends.map((name) => scene.fd(name));
  if (family === 'AF_UNIX') return pair(`socketpair(AF_UNIX, ${type}, 0, ends)`, ends, scene);
  if (type === 'SOCK_STREAM') return [`tcp_pair(${family}, &${near}, &${far});`];
  return [
    ...[near, far].map((fd) => `bind_here(${fd} = must(socket(${family}, ${type}, 0)), ${family});`),
    `must(connect_to(${near}, ${far}) | connect_to(${far}, ${near}));`,
  ];
}

function terminal({ args: { fd: name, set, min = 1 } }: StepOf<'terminal'>, scene: Scene): string {
  const fd = scene.fd(name);
  return {
    raw: `change_modes(${fd}, 0, ICANON, ${min});`,
    echo: `change_modes(${fd}, ECHO, 0, 0);`,
    packet: `must(ioctl(${fd}, TIOCPKT, &(int){1}));`,
    stop: `must(tcflow(${fd}, TCOOFF));`,
    start: `must(tcflow(${fd}, TCOON));`,
    flush: `must(tcflush(${fd}, TCIOFLUSH));`,
  }[set];
}

function handle(step: StepOf<'handle'>, scene: Scene): string[] {
  const name = `handler_${step.number}`;
  const does = scene.translate(step.body ?? [], scene, false);
  const body =
    does.length > 0 ? ['int saved = errno;', 'handled[number]++;', ...does, 'errno = saved;'] : ['handled[number]++;'];
  scene.definitions.push(block(`static void ${name}(int number) `, body).join('\n'));
  return [
    `must(sigaction(${step.args.signal}, &(struct sigaction){.sa_handler = ${name}${step.args.restart ? ', .sa_flags = SA_RESTART' : ''}}, NULL));`,
  ];
}

function familyOf(name: string, scene: Scene): string {
  const maker = allSteps(scene.subject.steps).find((step) => step.op === 'socket' && step.args.as === name);
  return maker?.op === 'socket' ? SOCKET_KINDS[maker.args.kind].family : 'AF_INET';
}

function timeValue(duration: 0 | string, unit: number): string {
  const length = nanoseconds(duration);
  return `{.it_value = {${Math.floor(length / SECOND)}, ${Math.floor((length % SECOND) / unit)}}}`;
}

/** Nothing, for a step that is of another sort. */
export function translateSetUp(step: Step, scene: Scene, inHelper: boolean): string[] | string | undefined {
  const fd = 'fd' in step.args ? scene.fd(String(step.args.fd)) : '';
  const made = 'as' in step.args ? scene.fd(step.args.as) : '';
  switch (step.op) {
    case 'pipe':
    case 'channel':
      return pair('pipe(ends)', step.args.ends, scene);
    case 'open':
      return open(step, scene);
    case 'unlink':
      return `must(unlink(${cString(step.args.file)}));`;
    case 'close':
      return `must(close(${fd}));`;
    case 'dup':
      return `${made} = must(dup(${fd}));`;
    case 'move': {
      const to = scene.number(step.args.to);
      return `if (${fd} != ${to}) { int old = ${fd}; ${fd} = place_at(old, ${to}); close(old); }`;
    }
    case 'copies':
      return `for (int fd = ${scene.number(step.args.from)}; fd <= ${scene.number(step.args.to)}; fd++) place_at(${fd}, fd);`;
    case 'nonblocking':
      return `set_nonblocking(${fd}, ${step.args.on === 'toggle' ? `!(fcntl(${fd}, F_GETFL) & O_NONBLOCK)` : Number(step.args.on ?? true)});`;
    case 'lock':
      return `must(fcntl(${fd}, F_SETLK, &(struct flock){.l_type = F_WRLCK}));`;
    case 'limit':
      return `{ struct rlimit limit; getrlimit(RLIMIT_NOFILE, &limit); limit.rlim_cur = ${step.args.descriptors}; must(setrlimit(RLIMIT_NOFILE, &limit)); }`;
    case 'pause':
      return microseconds(step.args.for) < 1e6
        ? `usleep(${microseconds(step.args.for)});`
        : `sleep(${Math.round(microseconds(step.args.for) / 1e6)});`;
    case 'fill':
    case 'drain':
      return `exhaust(${fd}, ${Number(step.op === 'fill')}, ${5 * microseconds(step.args.quiet)}); /* ${step.op} it */`;
    case 'settle':
      return `settle(${fd}, ${POLL_EVENTS[step.args.until]});`;
    case 'splice':
      return `must(splice(${scene.fd(step.args.from)}, NULL, ${scene.fd(step.args.to)}, NULL, ${step.args.size}, SPLICE_F_NONBLOCK));`;
    case 'sockets':
      return sockets(step, scene);
    case 'socket':
      return `${made} = must(socket(${SOCKET_KINDS[step.args.kind].family}, ${SOCKET_KINDS[step.args.kind].type}, 0));`;
    case 'bind':
      return `bind_here(${fd}, ${familyOf(step.args.fd, scene)});`;
    case 'listen':
      return `must(listen(${fd}, ${step.args.backlog ?? 8}));`;
    case 'shutdown':
      return `must(shutdown(${fd}, ${{ read: 'SHUT_RD', write: 'SHUT_WR', both: 'SHUT_RDWR' }[step.args.how]}));`;
    case 'reset':
      return [
        `must(setsockopt(${fd}, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger)));`,
        `must(close(${fd}));`,
      ];
    case 'option':
      return `must(setsockopt(${fd}, SOL_SOCKET, ${step.args.name}, &(int){${step.args.value}}, sizeof(int)));`;
    case 'private-network':
      return 'private_network();';
    case 'corrupt-datagram':
      return `send_bad_checksum(${scene.fd(step.args.to)});`;
    case 'pty':
      return `open_pty(${step.args.ends.map((name) => `&${scene.fd(name)}`).join(', ')});`;
    case 'terminal':
      return terminal(step, scene);
    case 'eventfd':
      return `${made} = must(eventfd(${step.args.value ?? 0}, ${step.args.semaphore ? 'EFD_SEMAPHORE' : 0}));`;
    case 'timerfd':
      return `${made} = must(timerfd_create(CLOCK_MONOTONIC, 0));`;
    case 'arm':
      return `must(timerfd_settime(${fd}, 0, &(struct itimerspec)${timeValue(step.args.after, 1)}, NULL));`;
    case 'signalfd':
      return `${made} = must(signalfd(-1, ${scene.signalSet(step.args.signals)}, 0));`;
    case 'inotify':
      return `must(inotify_add_watch(${made} = must(inotify_init()), ${cString(step.args.file)}, IN_MODIFY));`;
    case 'epoll':
      return `${made} = epoll_watching(${scene.fd(step.args.watch)}, ${step.args.for === 'write' ? 'EPOLLOUT' : 'EPOLLIN'});`;
    case 'memfd':
      return `${made} = must(syscall(SYS_memfd_create, "repro", 0));`;
    case 'pidfd':
      scene.definitions.unshift(`static pid_t ${made}_child;`);
      return `${made} = must(syscall(SYS_pidfd_open, ${made}_child = start_child(), 0));`;
    case 'end-child':
      return [`must(kill(${fd}_child, SIGKILL));`, ...(step.args.reap ? [`waitpid(${fd}_child, NULL, 0);`] : [])];
    case 'sticky-timeouts':
      return 'must(syscall(SYS_personality, 0x4000000L /* STICKY_TIMEOUTS */));';
    case 'handle':
      return handle(step, scene);
    case 'ignore':
      return `signal(${step.args.signal}, SIG_IGN);`;
    case 'block':
    case 'unblock':
      return `must(sigprocmask(SIG_${step.op.toUpperCase()}, ${scene.signalSet(step.args.signals)}, NULL));`;
    case 'signal':
      if (step.args.to !== 'thread') return `must(kill(scenario_pid, ${step.args.signal}));`;
      return `pthread_kill(${inHelper ? '*(pthread_t *)waiter' : 'pthread_self()'}, ${step.args.signal});`;
    case 'timer':
      if (step.args.with === 'alarm') return `alarm(${Math.floor(nanoseconds(step.args.after) / SECOND)});`;
      return `must(setitimer(ITIMER_REAL, &(struct itimerval)${timeValue(step.args.after, 1000)}, NULL));`;
    case 'cancel':
      return 'pthread_cancel(*(pthread_t *)waiter);';
    case 'fd-set':
      if (!scene.definitions.includes('static fd_set the_set;')) scene.definitions.unshift('static fd_set the_set;');
      return `memset(&the_set, ${step.args.start === 'full' ? '0xFF' : 0}, sizeof the_set);`;
    default:
      return undefined;
  }
}
