# yaml-language-server: $schema=../../schema/case.schema.json

- id: endurance.calls.$ending
  title: Call after call that $ends gives the same answer, and leaks no descriptor
  covers: [linux.kernel.no-leaks]
  thorough: true
  table:
    - { ending: ready,    ends: finds a descriptor ready, times: 6000, call: { read: [r], write: [w], timeout: 1s },  expect: { returns: 1, write: [w] } }
    - { ending: idle,     ends: only looks,               times: 6000, call: { read: [r], timeout: 0 },               expect: { returns: 0 } }
    - { ending: expired,  ends: expires,                  times: 2400, call: { read: [r], timeout: 20us },            expect: { returns: 0 } }
    - { ending: sleep,    ends: only sleeps,              times: 1200, call: { timeout: 20us },                       expect: { returns: 0 } }
    - { ending: ebadf,    ends: fails with EBADF,         times: 6000, call: { read: [r, gone], timeout: 1s },        expect: { errno: EBADF } }
    - { ending: einval,   ends: fails with EINVAL,        times: 6000, call: { read: [r], timeout: { sec: -1 } },     expect: { errno: EINVAL } }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - repeat: { times: $times, for: 8s }
      each:
        - wait: $call
          expect: $expect
    - count-descriptors:
      expect: { returns: 3 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: endurance.calls.brief
  title: A hundred calls with each of three endings leave the next one working
  covers: [linux.kernel.no-leaks]
  calls: all
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - repeat: { times: 100, for: 150ms }
      each:
        - wait: { read: [r], write: [w], timeout: 1s }
          expect: { returns: 1, write: [w] }
        - wait: { read: [r], timeout: 1us }
          expect: { returns: 0 }
        - wait: { read: [r, gone], timeout: 1s }
          expect: { errno: EBADF }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: endurance.calls.past-16-bits
  title: Seventy thousand calls give the same answer
  note: A generation count or a sequence number of 16 bits wraps.
  covers: [linux.kernel.no-history]
  thorough: true
  entries: [select, poll, epoll_wait]
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: 70000, for: 12s }
      each:
        - wait: { read: [r], write: [w], timeout: 1s }
          expect: { returns: 1, write: [w] }

- id: endurance.calls.new-files
  title: Two thousand short-lived descriptors are each watched as themselves
  covers: [linux.kernel.no-leaks, linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - repeat: { times: 2000, for: 8s }
      each:
        - pipe: [r, w]
        - wait: { read: [r], timeout: 1us }
          expect: { returns: 0 }
        - write: { fd: w, data: x }
        - wait: { read: [r], timeout: 1s }
          expect: { returns: 1 }
        - close: r
        - close: w
    - count-descriptors:
      expect: { returns: 0 }

- id: endurance.memory.$ending
  title: A call that $ends gives back its memory
  note: The least that a heap hands out is 8 bytes, and a leak may come in only some of the calls.
  covers: [linux.kernel.no-leaks]
  thorough: true
  defaults: { before: [], start: [], open: 3 }
  table:
    - { ending: ready,   ends: finds a descriptor ready, call: { read: [r], write: [w], timeout: 1s },     expect: { returns: 1 } }
    - { ending: idle,    ends: only looks,               call: { read: [r], timeout: 0 },                  expect: { returns: 0 } }
    - { ending: expired, ends: expires,                  call: { read: [r], timeout: 20us },               expect: { returns: 0 } }
    - { ending: ebadf,   ends: fails with EBADF,         call: { read: [r, gone], timeout: 1s },           expect: { errno: EBADF } }
    - { ending: einval,  ends: fails with EINVAL,        call: { read: [r], timeout: { sec: -1 } },        expect: { errno: EINVAL } }
    - { ending: large,   ends: has large sets,           call: { read: [r], nfds: 1000, timeout: 20us },   expect: { returns: 0 } }
    - ending: woken
      ends: is woken
      before: [timerfd: clock]
      start: [arm: { fd: clock, after: 200us }]
      call: { read: [r, clock], timeout: 1s }
      expect: { returns: 1 }
      open: 4
    - ending: interrupted
      ends: is interrupted
      before: [handle: SIGALRM]
      start: [timer: { after: 300us }]
      call: { read: [r], timeout: 2ms }
      expect: [{ errno: EINTR }, { returns: 0 }]
    - ending: unmasked
      ends: lets a signal in
      before: [handle: SIGUSR1, block: SIGUSR1]
      start: [signal: SIGUSR1]
      call: { read: [r], timeout: 1s, mask: [] }
      expect: { errno: EINTR }
  calls: all
  steps:
    - $before
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - repeat: { times: 400, for: 400ms, measure: memory }
      each:
        - $start
        - wait: $call
          expect: $expect
      expect: { returns: { max: 3 } }
    - count-descriptors:
      expect: { returns: $open }

- id: endurance.calls.interrupted
  title: Thousands of interrupted calls leave the next one working
  covers: [linux.kernel.no-leaks]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - block: SIGUSR1
    - repeat: { times: 5000, for: 8s }
      each:
        - signal: SIGUSR1
        - wait: { read: [r], timeout: 1s, mask: [] }
          expect: { errno: EINTR, handled: [SIGUSR1] }
    - count-descriptors:
      expect: { returns: 2 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: endurance.calls.beside-a-sleeper
  title: A sleeper is still woken after a thousand calls of another thread on its descriptor
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 10s }
      meanwhile:
        - repeat: { times: 1100, for: 3s }
          each:
            - wait: { read: [r], timeout: 1us }
              expect: { returns: 0 }
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: endurance.sleeper.$what
  title: A sleeper keeps its deadline through hundreds of $events
  covers: [linux.wait.until-timeout, linux.timeout.small-overrun]
  thorough: true
  table:
    - { what: other-events,    events: events that it did not ask for, event: [write: { fd: w, data: x }, read: r] }
    - { what: ignored-signals, events: ignored signals,                event: [signal: SIGUSR1] }
  calls: all
  steps:
    - sockets: { ends: [r, w], kind: unix-stream }
    - ignore: SIGUSR1
    - wait: { except: [r], timeout: 900ms }
      meanwhile:
        - repeat: { times: 400, for: 450ms }
          each: [$event, pause: 1ms]
      expect: { returns: 0 }

- id: endurance.then-woken.$ending
  title: After $times calls that $ended, a call still sleeps and is woken
  note: What each call uses up, or counts, may matter only to a later one that sleeps.
  covers: [linux.kernel.no-history, linux.kernel.no-leaks]
  entries: [select, poll, epoll_wait]
  thorough: true
  defaults: { meanwhile: null }
  table:
    - { ending: looked,    ended: only looked,       times: 70000, call: { read: [r], timeout: 0 },              expect: { returns: 0 } }
    - { ending: ready,     ended: found one ready,   times: 70000, call: { read: [r], write: [w], timeout: 1s }, expect: { returns: 1 } }
    - { ending: cancelled, ended: were cancelled,    times: 300,   call: { read: [r], cancellation: enabled },   expect: { cancelled: true }, meanwhile: [cancel] }
    - { ending: signalled, ended: were interrupted,  times: 300,   call: { read: [r], timeout: 1s },             expect: { errno: EINTR }, meanwhile: [signal: SIGUSR1] }
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - repeat: { times: $times, for: 12s }
      each:
        - wait: $call
          meanwhile: $meanwhile
          expect: $expect
    - wait: { read: [r], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - count-descriptors:
      expect: { returns: 2 }

- id: endurance.then-woken.timer-signal
  title: After thousands of sleeps that a timer's signal ended, a call still sleeps and is woken
  note: On a busy machine the signal can come before the call, which then expires.
  covers: [linux.kernel.no-history, linux.kernel.no-leaks]
  entries: [select, pselect, poll, epoll_wait]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGALRM
    - repeat: { times: 4200, for: 12s }
      each:
        - timer: { after: 300us }
        - wait: { read: [r], timeout: 2ms }
          expect: [{ errno: EINTR }, { returns: 0 }]
    - block: SIGALRM
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
