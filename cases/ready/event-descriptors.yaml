# yaml-language-server: $schema=../../schema/case.schema.json

- id: ready.eventfd.$state
  title: An eventfd $is
  covers: &covers [linux.kernel.event-descriptors, linux.ready.meaning]
  table:
    - { state: zero,    is: at zero is writable only,            setup: [eventfd: it],                   ready: [write], revents: [OUT],       blocks: true }
    - { state: counted, is: above zero is readable and writable, setup: [eventfd: { as: it, value: 1 }], ready: [read, write], revents: [IN, OUT], blocks: false }
  calls: all
  steps:
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }
    - read: it
      expect: { blocks: $blocks }

- id: ready.eventfd.at-maximum
  title: An eventfd at its maximum is readable only
  covers: *covers
  calls: all
  steps:
    - eventfd: it
    - write: { fd: it, counter: max }
    - readiness: it
      expect: { ready: [read], revents: [IN] }
    - write: { fd: it, counter: 1 }
      expect: { blocks: true }
    - read: it
      expect: { blocks: false }

- id: ready.eventfd.read
  title: An eventfd is not readable once it is read
  covers: *covers
  calls: all
  steps:
    - eventfd: { as: it, value: 2 }
    - read: it
    - readiness: it
      expect: { ready: [write], revents: [OUT] }
    - read: it
      expect: { blocks: true }

- id: ready.eventfd.semaphore
  title: A semaphore eventfd is readable while a count is left
  covers: *covers
  calls: all
  steps:
    - eventfd: { as: it, value: 2, semaphore: true }
    - read: it
    - readiness: it
      expect: { ready: [read, write], revents: [IN, OUT] }
    - read: it
      expect: { blocks: false }
    - read: it
      expect: { blocks: true }

- id: ready.timerfd.$state
  title: A timerfd that is $is is not ready
  covers: *covers
  table:
    - { state: unarmed, is: not armed, setup: [],                            then: [{ read: it, expect: { blocks: true } }] }
    - { state: running, is: running,   setup: [arm: { fd: it, after: 60s }], then: [] }
  calls: all
  steps:
    - timerfd: it
    - $setup
    - readiness: it
      expect: { ready: [], revents: [] }
    - $then

- id: ready.timerfd.$state
  title: A timerfd $is
  covers: *covers
  defaults: { then: [] }
  table:
    - { state: expired, is: that has expired is readable,        ready: [read], revents: [IN], then: [{ read: it, expect: { blocks: false } }], setup: [] }
    - { state: read,    is: is not ready once it is read,        ready: [], revents: [],     setup: [read: it] }
    - { state: rearmed, is: is not ready once it is armed again, ready: [], revents: [],     setup: [arm: { fd: it, after: 60s }] }
  calls: all
  steps:
    - timerfd: it
    - arm: { fd: it, after: 1ns }
    - settle: { fd: it, until: readable }
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }
    - $then

- id: ready.signalfd.$state
  title: A signalfd $is
  covers: *covers
  table:
    - { state: idle,    is: with nothing pending is not ready,       setup: [],                ready: [], revents: [],     blocks: true }
    - { state: pending, is: is readable while its signal is pending, setup: [signal: SIGUSR1], ready: [read], revents: [IN], blocks: false }
  calls: all
  steps:
    - block: [SIGUSR1, SIGUSR2]
    - signalfd: { as: it, signals: [SIGUSR1] }
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }
    - read: it
      expect: { blocks: $blocks }

- id: ready.signalfd.$state
  title: A signalfd is not ready $when
  covers: *covers
  table:
    - { state: other-signal, when: for another signal,      setup: [signal: SIGUSR2] }
    - { state: read,         when: once the signal is read, setup: [signal: SIGUSR1, read: it] }
  calls: all
  steps:
    - block: [SIGUSR1, SIGUSR2]
    - signalfd: { as: it, signals: [SIGUSR1] }
    - $setup
    - readiness: it
      expect: { ready: [], revents: [] }

- id: ready.inotify.idle
  title: An inotify descriptor with no event is not ready
  covers: *covers
  calls: all
  steps:
    - open: { as: file, file: data, mode: write }
    - inotify: { as: it, file: data }
    - readiness: it
      expect: { ready: [], revents: [] }
    - read: it
      expect: { blocks: true }

- id: ready.inotify.$state
  title: An inotify descriptor is $is
  covers: *covers
  table:
    - { state: event, is: readable with an event,           setup: [],         ready: [read], revents: [IN, RDNORM], then: [{ read: it, expect: { blocks: false } }] }
    - { state: read,  is: not ready once the event is read, setup: [read: it], ready: [], revents: [],     then: [] }
  calls: all
  steps:
    - open: { as: file, file: data, mode: write }
    - inotify: { as: it, file: data }
    - write: { fd: file, data: x }
    - settle: { fd: it, until: readable }
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }
    - $then

- id: ready.pidfd.$state
  title: A pidfd $is
  covers: *covers
  table:
    - { state: running, is: is not ready while its process runs, ready: [], revents: [], setup: [] }
    - { state: exited,  is: is readable once its process has ended, ready: [read], revents: [IN, RDNORM], setup: [end-child: it, settle: { fd: it, until: readable }] }
    - { state: reaped,  is: stays readable once its process is reaped, ready: [read], revents: [IN, RDNORM, HUP?], setup: [end-child: { fd: it, reap: true }] }
  calls: all
  steps:
    - pidfd: it
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }

- id: ready.epoll.$state
  title: An epoll descriptor $is
  covers: *covers
  table:
    - { state: idle,            is: with no event is not ready,              ready: [], revents: [],     setup: [] }
    - { state: readable-member, is: is readable while a member is,           ready: [read], revents: [IN, RDNORM], setup: [write: { fd: w, data: x }] }
    - { state: member-drained,  is: is not ready once its member is drained, ready: [], revents: [],     setup: [write: { fd: w, data: x }, read: r] }
  calls: all
  steps:
    - channel: [r, w]
    - epoll: { as: it, watch: r }
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }

- id: ready.epoll.writable-member
  title: An epoll descriptor is readable, not writable, for a writable member
  covers: *covers
  calls: all
  steps:
    - channel: [r, w]
    - epoll: { as: it, watch: w, for: write }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM] }
