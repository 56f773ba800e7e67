# yaml-language-server: $schema=../../schema/case.schema.json

- id: wake.pty.line.$mode
  title: A $mode pty slave wakes the read set when a line is typed
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals, posix.poll.files]
  table: &modes
    - { mode: blocking,    on: false }
    - { mode: nonblocking, on: true }
  calls: all
  steps:
    - pty: [peer, it]
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: "x\n" }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.pty.raw-byte.$mode
  title: A $mode pty slave wakes the read set when a byte is typed in raw mode
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals]
  table: *modes
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: raw }
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.pty.hang-up.$mode
  title: A $mode pty slave wakes the read set when the master closes
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals]
  table: *modes
  calls: all
  steps:
    - pty: [peer, it]
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.pty.restarted.$mode
  title: A $mode pty slave wakes the write set when its output is started again
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals]
  table: *modes
  calls: all
  steps:
    - pty: [peer, it]
    - terminal: { fd: it, set: stop }
    - nonblocking: { fd: it, on: $on }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - terminal: { fd: it, set: start }
      expect: { returns: 1, write: [it], posix: unspecified }

- id: wake.pty.output.$mode
  title: A $mode pty master wakes the read set when the slave writes
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals]
  table: *modes
  calls: all
  steps:
    - pty: [it, peer]
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { data: x }

- id: wake.pty.slave-closed.$mode
  title: A $mode pty master wakes the read set when the slave closes
  note: POSIX does not say what the master sees of this.
  covers: [linux.wait.until-ready, linux.kernel.terminal]
  table: *modes
  calls: all
  steps:
    - pty: [it, peer]
    - nonblocking: { fd: it, on: $on }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - close: peer
      expect: { returns: 1, read: [it] }
    - read: it
      expect: { blocks: false }

- id: wake.pty.packet-status.$mode
  title: A $mode pty master wakes the except set when the slave is flushed in packet mode
  covers: [linux.wait.until-ready, linux.kernel.terminal, posix.wait.blocks, posix.files.terminals]
  table: *modes
  calls: all
  steps:
    - pty: [it, peer]
    - terminal: { fd: it, set: packet }
    - nonblocking: { fd: it, on: $on }
    - wait: { except: [it], timeout: 1s }
      meanwhile:
        - terminal: { fd: peer, set: flush }
      expect: { returns: 1, except: [it], posix: unspecified }
