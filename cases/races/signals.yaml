# yaml-language-server: $schema=../../schema/case.schema.json

- id: races.mask.$form
  title: A signal that only pselect's mask lets in interrupts the call, whenever it lands
  note: A pselect that sets the mask and then waits runs the handler between the two, and sleeps on.
  covers: [linux.pselect.atomic, posix.mask.installed]
  table:
    - { form: brief,      to: process, times: 30,   thorough: false }
    - { form: to-process, to: process, times: 2000, thorough: true }
    - { form: to-thread,  to: thread,  times: 1000, thorough: true }
  thorough: $thorough
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - block: SIGUSR1
    - repeat: { times: $times, for: 500ms }
      each:
        - wait: { read: [r], timeout: 1s, mask: [], sweep: 100us }
          meanwhile:
            - signal: { signal: SIGUSR1, to: $to }
          expect: { errno: EINTR, handled: [SIGUSR1] }

- id: races.mask.held-back
  title: A signal that pselect's mask holds back never interrupts the call, whenever it lands
  covers: [linux.pselect.atomic, posix.mask.installed]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - repeat: { times: 400, for: 400ms }
      each:
        - wait: { read: [r], timeout: 1s, mask: [SIGUSR1], sweep: 100us }
          meanwhile:
            - signal: SIGUSR1
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - read: r

- id: races.together.$order
  title: Of a signal and an event that come together, $order, one ends the call and neither is lost
  note: The handler writes a byte, so that a signal handled twice or never shows.
  covers: [linux.pselect.atomic, linux.kernel.ready-before-signal, linux.kernel.no-lost-events]
  thorough: true
  table:
    - { order: signal-first, both: [signal: SIGUSR1, write: { fd: w, data: x }] }
    - { order: event-first,  both: [write: { fd: w, data: x }, signal: SIGUSR1] }
  calls: all
  steps:
    - channel: [r, w]
    - pipe: [tally, mark]
    - handle: SIGUSR1
      does:
        - write: { fd: mark, data: s }
    - block: SIGUSR1
    - repeat: { times: 500, for: 400ms }
      each:
        - wait: { read: [r], timeout: 1s, mask: [], sweep: 200us }
          meanwhile: [$both]
          expect: [{ returns: 1, read: [r], handled: [] }, { errno: EINTR, handled: [SIGUSR1] }]
        - unblock: SIGUSR1
        - block: SIGUSR1
        - read: tally
          expect: { data: s }
        - wait: { read: [r], timeout: 1s, mask: [] }
          expect: { returns: 1, read: [r] }
        - read: r

- id: races.signal.at-expiry
  title: A signal at the moment of expiry interrupts the call or stays pending, and leaves nothing for the next
  covers: [linux.pselect.atomic, linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - pipe: [tally, mark]
    - handle: SIGUSR1
      does:
        - write: { fd: mark, data: s }
    - block: SIGUSR1
    - repeat: { times: 400, for: 500ms }
      each:
        - wait: { timeout: 500us, mask: [], sweep: 300us, around: expiry }
          meanwhile:
            - signal: SIGUSR1
          expect: [{ errno: EINTR, handled: [SIGUSR1] }, { returns: 0, handled: [] }]
        - unblock: SIGUSR1
        - block: SIGUSR1
        - read: tally
          expect: { data: s }
        - wait: { read: [tally], timeout: 100us, mask: [] }
          expect: { returns: 0 }

- id: races.signal.self-pipe
  title: A handler that writes to a watched pipe ends the call, whenever its signal lands
  covers: [linux.self-pipe, linux.kernel.no-lost-events, posix.wait.blocks]
  thorough: true
  calls: all
  steps:
    - pipe: [r, w]
    - handle: SIGUSR1
      does:
        - write: { fd: w, data: s }
    - repeat: { times: 1000, for: 400ms }
      each:
        - wait: { read: [r], timeout: 1s, sweep: 100us }
          meanwhile:
            - signal: SIGUSR1
          expect: [{ errno: EINTR }, { returns: 1, read: [r] }]
        - read: r
          expect: { data: s }

- id: races.signal.ignored
  title: A signal that is ignored never ends the call, whenever it lands
  covers: [linux.kernel.restarted-without-handler, posix.signal.no-effect]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - ignore: SIGUSR1
    - repeat: { times: 200, for: 400ms }
      each:
        - wait: { read: [r], timeout: 1ms, sweep: 200us }
          meanwhile:
            - signal: SIGUSR1
          expect: { returns: 0 }

- id: races.cancel
  title: A request to cancel that lands as the call enters is acted on
  covers: [linux.libc.cancellation, posix.cancel.point]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: 400, for: 400ms }
      each:
        - wait: { read: [r], timeout: 1s, cancellation: enabled, sweep: 200us }
          meanwhile: [cancel]
          expect: { cancelled: true }
    - count-descriptors:
      expect: { returns: 2 }
