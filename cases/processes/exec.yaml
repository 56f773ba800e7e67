# yaml-language-server: $schema=../../schema/case.schema.json

# A select that learns of descriptors as they are made knows nothing of those that a new program starts with.

- id: processes.exec.$kind
  title: $what that came through exec is idle, wakes a call, and shows its other end's close
  covers: [linux.kernel.shared-files, linux.read.end-of-file]
  thorough: true
  table:
    - { kind: pipe,   what: A pipe,        make: [pipe: [r, w]] }
    - { kind: socket, what: A Unix socket, make: [sockets: { ends: [r, w], kind: unix-stream }] }
    - { kind: tcp,    what: A TCP socket,  make: [sockets: { ends: [r, w], kind: tcp4 }] }
    - { kind: pty,    what: A pty master,  make: [pty: [r, w]] }
  calls: all
  steps:
    - $make
    - sockets: { ends: [inbox, outbox], kind: unix-stream }
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    # The writing end travels in a message, so that the child holds the last copy.
    - write: { fd: outbox, data: x, passing: w }
    - close: w
    - fork: { exec: true }
      does:
        - receive-descriptor: { fd: inbox, as: writer }
        - wait: { read: [r], write: [outbox], timeout: 1s }
          expect: { returns: 1, read: [], write: [outbox] }
        - wait: { read: [r], timeout: 1s }
          meanwhile:
            - write: { fd: writer, data: x }
          expect: { returns: 1, read: [r] }
        - read: r
        - wait: { read: [r], timeout: 1s }
          meanwhile:
            - close: writer
          expect: { returns: 1, read: [r] }

- id: processes.exec.states
  title: What held before exec is reported after it, and a descriptor that exec closed is not open
  covers: [linux.kernel.shared-files, linux.error.ebadf]
  thorough: true
  steps:
    - pipe: [fed, feed]
    - write: { fd: feed, data: x }
    - pipe: [hung, gone]
    - pipe: [closing, other]
    - move: { fd: closing, to: 20 }
    - turn-on: { fd: closing, name: FD_CLOEXEC }
    - eventfd: { as: counter, value: 1 }
    - close: gone
    - fork: { exec: true }
      does:
        - wait: { read: [fed, hung, counter], write: [feed], timeout: 0 }
          expect: { returns: 4 }
        - wait: { read: [closing], timeout: 0 }
          expect: { errno: EBADF }

- id: processes.exec.mask
  title: A mask that came through exec is put aside for the call, and restored
  covers: [linux.kernel.shared-files, linux.pselect.mask-installed]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - block: SIGUSR1
    - fork: { exec: true }
      does:
        - handle: SIGUSR1
        - wait: { read: [r], timeout: 1s, mask: [] }
          meanwhile:
            - signal: { signal: SIGUSR1, to: thread }
          expect: { errno: EINTR, handled: [SIGUSR1], blocked: [SIGUSR1] }

- id: epoll.exec
  title: An instance keeps its members, their modes and their data through exec
  covers: [linux.epoll.shared]
  entries: [epoll_wait, sys_epoll_pwait]
  thorough: true
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ET], data: 1001 }
    - fork: { exec: true }
      does:
        - wait: { epoll: ep, timeout: 1s }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { events: [1001: [IN]] }
        - wait: { epoll: ep, timeout: 0 }
          expect: { returns: 0 }
