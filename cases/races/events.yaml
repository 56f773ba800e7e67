# yaml-language-server: $schema=../../schema/case.schema.json

- id: races.entry.$kind
  title: An event on $what that lands as the call enters is reported or wakes it
  note: A select that looks first and registers afterwards loses what comes between the two.
  covers: [linux.kernel.no-lost-events, posix.wait.blocks]
  thorough: true
  defaults: { fire: [write: { fd: w, data: x }], clear: [read: r], set: read }
  table:
    - { kind: pipe,        what: a pipe,             make: [pipe: [r, w]] }
    - { kind: unix-stream, what: a stream socket,    make: [sockets: { ends: [r, w], kind: unix-stream }] }
    - { kind: unix-dgram,  what: a datagram socket,  make: [sockets: { ends: [r, w], kind: unix-dgram }] }
    - { kind: tcp,         what: a TCP socket,       make: [sockets: { ends: [r, w], kind: tcp4 }] }
    - { kind: udp,         what: a UDP socket,       make: [sockets: { ends: [r, w], kind: udp4 }] }
    - { kind: eventfd,     what: an eventfd,         make: [eventfd: r], fire: [write: { fd: r, counter: 1 }] }
    - { kind: epoll,       what: an epoll instance,  make: [pipe: [inner, w], epoll: { as: r, watch: inner }], clear: [read: inner] }
    - { kind: room,        what: a full pipe,        make: [pipe: [far, r], fill: r], set: write, fire: [drain: far], clear: [fill: r] }
  calls: all
  steps:
    - $make
    - repeat: { times: 400, for: 400ms }
      each:
        - wait: { $set: [r], timeout: 1s, sweep: 100us }
          meanwhile: [$fire]
          expect: { returns: 1, $set: [r] }
        - $clear

- id: races.entry.$form
  title: Data that lands as a call with $limit enters is reported or wakes it
  covers: [linux.kernel.no-lost-events, posix.wait.blocks]
  table:
    - { form: brief,   limit: a timeout,  timeout: 1s,   times: 30,   thorough: false }
    - { form: timed,   limit: a timeout,  timeout: 1s,   times: 3000, thorough: true }
    - { form: untimed, limit: no timeout, timeout: none, times: 1000, thorough: true }
  thorough: $thorough
  calls: all
  steps:
    - channel: [r, w]
    - channel: [idle, unused]
    - repeat: { times: $times, for: 500ms }
      each:
        - wait: { read: [r, idle], timeout: $timeout, sweep: 100us }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - read: r

- id: races.entry.hang-up
  title: A hang-up that lands as the call enters is reported or wakes it
  covers: [linux.kernel.no-lost-events, posix.wait.blocks]
  thorough: true
  calls: all
  steps:
    - repeat: { times: 400, for: 400ms }
      each:
        - pipe: [r, w]
        - wait: { read: [r], timeout: 1s, sweep: 100us }
          meanwhile:
            - close: w
          expect: { returns: 1, read: [r] }
        - close: r

- id: races.entry.long-scan
  title: An event is not lost while the call is still going through its other descriptors
  covers: [linux.kernel.no-lost-events, posix.wait.blocks]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - channel: [idle, unused]
    - copies: { fd: idle, from: 40, to: 400 }
    - repeat: { times: 300, for: 400ms }
      each:
        - wait: { read: [r, 40..400], timeout: 1s, sweep: 400us }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - read: r

- id: races.exit.second-event
  title: An event that lands as a woken call leaves is there for the next call
  covers: [linux.kernel.no-lost-events, posix.wait.blocks]
  thorough: true
  calls: all
  steps:
    - channel: [first, feed1]
    - channel: [second, feed2]
    - repeat: { times: 400, for: 400ms }
      each:
        - wait: { read: [first, second], timeout: 1s, sweep: 200us }
          meanwhile:
            - write: { fd: feed1, data: x }
            - write: { fd: feed2, data: x }
          expect: { returns: { min: 1, max: 2 } }
        - read: first
        - wait: { read: [first, second], timeout: 1s }
          expect: { returns: 1, read: [second] }
        - read: second
        - wait: { read: [first, second], timeout: 0 }
          expect: { returns: 0 }

- id: races.expiry.$form
  title: An event at the moment of expiry is reported by this call or the next, and if it came in time, by this one
  note: The kernel looks at every descriptor once more after the timeout has run out.
  covers: [linux.kernel.no-lost-events]
  table:
    - { form: brief, times: 12,  thorough: false }
    - { form: event, times: 600, thorough: true }
  thorough: $thorough
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: $times, for: 600ms }
      each:
        - wait: { read: [r], timeout: 500us, sweep: 300us, around: expiry }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - wait: { read: [r], timeout: 1s }
          expect: { returns: 1, read: [r] }
        - read: r
        - wait: { read: [r], timeout: 100us }
          expect: { returns: 0 }

- id: races.taken.$form
  title: Data that another thread takes first is reported, or else the call sleeps out its timeout
  note: A select that is woken and then finds nothing must not return 0 early.
  covers: [linux.kernel.no-lost-events, posix.timeout.expires]
  table:
    - { form: brief,  times: 10,  thorough: false, make: [channel: [r, w]] }
    - { form: pipe,   times: 200, thorough: true,  make: [pipe: [r, w]] }
    - { form: socket, times: 200, thorough: true,  make: [sockets: { ends: [r, w], kind: unix-stream }] }
  thorough: $thorough
  calls: all
  steps:
    - $make
    - repeat: { times: $times, for: 600ms }
      each:
        - wait: { read: [r], timeout: 2ms, sweep: 500us }
          meanwhile:
            - write: { fd: w, data: x }
            - read: r
          expect: [{ returns: 1, read: [r] }, { returns: 0 }]

- id: races.taken.then-woken
  title: A call that was woken for data that another thread took is still woken by the next event
  covers: [linux.kernel.no-lost-events, posix.wait.blocks]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: 150, for: 600ms }
      each:
        - wait: { read: [r], timeout: 1s, sweep: 400us }
          meanwhile:
            - write: { fd: w, data: x }
            - read: r
            - pause: 500us
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - read: r

- id: races.expiry.last-tick
  title: An event in the last milliseconds of a longer timeout is reported
  note: A select that counts in ticks may stop looking one tick early.
  covers: [linux.kernel.no-lost-events]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: 16, for: 800ms }
      each:
        - wait: { read: [r], timeout: 40ms, sweep: 12ms, around: expiry }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { returns: 1, read: [r] }
        - read: r

- id: races.entry.other-call
  title: Two threads that enter their calls at the same moment each keep their own timeout and descriptors
  covers: [linux.kernel.no-history, linux.kernel.many-waiters]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - channel: [other, feed]
    - repeat: { times: 400, for: 3s }
      each:
        - wait: { read: [r], timeout: 2ms, sweep: 30us, helper: thread }
          meanwhile:
            - wait: { read: [other], timeout: 10us }
              expect: { returns: 0 }
            - wait: { write: [feed], timeout: 1s }
              expect: { returns: 1, write: [feed] }
          expect: { returns: 0 }
