# yaml-language-server: $schema=../../schema/case.schema.json

# Something happens that was not asked about. The call must go on waiting until the bell rings.
# POSIX leaves it to the system when a descriptor is exceptional, so a case that watches the except set is for Linux alone.
# A hang-up or an error wakes poll and epoll whatever they asked for: see poll/waking.yaml.

- id: wake.not.unix-stream.$name
  title: $what does not wake the $sets set of a full Unix socket
  covers: [linux.wait.blocks, linux.sets.three-classes]
  defaults: { read: [], write: [], except: [] }
  table:
    - { name: data, what: Data, sets: write or except, do: [write: { fd: peer, data: x }], write: [it], except: [it] }
    - { name: room, what: Room, sets: read or except,  do: [drain: peer],                  read: [it],  except: [it] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - channel: [bell, ring]
    - wait: { read: [bell, $read], write: $write, except: $except, timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.$kind.peer-closed
  title: Its peer closing does not wake the except set of a $kind socket
  covers: [linux.wait.blocks, linux.sets.three-classes]
  table: [{ kind: unix-stream, calls: [select] }, { kind: tcp4, calls: all }, { kind: tcp6, calls: all }]
  calls: $calls
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [], except: [it], timeout: 1s }
      meanwhile:
        - close: peer
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.$kind.shut-for-writing
  title: Its own SHUT_WR does not wake the read set of a $kind socket
  covers: [linux.wait.blocks, linux.sets.three-classes, posix.wait.blocks]
  table: { kind: [unix-stream, tcp4, tcp6] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - shutdown: { fd: it, how: write }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.$kind.data
  title: Ordinary data does not wake the except set of a $kind socket
  covers: [linux.wait.blocks, linux.sets.three-classes]
  table: { kind: [unix-seqpacket, tcp4, tcp6, udp4, udp6] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.unix-dgram.peer-closed
  title: Its peer closing does not wake the read or except set of a Unix datagram socket
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-dgram }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [it], timeout: 1s }
      meanwhile:
        - close: peer
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.tcp4.urgent
  title: An urgent byte alone does not wake the read set of a TCP socket
  covers: [linux.wait.blocks, linux.sets.three-classes, posix.wait.blocks]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: '!', urgent: true }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.tcp4.reset
  title: A reset does not wake the except set of a TCP socket
  covers: [linux.wait.blocks, linux.sets.three-classes]
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [], except: [it], timeout: 1s }
      meanwhile:
        - reset: peer
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.tcp4.below-low-water
  title: Data below SO_RCVLOWAT does not wake the read set of a TCP socket
  covers: [linux.wait.blocks, linux.sets.three-classes, posix.socket.low-water]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - option: { fd: it, name: SO_RCVLOWAT, value: 4 }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.tcp4.request
  title: A request does not wake the write or except set of a listener
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - socket: { as: it, kind: tcp4 }
    - bind: it
    - listen: it
    - socket: { as: client, kind: tcp4 }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - connect: { fd: client, to: it }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.udp6.sent
  title: Sending a datagram does not wake the read set of the sender
  covers: [linux.wait.blocks, linux.sets.three-classes, posix.wait.blocks]
  calls: all
  steps:
    - sockets: { ends: [peer, it], kind: udp6 }
    - channel: [bell, ring]
    - wait: { read: [bell, peer], write: [], except: [], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }
