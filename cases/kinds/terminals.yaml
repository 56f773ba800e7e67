# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.pty.raw.min-$min.time-$time
  title: A raw pty slave with VMIN $min and VTIME $time is not readable without input, and is woken by one byte
  note: With VMIN 0 a read would not block, yet Linux waits for a byte.
  references: [https://github.com/rcore-os/tgoskits/issues/502]
  covers: &minimum [linux.poll-method.terminal-minimum, linux.kernel.terminal]
  thorough: $thorough
  defaults: { thorough: null }
  table:
    - { min: 0, time: 0 }
    - { min: 0, time: 5, thorough: true }
    - { min: 3, time: 5 }
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: $min, time: $time }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }
    - read: it
      expect: { data: x }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.pty.raw.time-runs-out
  title: VTIME running out does not wake the read set of a raw pty slave
  covers: *minimum
  thorough: true
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: 0, time: 1 }
    - wait: { read: [it], timeout: 150ms }
      expect: { returns: 0 }

- id: kinds.pty.raw.$name
  title: A raw pty slave with fewer bytes than VMIN wakes the read set when $what
  covers: *minimum
  thorough: $thorough
  defaults: { thorough: true }
  table:
    - { name: minimum-lowered, what: VMIN is lowered,      do: [terminal: { fd: it, set: raw, min: 2 }], thorough: null }
    - { name: minimum-reached, what: the last one comes,   do: [write: { fd: peer, data: c }] }
    - { name: time-set,        what: VTIME is set,         do: [terminal: { fd: it, set: raw, min: 3, time: 5 }] }
    - { name: made-canonical,  what: it is made canonical, do: [terminal: { fd: it, set: canonical }] }
    - { name: hung-up,         what: the master closes,    do: [close: peer] }
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: 3 }
    - write: { fd: peer, data: ab }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 0 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - $do
      expect: { returns: 1, read: [it] }

- id: kinds.pty.raw.$name
  title: A raw pty slave with VMIN bytes is $is
  covers: &changes [linux.poll-method.terminal-changes, linux.kernel.terminal]
  thorough: $thorough
  defaults: { thorough: true }
  table:
    - { name: minimum-raised, is: not readable once VMIN is raised, ready: [write], revents: [OUT, WRNORM],       do: [terminal: { fd: it, set: raw, min: 3 }], thorough: null }
    - { name: partly-read,    is: not readable once one is read,    ready: [write], revents: [OUT, WRNORM],       do: [read: { fd: it, size: 1 }] }
    - { name: input-flushed,  is: not readable after TCIFLUSH,      ready: [write], revents: [OUT, WRNORM],       do: [terminal: { fd: it, set: flush-input }] }
    - { name: output-flushed, is: still readable after TCOFLUSH,    ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], do: [terminal: { fd: it, set: flush-output }] }
    - { name: then-canonical, is: still readable in canonical mode, ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], do: [terminal: { fd: it, set: canonical }] }
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw, min: 2 }
    - write: { fd: peer, data: ab }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - $do
    - readiness: it
      expect: { ready: $ready, revents: $revents }

- id: kinds.pty.part-of-a-line.$name
  title: A pty slave with part of a line wakes the read set when $what
  covers: *changes
  thorough: $thorough
  defaults: { thorough: true }
  table:
    - { name: made-raw,    what: it is made raw,          next: ab,     do: [terminal: { fd: it, set: raw }], thorough: null }
    - { name: end-of-file, what: end of file is typed,    next: ab,     do: [write: { fd: peer, data: "\x04" }] }
    - { name: return,      what: a carriage return comes, next: "ab\n", do: [write: { fd: peer, data: "\r" }] }
  calls: all
  steps:
    - pty: [peer, it]
    - write: { fd: peer, data: ab }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 0 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - $do
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: $next }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.pty.not.$name
  title: $what does not wake the read set of a pty slave
  covers: *changes
  thorough: true
  table:
    - { name: made-raw,       what: Raw mode with VMIN 0,     do: [terminal: { fd: it, set: raw, min: 0 }] }
    - { name: flushed,        what: A flush,                  do: [terminal: { fd: it, set: flush }] }
    - { name: quoted-newline, what: A newline quoted with ^V, do: [write: { fd: peer, data: "\x16\n" }] }
    - { name: second-slave,   what: Another slave's closing,  do: [pty-slave: { as: other, of: peer }, close: other] }
  calls: all
  steps:
    - pty: [peer, it]
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.pty.line-killed
  title: A pty slave has nothing to read in raw mode once the part of a line that it held is erased
  covers: *changes
  thorough: true
  calls: all
  steps:
    - pty: [peer, it]
    - write: { fd: peer, data: "ab\x15" }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 0 }
    - terminal: { fd: it, set: raw }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.pty.two-lines
  title: A pty slave is readable for each line and each end of file in turn, and then no more
  covers: *changes
  calls: all
  steps:
    - pty: [peer, it]
    - write: { fd: peer, data: "a\n\x04" }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: "a\n" }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }
    - read: it
      expect: { returns: 0 }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.pty.flow-keys
  title: A pty slave is not writable after ^S is typed, and ^Q wakes the write set alone
  covers: *changes
  thorough: true
  calls: all
  steps:
    - pty: [peer, it]
    - write: { fd: peer, data: "\x13" }
    - readiness: it
      expect: { ready: [], revents: [] }
    - wait: { read: [it], write: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: "\x11" }
      expect: { returns: 1, read: [], write: [it] }

- id: kinds.pty.reopened
  title: A pty master is no longer hung up once a slave is opened again, and is woken by that slave's closing
  covers: *changes
  calls: all
  steps:
    - pty: [it, first]
    - close: first
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }
    - pty-slave: { as: second, of: it }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: second
      expect: { returns: 1, read: [it] }
