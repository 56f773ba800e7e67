# yaml-language-server: $schema=../../schema/case.schema.json

# The kernel writes the time left before a handler runs. Where the handler has steps, that time is not checked.

- id: handlers.siginfo.$name
  title: A handler that interrupts the wait is told that its signal came $described
  covers: [linux.kernel.ordinary-handlers]
  defaults: { to: process, value: null, values: 0, helper: thread, from: from-this-process }
  table:
    - { name: thread,   described: by pthread_kill,        is: by-pthread_kill, to: thread }
    - { name: sigqueue, described: with a value,           is: by-sigqueue, value: 7, values: 7 }
    - { name: process,  described: from another process,   is: by-kill, helper: process, from: from-another-process }
  calls: all
  steps:
    - channel: [r, w]
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO] }
      does:
        - delivery: $is
          expect: { returns: 1 }
        - delivery: $from
          expect: { returns: 1 }
        - delivery: in-installing-thread
          expect: { returns: 1 }
    - wait: { read: [r], timeout: 1s, helper: $helper }
      unchecked: [time-left]
      meanwhile:
        - signal: { signal: SIGUSR1, to: $to, value: $value }
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - queued-values:
      expect: { returns: $values }

- id: handlers.siginfo.let-in
  title: A pending signal that the mask lets in keeps its value, and its context has the mask from before the call
  covers: [linux.kernel.ordinary-handlers, linux.pselect.mask-restored]
  calls: all
  steps:
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO] }
      does:
        - delivery: by-sigqueue
          expect: { returns: 1 }
        - saved-mask-has: SIGUSR1
          expect: { returns: 1 }
        - saved-mask-has: SIGUSR2
          expect: { returns: 0 }
    - block: SIGUSR1
    - signal: { signal: SIGUSR1, value: 4 }
    - wait: { timeout: 1s, mask: [SIGUSR2] }
      unchecked: [time-left]
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - queued-values:
      expect: { returns: 4 }

- id: handlers.context.changed
  title: A signal that the handler adds to its context's mask is blocked after the call
  covers: [linux.kernel.ordinary-handlers]
  calls: all
  steps:
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO] }
      does:
        - block-on-return: SIGUSR2
    - wait: { timeout: 1s }
      unchecked: [mask, time-left]
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1], blocked: [SIGUSR2] }

- id: handlers.flags.$name
  title: A handler $described interrupts the wait on the right stack, with the right mask
  covers: [linux.kernel.ordinary-handlers]
  defaults: { flags: [], mask: null, alternate: 0, inside: [SIGHUP, SIGUSR1], altered: [] }
  table:
    - { name: none,      described: with SA_SIGINFO alone }
    - { name: onstack,   described: with SA_ONSTACK,   flags: [SA_ONSTACK], alternate: 1 }
    - { name: nodefer,   described: with SA_NODEFER,   flags: [SA_NODEFER], inside: [SIGHUP] }
    - { name: resethand, described: with SA_RESETHAND, flags: [SA_RESETHAND], altered: [SIGUSR1] }
    - { name: sa_mask,   described: with an sa_mask,   mask: [SIGUSR2], inside: [SIGHUP, SIGUSR1, SIGUSR2] }
  calls: all
  steps:
    - channel: [r, w]
    - block: SIGHUP
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO, $flags], mask: $mask }
      does:
        - delivery: on-alternate-stack
          expect: { returns: $alternate }
        - signals:
          expect: { blocked: $inside }
    - wait: { read: [r], timeout: 1s }
      unchecked: [time-left]
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - signals:
      expect: { handled: [SIGUSR1], blocked: [SIGHUP], altered: $altered }

- id: handlers.let-in.$name
  title: A handler $described that the mask lets in runs on the right stack, with the right mask
  thorough: true
  covers: [linux.kernel.ordinary-handlers, linux.pselect.mask-installed]
  defaults: { flags: [], mask: null, alternate: 0, inside: [SIGHUP, SIGUSR1], altered: [] }
  table:
    - { name: onstack,   described: with SA_ONSTACK,   flags: [SA_ONSTACK], alternate: 1 }
    - { name: nodefer,   described: with SA_NODEFER,   flags: [SA_NODEFER], inside: [SIGHUP] }
    - { name: resethand, described: with SA_RESETHAND, flags: [SA_RESETHAND], altered: [SIGUSR1] }
    - { name: sa_mask,   described: with an sa_mask,   mask: [SIGUSR2], inside: [SIGHUP, SIGUSR1, SIGUSR2] }
  calls: all
  steps:
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO, $flags], mask: $mask }
      does:
        - delivery: on-alternate-stack
          expect: { returns: $alternate }
        - signals:
          expect: { blocked: $inside }
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 1s, mask: [SIGHUP] }
      unchecked: [time-left]
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - signals:
      expect: { handled: [SIGUSR1], blocked: [SIGUSR1], altered: $altered }

- id: handlers.flags.kept
  title: A call that no signal interrupts leaves a handler's flags and mask as they were
  note: A select that wraps the handlers for the length of the call has to put back all of each.
  covers: [linux.kernel.no-side-effects, linux.kernel.ordinary-handlers]
  calls: all
  steps:
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO, SA_ONSTACK, SA_NODEFER], mask: [SIGUSR2] }
      does:
        - delivery: on-alternate-stack
          expect: { returns: 1 }
        - signals:
          expect: { blocked: [SIGUSR2] }
    - wait: { timeout: 1ms }
      expect: { returns: 0 }
    - signal: { signal: SIGUSR1, value: 3 }
    - queued-values:
      expect: { returns: 3 }

- id: handlers.context.changed.masked
  title: A signal that the handler adds to its context's mask is blocked after a call with a mask of its own
  note: The context holds the thread's own mask, and the return from the handler is what restores it.
  covers: [linux.kernel.ordinary-handlers]
  thorough: true
  calls: all
  steps:
    - handle: { signal: SIGUSR1, flags: [SA_SIGINFO] }
      does:
        - block-on-return: SIGUSR2
    - block: SIGUSR1
    - wait: { timeout: 1s, mask: [] }
      unchecked: [mask]
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1], blocked: [SIGUSR1, SIGUSR2] }
