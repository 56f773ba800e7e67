# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.mounts.mounted
  title: A mount wakes the except set of /proc/self/mounts, which reports it once
  references: [https://github.com/nanovms/nanos/commit/15bb151]
  covers: &mounts [linux.poll-method.mounts, linux.except.conditions]
  calls: all
  steps:
    - open: { as: file, file: point }
    - private-mounts
    - open: { as: it, path: /proc/self/mounts }
    - wait: { except: [it], timeout: 1s }
      meanwhile:
        - mount: point
      expect: { returns: 1, except: [it] }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM] }

- id: kinds.mounts.at-once
  title: After a mount, each open list of mounts is in all three sets, once
  covers: *mounts
  thorough: true
  calls: [select, poll] # the look that epoll_ctl takes uses the change up
  steps:
    - open: { as: file, file: point }
    - private-mounts
    - open: { as: mounts, path: /proc/self/mounts }
    - kernel-file: { as: info, kind: mountinfo }
    - mount: point
    - wait: { read: [mounts], write: [mounts], except: [mounts], timeout: 0 }
      expect: { returns: 3, read: [mounts], write: [mounts], except: [mounts] }
    - wait: { except: [mounts, info], timeout: 0 }
      expect: { returns: 1, except: [info] }

- id: kinds.mounts.unmounted
  title: An unmount wakes the except set of /proc/self/mountinfo
  covers: *mounts
  thorough: true
  calls: all
  steps:
    - open: { as: file, file: point }
    - private-mounts
    - mount: point
    - kernel-file: { as: it, kind: mountinfo }
    - wait: { except: [it], timeout: 1s }
      meanwhile:
        - unmount: point
      expect: { returns: 1, except: [it] }

- id: kinds.sysfs
  title: A sysfs file is exceptional until it is read
  covers: [linux.poll-method.sysfs]
  thorough: true
  calls: all
  steps:
    - kernel-file: { as: it, kind: sysfs }
    - readiness: it
      expect: { ready: [read, write, except], revents: [IN, RDNORM, OUT, WRNORM, PRI, ERR] }
    - read: it
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }

- id: kinds.random
  title: /dev/random is either readable or writable, and never both
  note: It is writable only until the generator is seeded, which on a machine that has just booted may not have happened.
  covers: [linux.poll-method.random]
  thorough: true
  calls: all
  steps:
    - kernel-file: { as: it, kind: random }
    - wait: { read: [it], write: [it], except: [it], timeout: 0 }
      expect: [{ returns: 1, read: [it] }, { returns: 1, write: [it] }]

- id: kinds.inotify.unwatched
  title: Removing an inotify watch wakes the read set, and later writes do not count
  covers: &events [linux.poll-method.file-events]
  thorough: true
  calls: all
  steps:
    - open: { as: file, file: data, mode: write }
    - inotify: { as: it, file: data }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - unwatch: it
      expect: { returns: 1, read: [it] }
    - read: it
    - write: { fd: file, data: x }
    - readiness: it
      expect: { ready: [], revents: [] }

- id: kinds.$maker.events
  title: A descriptor from $maker is woken by each write to its file, and not ready once the event is read
  covers: *events
  thorough: true
  table: { maker: [inotify, fanotify] }
  calls: all
  steps:
    - open: { as: file, file: data, mode: write }
    - $maker: { as: it, file: data }
    - write: { fd: file, data: x }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM] }
    - read: it
    - readiness: it
      expect: { ready: [], revents: [] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: file, data: x }
      expect: { returns: 1, read: [it] }
