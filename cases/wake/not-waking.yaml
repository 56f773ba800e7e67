# yaml-language-server: $schema=../../schema/case.schema.json

# Something happens that was not asked about. The call must go on waiting until the bell rings.
# POSIX leaves it to the system when a descriptor is exceptional, so a case that watches the except set is for Linux alone.
# A hang-up or an error wakes poll and epoll whatever they asked for: see poll/waking.yaml.

- id: wake.not.pipe.$name
  title: $what does not wake the $sets set of a pipe's read end
  covers: [linux.wait.blocks, linux.sets.three-classes]
  defaults: { read: [], write: [], except: [], calls: all }
  table:
    - { name: data,        what: Data,                sets: write or except, do: [write: { fd: peer, data: x }], write: [it], except: [it] }
    - { name: hang-up,     what: A hang-up,           sets: write or except, do: [close: peer],                  write: [it], except: [it], calls: [select] }
    - { name: empty-write, what: A write of no bytes, sets: read,            do: [write: { fd: peer, size: 0 }], read: [it] }
  calls: $calls
  steps:
    - pipe: [it, peer]
    - channel: [bell, ring]
    - wait: { read: [bell, $read], write: $write, except: $except, timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.pipe.$name
  title: $what does not wake the $sets set of a full pipe's write end
  covers: [linux.wait.blocks, linux.sets.three-classes]
  defaults: { read: [], write: [], except: [], calls: all }
  table:
    - { name: error,            what: Losing the reader, sets: except,         do: [close: peer],                 except: [it], calls: [select] }
    - { name: room,             what: Room,              sets: read or except, do: [drain: peer],                 read: [it], except: [it] }
    - { name: one-byte-of-room, what: One byte of room,  sets: write,          do: [read: { fd: peer, size: 1 }], write: [it] }
  calls: $calls
  steps:
    - pipe: [peer, it]
    - fill: it
    - channel: [bell, ring]
    - wait: { read: [bell, $read], write: $write, except: $except, timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.pipe.one-writer-gone
  title: One of two writers closing does not wake the read set of a pipe's read end
  covers: [linux.wait.blocks, linux.sets.three-classes, posix.wait.blocks]
  calls: all
  steps:
    - pipe: [it, peer]
    - dup: { fd: peer, as: other }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - close: peer
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.fifo.writer-opens
  title: A writer opening it does not wake the read set of a FIFO
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - open: { as: it, fifo: f }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - open: { as: peer, fifo: f, mode: write }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.file.written
  title: A write does not wake the except set of a regular file
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: [select, poll] # epoll refuses a regular file
  steps:
    - open: { as: peer, file: data, mode: write }
    - open: { as: it, file: data }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.pty.$name
  title: $what does not wake the $sets set of a pty slave
  covers: [linux.wait.blocks, linux.sets.three-classes]
  defaults: { read: [], except: [], calls: all }
  table:
    - { name: part-of-a-line, what: Part of a line, sets: read or except, do: [write: { fd: peer, data: x }], read: [it], except: [it] }
    - { name: hang-up,        what: A hang-up,      sets: except,         do: [close: peer],                  except: [it], calls: [select] }
  calls: $calls
  steps:
    - pty: [peer, it]
    - channel: [bell, ring]
    - wait: { read: [bell, $read], write: [], except: $except, timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.pty.below-minimum
  title: Input below VMIN does not wake the read set of a pty slave
  covers: [linux.wait.blocks, linux.sets.three-classes, posix.wait.blocks]
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: 3 }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.pty.$name
  title: $what does not wake the $sets set of a pty master that is not in packet mode
  covers: [linux.wait.blocks, linux.sets.three-classes]
  defaults: { read: [], except: [], calls: all }
  table:
    - { name: slave-closed,              what: The last slave closing, sets: except, do: [close: peer], except: [it], calls: [select] }
    - { name: flush-outside-packet-mode, what: A flush, sets: read or except, do: [terminal: { fd: peer, set: flush }], read: [it], except: [it] }
  calls: $calls
  steps:
    - pty: [it, peer]
    - channel: [bell, ring]
    - wait: { read: [bell, $read], write: [], except: $except, timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.eventfd.counted
  title: A write does not wake the except set of an eventfd
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - eventfd: it
    - channel: [bell, ring]
    - wait: { read: [bell], write: [], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: it, counter: 1 }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.timerfd.expired
  title: Expiry does not wake the write or except set of a timerfd
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - timerfd: it
    - channel: [bell, ring]
    - wait: { read: [bell], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - arm: { fd: it, after: 1ns }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.signalfd.other-signal
  title: Another signal does not wake the read set of a signalfd
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - block: [SIGUSR1, SIGUSR2]
    - signalfd: { as: it, signals: [SIGUSR1] }
    - channel: [bell, ring]
    - wait: { read: [bell, it], write: [], except: [], timeout: 1s }
      meanwhile:
        - signal: SIGUSR2
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.inotify.event
  title: An event does not wake the write or except set of an inotify descriptor
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - open: { as: peer, file: data, mode: write }
    - inotify: { as: it, file: data }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.pidfd.exited
  title: The end of the process does not wake the write or except set of a pidfd
  covers: [linux.wait.blocks, linux.sets.three-classes]
  steps:
    - pidfd: it
    - channel: [bell, ring]
    - wait: { read: [bell], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - end-child: it
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }

- id: wake.not.epoll.member
  title: A ready member does not wake the write or except set of an epoll descriptor
  covers: [linux.wait.blocks, linux.sets.three-classes]
  calls: all
  steps:
    - channel: [r, peer]
    - epoll: { as: it, watch: r }
    - channel: [bell, ring]
    - wait: { read: [bell], write: [it], except: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }
