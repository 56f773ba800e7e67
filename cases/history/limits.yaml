# yaml-language-server: $schema=../../schema/case.schema.json

- id: history.limit.raised
  title: After RLIMIT_NOFILE is raised, a call can watch as many descriptors as it now allows
  covers: [linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - channel: [r, w]
    - limit: 32
    - wait: { read: [r], timeout: 1ms }
      expect: { returns: 0 }
    - limit: 256
    - copies: { fd: w, from: 40, to: 200 }
    - wait: { write: [40..200], timeout: 1s }
      expect: { returns: 161, write: [40..200] }

- id: history.limit.lowered
  title: After RLIMIT_NOFILE is lowered, an nfds that poll accepted before gives EINVAL
  covers: [linux.poll.limit, linux.kernel.no-history]
  thorough: true
  calls: [poll]
  steps:
    - channel: [r, w]
    - limit: 64
    - wait: { watch: [w: [OUT]], count: 40, timeout: 0 }
      expect: { returns: 1 }
    - limit: 32
    - wait: { watch: [w: [OUT]], count: 40, timeout: 0 }
      expect: { errno: EINVAL }

- id: history.limit.table-full
  title: With no descriptor free, a call still expires and is woken
  covers: [linux.kernel.no-side-effects]
  thorough: true
  calls: [select, poll]
  steps:
    - timerfd: clock
    - move: { fd: clock, to: 16 }
    - copies: { fd: clock, from: 0, to: 15 }
    - limit: 16
    - wait: { read: [clock], timeout: 2ms }
      expect: { returns: 0 }
    - arm: { fd: clock, after: 5ms }
    - wait: { read: [clock], timeout: 1s }
      expect: { returns: 1, read: [clock] }

- id: epoll.create.last-descriptor
  title: One free descriptor is enough to make an instance, to give it members and to sleep on it
  covers: [linux.epoll.emfile, linux.kernel.no-side-effects]
  entries: [epoll_wait, sys_epoll_pwait]
  thorough: true
  steps:
    - timerfd: clock
    - move: { fd: clock, to: 16 }
    - copies: { fd: clock, from: 0, to: 14 }
    - limit: 16
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: clock, events: [IN] }
    - wait: { epoll: ep, timeout: 2ms }
      expect: { returns: 0 }
    - arm: { fd: clock, after: 5ms }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [clock: [IN]] }
