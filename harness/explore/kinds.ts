/** The descriptors that scenarios are made of, and what can be done to each. `it` is the one watched. */
import type { SocketKind } from '../cases/vocabulary.js';

export type WrittenStep = Record<string, unknown>;

interface Kind {
  make: (it: string, peer: string) => WrittenStep[];
  actions: (it: string, peer: string) => WrittenStep[];
  /** Whether its effects can arrive after the step that causes them has returned. */
  isAsynchronous?: boolean;
}

const write = (fd: string, data = 'x'): WrittenStep => ({ write: { fd, data } });

function flow(reader: string, writer: string, it: string, peer: string): WrittenStep[] {
  return [write(writer), { close: peer }, { fill: writer }, { drain: reader }, { nonblocking: it }];
}

function shutdowns(...ends: string[]): WrittenStep[] {
  return ends.flatMap((fd) => ['write', 'read', 'both'].map((how) => ({ shutdown: { fd, how } })));
}

/** How full a TCP or pty buffer gets is a matter of timing and sizes, so those are never filled. */
function connected(kind: SocketKind): Kind {
  const isUnix = kind.startsWith('unix');
  return {
    isAsynchronous: !isUnix,
    make: (it, peer) => [{ sockets: { ends: [it, peer], kind } }],
    actions: (it, peer) => [
      write(peer),
      // A closed UDP socket's port could pass to a stranger, who must not be sent to.
      ...(kind.startsWith('udp') ? [] : [{ close: peer }]),
      write(it),
      { drain: it },
      { nonblocking: it },
      ...shutdowns(it, peer),
      ...(isUnix ? [{ fill: it }, { drain: peer }] : []),
      ...(kind.startsWith('tcp')
        ? [
            { write: { fd: peer, data: '!', urgent: true } },
            { reset: peer },
            { option: { fd: it, name: 'SO_OOBINLINE', value: 1 } },
            { option: { fd: it, name: 'SO_RCVLOWAT', value: 2 } },
          ]
        : [{ write: { fd: peer, size: 0 } }]),
    ],
  };
}

function unconnected(kind: SocketKind): Kind {
  return {
    make: (it) => [{ socket: { as: it, kind } }],
    actions: (it) => [{ bind: it }, { nonblocking: it }, ...shutdowns(it)],
  };
}

/** The peer is bound and may be listening; `it` is the client or the server. */
function rendezvous(kind: SocketKind, watched: 'client' | 'server'): Kind {
  const roles = (it: string, peer: string): [client: string, server: string] =>
    watched === 'client' ? [it, peer] : [peer, it];
  return {
    isAsynchronous: !kind.startsWith('unix'),
    make: (it, peer) => [{ socket: { as: it, kind } }, { socket: { as: peer, kind } }, { bind: roles(it, peer)[1] }],
    actions: (it, peer) => {
      const [client, server] = roles(it, peer);
      const connect = { connect: { fd: client, to: server } };
      return [
        connect,
        { listen: server },
        connect,
        { listen: server },
        { close: peer },
        { nonblocking: it },
        ...shutdowns(it),
      ];
    },
  };
}

function pty(watched: 'master' | 'slave'): Kind {
  return {
    isAsynchronous: true,
    make: (it, peer) => [{ pty: watched === 'master' ? [it, peer] : [peer, it] }],
    actions: (it, peer) => {
      const [master, slave] = watched === 'master' ? [it, peer] : [peer, it];
      const modes = ['raw', 'echo', 'stop', 'start', 'flush'].map((set) => ({ terminal: { fd: slave, set } }));
      return [
        write(peer),
        write(peer, 'x\n'),
        write(peer, '\x04'),
        { close: peer },
        { drain: it },
        ...modes,
        { terminal: { fd: slave, set: 'raw', min: 2 } },
        { terminal: { fd: master, set: 'packet' } },
      ];
    },
  };
}

function fifo(mode: string, peerMode: string): Kind {
  const open = (as: string, how: string, name: string): WrittenStep => ({ open: { as, fifo: name, mode: how } });
  return {
    make: (it, peer) =>
      mode === 'write'
        ? [open(peer, peerMode, it), open(it, mode, it)]
        : [open(it, mode, it), open(peer, peerMode, it)],
    actions: (it, peer) => (mode === 'write' ? flow(peer, it, it, peer) : flow(it, peer, it, peer)),
  };
}

function file(where: (it: string) => WrittenStep, mode: string): Kind {
  return { make: (it) => [{ open: { as: it, ...where(it), mode } }], actions: (it) => [{ nonblocking: it }] };
}

/** The plainest come first, since shrinking moves towards them. */
export const KINDS: Kind[] = [
  { make: (it, peer) => [{ pipe: [it, peer] }], actions: (it, peer) => flow(it, peer, it, peer) },
  { make: (it, peer) => [{ pipe: [peer, it] }], actions: (it, peer) => flow(peer, it, it, peer) },
  ...(['unix-stream', 'unix-dgram', 'unix-seqpacket', 'tcp4', 'udp4', 'tcp6', 'udp6'] as const).map(connected),
  ...(['unix-stream', 'unix-dgram', 'tcp4', 'udp4'] as const).map(unconnected),
  ...(['unix-stream', 'tcp4'] as const).flatMap((kind) => [rendezvous(kind, 'client'), rendezvous(kind, 'server')]),
  pty('slave'),
  pty('master'),
  fifo('read', 'write'),
  fifo('write', 'read'),
  fifo('read-write', 'write'),
  ...['read', 'write'].map((mode) => file((it) => ({ file: it }), mode)),
  ...['/dev/null', '/dev/zero', '/proc/self/status', '.'].map((path) => file(() => ({ path }), 'read')),
  {
    make: (it) => [{ eventfd: it }],
    actions: (it) => [{ write: { fd: it, counter: 1 } }, { write: { fd: it, counter: 'max' } }, { read: it }],
  },
  {
    isAsynchronous: true,
    make: (it) => [{ timerfd: it }],
    actions: (it) => [{ arm: { fd: it, after: '1ns' } }, { arm: { fd: it, after: '60s' } }, { drain: it }],
  },
  { make: (it) => [{ signalfd: { as: it, signals: ['SIGUSR1'] } }], actions: (it) => [{ nonblocking: it }] },
  {
    make: (it, peer) => [{ pipe: [`${it}-member`, peer] }, { epoll: { as: it, watch: `${it}-member` } }],
    actions: (it, peer) => [write(peer), { close: peer }, { drain: `${it}-member` }, { close: `${it}-member` }],
  },
];
