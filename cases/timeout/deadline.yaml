# yaml-language-server: $schema=../../schema/case.schema.json

- id: timeout.deadline.taken.$gap.$kind
  title: Data that another thread takes $when, late in the wait, does not move the deadline
  note: Each of the sleepers looks at a slightly different moment.
  covers: [linux.timeout.small-overrun, linux.wait.until-timeout]
  thorough: true
  table:
    gap:
      - { gap: at-once,       when: at once,       between: [] }
      - { gap: after-a-look,  when: after a look,  between: [settle: { fd: r, until: readable }] }
      - gap: after-ten-looks
        when: after ten looks
        between: [{ repeat: { times: 10, for: 5ms }, each: [settle: { fd: r, until: readable }] }]
      - gap: in-a-burst
        when: several times in a row
        between: [{ repeat: { times: 8, for: 5ms }, each: [read: r, write: { fd: w, data: x }, settle: { fd: r, until: readable }] }]
      - { gap: after-a-pause, when: after a pause, between: [pause: 10us] }
    kind:
      - { kind: pipe,   make: [pipe: [r, w]] }
      - { kind: socket, make: [sockets: { ends: [r, w], kind: unix-stream }] }
  calls: all
  steps:
    - $make
    - wait: { read: [r], timeout: 700ms, sleepers: 12 }
      meanwhile:
        - pause: 400ms
        - write: { fd: w, data: x }
        - $between
        - read: r
      expect: [{ returns: 1, read: [r] }, { returns: 0 }]

- id: timeout.deadline.$name.$how
  title: The deadline stays where it was after $what, $when
  covers: [linux.timeout.small-overrun, linux.wait.until-timeout]
  thorough: true
  defaults: { before: [], mask: null }
  table:
    name:
      - { name: unasked-data, what: data that was not asked about, event: [write: { fd: w, data: x }, read: r] }
      - { name: unread-data,  what: unasked data that stays,       event: [write: { fd: w, data: x }] }
      - { name: unasked-room, what: room that was not asked about, event: [write: { fd: r, data: x }, read: w] }
      - { name: ignored,      what: an ignored signal,             event: [signal: SIGUSR1], before: [ignore: SIGUSR1] }
      - { name: harmless,     what: a signal ignored by default,   event: [signal: SIGCHLD] }
      - { name: blocked,      what: a blocked signal,              event: [signal: SIGUSR1], before: [handle: SIGUSR1, block: SIGUSR1] }
      - { name: masked,       what: a signal in pselect's mask,    event: [signal: SIGUSR1], before: [handle: SIGUSR1], mask: [SIGUSR1] }
      - { name: other-call,   what: another thread's call,         event: [{ wait: { read: [r], timeout: 1ms }, expect: { returns: 0 } }] }
    how:
      - { how: late,  when: late in the wait, first: 400ms, times: 1 }
      - { how: often, when: again and again,  first: 10ms,  times: 40 }
  calls: all
  steps:
    - $before
    - sockets: { ends: [r, w], kind: unix-stream }
    - channel: [idle, unused]
    - wait: { read: [idle], except: [r], timeout: 800ms, mask: $mask }
      meanwhile:
        - pause: $first
        - repeat: { times: $times, for: 400ms }
          each: [$event, pause: 10ms]
      expect: { returns: 0 }
