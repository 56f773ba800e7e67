# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX leaves open what an end of a pipe says of the direction that it does not have, and when a pipe is exceptional.
# Those sets are listed under "either".

- id: ready.$kind.read-end.$state
  title: The read end of a $kind is $is
  covers: [linux.kernel.pipe, linux.read.ready, linux.ready.meaning, linux.nonblocking, posix.files.pipes, posix.ready.read, linux.poll.in, linux.poll.norm, linux.poll.asked, linux.epoll.level]
  table:
    kind: &read-ends
      - { kind: pipe, make: [pipe: [it, peer]] }
      - { kind: fifo, make: [open: { as: it, fifo: f }, open: { as: peer, fifo: f, mode: write }] }
    state:
      - { state: empty,   is: not ready while empty,  ready: [], revents: [],     next: { blocks: true },  setup: [] }
      - { state: data,    is: readable with one byte, ready: [read], revents: [IN, RDNORM], next: { data: x },       setup: [write: { fd: peer, data: x }] }
      - { state: full,    is: readable when full,     ready: [read], revents: [IN, RDNORM], next: { blocks: false }, setup: [fill: peer] }
      - { state: drained, is: not ready once drained, ready: [], revents: [],     next: { blocks: true },  setup: [write: { fd: peer, data: x }, drain: it] }
  calls: all
  steps:
    - $make
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents, posix: { either: [write, except] } }
    - read: it
      expect: $next

- id: ready.$kind.read-end.$state
  title: The read end of a $kind is readable $when
  covers: [linux.kernel.pipe, linux.read.ready, linux.ready.meaning, linux.nonblocking, posix.files.pipes, posix.ready.read, $also]
  defaults: { setup: [], also: null, data: [] }
  table:
    kind: *read-ends
    state:
      - { state: writer-gone,           when: at end of file,                      next: { returns: 0 }, also: linux.read.end-of-file }
      - { state: writer-gone-with-data, when: with data after the writer has gone, next: { data: x },    setup: [write: { fd: peer, data: x }], data: [IN, RDNORM] }
  calls: all
  steps:
    - $make
    - $setup
    - close: peer
    - readiness: it
      expect: { ready: [read], revents: [$data, HUP], posix: { either: [write, except] } }
    - read: it
      expect: $next

- id: ready.$kind.read-end.one-writer-left
  title: The read end of a $kind is not ready while one of two writers remains
  covers: [linux.kernel.pipe, linux.read.ready, linux.ready.meaning, linux.nonblocking, posix.files.pipes, posix.ready.read]
  table: *read-ends
  calls: all
  steps:
    - $make
    - dup: { fd: peer, as: other }
    - close: peer
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [write, except] } }
    - read: it
      expect: { blocks: true }

- id: ready.$kind.write-end.$state
  title: The write end of a $kind is writable $when
  covers: &writing [linux.kernel.pipe, linux.write.ready, linux.ready.meaning, linux.nonblocking, posix.files.pipes, posix.ready.write]
  table:
    kind: &write-ends
      - { kind: pipe, make: [pipe: [peer, it]] }
      - { kind: fifo, make: [open: { as: peer, fifo: f }, open: { as: it, fifo: f, mode: write }] }
    state:
      - { state: empty,   when: while empty,          setup: [] }
      - { state: data,    when: with some data in it, setup: [write: { fd: it, data: x }] }
      - { state: drained, when: once drained,         setup: [fill: it, drain: peer] }
  calls: all
  steps:
    - $make
    - $setup
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [read, except] } }
    - write: { fd: it, size: 512 }
      expect: { returns: 512 }

- id: ready.$kind.write-end.full
  title: The write end of a $kind is not ready when full
  covers: *writing
  table: *write-ends
  calls: all
  steps:
    - $make
    - fill: it
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [read, except] } }
    - write: { fd: it, size: 512 }
      expect: { linux: { blocks: true }, posix: unspecified }

- id: ready.$kind.write-end.less-than-a-page-free
  title: The write end of a $kind is not ready with less than a page free
  references: [https://github.com/cygwin/cygwin/commit/1c5f4dc]
  covers: *writing
  table: *write-ends
  calls: all
  steps:
    - $make
    - fill: it
    - read: { fd: peer, size: 4095 }
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [read, write, except] } }
    - write: { fd: it, size: 512 }
      expect: { linux: { blocks: true }, posix: unspecified }

- id: ready.$kind.write-end.a-page-free
  title: The write end of a $kind is writable again with one page free
  covers: *writing
  table: *write-ends
  calls: all
  steps:
    - $make
    - fill: it
    - read: { fd: peer, size: page }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [read, write, except] } }
    - write: { fd: it, size: 512 }
      expect: { linux: { returns: 512 }, posix: unspecified }

- id: ready.$kind.write-end.$state
  title: The write end of a $kind is $is
  covers: *writing
  table:
    kind: *write-ends
    state:
      - { state: reader-gone,          is: writable and readable with no reader,   setup: [], room: [OUT, WRNORM] }
      - { state: full-and-reader-gone, is: 'writable with no reader, though full', setup: [fill: it], room: [] }
  calls: all
  steps:
    - $make
    - $setup
    - close: peer
    - readiness: it
      expect: { ready: [read, write], revents: [$room, ERR], posix: { either: [read, except] } }
    - write: { fd: it, size: 512 }
      expect: { errno: EPIPE }

- id: ready.fifo.never-had-a-writer
  title: A FIFO that never had a writer is not readable
  note: A read would give end of file, but servers rely on waiting here for their first client.
  references: [https://github.com/cygwin/cygwin/commit/5781871]
  covers: [linux.kernel.pipe]
  calls: all
  steps:
    - open: { as: it, fifo: f }
    - readiness: it
      expect: { ready: [], revents: [] }

- id: ready.fifo.writer-returned
  title: A FIFO stops being at end of file when a new writer opens it
  covers: [linux.kernel.pipe, posix.files.pipes]
  calls: all
  steps:
    - open: { as: it, fifo: f }
    - open: { as: first, fifo: f, mode: write }
    - close: first
    - open: { as: second, fifo: f, mode: write }
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [write, except] } }

- id: ready.fifo.read-write.$state
  title: A FIFO that is open both ways is $described when $state
  covers: [linux.kernel.pipe]
  table:
    - { state: empty, described: writable,              setup: [],                           ready: [write], revents: [OUT, WRNORM] }
    - { state: fed,   described: readable and writable, setup: [write: { fd: it, data: x }], ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }
    - { state: full,  described: readable,              setup: [fill: it],                   ready: [read], revents: [IN, RDNORM] }
  calls: all
  steps:
    - open: { as: it, fifo: f, mode: read-write }
    - $setup
    - readiness: it
      expect: { ready: $ready, revents: $revents }
