# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.$kind.listener-shut
  title: A $kind listener wakes the read set when it is shut for reading
  note: A TCP listener is closed by it, and so hung up. A Unix one goes on listening, and a listener is never writable.
  covers: &changes [linux.poll-method.connection-changes]
  table:
    - { kind: tcp4,        ready: [read, write], revents: [OUT, WRNORM, HUP] }
    - { kind: unix-stream, ready: [read], revents: [IN, RDNORM, RDHUP] }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - listen: it
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - shutdown: { fd: it, how: read }
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: $ready, revents: $revents }

- id: kinds.tcp4.listener-shut-for-writing
  title: SHUT_WR does not wake the read set of a TCP listener
  covers: *changes
  thorough: true
  calls: all
  steps:
    - socket: { as: it, kind: tcp4 }
    - bind: it
    - listen: it
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - shutdown: { fd: it, how: write }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.$kind.half-closed
  title: A $kind socket that is shut for writing is woken by data, and then by its peer's closing
  covers: *changes
  thorough: $thorough
  table: [{ kind: tcp4, thorough: null }, { kind: unix-stream, thorough: true }]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - shutdown: { fd: it, how: write }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, read: [it] }

- id: kinds.tcp4.disconnect.$who
  title: A TCP socket wakes the read set when $what
  covers: *changes
  thorough: true
  table:
    - { who: it,   what: it is disconnected, ended: [] }
    - { who: peer, what: its peer is disconnected, ended: [IN, RDNORM, RDHUP] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - disconnect: $who
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read, write], revents: [OUT, WRNORM, ERR, HUP, $ended] }

- id: kinds.udp4.disconnect
  title: A UDP socket keeps its datagram when it is disconnected
  covers: *changes
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: udp4 }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - disconnect: it
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND] }

- id: kinds.unix-dgram.disconnect
  title: A Unix datagram socket loses its datagram when it is disconnected, and the error wakes the sender
  covers: *changes
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, sender], kind: unix-dgram }
    - write: { fd: sender, data: x }
    - wait: { read: [sender], timeout: 1s }
      meanwhile:
        - disconnect: it
      expect: { returns: 1, read: [sender] }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }

- id: kinds.unix-stream.urgent
  title: An urgent byte wakes the except set of a Unix socket, which is exceptional until the byte is read
  note: The byte's empty buffer stays in the queue, and whether that counts as readable is not settled.
  covers: [linux.poll-method.unix-urgent, linux.except.conditions]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    # A kernel may be built without urgent data on Unix sockets. This finds out before the wait.
    - write: { fd: it, data: '!', urgent: true }
    - wait: { except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: '!', urgent: true }
      expect: { returns: 1, except: [it] }
    - readiness: it
      expect: { ready: [read, write, except], revents: [IN, RDNORM, OUT, WRNORM, WRBAND, PRI] }
    - read: { fd: it, urgent: true }
      expect: { data: '!' }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND, IN?, RDNORM?], either: [read] }

- id: kinds.unix-dgram.receiver-$name
  title: A Unix datagram socket wakes the write set when the full socket that it sends to is $name
  covers: [linux.poll-method.datagram-peer, linux.kernel.unix-socket]
  table:
    - { name: drained, do: [drain: receiver] }
    - { name: closed,  do: [close: receiver] }
  calls: all
  steps:
    - socket: { as: receiver, kind: unix-dgram }
    - bind: receiver
    - socket: { as: it, kind: unix-dgram }
    - connect: { fd: it, to: receiver }
    - fill: it
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - $do
      expect: { returns: 1, write: [it] }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }

- id: kinds.netlink
  title: A netlink socket is woken by a reply, and readable until it is read
  covers: [linux.poll-method.netlink]
  thorough: true
  calls: all
  steps:
    - private-network
    - netlink: it
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - netlink-request: it
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND] }
    - read: it
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }

- id: kinds.unix-seqpacket.empty-record
  title: A record of no bytes wakes a wait to read, and is readable until it is read
  covers: [linux.kernel.unix-socket]
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-seqpacket }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, size: 0 }
      expect: { returns: 1, read: [it] }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { returns: 0 }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 0 }
