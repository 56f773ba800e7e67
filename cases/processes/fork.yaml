# yaml-language-server: $schema=../../schema/case.schema.json

- id: processes.fork.calls-in-both
  title: A parent and its child both sleep and wake, before and after the fork
  note: Whatever the first call set up, such as a thread, an epoll instance or a pipe, is lost or shared in the child.
  covers: [linux.kernel.shared-files, linux.wait.until-ready, posix.wait.blocks]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - fork:
      does:
        - wait: { read: [r], timeout: 1ms }
          expect: { returns: 0 }
        - wait: { read: [r], timeout: 1s }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - read: { fd: r, size: 1 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: processes.fork.child-$name
  title: The parent still wakes after its child has $described
  note: An epoll instance that outlives a call is shared with the child, whose changes to it then reach the parent.
  covers: [linux.kernel.shared-files, linux.kernel.no-history]
  table:
    - { name: closes,        described: closed the descriptor,   does: [close: r, wait: { timeout: 1ms }] }
    - { name: watches-other, described: watched another,         does: [wait: { read: [other], timeout: 1ms }] }
    - { name: changes-set,   described: put it in another set,   does: [wait: { except: [r], timeout: 1ms }] }
    - { name: reuses-number, described: given its number away,   does: [move: { fd: other, to: r }, wait: { read: [other], timeout: 1ms }] }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [other, feed]
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - fork:
      does: $does
    - write: { fd: feed, data: x }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: processes.fork.same-number
  title: A number that stands for one file in the child and another in the parent is not mixed up
  covers: [linux.kernel.shared-files, posix.sets.result]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - fork:
      does:
        - close: r
        - channel: [own, feed]
        - write: { fd: w, data: x }
        - wait: { read: [own], timeout: 2ms }
          expect: { returns: 0 }
        - wait: { read: [own], timeout: 1s }
          meanwhile:
            - write: { fd: feed, data: x }
          expect: { returns: 1, read: [own] }
    - wait: { read: [r], timeout: 0 }
      expect: { returns: 1, read: [r] }

- id: processes.fork.during-wait
  title: A child that another thread starts during the wait can make calls, and the wait goes on
  note: The child inherits the waiter's locks and records, but not the waiter.
  covers: [linux.kernel.shared-files, linux.kernel.wakes-all]
  calls: [select, poll] # the child's SIGCHLD, which the helper blocks, would interrupt epoll
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 2s, helper: thread }
      meanwhile:
        - fork:
          does:
            - wait: { read: [r], timeout: 1ms }
              expect: { returns: 0 }
            - close: r
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: processes.fork.both-asleep
  title: One write wakes a parent and a child that both sleep on the descriptor
  covers: [linux.kernel.shared-files, linux.kernel.wakes-all, posix.wait.blocks]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 2s, helper: process }
      meanwhile:
        - wait: { read: [r], timeout: 1s, helper: process }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
      expect: { returns: 1, read: [r] }

- id: processes.last-holder.$kind.$by
  title: The end of the child that holds the last copy of a $kind's other end wakes the wait ($by)
  covers: [linux.kernel.shared-files, linux.read.end-of-file, posix.ready.read]
  table:
    - { kind: pipe,   by: exit, make: [pipe: [r, w]] }
    - { kind: pipe,   by: kill, make: [pipe: [r, w]] }
    - { kind: socket, by: kill, make: [sockets: { ends: [r, w], kind: unix-stream }] }
  calls: all
  steps:
    - $make
    - fork: { stay: true }
    - close: w
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - end-fork: $by
      expect: { returns: 1, read: [r] }

- id: processes.last-holder.$kind.$by
  title: The end of the child that holds the last copy of a $kind's other end wakes the wait ($by)
  thorough: true
  covers: [linux.kernel.shared-files, linux.read.end-of-file]
  table:
    by: [exit, kill]
    kind:
      - { kind: tcp4,      make: [sockets: { ends: [r, w], kind: tcp4 }] }
      - { kind: seqpacket, make: [sockets: { ends: [r, w], kind: unix-seqpacket }] }
      - { kind: pty,       make: [pty: [r, w]] }
      - { kind: fifo,      make: [open: { as: r, fifo: f }, open: { as: w, fifo: f, mode: write }] }
  calls: all
  steps:
    - $make
    - fork: { stay: true }
    - close: w
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - end-fork: $by
      expect: { returns: 1, read: [r] }

- id: processes.last-holder.reader
  title: The death of the last reader wakes a wait to write to a full pipe
  thorough: true
  covers: [linux.kernel.shared-files, linux.kernel.pipe]
  calls: all
  steps:
    - pipe: [r, w]
    - fill: w
    - fork: { stay: true }
    - close: r
    - wait: { write: [w], timeout: 1s }
      meanwhile:
        - end-fork: kill
      expect: { returns: 1, write: [w] }

- id: processes.not-last-holder.$kind
  title: The end of a child that held a copy of both ends of a $kind neither wakes the wait nor deafens it
  thorough: true
  covers: [linux.kernel.shared-files, posix.wait.blocks]
  table:
    - { kind: pipe,   make: [pipe: [r, w]] }
    - { kind: socket, make: [sockets: { ends: [r, w], kind: unix-stream }] }
  calls: all
  steps:
    - $make
    - fork: { stay: true }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - end-fork: exit
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - read: { fd: r, size: 1 }
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }

- id: processes.sleeper-ends.$by
  title: A child that ends in the middle of a call ($by) leaves the descriptor to wake others, and holds it no longer
  covers: [linux.kernel.shared-files, linux.kernel.wakes-all]
  table: { by: [exit, kill] }
  calls: all
  steps:
    - block: SIGCHLD # under a tracer it is not discarded, and would race to interrupt epoll
    - pipe: [r, w]
    - fork: { sleeps-on: [r] }
    - pause: 3ms
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - end-fork: $by
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - fill: w
    - close: r
    - wait: { write: [w], timeout: 0 }
      expect: { returns: 1 }

- id: processes.other-holder.$name
  title: A wait is woken when another process $described
  thorough: true
  covers: [linux.kernel.shared-files, linux.kernel.unix-socket]
  table:
    - { name: shuts-peer, described: shuts its copy of the peer down, does: [shutdown: { fd: peer, how: write }] }
    - { name: shuts-it,   described: shuts its own copy down,         does: [shutdown: { fd: it, how: read }] }
  calls: [select, poll] # the child's SIGCHLD, which the helper blocks, would interrupt epoll
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - fork:
          does: $does
      expect: { returns: 1, read: [it] }

- id: processes.other-holder.takes-data
  title: Data that a child has read is no longer there for its parent
  covers: [linux.kernel.shared-files, linux.kernel.level-triggered, posix.ready.read]
  calls: all
  steps:
    - channel: [r, w]
    - write: { fd: w, data: x }
    - wait: { read: [r], timeout: 1s }
      expect: { returns: 1 }
    - fork:
      does:
        - read: { fd: r, size: 1 }
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0 }

- id: processes.other-holder.sets-nonblocking
  title: O_NONBLOCK that a child sets during the wait does not end it, and is still set afterwards
  covers: [linux.kernel.shared-files, linux.nonblocking, linux.kernel.no-side-effects]
  calls: [select, poll] # the child's SIGCHLD, which the helper blocks, would interrupt epoll
  steps:
    - pipe: [r, w]
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - fork:
          does:
            - flags: r
              expect: { nonblocking: false }
            - nonblocking: r
        - pause: 2ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - flags: r
      expect: { nonblocking: true }

- id: processes.fifo.$name
  title: A FIFO that another process opens by name and $described wakes the wait
  thorough: true
  covers: [linux.kernel.shared-files, linux.kernel.pipe]
  table:
    - { name: written, described: writes to,    does: [write: { fd: w, data: x }] }
    - { name: left,    described: never closes, does: [] }
  calls: [select, poll] # the child's SIGCHLD, which the helper blocks, would interrupt epoll
  steps:
    - open: { as: r, fifo: f }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - fork:
          does:
            - open: { as: w, fifo: f, mode: write }
            - $does
      expect: { returns: 1, read: [r] }

- id: processes.sigchld.$by
  title: The SIGCHLD of a child that ends by $by interrupts the wait, and says what happened
  covers: [linux.error.eintr, linux.kernel.ordinary-handlers]
  table:
    - { by: exit, is: by-child-exit }
    - { by: kill, is: by-child-death }
  calls: all
  steps:
    - channel: [r, w]
    - fork: { stay: true }
    - handle: { signal: SIGCHLD, flags: [SA_SIGINFO] }
      does:
        - delivery: $is
          expect: { returns: 1 }
        - delivery: from-another-process
          expect: { returns: 1 }
    - wait: { read: [r], timeout: 1s }
      unchecked: [time-left]
      meanwhile:
        - end-fork: $by
      expect: { errno: EINTR, handled: [SIGCHLD] }

- id: processes.sigchld.before-call
  title: A child that ended while SIGCHLD was blocked interrupts the call whose mask lets it in
  thorough: true
  covers: [linux.pselect.atomic, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGCHLD
    - block: SIGCHLD
    - fork:
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGCHLD] }

- id: processes.fork.pending-not-inherited
  title: A signal that is pending in the parent does not interrupt its child's call
  thorough: true
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 1ms, mask: [SIGUSR1] }
      expect: { returns: 0 }
    - fork:
      does:
        - wait: { timeout: 1ms, mask: [] }
          expect: { returns: 0, handled: [] }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: processes.fork.child-meddles.$name
  title: A child that $does does not deafen its parent, which is asleep on that descriptor
  covers: [linux.kernel.shared-files, linux.kernel.no-history]
  thorough: true
  table:
    - { name: closes,       does: closes its copy of a descriptor,          meddle: [close: r] }
    - { name: replaces,     does: puts another file at a descriptor's number, meddle: [close: r, pipe: [new, other]] }
    - { name: sleeps-first, does: sleeps on a descriptor and closes it,     meddle: [{ wait: { read: [r], timeout: 1ms }, expect: { returns: 0 } }, close: r] }
  calls: all
  steps:
    - block: SIGCHLD # the helper blocks it, so it is not discarded, and would interrupt epoll
    - pipe: [r, w]
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - fork:
          does: [$meddle]
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
