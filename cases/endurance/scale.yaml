# yaml-language-server: $schema=../../schema/case.schema.json

- id: endurance.sleepers.$form
  title: One event on $what wakes all of $count sleepers
  note: A table of waiters has a last place, and a wake-up may reach only the first few.
  covers: [linux.kernel.many-waiters, posix.thread.safe]
  defaults: { thorough: true, fire: [write: { fd: w, data: x }] }
  table:
    - { form: brief,   what: a channel,  count: 10,  make: [channel: [r, w]], thorough: false }
    - { form: pipe,    what: a pipe,     count: 100, make: [pipe: [r, w]] }
    - { form: hang-up, what: a hang-up,  count: 40,  make: [pipe: [r, w]], fire: [close: w] }
    - { form: unix,    what: a socket,   count: 40,  make: [sockets: { ends: [r, w], kind: unix-stream }] }
    - { form: tcp,     what: TCP,        count: 40,  make: [sockets: { ends: [r, w], kind: tcp4 }] }
    - { form: udp,     what: UDP,        count: 40,  make: [sockets: { ends: [r, w], kind: udp4 }] }
    - { form: eventfd, what: an eventfd, count: 40,  make: [eventfd: r], fire: [write: { fd: r, counter: 1 }] }
  thorough: $thorough
  calls: all
  steps:
    - $make
    - wait: { read: [r], timeout: 3s, sleepers: $count }
      meanwhile: [$fire]
      expect: { returns: 1, read: [r] }

- id: endurance.sleepers.apart
  title: Seventy sleepers, each on a number of its own, each get their own answer
  covers: [linux.kernel.many-waiters, posix.thread.safe]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - copies: { fd: r, from: 40, to: 109 }
    - wait: { read: [40..109], timeout: 3s, sleepers: 70, apart: true }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1 }

- id: endurance.sleepers.expire
  title: Seventy sleepers each sleep out their own timeout, and leave nothing behind
  covers: [linux.kernel.many-waiters, posix.thread.safe]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 200ms, sleepers: 70 }
      expect: { returns: 0 }
    - wait: { read: [r], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - count-descriptors:
      expect: { returns: 2 }

- id: endurance.sleepers.bystanders
  title: Forty sleepers sleep on while another thread's call comes and goes
  covers: [linux.kernel.many-waiters, posix.thread.safe]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - channel: [own, feed]
    - wait: { read: [r], timeout: 3s, sleepers: 40 }
      meanwhile:
        - wait: { read: [r, own], timeout: 1s }
          meanwhile:
            - write: { fd: feed, data: x }
          expect: { returns: 1, read: [own] }
        - pause: 5ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: endurance.descriptors.$place
  title: The $place of 900 descriptors wakes a call that sleeps on them all
  covers: [linux.wait.any-ready, posix.wait.blocks]
  thorough: true
  table:
    - { place: first,  number: 40 }
    - { place: middle, number: 555 }
    - { place: last,   number: 939 }
  calls: all
  steps:
    - channel: [idle, unused]
    - channel: [r, w]
    - copies: { fd: idle, from: 40, to: 939 }
    - copies: { fd: r, from: $number, to: $number }
    - wait: { read: [40..939], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [$number] }

- id: endurance.descriptors.all
  title: Of 900 descriptors that become ready during a call, all are reported by the next
  covers: [linux.wait.any-ready, posix.wait.blocks]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - copies: { fd: r, from: 40, to: 939 }
    - wait: { read: [40..939], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: { min: 1, max: 900 } }
    - wait: { read: [40..939], timeout: 1s }
      expect: { returns: 900 }

- id: endurance.long.woken.$form
  title: An event after $pause of sleep wakes a call with $limit promptly
  note: A select that polls less and less often is late, and one that waits in slices can lose count of the time. 32 bits of nanoseconds last 4.3 s.
  covers: [linux.wait.until-ready, linux.timeout.time-left]
  thorough: true
  table:
    - { form: early,   pause: 730ms,  limit: a timeout,  timeout: 4s }
    - { form: timed,   pause: 2370ms, limit: a timeout,  timeout: 20s }
    - { form: wrapped, pause: 4420ms, limit: a timeout,  timeout: 20s }
    - { form: untimed, pause: 5310ms, limit: no timeout, timeout: none }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: $timeout }
      meanwhile:
        - pause: $pause
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r], within: 40ms }

- id: endurance.long.interrupted
  title: A signal after seconds of sleep interrupts the call
  covers: [linux.wait.until-signal, linux.bugs.timeout-on-eintr]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { read: [r], timeout: 5s }
      meanwhile:
        - pause: 2210ms
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: endurance.long.masked
  title: pselect's mask holds a signal back for the whole of a long wait
  note: A pselect that waits in slices restores the mask between them.
  covers: [linux.pselect.mask-installed]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - pipe: [tally, mark]
    - handle: SIGUSR1
      does:
        - write: { fd: mark, data: s }
    - wait: { read: [r, tally], timeout: 5s, mask: [SIGUSR1] }
      meanwhile:
        - signal: SIGUSR1
        - pause: 2200ms
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }

- id: endurance.long.expires.$form
  title: A timeout of several seconds expires on time, with $what
  note: More than 2^32 nanoseconds. The kernel allows itself a thousandth of the timeout.
  covers: [linux.wait.until-timeout, linux.timeout.small-overrun, posix.timeout.expires]
  thorough: true
  table:
    - { form: watching, what: a descriptor, read: [r] }
    - { form: sleeping, what: no sets,      read: null }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: $read, timeout: 4450ms }
      expect: { returns: 0, within: 80ms }

- id: endurance.descriptors.woken-together
  title: A sleeping call that one write makes 200 duplicates ready for reports them all
  note: The kernel goes through every descriptor again once it is woken, and the data is there by then.
  covers: [linux.wait.any-ready, linux.return.count]
  thorough: true
  calls: [select, poll] # epoll may be woken between two members
  steps:
    - pipe: [r, w]
    - copies: { fd: r, from: 40, to: 239 }
    - wait: { read: [40..239], timeout: 1s }
      meanwhile:
        - pause: 20ms
        - write: { fd: w, data: x }
      expect: { returns: 200 }

- id: endurance.sleepers.short-lived
  title: Thousands of threads each sleep once and end
  covers: [linux.kernel.no-leaks, linux.kernel.many-waiters]
  entries: [select, pselect, poll, epoll_wait]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - repeat: { times: 2200, for: 12s }
      each:
        - wait: { read: [r], timeout: 50us, cancellation: enabled }
          expect: { returns: 0 }
    - count-descriptors:
      expect: { returns: 2 }

- id: endurance.long.masked.late-signal
  title: pselect's mask still lets one signal in, and keeps another out, after five seconds
  covers: [linux.pselect.mask-installed]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - handle: SIGUSR2
    - block: SIGUSR2
    - wait: { read: [r], timeout: 10s, mask: [SIGUSR1] }
      meanwhile:
        - pause: 5200ms
        - signal: SIGUSR1
        - pause: 20ms
        - signal: SIGUSR2
      expect: { errno: EINTR, handled: [SIGUSR2, SIGUSR1] }
