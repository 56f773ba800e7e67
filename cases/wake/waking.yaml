# yaml-language-server: $schema=../../schema/case.schema.json

# Each row runs once on a blocking descriptor and once on a non-blocking one.

- id: wake.$kind.$event.$mode
  title: A $mode $kind wakes the $set set when $happens
  covers: [linux.wait.until-ready, linux.kernel.pipe, linux.nonblocking, posix.wait.blocks, posix.files.pipes]
  defaults: &defaults
    setup: []
    helper: null
    then: []
    posix: null
    fifoToRead: [open: { as: it, fifo: f }, open: { as: peer, fifo: f, mode: write }]
    fullFifo: [open: { as: peer, fifo: f }, open: { as: it, fifo: f, mode: write }, fill: it]
    feed: { write: { fd: peer, data: x } }
    readsX: { read: it, expect: { data: x } }
    readsEnd: { read: it, expect: { returns: 0 } }
    reads: { read: it, expect: { blocks: false } }
    writes: { write: { fd: it, data: x }, expect: { blocks: false } }
  table:
    event:
      - {
          kind: pipe,
          event: data,
          set: read,
          happens: data arrives,
          setup: [pipe: [it, peer]],
          action: [$feed],
          then: [$readsX],
        }
      - {
          kind: pipe,
          event: writer-gone,
          set: read,
          happens: the writer closes,
          setup: [pipe: [it, peer]],
          action: [close: peer],
          then: [$readsEnd],
        }
      - {
          kind: pipe,
          event: room,
          set: write,
          happens: it is drained,
          setup: [pipe: [peer, it], fill: it],
          action: [drain: peer],
          then: [$writes],
        }
      - {
          kind: pipe,
          event: reader-gone,
          set: write,
          happens: the reader closes,
          setup: [pipe: [peer, it], fill: it],
          action: [close: peer],
          then: [$writes],
        }
      - {
          kind: fifo,
          event: data,
          set: read,
          happens: data arrives,
          setup: [$fifoToRead],
          action: [$feed],
          then: [$readsX],
        }
      - {
          kind: fifo,
          event: writer-gone,
          set: read,
          happens: the writer closes,
          setup: [$fifoToRead],
          action: [close: peer],
          then: [$readsEnd],
        }
      - {
          kind: fifo,
          event: room,
          set: write,
          happens: it is drained,
          setup: [$fullFifo],
          action: [drain: peer],
          then: [$writes],
        }
      - {
          kind: fifo,
          event: reader-gone,
          set: write,
          happens: the reader closes,
          setup: [$fullFifo],
          action: [close: peer],
          then: [$writes],
        }
      - kind: fifo
        event: first-writer
        set: read
        happens: its first writer opens it and writes
        setup: [open: { as: it, fifo: f }]
        action: [open: { as: peer, fifo: f, mode: write }, $feed]
        posix: unspecified
    mode: &modes
      - { mode: blocking, on: false }
      - { mode: nonblocking, on: true }
  steps: &steps
    - $setup
    - nonblocking: { fd: it, on: $on }
    - wait: { $set: [it], timeout: 1s, helper: $helper }
      meanwhile: $action
      expect: { returns: 1, $set: [it], posix: $posix }
    - $then

- id: wake.pty.$event.$mode
  title: A $mode pty $end wakes the $set set when $happens
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals]
  defaults: { <<: *defaults, slave: { pty: [peer, it] }, master: { pty: [it, peer] } }
  table:
    event:
      - {
          end: slave,
          event: line,
          set: read,
          happens: a line is typed,
          setup: [$slave],
          action: [write: { fd: peer, data: "x\n" }],
          then: [$reads],
        }
      - {
          end: slave,
          event: raw-byte,
          set: read,
          happens: a byte is typed in raw mode,
          setup: [$slave, terminal: { fd: it, set: raw }],
          action: [$feed],
          then: [$readsX],
        }
      - {
          end: slave,
          event: hang-up,
          set: read,
          happens: the master closes,
          setup: [$slave],
          action: [close: peer],
          then: [$reads],
        }
      - {
          end: slave,
          event: restarted,
          set: write,
          happens: its output is started again,
          setup: [$slave, terminal: { fd: it, set: stop }],
          action: [terminal: { fd: it, set: start }],
          posix: unspecified,
        }
      - {
          end: master,
          event: output,
          set: read,
          happens: the slave writes,
          setup: [$master],
          action: [$feed],
          then: [$readsX],
        }
      - {
          end: master,
          event: slave-closed,
          set: read,
          happens: the slave closes,
          setup: [$master],
          action: [close: peer],
          then: [$reads],
        }
      - end: master
        event: packet-status
        set: except
        happens: the slave is flushed in packet mode
        setup: [$master, terminal: { fd: it, set: packet }]
        action: [terminal: { fd: peer, set: flush }]
        posix: unspecified
    mode: *modes
  steps: *steps

- id: wake.$kind.$event.$mode
  title: A $mode $kind socket wakes the $set set when $happens
  covers: [linux.wait.until-ready, posix.wait.blocks, posix.files.sockets]
  defaults: &sockets
    <<: *defaults
    pair: { sockets: { ends: [it, peer], kind: $kind } }
    setup: [$pair]
  table:
    kind: [unix-stream, unix-seqpacket, unix-dgram, tcp4, tcp6, udp4, udp6]
    event:
      - { event: data, set: read, happens: data arrives, action: [$feed], then: [$readsX] }
      - {
          event: shut-for-reading,
          set: read,
          happens: it is shut for reading,
          action: [shutdown: { fd: it, how: read }],
        }
    mode: *modes
  steps: *steps

- id: wake.$kind.$event.$mode
  title: A $mode $kind socket wakes the $set set when $happens
  covers: [linux.wait.until-ready, linux.read.end-of-file, posix.wait.blocks, posix.files.sockets]
  defaults: *sockets
  table:
    kind: [unix-stream, unix-seqpacket, tcp4, tcp6]
    event:
      - { event: peer-closed, set: read, happens: its peer closes, action: [close: peer], then: [$readsEnd] }
      - {
          event: peer-shut-for-writing,
          set: read,
          happens: its peer shuts for writing,
          action: [shutdown: { fd: peer, how: write }],
          then: [$readsEnd],
        }
      - event: request
        set: read
        happens: a client connects to it
        setup: [socket: { as: it, kind: $kind }, bind: it, listen: it, socket: { as: client, kind: $kind }]
        action: [connect: { fd: client, to: it }]
        then: [{ accept: { fd: it, as: served }, expect: { blocks: false } }]
    mode: *modes
  steps: *steps

- id: wake.$kind.room.$mode
  title: A $mode $kind socket wakes the $set set when its peer reads
  covers: [linux.wait.until-ready, linux.write.ready, posix.wait.blocks, posix.ready.write]
  defaults: { <<: *sockets, set: write, setup: [$pair, fill: it], action: [drain: peer], then: [$writes] }
  table:
    kind: [unix-stream, unix-seqpacket, unix-dgram]
    mode: *modes
  steps: *steps

- id: wake.$kind.$event.$mode
  title: A $mode $kind socket wakes the $set set when $happens
  covers: [linux.wait.until-ready, linux.kernel.tcp, posix.wait.blocks, $also]
  defaults:
    { <<: *sockets, filled: [$pair, option: { fd: it, name: SO_SNDBUF, value: 200000 }, fill: { fd: it, quiet: 3ms }] }
  table:
    kind: [tcp4, tcp6]
    event:
      - {
          event: urgent,
          set: except,
          happens: urgent data arrives,
          also: posix.socket.urgent,
          action: [write: { fd: peer, data: '!', urgent: true }],
        }
      - {
          event: reset,
          set: read,
          happens: it is reset,
          also: posix.ready.read,
          action: [reset: peer],
          then: [{ read: it, expect: { errno: ECONNRESET } }],
        }
      - {
          event: room,
          set: write,
          happens: its peer reads,
          also: posix.ready.write,
          setup: [$filled],
          action: [drain: { fd: peer, quiet: 2ms }],
          then: [$writes],
        }
      - {
          event: shut-while-full,
          set: write,
          happens: it is shut for writing while full,
          also: posix.ready.write,
          setup: [$filled],
          action: [shutdown: { fd: it, how: write }],
        }
      - event: low-water
        set: read
        happens: SO_RCVLOWAT is reached
        also: posix.socket.low-water
        setup: [$pair, $feed, settle: { fd: it, until: readable }, option: { fd: it, name: SO_RCVLOWAT, value: 2 }]
        action: [$feed]
        then: [{ read: it, expect: { data: xx } }]
    mode: *modes
  steps: *steps

- id: wake.$kind.refused.$mode
  title: A $mode $kind socket wakes the $set set when an ICMP error arrives
  covers: [linux.wait.until-ready, linux.kernel.udp, posix.ready.read]
  defaults:
    <<: *defaults
    set: read
    setup:
      - socket: { as: deaf, kind: $kind }
      - bind: deaf
      - connect: { fd: deaf, to: deaf }
      - socket: { as: it, kind: $kind }
      - connect: { fd: it, to: deaf }
    action: [{ write: { fd: it, data: x }, expect: { returns: 1 } }]
    then: [{ read: it, expect: { errno: ECONNREFUSED } }]
  table:
    kind: [udp4, udp6]
    mode: *modes
  steps: *steps

- id: wake.$kind.$event.$mode
  title: A $mode $kind wakes the $set set when $happens
  covers: [linux.wait.until-ready, linux.kernel.event-descriptors]
  defaults: { <<: *defaults, set: read, then: [$reads] }
  table:
    event:
      - {
          kind: eventfd,
          event: counted,
          happens: it is written,
          setup: [eventfd: it],
          action: [write: { fd: it, counter: 1 }],
        }
      - {
          kind: eventfd,
          event: room,
          set: write,
          happens: it is read at its maximum,
          setup: [eventfd: it, write: { fd: it, counter: max }],
          action: [read: it],
          then: [],
        }
      - {
          kind: timerfd,
          event: expired,
          happens: it expires,
          setup: [timerfd: it],
          action: [arm: { fd: it, after: 1ms }],
        }
      - {
          kind: signalfd,
          event: signal,
          happens: its signal arrives,
          setup: [block: SIGUSR1, signalfd: { as: it, signals: [SIGUSR1] }],
          action: [signal: SIGUSR1],
        }
      - {
          kind: inotify,
          event: modified,
          happens: the file is written,
          setup: [open: { as: peer, file: data, mode: write }, inotify: { as: it, file: data }],
          action: [$feed],
        }
      - { kind: pidfd, event: exited, happens: its process ends, setup: [pidfd: it], action: [end-child: it], then: [] }
      - {
          kind: epoll,
          event: member,
          happens: a member becomes ready,
          setup: [pipe: [r, peer], epoll: { as: it, watch: r }],
          action: [$feed],
          then: [],
        }
    mode: *modes
  steps: *steps

- id: wake.shared-over-fork.$kind
  title: A $kind socket that is shared with a child wakes the call when the child writes
  covers: [linux.wait.until-ready, posix.wait.blocks]
  defaults: { <<: *sockets, set: read, on: false, helper: process, action: [$feed], then: [$readsX] }
  table: { kind: [unix-stream, tcp4, udp4] }
  steps: *steps

- id: wake.splice.$name
  title: Data that is spliced $described wakes the call
  covers: [linux.wait.until-ready]
  defaults: { <<: *defaults, set: read, on: false, then: [$readsX] }
  table:
    - name: into-socket
      described: from a pipe into a socket
      setup: [pipe: [r, peer], $feed, sockets: { ends: [it, sender], kind: tcp4 }]
      action: [splice: { from: r, to: sender, size: 1 }]
    - name: into-pipe
      described: from a socket into a pipe
      setup:
        [sockets: { ends: [source, peer], kind: tcp4 }, $feed, settle: { fd: source, until: readable }, pipe: [it, w]]
      action: [splice: { from: source, to: w, size: 1 }]
  steps: *steps

- id: wake.all-sets.$event
  title: A socket that is watched in all three sets wakes the call when $happens
  covers: [linux.wait.until-ready, linux.return.count, posix.wait.blocks]
  defaults: { posix: null }
  table:
    - { event: data, happens: data arrives, action: { write: { fd: peer, data: x } }, read: [it], write: [] }
    - { event: room, happens: its peer reads, action: { drain: peer }, read: [], write: [it] }
    - {
        event: peer-closed,
        happens: 'its peer closes, and counts twice',
        action: { close: peer },
        read: [it],
        write: [it],
        posix: unspecified,
      }
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - wait: { read: [it], write: [it], except: [it], timeout: 1s }
      meanwhile: [$action]
      expect: { read: $read, write: $write, except: [], posix: $posix }
