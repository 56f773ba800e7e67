# yaml-language-server: $schema=../../schema/case.schema.json

- id: endurance.large.$size.$ending
  title: A call on $what that $ends gives back its memory
  note: A small call often fits on the stack, so that only a large one has anything to free.
  covers: [linux.kernel.no-leaks]
  thorough: true
  defaults: { before: [], start: [], also: [], mask: null, bits: null }
  table:
    size:
      - { size: many,      what: 300 descriptors,  from: 40,   to: 339 }
      - { size: oversized, what: oversized sets,   from: 1100, to: 1139, bits: 2048 }
    ending:
      - { ending: ready,   ends: finds one ready,  also: [busy], timeout: 1s,   expect: { returns: 1 } }
      - { ending: idle,    ends: only looks,                     timeout: 0,    expect: { returns: 0 } }
      - { ending: expired, ends: expires,                        timeout: 300us, expect: { returns: 0 } }
      - { ending: masked,  ends: expires under a mask, mask: [SIGUSR1], timeout: 300us, expect: { returns: 0 } }
      - { ending: ebadf,   ends: fails with EBADF, also: [gone], timeout: 1s,   expect: { errno: EBADF } }
      - ending: woken
        ends: is woken
        before: [timerfd: clock]
        start: [arm: { fd: clock, after: 1ms }]
        also: [clock]
        timeout: 1s
        expect: { returns: 1 }
      - ending: interrupted
        ends: is interrupted
        before: [handle: SIGALRM]
        start: [timer: { after: 1ms }]
        timeout: 4ms
        expect: [{ errno: EINTR }, { returns: 0 }]
      - ending: unmasked
        ends: lets a signal in
        before: [handle: SIGUSR1, block: SIGUSR1]
        start: [signal: SIGUSR1]
        mask: []
        timeout: 1s
        expect: { errno: EINTR }
  calls: all
  steps:
    - $before
    - channel: [r, w]
    - channel: [busy, feed]
    - write: { fd: feed, data: x }
    - copies: { fd: r, from: $from, to: $to }
    - channel: [gone, other]
    - close: gone
    - repeat: { times: 200, for: 400ms, measure: memory }
      each:
        - $start
        - wait: { read: [$also, $from..$to], except: [$from..$to], size: $bits, timeout: $timeout, mask: $mask }
          expect: $expect
      expect: { returns: { max: 3 } }

- id: endurance.large.leaves-nothing-open
  title: Calls on a hundred descriptors leave nothing open, however they end
  covers: [linux.kernel.no-leaks]
  calls: all
  steps:
    - channel: [r, w]
    - copies: { fd: r, from: 40, to: 139 }
    - handle: SIGUSR1
    - wait: { read: [40..139], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { read: [40..139], timeout: 1s }
      meanwhile: [signal: SIGUSR1]
      expect: { errno: EINTR }
    - wait: { read: [40..139], timeout: 1s }
      meanwhile: [write: { fd: w, data: x }]
      expect: { returns: { min: 1, max: 100 } }
    - close: w
    - wait: { read: [w, 40..139], timeout: 1s }
      expect: { errno: EBADF }
    - count-descriptors:
      expect: { returns: 101 }

- id: endurance.wraps.woken.$bits-bits
  title: More than 2^$bits calls that sleep are each woken
  note: A ticket or a generation count that only sleeping calls draw wraps. A timerfd has no slack, so each sleep is short.
  covers: [linux.kernel.no-history]
  entries: [select, poll, epoll_wait]
  thorough: $thorough
  table:
    - { bits: 8,  times: 300,   after: 200us, for: 200ms, thorough: false }
    - { bits: 16, times: 72000, after: 40us,  for: 20s,   thorough: true }
  calls: all
  steps:
    - timerfd: clock
    - repeat: { times: $times, for: $for }
      each:
        - arm: { fd: clock, after: $after }
        - wait: { read: [clock], timeout: 1s }
          expect: { returns: 1, read: [clock] }

- id: endurance.wraps.expired
  title: More than 2^16 calls each sleep out their timeout
  covers: [linux.kernel.no-history]
  entries: [pselect, ppoll, epoll_pwait2]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: 66000, for: 20s }
      each:
        - wait: { read: [r], timeout: 25us, mask: [SIGUSR1] }
          expect: { returns: 0 }

- id: endurance.wraps.interrupted
  title: More than 2^16 calls each let a signal in
  covers: [linux.kernel.no-history]
  entries: [pselect, ppoll, epoll_pwait2]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - block: SIGUSR1
    - repeat: { times: 66000, for: 12s }
      each:
        - signal: SIGUSR1
        - wait: { read: [r], timeout: 1s, mask: [] }
          expect: { errno: EINTR, handled: [SIGUSR1] }
