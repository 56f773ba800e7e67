# yaml-language-server: $schema=../../schema/case.schema.json

# Each event as the only reason to wake.

- id: events.wakes.$kind.$event
  title: Data on $what wakes a call that asks for POLL$event alone
  references: [https://github.com/google/gvisor/issues/1659]
  covers: [linux.poll.norm, linux.poll.blocks, linux.epoll.events, posix.poll.normal-data, posix.poll.blocks]
  defaults: { event: RDNORM }
  table:
    - { kind: pipe, what: a pipe,          make: [pipe: [it, peer]] }
    - { kind: unix, what: a Unix socket,   make: [sockets: { ends: [it, peer], kind: unix-stream }] }
    - { kind: tcp,  what: a TCP socket,    make: [sockets: { ends: [it, peer], kind: tcp4 }] }
    - { kind: udp,  what: a UDP socket,    make: [sockets: { ends: [it, peer], kind: udp4 }] }
    - { kind: pty,  what: a terminal,      make: [pty: [peer, it]] }
  steps:
    - $make
    - wait: { watch: [it: [$event]], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: "x\n" }
      expect: { events: [it: [$event]] }

- id: events.wakes.$kind.$event
  title: Room in $what wakes a call that asks for POLL$event alone
  covers: [linux.poll.norm, linux.poll.band, linux.epoll.events]
  table:
    - { kind: pipe, event: WRNORM, what: a pipe,        make: [pipe: [peer, it]] }
    - { kind: unix, event: WRNORM, what: a Unix socket, make: [sockets: { ends: [it, peer], kind: unix-stream }] }
    - { kind: unix, event: WRBAND, what: a Unix socket, make: [sockets: { ends: [it, peer], kind: unix-stream }] }
  steps:
    - $make
    - fill: it
    - wait: { watch: [it: [$event]], timeout: 1s }
      meanwhile:
        - drain: peer
      expect: { events: [it: [$event]] }

- id: events.wakes.$kind.RDHUP.$how
  title: A $kind socket wakes a call that asks for POLLRDHUP alone when $when, and not for data
  references: [https://github.com/microsoft/WSL/issues/207]
  covers: [linux.poll.rdhup, linux.epoll.events]
  table:
    kind: [unix-stream, unix-seqpacket, tcp4]
    how:
      - { how: peer-shut, when: its peer stops writing, do: [shutdown: { fd: peer, how: write }] }
      - { how: shut,      when: it is shut for reading, do: [shutdown: { fd: it, how: read }] }
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - wait: { watch: [it: [RDHUP]], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
        - pause: 3ms
        - $do
      expect: { events: [it: [RDHUP]] }

- id: events.wakes.$state.$asking
  title: $what wakes a call that asks for $askedFor
  references: [https://github.com/google/gvisor/commit/52321c7]
  covers: [linux.poll.unmaskable, linux.poll.err, linux.poll.hup, linux.epoll.unmaskable]
  table:
    asking:
      - { asking: unasked, askedFor: nothing,         asked: [] }
      - { asking: asked,   askedFor: input and more,  asked: [IN, RDNORM, PRI, RDHUP] }
    state:
      - { state: writer-gone,  what: "A pipe's hang-up",    make: [pipe: [it, peer]], do: [close: peer], events: [HUP] }
      - { state: reader-gone,  what: "A pipe's last reader", make: [pipe: [peer, it]], do: [close: peer], events: [ERR] }
      - state: fifo-writer-gone
        what: A FIFO's hang-up
        make: [open: { as: it, fifo: f }, open: { as: peer, fifo: f, mode: write }]
        do: [close: peer]
        events: [HUP]
      - state: unix-closed
        what: The close of a Unix socket's peer
        make: [sockets: { ends: [it, peer], kind: unix-stream }]
        do: [close: peer]
        events: [IN, RDNORM, RDHUP, HUP]
      - state: tcp-shut
        what: Shutting a TCP socket both ways
        make: [sockets: { ends: [it, peer], kind: tcp4 }]
        do: [shutdown: { fd: it, how: both }]
        events: [IN, RDNORM, RDHUP, HUP]
      - state: tcp-reset
        what: A reset
        make: [sockets: { ends: [it, peer], kind: tcp4 }]
        do: [reset: peer]
        events: [IN, RDNORM, RDHUP, ERR, HUP]
      - state: udp-refused
        what: An error from ICMP
        make: [socket: { as: deaf, kind: udp4 }, bind: deaf, connect: { fd: deaf, to: deaf }, socket: { as: it, kind: udp4 }, connect: { fd: it, to: deaf }]
        do: [write: { fd: it, data: x }]
        events: [ERR]
      - { state: slave-closed,  what: The close of a pty's last slave, make: [pty: [it, peer]], do: [close: peer], events: [HUP] }
      # The slave is woken once as the master closes, and again when it has been hung up.
      - { state: master-closed, what: The close of a pty's master, make: [pty: [peer, it]], do: [close: peer], events: [HUP, IN?, RDNORM?, ERR?] }
  steps:
    - $make
    - wait: { watch: [it: $asked], timeout: 1s }
      meanwhile: [$do]
      expect: { events: [it: $events] }

- id: events.wakes.not.$name
  title: $what does not wake a call that asks for $askedFor
  covers: [linux.poll.asked, linux.epoll.events]
  table:
    - { name: data,      what: Data,           askedFor: nothing,                  asked: [],            do: [write: { fd: peer, data: x }] }
    - { name: urgent,    what: An urgent byte, askedFor: POLLRDBAND or POLLRDHUP,  asked: [RDBAND, RDHUP], do: [write: { fd: peer, data: x, urgent: true }] }
    - { name: half-shut, what: A half-close,   askedFor: nothing,                  asked: [],            do: [shutdown: { fd: peer, how: write }] }
    - { name: own-shut,  what: Its own SHUT_WR, askedFor: POLLRDHUP,               asked: [RDHUP],       do: [shutdown: { fd: it, how: write }] }
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - channel: [bell, ring]
    - wait: { watch: [it: $asked, bell: [IN]], timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { events: [bell: [IN]] }
