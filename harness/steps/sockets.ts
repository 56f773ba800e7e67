import type { Scene } from '../c/scene.js';
import { descriptor, ends, integer, newDescriptor, oneOf, optional } from '../language/arguments.js';
import type { AnyStep } from '../language/step.js';
import { keysOf, SOCKET_KINDS, type SocketKind } from '../language/vocabulary.js';
import { step } from './descriptor.js';
import { CONNECTED, UNCONNECTED } from './sockets-explored.js';
import { pair, transfer, TRANSFER_KEYS } from './transfer.js';

const fd = descriptor({ kind: 'a socket' });
const fresh = descriptor({ madeBy: 'socket' });
const kind = oneOf(keysOf(SOCKET_KINDS));

/** Statements that bind a socket to a free loopback port, or to a new name in the scratch folder. */
function binding(fd: string, kind: SocketKind, address: string, scene: Scene): string[] {
  const declare = {
    AF_INET: () => `sockaddr_in ${address} = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}}`,
    AF_INET6: () => `sockaddr_in6 ${address} = {.sin6_family = AF_INET6, .sin6_addr = IN6ADDR_LOOPBACK_INIT}`,
    AF_UNIX: () => `sockaddr_un ${address} = {.sun_family = AF_UNIX, .sun_path = ${scene.file(`socket.${fd}`)}}`,
  }[SOCKET_KINDS[kind].family];
  return [`struct ${declare()};`, `must(bind(${fd}, (struct sockaddr *)&${address}, sizeof ${address}));`];
}

function connectedPair(ends: readonly string[], kind: SocketKind, scene: Scene, step: AnyStep): string[] {
  const { family, type } = SOCKET_KINDS[kind];
  if (family === 'AF_UNIX') return pair(`must(socketpair(AF_UNIX, ${type}, 0, ends));`, ends, scene);
  const [near = '', far = ''] = ends.map((name) => scene.fd(name));
  const [listener, socket] = [scene.named('listener', step), `must(socket(${family}, ${type}, 0));`];
  if (type === 'SOCK_DGRAM')
    return [
      ...[near, far].flatMap((fd) => [`${fd} = ${socket}`, ...binding(fd, kind, `${fd}_address`, scene)]),
      `must(connect_to(${near}, ${far}));`,
      `must(connect_to(${far}, ${near}));`,
    ];
  // Nagle's algorithm could hold back a second write, but never the first.
  const writes = scene.steps.filter(({ op }) => op === 'write' || op === 'fill' || op === 'repeat');
  const undelayed = writes.length > 1 || writes[0]?.op === 'fill' ? [near, far] : [];
  return [
    `int ${listener} = ${socket}`,
    ...binding(listener, kind, `${listener}_address`, scene),
    `must(listen(${listener}, 1));`,
    `${near} = ${socket}`,
    `must(connect_to(${near}, ${listener}));`,
    `${far} = must(accept(${listener}, NULL, NULL));`,
    `close(${listener});`,
    ...undelayed.map((fd) => `setsockopt(${fd}, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));`),
  ];
}

type OfKind = { kind: SocketKind };

const ofItsKind = {
  needs: ({ kind }: OfKind) => [SOCKET_KINDS[kind].needs],
  plan: ({ kind }: OfKind) => ({ kind: undefined, family: SOCKET_KINDS[kind].family, type: SOCKET_KINDS[kind].type }),
  variant: ({ kind }: OfKind) => kind,
  makes: ({ kind }: OfKind) =>
    kind === 'unix-dgram'
      ? 'a Unix datagram socket'
      : `a ${kind.startsWith('unix') ? 'Unix' : kind.slice(0, 3).toUpperCase()} socket`,
};

const sockets = step({
  args: { ends, kind },
  doc: 'Makes a connected pair.',
  ...ofItsKind,
  c: ({ ends, kind }, scene, step) => connectedPair(ends, kind, scene, step),
  headers: {
    'netinet/in.h': /sockaddr_in|IPPROTO/,
    'netinet/tcp.h': /TCP_[A-Z]/,
    'netinet/udp.h': /UDP_CORK/,
    'sys/socket.h': /socket\(|socketpair|sockopt|MSG_|SHUT_|sockaddr/,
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
    return `${scene.fd(as)} = must(socket(${family}, ${type}, 0));`;
  },
  explore: UNCONNECTED,
});

const bind = step({
  args: { fd: descriptor({ madeBy: 'socket', binds: true }) },
  doc: 'Takes a free loopback port, or a file in the scratch folder.',
  c: ({ fd }, scene, step) =>
    binding(scene.fd(fd), (scene.makerOf(fd)?.args as OfKind).kind, scene.named('address', step), scene),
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
      call: `((${scene.fd(as)} = accept(${scene.fd(fd)}, NULL, NULL)) < 0 ? -1 : 0)`,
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
  errno = error;
  return error ? -1 : 0;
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
