# yaml-language-server: $schema=../../schema/case.schema.json

- id: races.leaving.signal.$gap.$form
  title: A signal that lands $when the event that wakes a call leaves either the result or the sets as given
  note: The idle members show sets that were overwritten before the call chose to fail.
  covers: [linux.return.sets-on-error, linux.kernel.ready-before-signal]
  thorough: true
  table:
    gap:
      - { gap: at-once,       when: just after,     between: [] }
      - { gap: after-a-look,  when: shortly after,  between: [settle: { fd: r, until: readable }] }
      - { gap: after-a-pause, when: a pause after,  between: [pause: 1us] }
    form:
      - { form: plain,  mask: null, before: [] }
      - { form: masked, mask: [],   before: [block: SIGUSR1] }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [idle, unused]
    - handle: SIGUSR1
    - repeat: { times: 250, for: 300ms }
      each:
        - $before
        - wait: { read: [r, idle], except: [idle], timeout: 1s, mask: $mask, sweep: 400us }
          meanwhile:
            - write: { fd: w, data: x }
            - $between
            - signal: { signal: SIGUSR1, to: thread }
          expect: [{ returns: 1, read: [r], except: [] }, { errno: EINTR }]
        - unblock: SIGUSR1
        - read: r

- id: races.leaving.signal.at-expiry
  title: A signal at the moment of expiry leaves either empty sets and 0, or the sets as given and EINTR
  covers: [linux.return.sets-on-error, linux.pselect.atomic]
  thorough: true
  calls: all
  steps:
    - channel: [idle, unused]
    - handle: SIGUSR1
    - repeat: { times: 400, for: 400ms }
      each:
        - block: SIGUSR1
        - wait: { read: [idle], except: [idle], timeout: 500us, mask: [], sweep: 200us, around: expiry }
          meanwhile: [signal: SIGUSR1]
          expect: [{ errno: EINTR, handled: [SIGUSR1] }, { returns: 0, read: [], except: [], handled: [] }]
        - unblock: SIGUSR1

- id: races.leaving.event
  title: An event that lands as a woken call leaves is counted if it is reported, and idle members are cleared
  covers: [linux.return.count, linux.kernel.no-lost-events]
  thorough: true
  calls: all
  steps:
    - channel: [first, feed1]
    - channel: [second, feed2]
    - channel: [idle, unused]
    - repeat: { times: 250, for: 300ms }
      each:
        - wait: { read: [first, second, idle], except: [idle], timeout: 1s, sweep: 400us }
          meanwhile:
            - write: { fd: feed1, data: x }
            - settle: { fd: first, until: readable }
            - write: { fd: feed2, data: x }
          expect: { read: [], maybe: { read: [first, second] }, except: [], returns: { min: 1, max: 2 } }
        - read: first
        - read: second

- id: races.leaving.timer-at-expiry.$after
  title: A timerfd that fires about when the timeout runs out is counted if it is reported
  note: A timer needs no helper, so it lands within microseconds of the expiry.
  covers: [linux.return.count, linux.kernel.no-lost-events]
  thorough: true
  table: { after: [1000us, 1040us, 1060us, 1080us, 1110us, 1150us, 1200us] }
  calls: [select, poll]
  steps:
    - timerfd: clock
    - repeat: { times: 120, for: 300ms }
      each:
        - arm: { fd: clock, after: $after }
        - wait: { read: [clock], timeout: 1ms }
          expect: [{ returns: 1, read: [clock] }, { returns: 0, read: [] }]
