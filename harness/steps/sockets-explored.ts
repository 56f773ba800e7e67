/** The sockets that `explore` makes, and what it does to them. */
import type { SocketKind } from '../language/vocabulary.js';
import type { Explorable, WrittenStep } from './descriptor.js';

const write = (fd: string): WrittenStep => ({ write: { fd, data: 'x' } });

function shutdowns(...ends: string[]): WrittenStep[] {
  return ends.flatMap((fd) => ['write', 'read', 'both'].map((how) => ({ shutdown: { fd, how } })));
}

/** How full a TCP or pty buffer gets is a matter of timing and sizes, so those are never filled. */
function connected(kind: SocketKind): Explorable {
  const isUnix = kind.startsWith('unix');
  return {
    isAsynchronous: !isUnix,
    make: (it, peer) => [{ sockets: { ends: [it, peer], kind } }],
    toggle: (it, peer) => [write(peer), { drain: it }],
    actions: (it, peer) => [
      // A closed UDP socket's port could pass to a stranger, who must not be sent to.
      ...(kind.startsWith('udp') ? [] : [{ close: peer }]),
      write(it),
      { nonblocking: it },
      ...shutdowns(it, peer),
      ...(isUnix ? [{ fill: it }, { drain: peer }, [write(peer), { read: { fd: it, peek: true } }]] : []),
      ...(kind.startsWith('udp') ? [{ option: { fd: peer, name: 'UDP_CORK', value: 1 } }] : []),
      ...(kind.startsWith('tcp')
        ? [
            { write: { fd: peer, data: '!', urgent: true } },
            { reset: peer },
            { disconnect: it },
            { option: { fd: it, name: 'SO_OOBINLINE', value: 1 } },
            { option: { fd: it, name: 'SO_RCVLOWAT', value: 2 } },
          ]
        : [{ write: { fd: peer, size: 0 } }]),
    ],
  };
}

function unconnected(kind: SocketKind): Explorable {
  return {
    make: (it) => [{ socket: { as: it, kind } }],
    actions: (it) => [{ bind: it }, { nonblocking: it }, ...shutdowns(it)],
  };
}

/** The peer is bound and may be listening; `it` is the client or the server. */
function rendezvous(kind: SocketKind, watched: 'client' | 'server'): Explorable {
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

export const CONNECTED = (['unix-stream', 'unix-dgram', 'unix-seqpacket', 'tcp4', 'udp4', 'tcp6', 'udp6'] as const).map(
  connected,
);

export const UNCONNECTED = [
  ...(['unix-stream', 'unix-dgram', 'tcp4', 'udp4'] as const).map(unconnected),
  ...(['unix-stream', 'tcp4'] as const).flatMap((kind) => [rendezvous(kind, 'client'), rendezvous(kind, 'server')]),
];
