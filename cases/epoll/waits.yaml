# yaml-language-server: $schema=../../schema/case.schema.json

- id: epoll.data.$name
  title: The data $is comes back whole, in each of two events
  covers: [linux.epoll.data, linux.epoll.layout]
  table:
    - { name: zero,      is: of 0,                  data: '0' }
    - { name: all-bits,  is: with every bit set,    data: '-1' }
    - { name: high-half, is: in the upper 32 bits,  data: '81985526925828096' }
    - { name: bit-31,    is: with bit 31 alone,     data: '2147483648' }
    - { name: each-byte, is: of eight other bytes,  data: '-9141386507638288912' }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - channel: [r2, w2]
    - epoll-ctl: { on: ep, add: w, events: [OUT], data: $data }
    - epoll-ctl: { on: ep, add: w2, events: [OUT], data: 1001 }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [$data: [OUT], 1001: [OUT]] }
    - epoll-ctl: { on: ep, modify: w2, events: [OUT], data: $data }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [$data: [OUT], $data: [OUT]] }

- id: epoll.maxevents.invalid.$name
  title: A maxevents of $count gives EINVAL, with an event waiting or without
  covers: [linux.epoll.maxevents]
  table: [{ name: zero, count: 0 }, { name: negative, count: -1 }, { name: largest, count: 2147483647 }]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - wait: { epoll: ep, count: $count, timeout: 0 }
      expect: { errno: EINVAL }
    - epoll-ctl: { on: ep, add: w, events: [OUT] }
    - wait: { epoll: ep, count: $count, timeout: 1s }
      expect: { errno: EINVAL }

- id: epoll.maxevents.large
  title: A maxevents of 70000 works, far above the descriptor limit
  covers: [linux.epoll.maxevents]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  steps:
    - channel: [r, w]
    - wait: { watch: [w: [OUT]], count: 70000, timeout: 1s }
      expect: { events: [w: [OUT]] }

- id: epoll.maxevents.$mode
  title: With room for one event, three ready $mode members are reported in turn
  covers: [linux.epoll.round-robin, linux.epoll.maxevents, linux.epoll.no-lost-events]
  table:
    - { mode: level,    flag: [],        then: [a: [IN]] }
    - { mode: edge,     flag: [ET],      then: [] }
    - { mode: one-shot, flag: [ONESHOT], then: [] }
  steps:
    - epoll-create: ep
    - pipe: [a, feed-a]
    - pipe: [b, feed-b]
    - pipe: [c, feed-c]
    - epoll-ctl: { on: ep, add: a, events: [IN, $flag] }
    - epoll-ctl: { on: ep, add: b, events: [IN, $flag] }
    - epoll-ctl: { on: ep, add: c, events: [IN, $flag] }
    - write: { fd: feed-a, data: x }
    - write: { fd: feed-b, data: x }
    - write: { fd: feed-c, data: x }
    - wait: { epoll: ep, count: 1, timeout: 1s }
      expect: { events: [a: [IN]] }
    - wait: { epoll: ep, count: 1, timeout: 1s }
      expect: { events: [b: [IN]] }
    - wait: { epoll: ep, count: 1, timeout: 1s }
      expect: { events: [c: [IN]] }
    - wait: { epoll: ep, count: 1, timeout: 0 }
      expect: { events: $then }

- id: epoll.maxevents.first-come
  title: The member that became ready first is reported first, whatever its number
  covers: [linux.epoll.round-robin]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [low, feed-low]
    - pipe: [high, feed-high]
    - epoll-ctl: { on: ep, add: low, events: [IN] }
    - epoll-ctl: { on: ep, add: high, events: [IN] }
    - write: { fd: feed-high, data: x }
    - write: { fd: feed-low, data: x }
    - wait: { epoll: ep, count: 1, timeout: 1s }
      expect: { events: [high: [IN]] }

- id: epoll.maxevents.stale-events
  title: Members that are no longer ready do not use up maxevents
  covers: [linux.epoll.maxevents, linux.epoll.no-lost-events]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [stale, w]
    - pipe: [fresh, feed]
    - epoll-ctl: { on: ep, add: stale, events: [IN] }
    - epoll-ctl: { on: ep, add: fresh, events: [IN] }
    - write: { fd: w, data: x }
    - write: { fd: feed, data: x }
    - read: stale
    - wait: { epoll: ep, count: 1, timeout: 0 }
      expect: { events: [fresh: [IN]] }

- id: epoll.maxevents.batches.$count
  title: $count edges are all delivered, in batches of $batch
  covers: [linux.epoll.maxevents, linux.epoll.no-lost-events]
  entries: *one-of-each
  thorough: $thorough
  table:
    - { count: 100,  last: 139,  batch: 70,   rest: 30,  thorough: false }
    - { count: 1500, last: 1539, batch: 1100, rest: 400, thorough: true }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - copies: { fd: r, from: 40, to: $last }
    - epoll-ctl: { on: ep, add: 40..$last, events: [IN, ET] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, count: $batch, timeout: 1s }
      expect: { returns: $batch }
    - wait: { epoll: ep, count: $batch, timeout: 1s }
      expect: { returns: $rest }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - epoll-ctl: { on: ep, delete: 40..$last }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.wait.$name
  title: A wait on $what gives $errno
  covers: [linux.epoll.wait-errors]
  table:
    - { name: closed,      what: a closed instance, epoll: gone, errno: EBADF }
    - { name: negative,    what: -1,                epoll: -1,   errno: EBADF }
    - { name: no-instance, what: a pipe,            epoll: r,    errno: EINVAL }
  steps:
    - pipe: [r, w]
    - epoll-create: gone
    - close: gone
    - wait: { epoll: $epoll, timeout: 0 }
      expect: { errno: $errno }
    - wait: { epoll: $epoll, timeout: 1s }
      expect: { errno: $errno }

- id: epoll.memory.$place
  title: An array that is $is gives EFAULT, and the edge is there for the next call
  covers: [linux.epoll.wait-errors, linux.epoll.no-lost-events]
  table: [{ place: none, is: a null pointer }, { place: unmapped, is: unmapped }, { place: read-only, is: read-only }]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [OUT, ET, ONESHOT] }
    - wait: { epoll: ep, timeout: 1s, memory: { events: $place } }
      expect: { errno: EFAULT }
    - wait: { epoll: ep, timeout: 0 }
      expect: { events: [w: [OUT]] }

- id: epoll.memory.straddling
  title: An array with room for one of two events delivers that, and keeps the other
  note: The manual would have EFAULT here. Then both must be kept.
  covers: [linux.epoll.wait-errors, linux.epoll.no-lost-events]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - channel: [r2, w2]
    - epoll-ctl: { on: ep, add: w, events: [OUT, ET] }
    - epoll-ctl: { on: ep, add: w2, events: [OUT, ET] }
    - wait: { epoll: ep, count: 2, timeout: 1s, memory: { events: straddling } }
      expect: [{ events: [w: [OUT]] }, { errno: EFAULT }]
    - wait: { epoll: ep, timeout: 0 }
      expect: { events: [w: [OUT?], w2: [OUT]] }

- id: epoll.memory.$place
  title: An array that is $is is filled to its end and no further
  covers: [linux.epoll.layout, linux.epoll.maxevents]
  table:
    - { place: before-guard, is: at the end of its page }
    - { place: across-pages, is: in two mappings }
    - { place: unaligned,    is: at an odd address }
  calls: [epoll]
  steps:
    - channel: [r, w]
    - copies: { fd: w, from: 16, to: 20 }
    - wait: { watch: [16..20: [OUT]], count: 3, timeout: 1s, memory: { events: $place } }
      expect: { events: [16..18: [OUT]] }

- id: epoll.signals.stop-and-continue
  title: A wait gives EINTR after the process is stopped and continued, though no handler runs
  covers: [linux.epoll.not-restarted]
  calls: [epoll]
  steps:
    - channel: [bell, ring]
    - wait: { watch: [bell: [IN]], timeout: 1s }
      meanwhile:
        - signal: SIGSTOP
        - pause: 5ms
        - signal: SIGCONT
      expect: { errno: EINTR }

- id: epoll.signals.zero-timeout
  title: With a zero timeout, a pending signal that the mask lets in stays pending
  covers: [linux.epoll.mask, linux.epoll.zero-timeout]
  steps:
    - epoll-create: ep
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { epoll: ep, timeout: 0, mask: [] }
      expect: { returns: 0, handled: [], pending: [SIGUSR1] }

- id: epoll.signals.members-kept
  title: An interrupted wait leaves its members armed
  covers: [linux.epoll.eintr, linux.epoll.no-lost-events]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ONESHOT] }
    - handle: SIGUSR1
      does:
        - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR }
    - wait: { epoll: ep, timeout: 0 }
      expect: { events: [r: [IN]] }

- id: epoll.wait.nonblocking-instance
  title: O_NONBLOCK on the instance does not keep a wait from sleeping
  covers: [linux.epoll.expiry, linux.epoll.empty]
  steps:
    - epoll-create: ep
    - nonblocking: ep
    - wait: { epoll: ep, timeout: 3ms }
      expect: { returns: 0 }

- id: epoll.maxevents.no-starving
  title: Members that are always ready do not keep a newly ready one from its turn
  covers: [linux.epoll.round-robin]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - copies: { fd: w, from: 16, to: 18 }
    - epoll-ctl: { on: ep, add: 16..18, events: [OUT] }
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - wait: { epoll: ep, count: 2, timeout: 1s }
      expect: { events: [16..17: [OUT]] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, count: 2, timeout: 1s }
      expect: { events: [18: [OUT], 16: [OUT]] }
    - wait: { epoll: ep, count: 2, timeout: 1s }
      expect: { events: [17: [OUT], r: [IN]] }

- id: epoll.wait.again.$name
  title: A wait on the same instance gets its whole timeout after one that was $ended
  covers: [linux.epoll.expiry]
  thorough: true
  table:
    - { name: interrupted, ended: interrupted, do: [signal: SIGUSR1],           expect: { errno: EINTR } }
    - { name: woken,       ended: woken,       do: [write: { fd: w, data: x }], expect: { events: [r: [IN]] } }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ET] }
    - handle: SIGUSR1
    - wait: { epoll: ep, timeout: 300ms }
      meanwhile: [pause: 40ms, $do]
      expect: $expect
    - wait: { epoll: ep, timeout: 300ms }
      expect: { returns: 0 }

- id: epoll.wait.stale-event
  title: An event that is gone before the wait neither ends it nor makes it spin
  covers: [linux.epoll.no-lost-events, linux.epoll.expiry]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - epoll-ctl: { on: ep, add: w, events: [OUT, ET] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN], w: [OUT]] }
    - read: r
    - wait: { epoll: ep, timeout: 0 }
      expect: { events: [w: [OUT?]] }
    - wait: { epoll: ep, timeout: 40ms, samples: 2 }
      expect: { returns: 0, asleep: true }
