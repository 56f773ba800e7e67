# yaml-language-server: $schema=../../schema/case.schema.json

# POSIX leaves it to the system when a terminal is exceptional, so "except" is always under "either".

- id: ready.pty.slave.idle
  title: A pty slave with no input is writable only
  covers: &covers [linux.kernel.terminal, linux.ready.meaning, posix.files.terminals]
  calls: all
  steps:
    - pty: [peer, it]
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }
    - write: { fd: it, data: x }
      expect: { returns: 1 }

- id: ready.pty.slave.$state
  title: A pty slave is writable only $when
  covers: *covers
  table:
    - { state: part-of-a-line, when: with part of a line,          setup: [write: { fd: peer, data: ab }] }
    - { state: raw-idle,       when: in raw mode with no input,    setup: [terminal: { fd: it, set: raw }] }
    - { state: restarted,      when: once its output is restarted, setup: [terminal: { fd: it, set: stop }, terminal: { fd: it, set: start }] }
  calls: all
  steps:
    - pty: [peer, it]
    - $setup
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.pty.slave.$state
  title: A pty slave is readable $when
  covers: *covers
  table:
    - { state: line,        when: with a whole line,               typed: "ab\n", next: { data: "ab\n" } }
    - { state: end-of-file, when: after the end-of-file character, typed: "\x04", next: { returns: 0 } }
  calls: all
  steps:
    - pty: [peer, it]
    - write: { fd: peer, data: $typed }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: $next

- id: ready.pty.slave.$state
  title: A pty slave is not readable once $when
  covers: *covers
  table:
    - { state: line-read, when: 'the line is read, though more has been typed', typed: "ab\ncd", then: [read: it] }
    - { state: flushed,   when: its input is flushed,                           typed: "ab\n",   then: [terminal: { fd: it, set: flush }] }
  calls: all
  steps:
    - pty: [peer, it]
    - write: { fd: peer, data: $typed }
    - settle: { fd: it, until: readable }
    - $then
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.pty.slave.$state
  title: A pty slave in raw mode is readable $when
  references: $references
  covers: *covers
  defaults: { references: null }
  table:
    - { state: raw-byte,       when: after one byte,  min: null, typed: x, references: [https://github.com/jart/cosmopolitan/issues/953] }
    - { state: raw-at-minimum, when: with VMIN bytes, min: 3,    typed: abc }
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: $min }
    - write: { fd: peer, data: $typed }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { data: $typed }

- id: ready.pty.slave.raw-below-minimum
  title: A pty slave in raw mode is not readable with fewer bytes than VMIN
  covers: *covers
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: 3 }
    - write: { fd: peer, data: ab }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }

- id: ready.pty.slave.stopped
  title: A pty slave is not writable while its output is stopped
  covers: *covers
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: stop }
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [write, except] } }
    - write: { fd: it, data: x }
      expect: { blocks: true, posix: unspecified }

- id: ready.pty.slave.full
  title: A pty slave is not writable when the master has stopped reading
  covers: *covers
  calls: all
  steps:
    - pty: [peer, it]
    # A kernel worker moves output on to the master, which makes room. Once the master has been
    # emptied, polling it waits for that worker, with enough queued to fill it in one go.
    - fill: it
    - read: peer
    - settle: { fd: peer, until: readable }
    - fill: { fd: it, quiet: 20ms }
    - readiness: it
      expect: { ready: [], revents: [], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.pty.slave.hung-up
  title: A pty slave is readable and writable once the master is closed
  covers: *covers
  calls: all
  steps:
    - pty: [peer, it]
    - close: peer
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM, ERR, HUP], posix: { either: [except] } }
    - read: it
      expect: { blocks: false }
    - write: { fd: it, data: x }
      expect: { blocks: false }

- id: ready.pty.master.$state
  title: A pty master $is
  covers: *covers
  table:
    - { state: idle,           is: with no output is writable only,            setup: [] }
    - { state: one-slave-left, is: is not readable while a slave remains open, setup: [dup: { fd: peer, as: other }, close: peer] }
  calls: all
  steps:
    - pty: [it, peer]
    - $setup
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { blocks: true }

- id: ready.pty.master.$state
  title: A pty master is readable with $what
  covers: *covers
  table:
    - { state: output, what: one byte of output,        setup: [write: { fd: peer, data: x }] }
    - { state: echo,   what: the echo of its own input, setup: [terminal: { fd: peer, set: echo }, write: { fd: it, data: x }] }
  calls: all
  steps:
    - pty: [it, peer]
    - $setup
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], posix: { either: [except] } }
    - read: it
      expect: { data: x }

- id: ready.pty.master.slave-closed
  title: A pty master is readable once its last slave is closed
  note: POSIX does not say what the master sees of this.
  covers: [linux.kernel.terminal, linux.ready.meaning]
  calls: all
  steps:
    - pty: [it, peer]
    - close: peer
    - readiness: it
      expect: { ready: [read, write], revents: [OUT, WRNORM, HUP] }
    - read: it
      expect: { blocks: false }

- id: ready.pty.packet.$state
  title: A pty master in packet mode is $is
  covers: &packet [linux.kernel.terminal, linux.except.conditions]
  table:
    - { state: idle,        is: writable only while nothing happens, setup: [] }
    - { state: status-read, is: calm once its status is read, setup: [terminal: { fd: peer, set: flush }, { read: it, expect: { returns: 1 } }] }
  calls: all
  steps:
    - pty: [it, peer]
    - terminal: { fd: it, set: packet }
    - $setup
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - read: it
      expect: { blocks: true }

- id: ready.pty.packet.output
  title: A pty master in packet mode is not exceptional for ordinary output
  covers: *packet
  calls: all
  steps:
    - pty: [it, peer]
    - terminal: { fd: it, set: packet }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }
    - read: it
      expect: { data: "\0x" }

- id: ready.pty.packet.$state
  title: A pty master in packet mode is exceptional after $what
  covers: *packet
  table:
    - { state: flushed, what: the slave is flushed,          set: flush }
    - { state: stopped, what: the slave's output is stopped, set: stop }
  calls: all
  steps:
    - pty: [it, peer]
    - terminal: { fd: it, set: packet }
    - terminal: { fd: peer, set: $set }
    - readiness: it
      expect: { ready: [read, write, except], revents: [IN, RDNORM, OUT, WRNORM, PRI] }
    - read: it
      expect: { returns: 1 }
