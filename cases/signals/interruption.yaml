# yaml-language-server: $schema=../../schema/case.schema.json

- id: signals.interrupts.$signal
  title: A caught $signal gives EINTR, and the sets are left alone
  covers: [linux.error.eintr, linux.wait.until-signal, linux.return.sets-on-error, posix.error.eintr, posix.sets.on-failure]
  table: { signal: [SIGHUP, SIGUSR1, SIGPIPE, SIGALRM, SIGCHLD, SIGCONT, SIGURG, SIGWINCH, SIGRTMIN, SIGRTMAX] }
  calls: all
  steps:
    - pipe: [r, w]
    - pipe: [out, full]
    - fill: full
    - handle: $signal
    - wait: { read: [r], write: [full], except: [r], timeout: 1s }
      meanwhile:
        - signal: $signal
      expect: { errno: EINTR, handled: [$signal], read: [r], write: [full], except: [r], posix: unspecified }
    # POSIX lets a system call a pipe exceptional, so this is the call that it judges.
    - wait: { read: [r], write: [full], timeout: 1s }
      meanwhile:
        - signal: $signal
      expect: { errno: EINTR, handled: [$signal], read: [r], write: [full] }

- id: signals.interrupts.untimed
  title: A caught signal ends a wait that has no timeout
  covers: [linux.error.eintr, linux.timeout.null, posix.error.eintr, linux.poll.eintr, linux.epoll.eintr, posix.poll.eintr]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: none }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: signals.interrupts.from-another-process
  title: A signal from another process gives EINTR
  covers: [linux.error.eintr, posix.error.eintr]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 1s, helper: process }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: signals.restart.$name
  title: SA_RESTART does not restart a wait with $described
  covers: [linux.kernel.never-restarted, posix.error.restart, linux.poll.restart]
  table:
    - { name: timed,   described: a timeout,  timeout: 1s,   mask: null }
    - { name: untimed, described: no timeout, timeout: none, mask: null }
    - { name: masked,  described: a mask,     timeout: 1s,   mask: [SIGUSR2] }
  calls: all
  steps:
    - channel: [bell, ring]
    - handle: { signal: SIGUSR1, restart: true }
    - wait: { read: [bell], timeout: $timeout, mask: $mask }
      meanwhile:
        - signal: SIGUSR1
        - pause: 15ms
        - write: { fd: ring, data: x }
      expect:
        linux: { errno: EINTR, handled: [SIGUSR1] }
        posix: [{ errno: EINTR }, { returns: 1 }]

- id: signals.no-handler.$name
  title: $title does not end the wait
  covers: [linux.kernel.restarted-without-handler, linux.pselect.null-mask, posix.signal.no-effect]
  defaults: { setup: [], pending: [] }
  table:
    - { name: ignored, title: An ignored signal,               signal: SIGUSR1, setup: [ignore: SIGUSR1] }
    - { name: SIGCHLD, title: SIGCHLD with its default action, signal: SIGCHLD }
    - { name: SIGURG,  title: SIGURG with its default action,  signal: SIGURG }
    - { name: SIGCONT, title: SIGCONT with its default action, signal: SIGCONT }
    - { name: blocked, title: A blocked signal,                signal: SIGUSR1, setup: [handle: SIGUSR1, block: SIGUSR1], pending: [SIGUSR1] }
  calls: all
  steps:
    - channel: [bell, ring]
    - $setup
    - wait: { read: [bell], timeout: 1s }
      meanwhile:
        - signal: $signal
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, handled: [], pending: $pending }

- id: signals.already-pending-stays-blocked
  title: Without a mask, a pending blocked signal stays pending
  covers: [linux.pselect.null-mask, linux.pselect.same-as-select, posix.select.equivalent, linux.ppoll.null-mask]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 2ms }
      expect: { returns: 0, handled: [], pending: [SIGUSR1] }

- id: signals.handled-earlier
  title: A signal that was handled before the call does not interrupt it
  covers: [linux.error.eintr, posix.error.eintr]
  calls: all
  steps:
    - handle: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 2ms }
      expect: { returns: 0, handled: [] }

- id: signals.stop-and-continue.$name
  title: A wait with $described goes on after the process is stopped and continued
  note: The time spent stopped is not counted, so the time left does not add up.
  covers: [linux.kernel.restarted-without-handler, posix.signal.no-effect]
  table:
    - { name: timed,     described: a timeout,           timeout: 1s,   mask: null }
    - { name: untimed,   described: no timeout,          timeout: none, mask: null }
    - { name: full-mask, described: every signal masked, timeout: 1s,   mask: all }
  calls: [select, poll] # epoll is not restarted
  steps:
    - channel: [bell, ring]
    - wait: { read: [bell], timeout: $timeout, mask: $mask }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGSTOP
        - pause: 5ms
        - signal: SIGCONT
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: signals.stop-and-continue.keeps-deadline
  title: Stopping and continuing does not start the timeout again
  covers: [linux.kernel.restarted-without-handler, posix.signal.no-effect]
  calls: [select, poll] # epoll is not restarted
  steps:
    - wait: { timeout: 220ms }
      meanwhile:
        - pause: 150ms
        - signal: SIGSTOP
        - pause: 2ms
        - signal: SIGCONT
      expect: { returns: 0, within: 100ms }

- id: signals.fatal.$signal
  title: $signal ends a process that is waiting$described
  covers: [linux.wait.blocks, posix.wait.blocks]
  table:
    - { signal: SIGTERM, mask: null, described: '' }
    - { signal: SIGKILL, mask: all,  described: ', though the mask names it' }
  calls: all
  steps:
    - wait: { timeout: 1s, mask: $mask, helper: process }
      meanwhile:
        - signal: $signal
      expect: { crash: $signal }

- id: signals.call-from-handler
  title: A handler can make a call of its own while it interrupts another
  covers: [linux.libc.async-signal-safe, posix.signal.safe]
  calls: all
  steps:
    - channel: [outer, w]
    - channel: [inner, feed]
    - write: { fd: feed, data: x }
    - handle: SIGUSR1
      does:
        - wait: { read: [inner], write: [w], timeout: 0 }
          expect: { returns: 2, read: [inner], write: [w] }
        - wait: { except: [inner], timeout: 1ms }
          expect: { linux: { returns: 0 }, posix: { returns: { max: 1 } } }
    - wait: { read: [outer], timeout: 1s }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, read: [outer] }

- id: signals.timer.$with
  title: A timer set with $with keeps running through a timeout and a ready descriptor
  note: POSIX does not say that getitimer shows a timer set with alarm, and lets a timer be rounded up.
  covers: [linux.kernel.no-side-effects, posix.timeout.timers]
  table:
    - { with: alarm,     posix: unspecified }
    - { with: setitimer, posix: { returns: { min: 30000, max: 51000 } } }
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGALRM
    - timer: { after: 50s, with: $with }
    - wait: { read: [r], timeout: 3ms }
      expect: { returns: 0, handled: [] }
    - wait: { write: [w], timeout: 2s }
      expect: { returns: 1 }
    - timer-left:
      expect: { linux: { returns: { min: 30000, max: 50000 } }, posix: $posix }

- id: signals.timer.fires
  title: A timer that was set before the call interrupts it on time
  covers: [linux.error.eintr, posix.timeout.timers]
  calls: all
  steps:
    - handle: SIGALRM
    - timer: 80ms
    - wait: { timeout: 1s }
      expect: { errno: EINTR, handled: [SIGALRM] }

- id: signals.nothing-left-behind
  title: A call leaves no timer running, no signal pending and no disposition changed
  covers: [linux.kernel.no-side-effects, posix.timeout.timers]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - handle: SIGALRM
    - ignore: SIGUSR2
    - block: SIGALRM
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { write: [w], timeout: 2s }
      expect: { returns: 1 }
    - timer-left:
      expect: { returns: 0 }
    - signals:
      expect: { handled: [], pending: [], blocked: [SIGALRM], altered: [] }
