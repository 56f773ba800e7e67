# yaml-language-server: $schema=../../schema/case.schema.json

- id: ready.$name
  title: $title
  covers: [linux.kernel.event-descriptors, linux.ready.meaning]
  defaults:
    then: []
    reads: { read: it, expect: { blocks: false } }
    nothingToRead: { read: it, expect: { blocks: true } }
    arrived: { settle: { fd: it, until: readable } }
    expired: [timerfd: it, arm: { fd: it, after: 1ns }, $arrived]
    signals: [block: [SIGUSR1, SIGUSR2], signalfd: { as: it, signals: [SIGUSR1] }]
    watching: [open: { as: file, file: data, mode: write }, inotify: { as: it, file: data }]
    nested: [pipe: [r, w], epoll: { as: it, watch: r }]
  table:
    - {
        name: eventfd.zero,
        title: An eventfd at zero is writable only,
        setup: [eventfd: it],
        ready: [write],
        then: [$nothingToRead],
      }
    - {
        name: eventfd.counted,
        title: An eventfd above zero is readable and writable,
        setup: [eventfd: { as: it, value: 1 }],
        ready: [read, write],
        then: [$reads],
      }
    - name: eventfd.at-maximum
      title: An eventfd at its maximum is readable only
      setup: [eventfd: it, write: { fd: it, counter: max }]
      ready: [read]
      then: [{ write: { fd: it, counter: 1 }, expect: { blocks: true } }, $reads]
    - {
        name: eventfd.read,
        title: An eventfd is not readable once it is read,
        setup: [eventfd: { as: it, value: 2 }, read: it],
        ready: [write],
        then: [$nothingToRead],
      }
    - name: eventfd.semaphore
      title: A semaphore eventfd is readable while a count is left
      setup: [eventfd: { as: it, value: 2, semaphore: true }, read: it]
      ready: [read, write]
      then: [$reads, $nothingToRead]
    - {
        name: timerfd.unarmed,
        title: A timerfd that is not armed is not ready,
        setup: [timerfd: it],
        ready: [],
        then: [$nothingToRead],
      }
    - {
        name: timerfd.running,
        title: A timerfd that is running is not ready,
        setup: [timerfd: it, arm: { fd: it, after: 60s }],
        ready: [],
      }
    - {
        name: timerfd.expired,
        title: A timerfd that has expired is readable,
        setup: [$expired],
        ready: [read],
        then: [$reads],
      }
    - { name: timerfd.read, title: A timerfd is not ready once it is read, setup: [$expired, read: it], ready: [] }
    - {
        name: timerfd.rearmed,
        title: A timerfd is not ready once it is armed again,
        setup: [$expired, arm: { fd: it, after: 60s }],
        ready: [],
      }
    - {
        name: signalfd.idle,
        title: A signalfd with nothing pending is not ready,
        setup: [$signals],
        ready: [],
        then: [$nothingToRead],
      }
    - {
        name: signalfd.pending,
        title: A signalfd is readable while its signal is pending,
        setup: [$signals, signal: SIGUSR1],
        ready: [read],
        then: [$reads],
      }
    - {
        name: signalfd.other-signal,
        title: A signalfd is not ready for another signal,
        setup: [$signals, signal: SIGUSR2],
        ready: [],
      }
    - {
        name: signalfd.read,
        title: A signalfd is not ready once the signal is read,
        setup: [$signals, signal: SIGUSR1, read: it],
        ready: [],
      }
    - {
        name: inotify.idle,
        title: An inotify descriptor with no event is not ready,
        setup: [$watching],
        ready: [],
        then: [$nothingToRead],
      }
    - {
        name: inotify.event,
        title: An inotify descriptor is readable with an event,
        setup: [$watching, write: { fd: file, data: x }, $arrived],
        ready: [read],
        then: [$reads],
      }
    - {
        name: inotify.read,
        title: An inotify descriptor is not ready once the event is read,
        setup: [$watching, write: { fd: file, data: x }, $arrived, read: it],
        ready: [],
      }
    - { name: pidfd.running, title: A pidfd is not ready while its process runs, setup: [pidfd: it], ready: [] }
    - {
        name: pidfd.exited,
        title: A pidfd is readable once its process has ended,
        setup: [pidfd: it, end-child: it, $arrived],
        ready: [read],
      }
    - {
        name: pidfd.reaped,
        title: A pidfd stays readable once its process is reaped,
        setup: [pidfd: it, end-child: { fd: it, reap: true }],
        ready: [read],
      }
    - { name: epoll.idle, title: An epoll descriptor with no event is not ready, setup: [$nested], ready: [] }
    - {
        name: epoll.readable-member,
        title: An epoll descriptor is readable while a member is,
        setup: [$nested, write: { fd: w, data: x }],
        ready: [read],
      }
    - {
        name: epoll.writable-member,
        title: 'An epoll descriptor is readable, not writable, for a writable member',
        setup: [pipe: [r, w], epoll: { as: it, watch: w, for: write }],
        ready: [read],
      }
    - {
        name: epoll.member-drained,
        title: An epoll descriptor is not ready once its member is drained,
        setup: [$nested, write: { fd: w, data: x }, read: r],
        ready: [],
      }
  steps:
    - $setup
    - readiness: it
      expect: { ready: $ready }
    - $then
