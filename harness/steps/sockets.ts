import { keysOf, SOCKET_KINDS, type SocketKind } from '../cases/vocabulary.js';
import { transfer, TRANSFER_KEYS } from '../repro/conditions.js';
import { descriptor, ends, integer, newDescriptor, oneOf, optional } from './arguments.js';
import { step } from './descriptor.js';
import { CONNECTED, UNCONNECTED } from './sockets-explored.js';

const fd = descriptor({ kind: 'a socket' });
const fresh = descriptor({ madeBy: 'socket' });
const kind = oneOf(keysOf(SOCKET_KINDS));

const BINDERS = { AF_INET: 'bind_ipv4', AF_INET6: 'bind_ipv6', AF_UNIX: 'bind_unix' };

const LOOPBACK = {
  AF_INET: 'sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}}',
  AF_INET6: 'sockaddr_in6 address = {.sin6_family = AF_INET6, .sin6_addr = IN6ADDR_LOOPBACK_INIT}',
};

type OfKind = { kind: SocketKind };

const ofItsKind = {
  needs: ({ kind }: OfKind) => [SOCKET_KINDS[kind].needs],
  plan: ({ kind }: OfKind) => ({ kind: undefined, family: SOCKET_KINDS[kind].family, type: SOCKET_KINDS[kind].type }),
  variant: ({ kind }: OfKind) => kind,
  makes: ({ kind }: OfKind) => `a ${kind.startsWith('unix') ? 'Unix' : kind.slice(0, 3).toUpperCase()} socket`,
};

const sockets = step({
  args: { ends, kind },
  doc: 'Makes a connected pair.',
  ...ofItsKind,
  c: ({ ends, kind }, scene) => {
    const { family, type } = SOCKET_KINDS[kind];
    const [near, far] = ends.map((name) => scene.fd(name));
    if (family === 'AF_UNIX') return scene.pair(`socketpair(AF_UNIX, ${type}, 0, ends)`, ends);
    const bound = `${BINDERS[family]}(must(socket(${family}, ${type}, 0)))`;
    if (type === 'SOCK_STREAM') return `tcp_pair(${family}, ${bound}, &${near}, &${far});`;
    return [
      ...[near, far].map((fd) => `${fd} = ${bound};`),
      `must(connect_to(${near}, ${far}) | connect_to(${far}, ${near}));`,
    ];
  },
  short: ({ ends, kind }, scene, { number }) => {
    const { family, type } = SOCKET_KINDS[kind];
    if (family === 'AF_UNIX') return undefined;
    const [near, far] = ends.map((name) => scene.fd(name));
    const suffix = scene.steps.some((step) => step.op === 'sockets' && step.number < number) ? `_${number}` : '';
    const [address, size, listener] = ['address', 'size', 'listener'].map((name) => name + suffix);
    const declared = `struct ${LOOPBACK[family].replace('address', address ?? '')}`;
    if (type === 'SOCK_DGRAM') {
      const addresses = [address, `peer${suffix}`];
      return [
        `${declared};`,
        `__typeof__(${address}) peer${suffix} = ${address};`,
        `socklen_t ${size} = sizeof ${address};`,
        ...[near, far].flatMap((fd, at) => [
          `must(bind(${fd} = must(socket(${family}, ${type}, 0)), (void *)&${addresses[at]}, ${size}));`,
          `must(getsockname(${fd}, (void *)&${addresses[at]}, &${size}));`,
        ]),
        `must(connect(${near}, (void *)&${addresses[1]}, ${size})), must(connect(${far}, (void *)&${address}, ${size}));`,
      ];
    }
    // Nagle's algorithm could hold back a second write, but never the first.
    const writes = scene.steps.filter(({ op }) => op === 'write' || op === 'fill').length;
    const noDelay = (fd?: string): string => `setsockopt(${fd}, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));`;
    return [
      `${declared};`,
      `socklen_t ${size} = sizeof ${address};`,
      `int ${listener} = must(socket(${family}, SOCK_STREAM, 0));`,
      `must(bind(${listener}, (void *)&${address}, ${size})), must(listen(${listener}, 1));`,
      `must(getsockname(${listener}, (void *)&${address}, &${size}));`,
      `must(connect(${near} = must(socket(${family}, SOCK_STREAM, 0)), (void *)&${address}, ${size}));`,
      `${far} = must(accept(${listener}, NULL, NULL));`,
      ...(writes > 1
        ? ends
            .filter((end) => scene.steps.some(({ op, args }) => op === 'write' && (args as { fd: string }).fd === end))
            .map((end) => noDelay(scene.fd(end)))
        : []),
    ];
  },
  helpers: {
    tcp_pair: `static void tcp_pair(int family, int listener, int *near, int *far) {
  int on = 1;
  must(listen(listener, 1));
  must(connect_to(*near = must(socket(family, SOCK_STREAM, 0)), listener));
  *far = must(accept(listener, NULL, NULL));
  setsockopt(*near, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  setsockopt(*far, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  close(listener);
}`,
  },
  headers: {
    'netinet/in.h': /sockaddr_in|IPPROTO/,
    'netinet/tcp.h': /TCP_[A-Z]/,
    'netinet/udp.h': /UDP_CORK/,
    'sys/socket.h': /socket|sockopt|MSG_|SHUT_|sockaddr/,
    'sys/un.h': /sockaddr_un/,
  },
  explore: CONNECTED,
});

const socket = step({
  args: { as: newDescriptor, kind },
  doc: 'Makes one socket.',
  ...ofItsKind,
  c: ({ as, kind }, scene) => {
    const { family, type } = SOCKET_KINDS[kind];
    if (family === 'AF_UNIX') scene.makesFiles = true;
    return `${scene.fd(as)} = must(socket(${family}, ${type}, 0));`;
  },
  explore: UNCONNECTED,
});

const bind = step({
  args: { fd: descriptor({ madeBy: 'socket', binds: true }) },
  doc: 'Takes a free loopback port, or a file in the scratch folder.',
  c: ({ fd }, scene) => `${BINDERS[SOCKET_KINDS[(scene.makerOf(fd)?.args as OfKind).kind].family]}(${scene.fd(fd)});`,
  short: ({ fd }, scene) => {
    const { family } = SOCKET_KINDS[(scene.makerOf(fd)?.args as OfKind).kind];
    if (family !== 'AF_UNIX') {
      const name = `any_port_${family === 'AF_INET' ? 4 : 6}`;
      scene.atStart(`struct ${LOOPBACK[family].replace('address', name)};`);
      return `must(bind(${scene.fd(fd)}, (void *)&${name}, sizeof ${name}));`;
    }
    const name = `socket-${scene.files.size}`;
    scene.files.add(name);
    return `must(bind(${scene.fd(fd)}, &(struct sockaddr){.sa_family = AF_UNIX, .sa_data = "${name}"}, 16));`;
  },
  helpers: {
    bind_ipv4: `static int bind_ipv4(int fd) { /* To a free loopback port. */
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  return must(bind(fd, (struct sockaddr *)&address, sizeof address)), fd;
}`,
    bind_ipv6: `static int bind_ipv6(int fd) { /* To a free loopback port. */
  struct sockaddr_in6 address = {.sin6_family = AF_INET6, .sin6_addr = IN6ADDR_LOOPBACK_INIT};
  return must(bind(fd, (struct sockaddr *)&address, sizeof address)), fd;
}`,
    bind_unix: `static int bind_unix(int fd) { /* To a new name in the current folder. */
  static int names;
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  sprintf(address.sun_path, "socket-%d", names++);
  return must(bind(fd, (struct sockaddr *)&address, sizeof address)), fd;
}`,
  },
});

const listen = step({
  args: { fd: fresh, backlog: optional(integer(0, 128)) },
  doc: 'Listens.',
  circumstance: { text: 'listening', rank: 7 },
  c: ({ fd, backlog = 8 }, scene) => `must(listen(${scene.fd(fd)}, ${backlog}));`,
});

const connect = step({
  args: { fd: fresh, to: descriptor({ bound: true }) },
  doc: 'Starts to connect to a bound socket, and does not block.',
  expects: TRANSFER_KEYS,
  fromProcess: true,
  circumstance: { text: 'a connect', rank: 6 },
  c: ({ fd, to }, scene, step) =>
    transfer(step, scene, { fd: scene.fd(fd), call: `connect_to(${scene.fd(fd)}, ${scene.fd(to)})`, mayBlock: true }),
  short: ({ fd, to }, scene, step) => {
    if (step.expect) return undefined;
    const [own, size, flags] = [scene.fd(fd), `size_${step.number}`, `flags_${step.number}`];
    scene.declare('static struct sockaddr_storage target;');
    return [
      `socklen_t ${size} = sizeof target;`,
      `must(getsockname(${scene.fd(to)}, (void *)&target, &${size}));`,
      `int ${flags} = fcntl(${own}, F_GETFL);`,
      `fcntl(${own}, F_SETFL, O_NONBLOCK);`,
      `must(connect(${own}, (void *)&target, ${size}) < 0 && errno != EINPROGRESS ? -1 : 0);`,
      `fcntl(${own}, F_SETFL, ${flags});`,
    ];
  },
  helpers: {
    connect_to: `static int connect_to(int fd, int other) {
  long long address[16]; /* room for any kind */
  socklen_t length = sizeof address;
  must(getsockname(other, (struct sockaddr *)&address, &length));
  return connect(fd, (struct sockaddr *)&address, length) < 0 && errno != EINPROGRESS ? -1 : 0;
}`,
  },
});

const accept = step({
  args: { fd, as: newDescriptor },
  doc: 'Accepts a connection, and does not block.',
  expects: TRANSFER_KEYS,
  makes: ({ fd }) => ({ like: fd }),
  c: ({ fd, as }, scene, step) =>
    transfer(step, scene, {
      fd: scene.fd(fd),
      call: `(${scene.fd(as)} = accept(${scene.fd(fd)}, NULL, NULL)) < 0 ? -1 : 0`,
    }),
});

const shutdown = step({
  args: { fd, how: oneOf(['read', 'write', 'both']) },
  doc: 'Shuts it down.',
  // Not every system can shut a listener down.
  unsupported: ['ENOTCONN'],
  fromProcess: true,
  circumstance: { text: 'a shutdown', rank: 4 },
  c: ({ fd, how }, scene) =>
    `must(shutdown(${scene.fd(fd)}, ${{ read: 'SHUT_RD', write: 'SHUT_WR', both: 'SHUT_RDWR' }[how]}));`,
});

const reset = step({
  args: { fd: descriptor({ kind: 'a socket', closes: true }) },
  doc: 'Closes it with a TCP reset.',
  circumstance: { text: 'a reset', rank: 3 },
  c: ({ fd }, scene) => [
    `must(setsockopt(${scene.fd(fd)}, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger)));`,
    `must(close(${scene.fd(fd)}));`,
  ],
});

const OPTION_LEVELS = {
  SO_OOBINLINE: 'SOL_SOCKET',
  SO_RCVLOWAT: 'SOL_SOCKET',
  SO_SNDLOWAT: 'SOL_SOCKET',
  SO_SNDBUF: 'SOL_SOCKET',
  SO_RCVBUF: 'SOL_SOCKET',
  SO_SELECT_ERR_QUEUE: 'SOL_SOCKET',
  SO_TIMESTAMPING: 'SOL_SOCKET',
  IP_RECVERR: 'IPPROTO_IP',
  IPV6_RECVERR: 'IPPROTO_IPV6',
  TCP_CORK: 'IPPROTO_TCP',
  TCP_DEFER_ACCEPT: 'IPPROTO_TCP',
  TCP_NOTSENT_LOWAT: 'IPPROTO_TCP',
  UDP_CORK: 'IPPROTO_UDP',
};

const disconnect = step({
  args: { fd },
  doc: 'Dissolves its connection, by connecting to AF_UNSPEC.',
  needs: ['linux'],
  fromProcess: true,
  unsupported: ['EINVAL'],
  circumstance: { text: 'a disconnect', rank: 3 },
  c: ({ fd }, scene) =>
    `must(connect(${scene.fd(fd)}, &(struct sockaddr){.sa_family = AF_UNSPEC}, sizeof(struct sockaddr)));`,
});

const option = step({
  args: {
    fd,
    name: oneOf(keysOf(OPTION_LEVELS)),
    value: integer(0, 2 ** 30),
  },
  doc: 'Sets a socket option.',
  fromProcess: true,
  unsupported: ['EINVAL'],
  variant: ({ name }) => name,
  circumstance: ({ name }) => name.endsWith('LOWAT') && { text: 'a low-water mark', rank: 2 },
  c: ({ fd, name, value }, scene) =>
    `must(setsockopt(${scene.fd(fd)}, ${OPTION_LEVELS[name]}, ${name}, &(int){${value}}, sizeof(int)));`,
});

const socketError = step({
  args: { fd },
  doc: 'Reads SO_ERROR, and fails with it. With no error it returns 0.',
  expects: ['returns', 'errno'],
  c: ({ fd }, scene, step) => transfer(step, scene, { fd: scene.fd(fd), call: `socket_error(${scene.fd(fd)})` }),
  helpers: {
    socket_error: `static int socket_error(int fd) {
  int error = 0;
  socklen_t length = sizeof error;
  must(getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &length));
  return (errno = error) ? -1 : 0;
}`,
  },
});

export const socketSteps = {
  title: 'Sockets',
  steps: {
    sockets,
    socket,
    bind,
    listen,
    connect,
    accept,
    shutdown,
    reset,
    disconnect,
    option,
    'socket-error': socketError,
  },
};
