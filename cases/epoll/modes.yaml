# yaml-language-server: $schema=../../schema/case.schema.json

- id: epoll.level.$kind
  title: $what is reported by every call until it is drained, and again when it fires
  covers: [linux.epoll.level, linux.epoll.no-lost-events]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  defaults: &fired { fire: [write: { fd: peer, data: x }], drain: [drain: it] }
  table: &kinds
    - { kind: pipe,     what: A pipe,            make: [pipe: [it, peer]] }
    - { kind: fifo,     what: A FIFO,            make: [open: { as: it, fifo: f }, open: { as: peer, fifo: f, mode: write }] }
    - { kind: stream,   what: A stream socket,   make: [sockets: { ends: [it, peer], kind: unix-stream }] }
    - { kind: datagram, what: A datagram socket, make: [sockets: { ends: [it, peer], kind: unix-dgram }] }
    - { kind: tcp,      what: A TCP socket,      make: [sockets: { ends: [it, peer], kind: tcp4 }] }
    - { kind: udp,      what: A UDP socket,      make: [sockets: { ends: [it, peer], kind: udp4 }] }
    - { kind: pty,      what: A terminal,        make: [pty: [peer, it]], fire: [write: { fd: peer, data: "\n" }] }
    - { kind: eventfd,  what: An eventfd,        make: [eventfd: it],     fire: [write: { fd: it, counter: 1 }] }
    - { kind: timerfd,  what: A timerfd,         make: [timerfd: it],     fire: [arm: { fd: it, after: 1ms }] }
    - { kind: signalfd, what: A signalfd,        make: [block: SIGRTMIN, signalfd: { as: it, signals: SIGRTMIN }], fire: [signal: SIGRTMIN] }
  steps:
    - $make
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [IN] }
    - wait: { epoll: ep, timeout: 1s }
      meanwhile: [$fire]
      expect: { events: [it: [IN]] }
    - wait: { epoll: ep, timeout: 0, samples: 3 }
      expect: { events: [it: [IN]] }
    - $drain
    - wait: { epoll: ep, timeout: 2ms }
      expect: { returns: 0 }
    - wait: { epoll: ep, timeout: 1s }
      meanwhile: [$fire]
      expect: { events: [it: [IN]] }

- id: epoll.edge.$kind
  title: $what is reported once for each time that it fires, drained or not
  references: [https://github.com/nanovms/nanos/issues/1560]
  covers: [linux.epoll.edge]
  entries: *one-of-each
  defaults: *fired
  table: *kinds
  steps:
    - $make
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [IN, ET] }
    - wait: { epoll: ep, timeout: 1s }
      meanwhile: [$fire]
      expect: { events: [it: [IN]] }
    - wait: { epoll: ep, timeout: 2ms }
      expect: { returns: 0 }
    - wait: { epoll: ep, timeout: 1s }
      meanwhile: [$fire]
      expect: { events: [it: [IN]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - $drain
    - $fire
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN]] }

- id: epoll.one-shot.$kind
  title: $what is reported once, and again only after EPOLL_CTL_MOD
  covers: [linux.epoll.one-shot]
  entries: *one-of-each
  defaults: *fired
  table: *kinds
  steps:
    - $make
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [IN, ONESHOT] }
    - wait: { epoll: ep, timeout: 1s }
      meanwhile: [$fire]
      expect: { events: [it: [IN]] }
    - $drain
    - $fire
    - settle: { fd: it, until: readable }
    - wait: { epoll: ep, timeout: 2ms }
      expect: { returns: 0 }
    # A thread, since a signalfd answers for the process that looks at it.
    - wait: { epoll: ep, timeout: 1s, helper: thread }
      meanwhile:
        - epoll-ctl: { on: ep, modify: it, events: [IN, ONESHOT] }
      expect: { events: [it: [IN]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.edge.armed.$mode
  title: A ready $mode member is reported once when it is added, and once more for each EPOLL_CTL_MOD that changes nothing
  covers: [linux.epoll.edge, linux.epoll.one-shot, linux.epoll.modify]
  table: [{ mode: edge, flags: [ET] }, { mode: one-shot, flags: [ONESHOT] }, { mode: one-shot-edge, flags: [ET, ONESHOT] }]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - write: { fd: w, data: x }
    - epoll-ctl: { on: ep, add: r, events: [IN, $flags] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - repeat: { times: 3, for: 1s }
      each:
        - epoll-ctl: { on: ep, modify: r, events: [IN, $flags] }
        - wait: { epoll: ep, timeout: 1s }
          expect: { events: [r: [IN]] }
        - wait: { epoll: ep, timeout: 0 }
          expect: { returns: 0 }

- id: epoll.edge.$name
  title: $title
  covers: [linux.epoll.edge, linux.epoll.combined, linux.epoll.no-lost-events, linux.epoll.unmaskable]
  entries: *one-of-each
  table:
    - { name: partly-read,  title: Reading some of the data is no edge,                events: [],               do: [read: { fd: r, size: 1 }] }
    - { name: combined,     title: Two edges between calls are one event,              events: [r: [IN]],        do: [write: { fd: w, data: x }, write: { fd: w, data: y }] }
    - { name: taken-back,   title: An edge whose data has been read is not reported,   events: [],               do: [write: { fd: w, data: x }, drain: r] }
    - { name: hang-up,      title: A hang-up is an edge and is reported once,          events: [r: [IN, HUP]],   do: [close: w] }
    - { name: other-member, title: An edge of one member does not bring another back,  events: [other: [IN]],    do: [write: { fd: feed, data: x }] }
    - { name: other-change, title: Changing one member does not bring another back,    events: [],               do: [epoll-ctl: { on: ep, delete: other }] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - pipe: [other, feed]
    - epoll-ctl: { on: ep, add: r, events: [IN, ET] }
    - epoll-ctl: { on: ep, add: other, events: [IN, ET] }
    - write: { fd: w, data: ab }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }
    - $do
    - wait: { epoll: ep, timeout: 1ms }
      expect: { events: $events }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.edge.room.$kind
  title: $what is reported writable once when it is added, and once when it has room again
  covers: [linux.epoll.edge]
  entries: *one-of-each
  table:
    - { kind: pipe,    what: A pipe,     make: [pipe: [peer, it]],                                    fill: [fill: it], drain: [drain: peer] }
    - { kind: stream,  what: A socket,   make: [sockets: { ends: [it, peer], kind: unix-stream }],    fill: [fill: it], drain: [drain: peer] }
    - { kind: eventfd, what: An eventfd, make: [eventfd: it], fill: [write: { fd: it, counter: max }], drain: [read: it] }
  steps:
    - $make
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [OUT, ET] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [OUT]] }
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - $fill
    - $drain
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [OUT]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.edge.whole-state
  title: An edge reports all that holds, and not only what has changed
  covers: [linux.epoll.edge, linux.epoll.combined]
  steps:
    - epoll-create: ep
    - sockets: { ends: [it, peer], kind: unix-stream }
    - epoll-ctl: { on: ep, add: it, events: [IN, OUT, RDHUP, ET] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [OUT]] }
    - write: { fd: peer, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN, OUT]] }
    - shutdown: { fd: peer, how: write }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN, OUT, RDHUP]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.edge.listener
  title: Each request is an edge for a listener, though the first has not been accepted
  covers: [linux.epoll.edge]
  entries: *one-of-each
  steps:
    - socket: { as: it, kind: tcp4 }
    - bind: it
    - listen: it
    - socket: { as: first, kind: tcp4 }
    - socket: { as: second, kind: tcp4 }
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [IN, ET] }
    - connect: { fd: first, to: it }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN]] }
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - connect: { fd: second, to: it }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN]] }

- id: epoll.one-shot.disabled
  title: A member that has had its shot reports nothing, not even a hang-up, and is still a member
  covers: [linux.epoll.one-shot, linux.epoll.eexist]
  steps:
    - epoll-create: ep
    - sockets: { ends: [it, peer], kind: unix-stream }
    - epoll-ctl: { on: ep, add: it, events: [IN, OUT, ONESHOT] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [OUT]] }
    - write: { fd: peer, data: x }
    - close: peer
    - wait: { epoll: ep, timeout: 2ms }
      expect: { returns: 0 }
    - epoll-ctl: { on: ep, add: it, events: [IN] }
      expect: { errno: EEXIST }
    - epoll-ctl: { on: ep, delete: it }

- id: epoll.one-shot.not-spent
  title: A shot is not spent by a call that reports nothing, nor by an event that was taken back
  covers: [linux.epoll.one-shot, linux.epoll.no-lost-events]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ONESHOT] }
    - write: { fd: w, data: x }
    - read: r
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }

- id: epoll.mode.$from.to.$to
  title: EPOLL_CTL_MOD takes a member from $from mode to $to mode
  covers: [linux.epoll.modify]
  entries: *one-of-each
  table:
    from: [{ from: level, was: [] }, { from: edge, was: [ET] }, { from: one-shot, was: [ONESHOT] }]
    to:
      - { to: level,    is: [],        unchanged: [r: [IN]], fired: [r: [IN]] }
      - { to: edge,     is: [ET],      unchanged: [],        fired: [r: [IN]] }
      - { to: one-shot, is: [ONESHOT], unchanged: [],        fired: [] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, $was] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }
    - epoll-ctl: { on: ep, modify: r, events: [IN, $is] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { events: $unchanged }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 0 }
      expect: { events: $fired }

- id: epoll.one-shot.with-edge
  title: A member with both EPOLLET and EPOLLONESHOT is disabled by its first event, and a new edge does not arm it
  covers: [linux.epoll.one-shot, linux.epoll.edge]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ET, ONESHOT] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }
    - read: r
    - write: { fd: w, data: x }
    - close: w
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }

- id: epoll.$mode.reason.$event
  title: A member in $mode mode is reported once for $what
  covers: [linux.epoll.edge, linux.epoll.one-shot, linux.epoll.unmaskable]
  entries: *one-of-each
  table:
    mode: [{ mode: edge, flag: ET }, { mode: one-shot, flag: ONESHOT }]
    event:
      - { event: urgent,    what: urgent data,        asked: [PRI],   events: [PRI],   make: [sockets: { ends: [it, peer], kind: unix-stream }, write: { fd: it, data: x, urgent: true }], do: [write: { fd: peer, data: x, urgent: true }] }
      - { event: half-shut, what: a half-close,       asked: [RDHUP], events: [RDHUP], make: [sockets: { ends: [it, peer], kind: unix-stream }], do: [shutdown: { fd: peer, how: write }] }
      - { event: error,     what: an unasked error,   asked: [],      events: [ERR],   make: [pipe: [peer, it]], do: [close: peer] }
      - { event: hang-up,   what: an unasked hang-up, asked: [],      events: [HUP],   make: [pipe: [it, peer]], do: [close: peer] }
  steps:
    - $make
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [$asked, $flag] }
    - $do
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: $events] }
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }

- id: epoll.edge.other-direction.$asked
  title: An event in the other direction is no edge for a member that asks for EPOLL$asked
  covers: [linux.epoll.edge]
  entries: *one-of-each
  table:
    - { asked: IN,  do: [write: { fd: it, data: x }, read: peer] }
    - { asked: OUT, do: [write: { fd: peer, data: x }] }
  steps:
    - epoll-create: ep
    - sockets: { ends: [it, peer], kind: unix-stream }
    - write: { fd: peer, data: x }
    - epoll-ctl: { on: ep, add: it, events: [$asked, ET] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [$asked]] }
    - $do
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }

- id: epoll.mode.mixed
  title: Members of all modes in one instance each keep their own, whichever was added last
  covers: [linux.epoll.level, linux.epoll.edge, linux.epoll.one-shot, linux.epoll.exclusive]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [level, w]
    - dup: { fd: level, as: edge }
    - dup: { fd: level, as: once }
    - dup: { fd: level, as: sole }
    - dup: { fd: level, as: sole-edge }
    - epoll-ctl: { on: ep, add: edge, events: [IN, ET] }
    - epoll-ctl: { on: ep, add: level, events: [IN, WAKEUP] }
    - epoll-ctl: { on: ep, add: sole, events: [IN, EXCLUSIVE] }
    - epoll-ctl: { on: ep, add: sole-edge, events: [IN, EXCLUSIVE, ET] }
    - epoll-ctl: { on: ep, add: once, events: [IN, ONESHOT] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [level: [IN], edge: [IN], once: [IN], sole: [IN], sole-edge: [IN]] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [level: [IN], sole: [IN]] }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [level: [IN], edge: [IN], sole: [IN], sole-edge: [IN]] }
