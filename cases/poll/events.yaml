# yaml-language-server: $schema=../../schema/case.schema.json

# The whole revents of each state is in ready/ and kinds/. These are the rules that hold across states.

- id: events.meaningless.$name
  title: Asking for $what changes nothing
  covers: [linux.poll.unmaskable, linux.poll.asked, linux.epoll.flags]
  table:
    - { name: unmaskable, what: 'POLLERR, POLLHUP and POLLNVAL', asked: [ERR, HUP, NVAL] }
    - { name: unknown,    what: bits that have no meaning,       asked: [OTHER] }
  steps:
    - channel: [r, w]
    - wait: { watch: [r: $asked, w: $asked], timeout: 1ms }
      expect: { returns: 0, events: [] }
    - wait: { watch: [r: [IN, $asked], w: [OUT, $asked]], timeout: 1s }
      expect: { events: [w: [OUT]] }

- id: events.together
  title: Descriptors in different states each get their own events from one call
  covers: [linux.poll.count, linux.poll.err, linux.poll.hup, linux.epoll.events]
  steps:
    - pipe: [fed, feed]
    - write: { fd: feed, data: x }
    - pipe: [idle, unused]
    - pipe: [hung, writer]
    - close: writer
    - open: { as: reader, fifo: f }
    - open: { as: broken, fifo: f, mode: write }
    - close: reader
    - wait: { watch: [hung: [IN], idle: [IN], fed: [IN, OUT], broken: [IN], feed: [IN, OUT]], timeout: 1s }
      expect: { returns: 4, events: [hung: [HUP], fed: [IN], broken: [ERR], feed: [OUT]] }

- id: events.hang-up.stays
  title: A hang-up is reported beside unread data, alone after it, and every time
  references: [https://github.com/gramineproject/graphene/issues/1600]
  covers: [linux.poll.hup, linux.epoll.unmaskable, posix.poll.hang-up, posix.poll.files]
  steps:
    - pipe: [r, w]
    - write: { fd: w, data: x }
    - close: w
    - wait: { watch: [r: [IN]], timeout: 1s }
      expect: { events: [r: [IN, HUP]] }
    - read: r
    - wait: { watch: [r: [IN]], timeout: 1s, samples: 2 }
      expect: { linux: { events: [r: [HUP]] }, posix: { events: [r: [IN?, HUP]] } }

- id: events.hang-up.socket
  title: A Unix socket whose peer has closed has POLLHUP and POLLOUT together
  covers: [linux.poll.hup, posix.poll.hang-up-excludes-out]
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - close: peer
    - wait: { watch: [it: [OUT]], timeout: 0 }
      expect:
        linux: { events: [it: [OUT, HUP]] }
        posix: [{ events: [it: [OUT?, ERR?]] }, { events: [it: [HUP, ERR?]] }]

- id: events.error.stays
  title: A socket's error is reported until it is read, and the call does not take it
  covers: [linux.poll.err, linux.epoll.unmaskable]
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - reset: peer
    - settle: { fd: it, until: error }
    - wait: { watch: [it: []], timeout: 1s, samples: 2 }
      expect: { events: [it: [ERR, HUP]] }
    - socket-error: it
      expect: { errno: ECONNRESET }

- id: events.regular-file
  title: A regular file has the events for reading and writing that are asked for
  covers: [linux.poll.norm, posix.poll.regular, posix.poll.files]
  calls: [poll]
  steps:
    - open: { as: it, file: data, mode: read-write }
    - wait: { watch: [it: [IN], it: [RDNORM], it: [OUT], it: [WRNORM]], timeout: 1s }
      expect: { returns: 4, events: [it: [IN], it: [RDNORM], it: [OUT], it: [WRNORM]] }

- id: events.connected
  title: A socket has POLLOUT once its connect has succeeded
  covers: [linux.poll.out, posix.poll.connect]
  steps:
    - socket: { as: server, kind: tcp4 }
    - bind: server
    - listen: server
    - socket: { as: it, kind: tcp4 }
    - connect: { fd: it, to: server }
    - wait: { watch: [it: [IN, OUT]], timeout: 1s }
      expect: { events: [it: [OUT]] }

- id: events.scale.one-of-many.$number
  title: Descriptor $number wakes a call that watches 40 to 1139
  note: The kernel keeps 30 entries on its stack and 510 in each page.
  covers: [linux.poll.any-number, linux.epoll.events]
  thorough: $thorough
  defaults: { thorough: true }
  table: [{ number: 40 }, { number: 70 }, { number: 580 }, { number: 1024 }, { number: 1139, thorough: null }]
  steps:
    - channel: [idle, unused]
    - channel: [r, w]
    - limit: 2048
    - copies: { fd: idle, from: 40, to: 1139 }
    - copies: { fd: r, from: $number, to: $number }
    - wait: { watch: [40..1139: [IN]], timeout: 2s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, events: [$number: [IN]] }

- id: events.scale.all-of-$count
  title: $count ready descriptors are all reported by one call
  covers: [linux.poll.any-number, linux.poll.count, linux.epoll.maxevents]
  thorough: $thorough
  table: [{ count: 300, last: 339, thorough: false }, { count: 1100, last: 1139, thorough: true }]
  steps:
    - channel: [r, w]
    - limit: 2048
    - copies: { fd: w, from: 40, to: $last }
    - wait: { watch: [40..$last: [OUT]], timeout: 1s }
      expect: { returns: $count, events: [40..$last: [OUT]] }
