# yaml-language-server: $schema=../../schema/case.schema.json

- id: ready.pty.slave.$state
  title: A pty slave $title
  references: $references
  covers: [linux.kernel.terminal, linux.ready.meaning, posix.files.terminals]
  defaults: &defaults
    references: null
    either: []
    setup: []
    arrived: { settle: { fd: it, until: readable } }
    nothingToRead: { read: it, expect: { blocks: true } }
    then: [$nothingToRead]
  table:
    - {
        state: idle,
        title: with no input is writable only,
        ready: [write],
        then: [$nothingToRead, { write: { fd: it, data: x }, expect: { returns: 1 } }],
      }
    - {
        state: part-of-a-line,
        title: is not readable with part of a line,
        setup: [write: { fd: peer, data: ab }],
        ready: [write],
      }
    - state: line
      title: is readable with a whole line
      setup: [write: { fd: peer, data: "ab\n" }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { data: "ab\n" } }]
    - state: line-read
      title: is not readable once the line is read, though more has been typed
      setup: [write: { fd: peer, data: "ab\ncd" }, $arrived, read: it]
      ready: [write]
    - state: end-of-file
      title: is readable after the end-of-file character
      setup: [write: { fd: peer, data: "\x04" }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { returns: 0 } }]
    - state: flushed
      title: is not readable once its input is flushed
      setup: [write: { fd: peer, data: "ab\n" }, $arrived, terminal: { fd: it, set: flush }]
      ready: [write]
    - {
        state: raw-idle,
        title: in raw mode with no input is writable only,
        setup: [terminal: { fd: it, set: raw }],
        ready: [write],
      }
    - state: raw-byte
      title: in raw mode is readable after one byte
      references: [https://github.com/jart/cosmopolitan/issues/953]
      setup: [terminal: { fd: it, set: raw }, write: { fd: peer, data: x }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { data: x } }]
    - state: raw-below-minimum
      title: in raw mode is not readable with fewer bytes than VMIN
      setup: [terminal: { fd: it, set: raw, min: 3 }, write: { fd: peer, data: ab }]
      ready: [write]
      then: []
    - state: raw-at-minimum
      title: in raw mode is readable with VMIN bytes
      setup: [terminal: { fd: it, set: raw, min: 3 }, write: { fd: peer, data: abc }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { data: abc } }]
    - state: stopped
      title: is not writable while its output is stopped
      setup: [terminal: { fd: it, set: stop }]
      ready: []
      either: [write]
      then: [{ write: { fd: it, data: x }, expect: { blocks: true, posix: unspecified } }]
    - state: restarted
      title: is writable once its output is started again
      setup: [terminal: { fd: it, set: stop }, terminal: { fd: it, set: start }]
      ready: [write]
    - state: full
      title: is not writable when the master has stopped reading
      # A kernel worker moves output on to the master, which makes room. Once the master has been
      # emptied, polling it waits for that worker, with enough queued to fill it in one go.
      setup: [fill: it, read: peer, settle: { fd: peer, until: readable }, fill: { fd: it, quiet: 20ms }]
      ready: []
    - state: hung-up
      title: is readable and writable once the master is closed
      setup: [close: peer]
      ready: [read, write]
      either: [except]
      then: [{ read: it, expect: { blocks: false } }, { write: { fd: it, data: x }, expect: { blocks: false } }]
  steps:
    - pty: [peer, it]
    - $setup
    - readiness: it
      expect: { ready: $ready, posix: { either: $either } }
    - $then

- id: ready.pty.master.$state
  title: A pty master $title
  covers: [linux.kernel.terminal, linux.ready.meaning, posix.files.terminals]
  defaults: *defaults
  table:
    - { state: idle, title: with no output is writable only, ready: [write] }
    - state: output
      title: is readable with one byte of output
      setup: [write: { fd: peer, data: x }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { data: x } }]
    - state: echo
      title: is readable with the echo of its own input
      setup: [terminal: { fd: peer, set: echo }, write: { fd: it, data: x }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { data: x } }]
    - state: slave-closed
      title: is readable once its last slave is closed
      setup: [close: peer]
      ready: [read, write]
      either: [write, except]
      then: [{ read: it, expect: { blocks: false } }]
    - state: one-slave-left
      title: is not readable while a slave remains open
      setup: [dup: { fd: peer, as: other }, close: peer]
      ready: [write]
  steps:
    - pty: [it, peer]
    - $setup
    - readiness: it
      expect: { ready: $ready, posix: { either: $either } }
    - $then

- id: ready.pty.packet.$state
  title: A pty master in packet mode $title
  covers: [linux.kernel.terminal, linux.except.conditions]
  defaults: *defaults
  table:
    - { state: idle, title: is writable only while nothing happens, ready: [write] }
    - state: output
      title: is not exceptional for ordinary output
      setup: [write: { fd: peer, data: x }, $arrived]
      ready: [read, write]
      then: [{ read: it, expect: { data: "\0x" } }]
    - state: flushed
      title: is exceptional after the slave is flushed
      setup: [terminal: { fd: peer, set: flush }]
      ready: [read, write, except]
      then: [{ read: it, expect: { returns: 1 } }]
    - state: stopped
      title: is exceptional after the slave's output is stopped
      setup: [terminal: { fd: peer, set: stop }]
      ready: [read, write, except]
      then: [{ read: it, expect: { returns: 1 } }]
    - state: status-read
      title: is no longer exceptional once the status is read
      setup: [terminal: { fd: peer, set: flush }, { read: it, expect: { returns: 1 } }]
      ready: [write]
  steps:
    - pty: [it, peer]
    - terminal: { fd: it, set: packet }
    - $setup
    - readiness: it
      expect: { ready: $ready }
    - $then
