# yaml-language-server: $schema=../../schema/case.schema.json

- id: processes.background.$name
  title: A background job watches its controlling terminal $described, and gets no signal
  references: [https://github.com/cygwin/cygwin/commit/32b668d]
  covers: [linux.kernel.job-control]
  table:
    - { name: plain,  described: in all three sets, tostop: false }
    - { name: tostop, described: under TOSTOP,      tostop: true }
  calls: all
  steps:
    - fork:
      does:
        - pty: [master, slave]
        - session: { terminal: slave, as: background, tostop: $tostop }
        - handle: SIGTTIN
        - handle: SIGTTOU
        - wait: { read: [slave], write: [slave], except: [slave], timeout: 0 }
          expect: { returns: 1, write: [slave], handled: [] }
        - wait: { read: [slave], timeout: 2ms }
          expect: { returns: 0, handled: [] }
        - wait: { read: [slave], timeout: 1s }
          meanwhile:
            - write: { fd: master, data: "x\n" }
          expect: { returns: 1, read: [slave], handled: [] }
        - wait: { read: [slave], write: [slave], timeout: 0 }
          expect: { returns: 2, handled: [] }
        - signals:
          expect: { handled: [], pending: [] }

- id: processes.background.signal-ignored
  title: A background job that ignores SIGTTIN, so that a read would fail at once, still waits for input
  thorough: true
  covers: [linux.kernel.job-control]
  calls: all
  steps:
    - fork:
      does:
        - pty: [master, slave]
        - session: { terminal: slave, as: background }
        - ignore: SIGTTIN
        - wait: { read: [slave], timeout: 2ms }
          expect: { returns: 0 }

- id: processes.keyboard.$signal
  title: The key for $signal interrupts a foreground job's wait
  note: The signal is blocked outside the call, so it does not matter when it comes. The first key shows that it does come.
  covers: [linux.error.eintr, linux.kernel.terminal]
  table:
    - { signal: SIGINT,  key: "\x03" }
    - { signal: SIGTSTP, key: "\x1a" }
  calls: all
  steps:
    - fork:
      does:
        - pty: [master, slave]
        - session: { terminal: slave, as: foreground }
        - handle: $signal
        - block: $signal
        - write: { fd: master, data: $key }
        - await-signal: $signal
        - unblock: $signal
        - block: $signal
        - wait: { read: [slave], timeout: 1s, mask: [] }
          meanwhile:
            - write: { fd: master, data: $key }
          expect: { errno: EINTR, handled: [$signal] }

- id: processes.keyboard.background
  title: ^C does not interrupt a background job's wait
  thorough: true
  covers: [linux.kernel.job-control]
  calls: all
  steps:
    - fork:
      does:
        - pty: [master, slave]
        - ignore: SIGINT
        - session: { terminal: slave, as: background }
        - handle: SIGINT
        - wait: { read: [slave], timeout: 1s }
          meanwhile:
            - write: { fd: master, data: "\x03" }
            - pause: 2ms
            - write: { fd: master, data: "x\n" }
          expect: { returns: 1, handled: [] }

- id: processes.hang-up.wakes
  title: A session's leader that ignores SIGHUP is woken when its terminal hangs up
  covers: [linux.kernel.terminal]
  calls: all
  steps:
    - fork:
      does:
        - pty: [master, slave]
        - session: { terminal: slave, as: leader }
        - ignore: SIGHUP
        - wait: { read: [slave], timeout: 1s }
          meanwhile:
            - close: master
          expect: { returns: 1, read: [slave] }

- id: processes.hang-up.interrupts
  title: The SIGHUP of a terminal that hangs up interrupts the leader's wait for something else
  thorough: true
  covers: [linux.error.eintr, linux.kernel.terminal]
  calls: all
  steps:
    # The first session shows that a hang-up sends the signal at all.
    - fork:
      does:
        - pty: [trial-master, trial-slave]
        - session: { terminal: trial-slave, as: leader }
        - block: SIGHUP
        - close: trial-master
        - await-signal: SIGHUP
    - fork:
      does:
        - pty: [master, slave]
        - channel: [r, w]
        - session: { terminal: slave, as: leader }
        - handle: SIGHUP
        - block: SIGHUP
        - wait: { read: [r], timeout: 1s, mask: [] }
          meanwhile:
            - close: master
          expect: { errno: EINTR, handled: [SIGHUP] }

- id: processes.suspended.$signal
  title: A wait that $signal has stopped finds what came meanwhile, once it is continued
  thorough: true
  note: The time spent stopped is not counted, so the time left does not add up.
  covers: [linux.kernel.restarted-without-handler, posix.signal.no-effect]
  table: { signal: [SIGTSTP, SIGTTIN, SIGSTOP] }
  calls: [select, poll] # epoll is not restarted
  steps:
    - channel: [r, w]
    - channel: [idle, unused]
    - wait: { read: [r, idle], timeout: 1s, helper: process }
      unchecked: [time-left]
      meanwhile:
        - signal: $signal
        - pause: 3ms
        - write: { fd: w, data: x }
        - signal: SIGCONT
      expect: { returns: 1, read: [r] }

- id: processes.suspended.caught-sigcont
  title: A stopped wait gives EINTR when SIGCONT has a handler
  covers: [linux.error.eintr, linux.kernel.never-restarted]
  calls: all
  steps:
    - channel: [r, w]
    - handle: { signal: SIGCONT, restart: true }
    - wait: { read: [r], timeout: 1s }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGSTOP
        - pause: 3ms
        - signal: SIGCONT
      expect: { errno: EINTR, handled: [SIGCONT] }

- id: processes.stopped-for-long.$set
  title: A wait to $set that was stopped for a while is still woken by a later event
  covers: [linux.kernel.restarted-without-handler]
  thorough: true
  table:
    - { set: read,  make: [pipe: [it, far]],           event: [write: { fd: far, data: x }] }
    - { set: write, make: [pipe: [far, it], fill: it], event: [drain: far] }
  calls: [select, poll] # epoll is not restarted
  steps:
    - $make
    - wait: { $set: [it], timeout: 2s }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGSTOP
        - pause: 120ms
        - signal: SIGCONT
        - pause: 30ms
        - $event
      expect: { returns: 1, $set: [it] }
