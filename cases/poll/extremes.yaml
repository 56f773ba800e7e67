# yaml-language-server: $schema=../../schema/case.schema.json

- id: poll.nfds.limit.before-memory
  title: An nfds above the limit gives EINVAL even with a null array, which is not looked at
  covers: [linux.poll.limit]
  calls: [poll]
  thorough: true
  steps:
    - channel: [r, w]
    - wait: { watch: [w: [OUT]], count: -1, timeout: 0, memory: { events: none } }
      expect: { errno: EINVAL }

- id: poll.nfds.limit.one-descriptor
  title: One descriptor can fill as many entries as RLIMIT_NOFILE allows, and counts in each
  covers: [linux.poll.limit, linux.poll.repeated, linux.poll.count]
  calls: [poll]
  thorough: true
  steps:
    - channel: [r, w]
    - limit: 6
    - wait: { watch: [w: [OUT], w: [OUT], w: [OUT], w: [OUT], w: [OUT], w: [OUT]], timeout: 1s }
      expect: { returns: 6 }

- id: events.wakes.reader-gone.full
  title: A full pipe whose last reader leaves wakes its writer with POLLERR, and no POLLOUT
  covers: [linux.poll.err, linux.epoll.unmaskable]
  thorough: true
  steps:
    - pipe: [r, w]
    - fill: w
    - wait: { watch: [w: [OUT]], timeout: 1s }
      meanwhile:
        - close: r
      expect: { events: [w: [ERR]] }

- id: events.timeout.tiny.$timeout
  title: A timeout of $timeout, which is over before the call can sleep, ends the call
  covers: [linux.ppoll.precision, linux.epoll.timespec]
  entries: [timespec]
  thorough: true
  table: { timeout: [1ns, 100ns] }
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN]], timeout: $timeout, samples: 10 }
      expect: { returns: 0 }
