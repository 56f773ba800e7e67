# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.tcp4.low-water.$name
  title: A TCP socket below SO_RCVLOWAT wakes the read set when $what
  covers: &low-water [linux.poll-method.low-water]
  table:
    - { name: lowered,   what: the mark is lowered, do: [option: { fd: it, name: SO_RCVLOWAT, value: 2 }], ended: [] }
    - { name: peer-shut, what: its peer shuts down, do: [shutdown: { fd: peer, how: write }], ended: [RDHUP] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - write: { fd: peer, data: ab }
    - settle: { fd: it, until: readable }
    - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - $do
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $ended] }

- id: kinds.tcp4.low-water.raised
  title: Data below a SO_RCVLOWAT that was raised during the wait does not wake the read set
  covers: *low-water
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
        - write: { fd: peer, data: ab }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.tcp4.low-water.partly-read
  title: A TCP socket is not readable once a read takes it below SO_RCVLOWAT
  covers: *low-water
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
    - write: { fd: peer, data: abcd }
    - settle: { fd: it, until: readable }
    - read: { fd: it, size: 1 }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.$kind.low-water.ignored
  title: A $kind socket is woken and readable with fewer bytes than SO_RCVLOWAT
  covers: *low-water
  thorough: $thorough
  table: [{ kind: unix-stream, thorough: null }, { kind: udp4, thorough: true }]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, WRBAND] }

- id: kinds.tcp4.unsent-low-water
  title: A TCP socket with room is not writable above TCP_NOTSENT_LOWAT, and wakes the write set when the mark is raised
  covers: *low-water
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - option: { fd: it, name: SO_SNDBUF, value: 200000 }
    - option: { fd: it, name: TCP_NOTSENT_LOWAT, value: 1 }
    - fill: { fd: it, quiet: 3ms }
    - wait: { write: [it], timeout: 0 }
      expect: { returns: 0 }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - option: { fd: it, name: TCP_NOTSENT_LOWAT, value: 1000000 }
      expect: { returns: 1, write: [it] }

- id: kinds.$kind.error-queue
  title: An unconnected $kind socket with $option is woken by a refusal, and readable until the error queue is read
  note: A socket that is connected to itself keeps its port, and takes nobody else's datagrams.
  covers: &errors [linux.poll-method.error-queue, linux.kernel.udp]
  thorough: $thorough
  table:
    - { kind: udp4, option: IP_RECVERR,   thorough: null }
    - { kind: udp6, option: IPV6_RECVERR, thorough: true }
  calls: all
  steps:
    - socket: { as: deaf, kind: $kind }
    - bind: deaf
    - connect: { fd: deaf, to: deaf }
    - socket: { as: it, kind: $kind }
    - bind: it
    - option: { fd: it, name: $option, value: 1 }
    - wait: { read: [it], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: it, data: x, to: deaf }
      expect: { returns: 1, read: [it], except: [] }
    - socket-error: it
      expect: { errno: ECONNREFUSED }
    - readiness: it
      expect: { ready: [read, write], revents: [OUT, WRNORM, WRBAND, ERR] }
    - read: { fd: it, errors: true }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }

- id: kinds.udp4.error-queue.exceptional
  title: A queued error is exceptional with SO_SELECT_ERR_QUEUE
  covers: *errors
  calls: all
  steps:
    - socket: { as: deaf, kind: udp4 }
    - bind: deaf
    - connect: { fd: deaf, to: deaf }
    - socket: { as: it, kind: udp4 }
    - bind: it
    - option: { fd: it, name: IP_RECVERR, value: 1 }
    - option: { fd: it, name: SO_SELECT_ERR_QUEUE, value: 1 }
    - wait: { read: [it], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: it, data: x, to: deaf }
      expect: { returns: 2, read: [it], except: [it] }
    - readiness: it
      expect: { ready: [read, write, except], revents: [OUT, WRNORM, WRBAND, PRI, ERR] }

- id: kinds.udp4.error-queue.off
  title: A refusal does not wake an unconnected UDP socket without IP_RECVERR
  covers: *errors
  thorough: true
  calls: all
  steps:
    - socket: { as: deaf, kind: udp4 }
    - bind: deaf
    - connect: { fd: deaf, to: deaf }
    - socket: { as: it, kind: udp4 }
    - bind: it
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - write: { fd: it, data: x, to: deaf }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.tcp4.deferred-accept
  title: A listener with TCP_DEFER_ACCEPT is not readable for a silent client, and is woken by its first byte
  covers: &held [linux.poll-method.held-back]
  calls: all
  steps:
    - socket: { as: it, kind: tcp4 }
    - bind: it
    - option: { fd: it, name: TCP_DEFER_ACCEPT, value: 120 }
    - listen: it
    - socket: { as: client, kind: tcp4 }
    - connect: { fd: client, to: it }
    - settle: { fd: client, until: writable }
    - readiness: it
      expect: { ready: [], revents: [] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: client, data: x }
      expect: { returns: 1, read: [it] }

- id: kinds.udp4.more
  title: A datagram begun with MSG_MORE is not readable, and wakes the read set when it is finished
  covers: *held
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: udp4 }
    - write: { fd: peer, data: a, more: true }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: b }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: ab }

- id: kinds.udp4.cork
  title: A corked datagram is not readable, and wakes the read set when the cork is pulled
  covers: *held
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: udp4 }
    - option: { fd: peer, name: UDP_CORK, value: 1 }
    - write: { fd: peer, data: x }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM, WRBAND] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - option: { fd: peer, name: UDP_CORK, value: 0 }
      expect: { returns: 1, read: [it] }

- id: kinds.tcp4.cork
  title: A corked TCP socket is writable, and its data wakes the peer when the cork is pulled
  note: TCP sends corked data by itself after a while, so no case can demand that it stays unreadable.
  covers: *held
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - option: { fd: peer, name: TCP_CORK, value: 1 }
    - readiness: peer
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - option: { fd: peer, name: TCP_CORK, value: 0 }
      expect: { returns: 1, read: [it] }

- id: kinds.$kind.peeked
  title: A $kind socket stays readable after MSG_PEEK
  covers: *held
  thorough: $thorough
  defaults: { thorough: null, band: WRBAND }
  table: [{ kind: tcp4, band: null }, { kind: udp4 }, { kind: unix-stream, thorough: true }, { kind: unix-dgram, thorough: true }]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - read: { fd: it, peek: true }
      expect: { data: x }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, $band] }
    - read: it
      expect: { data: x }

- id: kinds.udp4.error-queue.timestamp
  title: The timestamp of a datagram that was sent wakes a wait to read, from the error queue
  note: The value is SOF_TIMESTAMPING_TX_SOFTWARE, SOF_TIMESTAMPING_SOFTWARE and SOF_TIMESTAMPING_OPT_TSONLY.
  covers: *errors
  thorough: true
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: udp4 }
    - option: { fd: it, name: SO_TIMESTAMPING, value: 2066 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: it, data: x }
      expect: { returns: 1, read: [it] }
