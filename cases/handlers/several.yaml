# yaml-language-server: $schema=../../schema/case.schema.json

- id: handlers.queued.in-order
  title: Queued signals are handled in the order sent, one for each call that lets them in
  note: The handler's return restores the mask from before the call, which holds the others back.
  covers: [linux.kernel.ordinary-handlers, linux.pselect.mask-restored]
  calls: all
  steps:
    - handle: { signal: SIGRTMIN, flags: [SA_SIGINFO] }
    - block: SIGRTMIN
    - signal: { signal: SIGRTMIN, value: 1 }
    - signal: { signal: SIGRTMIN, value: 2 }
    - signal: { signal: SIGRTMIN, value: 3 }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGRTMIN] }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGRTMIN] }
    - unblock: SIGRTMIN
    - queued-values:
      expect: { returns: 123 }

- id: handlers.queued.lowest-first
  title: Of two real-time signals the lower is handled first, and its sa_mask keeps the other pending
  covers: [linux.kernel.ordinary-handlers]
  calls: all
  steps:
    - handle: { signal: SIGRTMIN, flags: [SA_SIGINFO], mask: [SIGRTMIN+1] }
    - handle: { signal: SIGRTMIN+1, flags: [SA_SIGINFO], mask: [SIGRTMIN] }
    - block: [SIGRTMIN, SIGRTMIN+1]
    - signal: { signal: SIGRTMIN+1, value: 2 }
    - signal: { signal: SIGRTMIN, value: 1 }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGRTMIN], pending: [SIGRTMIN+1] }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGRTMIN+1], pending: [] }
    - queued-values:
      expect: { returns: 12 }

- id: handlers.queued.held-back
  title: Signals that the mask held back are all handled afterwards, each with its value
  covers: [linux.kernel.ordinary-handlers, linux.pselect.mask-restored]
  calls: all
  steps:
    - channel: [r, w]
    - handle: { signal: SIGRTMIN, flags: [SA_SIGINFO] }
    - wait: { read: [r], timeout: 1s, mask: [SIGRTMIN] }
      meanwhile:
        - signal: { signal: SIGRTMIN, value: 1 }
        - signal: { signal: SIGRTMIN, value: 2 }
        - signal: { signal: SIGRTMIN, value: 3 }
        - write: { fd: w, data: x }
      expect: { returns: 1 }
    - queued-values:
      expect: { returns: 123 }

- id: handlers.several.at-once
  title: Signals that piled up while the wait was stopped are all handled before it returns
  covers: [linux.kernel.ordinary-handlers]
  calls: all
  steps:
    - handle: SIGUSR1
    - handle: SIGUSR2
    - handle: { signal: SIGRTMIN, flags: [SA_SIGINFO] }
    - wait: { timeout: 1s }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGSTOP
        - pause: 3ms
        - signal: { signal: SIGRTMIN, value: 1 }
        - signal: SIGUSR2
        - signal: { signal: SIGRTMIN, value: 2 }
        - signal: SIGUSR1
        - signal: SIGCONT
      expect: { errno: EINTR }
    - signals:
      expect: { handled: [SIGUSR1, SIGUSR2, SIGRTMIN, SIGRTMIN], pending: [] }
    - queued-values:
      expect: { returns: 12 }

- id: handlers.several.thread-and-process
  title: A signal that is pending both for the thread and for the process interrupts two calls
  covers: [linux.kernel.ordinary-handlers, linux.pselect.atomic]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - signal: { signal: SIGUSR1, to: thread }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1], pending: [SIGUSR1] }
    - wait: { timeout: 1s, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1], pending: [] }

- id: handlers.changed.$name
  title: A handler that another thread installs during the wait, $described, is the one that runs
  covers: [linux.kernel.ordinary-handlers, linux.error.eintr]
  table:
    - { name: first,         described: where there was none,          before: [] }
    - { name: after-ignored, described: for a signal that was ignored, before: [ignore: SIGUSR1] }
    - { name: replaced,      described: in place of another,           before: [handle: SIGUSR1] }
  calls: all
  steps:
    - $before
    - wait: { timeout: 1s }
      meanwhile:
        - handle: { signal: SIGUSR1, flags: [SA_SIGINFO] }
        - signal: { signal: SIGUSR1, value: 5 }
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - queued-values:
      expect: { returns: 5 }
    - signals:
      expect: { altered: [] }

- id: handlers.changed.to-ignored
  title: A signal that another thread has set to be ignored no longer ends the wait
  covers: [linux.kernel.ordinary-handlers, linux.kernel.restarted-without-handler]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - ignore: SIGUSR1
        - signal: SIGUSR1
        - pause: 3ms
        - write: { fd: w, data: x }
      expect: { returns: 1, handled: [] }
    - signals:
      expect: { altered: [] }

- id: handlers.threads.only-taker
  title: A signal for the process goes to the one waiting thread whose mask lets it in, and the other sleeps on
  covers: [linux.kernel.ordinary-handlers, linux.pselect.thread-mask]
  calls: all
  steps:
    - channel: [r, w]
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO] }
      does:
        - delivery: in-installing-thread
          expect: { returns: 0 }
    - block: SIGUSR1
    - wait: { read: [r], timeout: 2s, mask: [SIGUSR1], helper: thread }
      meanwhile:
        - wait: { read: [r], timeout: 1s, mask: [] }
          unchecked: [time-left]
          meanwhile:
            - signal: SIGUSR1
          expect: { errno: EINTR, handled: [SIGUSR1] }
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
