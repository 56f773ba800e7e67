# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.timerfd.periodic
  title: A periodic timerfd wakes the read set again after each read
  covers: &timerfd [linux.poll-method.timerfd, linux.kernel.event-descriptors]
  calls: all
  steps:
    - timerfd: it
    - arm: { fd: it, after: 3ms, every: 3ms }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - read: it
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - read: it
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }

- id: kinds.timerfd.between-periods
  title: A periodic timerfd is readable until it is read, and then not before its next period
  covers: *timerfd
  calls: all
  steps:
    - timerfd: it
    - arm: { fd: it, after: 1ns, every: 60s }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read], revents: [IN] }
    - read: it
    - readiness: it
      expect: { ready: [], revents: [] }

- id: kinds.timerfd.absolute.$clock
  title: A timerfd on the $clock clock is not ready before an absolute time, and wakes the read set when that is brought forward
  covers: *timerfd
  thorough: $thorough
  table: [{ clock: monotonic, thorough: true }, { clock: realtime, thorough: null }]
  calls: all
  steps:
    - timerfd: { as: it, clock: $clock }
    - arm: { fd: it, after: 60s, absolute: true }
    - readiness: it
      expect: { ready: [], revents: [] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - arm: { fd: it, after: 1ms, absolute: true }
      expect: { returns: 1, read: [it] }

- id: kinds.timerfd.absolute.past
  title: A timerfd that is set to an absolute time that has passed expires
  covers: *timerfd
  thorough: true
  calls: all
  steps:
    - timerfd: it
    - arm: { fd: it, after: 0, absolute: true }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }

- id: kinds.timerfd.$name
  title: A periodic timerfd that is $name forgets its expiries, and its old period wakes nobody
  covers: *timerfd
  thorough: $thorough
  table:
    - { name: disarmed,  after: 0,   thorough: null }
    - { name: postponed, after: 60s, thorough: true }
  calls: all
  steps:
    - timerfd: it
    - arm: { fd: it, after: 1ns, every: 2ms }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - arm: { fd: it, after: $after }
    - wait: { read: [it], timeout: 10ms }
      expect: { returns: 0 }

- id: kinds.timerfd.not.disarmed
  title: Disarming a timerfd does not wake the read set
  covers: *timerfd
  thorough: true
  calls: all
  steps:
    - timerfd: it
    - arm: { fd: it, after: 60s }
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - arm: { fd: it, after: 0 }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.signalfd.mask-changed
  title: A signalfd wakes the read set when its mask gains a pending signal, and is not ready once it loses it
  covers: &signalfd [linux.poll-method.signalfd, linux.kernel.event-descriptors]
  calls: all
  steps:
    - block: [SIGUSR1, SIGUSR2]
    - signalfd: { as: it, signals: [SIGUSR1] }
    - signal: SIGUSR2
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - signalfd-mask: { fd: it, signals: [SIGUSR1, SIGUSR2] }
      expect: { returns: 1, read: [it] }
    - signalfd-mask: { fd: it, signals: [SIGUSR1] }
    - readiness: it
      expect: { ready: [], revents: [] }

- id: kinds.signalfd.not.mask-narrowed
  title: A signal that was taken out of a signalfd's mask during the wait does not wake the read set
  covers: *signalfd
  thorough: true
  calls: all
  steps:
    - block: [SIGUSR1, SIGUSR2]
    - signalfd: { as: it, signals: [SIGUSR1, SIGUSR2] }
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - signalfd-mask: { fd: it, signals: [SIGUSR1] }
        - signal: SIGUSR2
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.signalfd.one-thread
  title: A signal for one thread makes a signalfd readable for that thread, and for no other
  covers: *signalfd
  calls: all
  steps:
    - block: SIGUSR1
    - signalfd: { as: it, signals: [SIGUSR1] }
    - wait: { read: [it], timeout: 1s, helper: thread }
      meanwhile:
        - signal: { signal: SIGUSR1, to: thread }
        - wait: { read: [it], timeout: 5ms }
          expect: { returns: 0 }
      expect: { returns: 1, read: [it] }

- id: kinds.signalfd.two-signals
  title: A signalfd is readable until the last of two signals is read
  covers: *signalfd
  thorough: true
  calls: all
  steps:
    - block: [SIGUSR1, SIGUSR2]
    - signalfd: { as: it, signals: [SIGUSR1, SIGUSR2] }
    - signal: SIGUSR1
    - signal: SIGUSR2
    - read: { fd: it, size: 128 }
    - readiness: it
      expect: { ready: [read], revents: [IN] }
    - read: { fd: it, size: 128 }
    - readiness: it
      expect: { ready: [], revents: [] }

- id: kinds.signalfd.discarded
  title: A signalfd is not ready once its pending signal is discarded by ignoring it
  covers: *signalfd
  thorough: true
  calls: all
  steps:
    - block: SIGUSR1
    - signalfd: { as: it, signals: [SIGUSR1] }
    - signal: SIGUSR1
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }
    - ignore: SIGUSR1
    - readiness: it
      expect: { ready: [], revents: [] }
