# yaml-language-server: $schema=../../schema/case.schema.json

- id: wake.$kind.data.$mode
  title: A $mode $kind socket wakes the read set when data arrives
  covers: [linux.wait.until-ready, posix.wait.blocks, posix.files.sockets, posix.poll.blocks]
  table:
    kind: [unix-stream, unix-seqpacket, unix-dgram, tcp4, tcp6, udp4, udp6]
    mode: &modes
      - { mode: blocking,    on: false }
      - { mode: nonblocking, on: true }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.$kind.data-again.$mode
  title: A $mode $kind socket that has been drained wakes the read set a second time
  note: A stack that counts events, or signals only the first, sleeps through the second.
  covers: [linux.wait.until-ready, posix.wait.blocks, posix.socket.data]
  table: { kind: [tcp4, tcp6, udp4, udp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: y }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: y }

- id: wake.$kind.first-datagram.$mode
  title: A $mode $kind socket that is only bound wakes the read set when a datagram arrives
  covers: [linux.wait.until-ready, posix.wait.blocks, posix.socket.data]
  table: { kind: [udp4, udp6], mode: *modes }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - socket: { as: sender, kind: $kind }
    - connect: { fd: sender, to: it }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: sender, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.$kind.empty-datagram.$mode
  title: A $mode $kind socket wakes the read set when a datagram of no bytes arrives
  note: A stack that goes by the bytes in its queue misses it.
  covers: [linux.wait.until-ready, posix.wait.blocks, posix.socket.data]
  table: { kind: [udp4, udp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, size: 0 }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { returns: 0 }

- id: wake.$kind.shut-for-reading.$mode
  title: A $mode $kind socket wakes the read set when it is shut for reading
  covers: [linux.wait.until-ready, posix.wait.blocks, posix.files.sockets]
  table: { kind: [unix-stream, unix-seqpacket, unix-dgram, tcp4, tcp6, udp4, udp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - shutdown: { fd: it, how: read }
      expect: { returns: 1, read: [it] }

- id: wake.$kind.peer-closed.$mode
  title: A $mode $kind socket wakes the read set when its peer closes
  covers: [linux.wait.until-ready, linux.read.end-of-file, posix.wait.blocks, posix.files.sockets]
  table: { kind: [unix-stream, unix-seqpacket, tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { returns: 0 }

- id: wake.$kind.peer-shut-for-writing.$mode
  title: A $mode $kind socket wakes the read set when its peer shuts for writing
  covers: [linux.wait.until-ready, linux.read.end-of-file, posix.wait.blocks, posix.files.sockets]
  table: { kind: [unix-stream, unix-seqpacket, tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - shutdown: { fd: peer, how: write }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { returns: 0 }

- id: wake.$kind.request.$mode
  title: A $mode $kind socket wakes the read set when a client connects to it
  covers: [linux.wait.until-ready, linux.read.end-of-file, posix.wait.blocks, posix.files.sockets, posix.poll.listener]
  table: { kind: [unix-stream, unix-seqpacket, tcp4, tcp6], mode: *modes }
  calls: all
  steps:
    - socket: { as: it, kind: $kind }
    - bind: it
    - listen: it
    - socket: { as: client, kind: $kind }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - connect: { fd: client, to: it }
      expect: { returns: 1, read: [it] }
    - accept: { fd: it, as: served }
      expect: { blocks: false }

- id: wake.unix-stream.room.$mode
  title: A $mode unix-stream socket wakes the write set when its peer reads
  covers: [linux.wait.until-ready, linux.write.ready, posix.wait.blocks, posix.ready.write]
  table: *modes
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - drain: peer
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.$kind.room.$mode
  title: A $mode $kind socket wakes the write set when its peer reads
  note: POSIX lets a message that finds no room be refused at once, as on the BSDs, and the socket is then always writable.
  covers: [linux.wait.until-ready, linux.write.ready]
  table: { kind: [unix-seqpacket, unix-dgram], mode: *modes }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - fill: it
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - drain: peer
      expect: { returns: 1, write: [it] }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: wake.$kind.refused.$mode
  title: A $mode $kind socket wakes the read set when an ICMP error arrives
  note: POSIX does not promise that a datagram socket hears of an ICMP error.
  covers: [linux.wait.until-ready, linux.kernel.udp]
  table: { kind: [udp4, udp6], mode: *modes }
  calls: all
  steps:
    - socket: { as: deaf, kind: $kind }
    - bind: deaf
    - connect: { fd: deaf, to: deaf }
    - socket: { as: it, kind: $kind }
    - connect: { fd: it, to: deaf }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: it, data: x }
          expect: { returns: 1 }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { errno: ECONNREFUSED }

- id: wake.shared-over-fork.$kind
  title: A $kind socket that is shared with a child wakes the call when the child writes
  covers: [linux.wait.until-ready, posix.wait.blocks]
  table: { kind: [unix-stream, tcp4, udp4] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - nonblocking: { fd: it, on: false }
    - wait: { read: [it], timeout: 1s, helper: process }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.all-sets.data
  title: A socket that is watched in all three sets wakes the call when data arrives
  covers: [linux.wait.until-ready, linux.return.count]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - wait: { read: [it], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { read: [it], write: [], except: [] }

- id: wake.all-sets.room
  title: A socket that is watched in all three sets wakes the call when its peer reads
  covers: [linux.wait.until-ready, linux.return.count]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - wait: { read: [it], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - drain: peer
      expect: { read: [], write: [it], except: [] }

- id: wake.all-sets.peer-closed
  title: A socket that is watched in all three sets wakes the call when its peer closes, and counts twice
  covers: [linux.wait.until-ready, linux.return.count]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - wait: { read: [it], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { read: [it], write: [it], except: [] }
