# yaml-language-server: $schema=../../schema/case.schema.json

# No case here has a settle step: the effect must show in the first call after its cause.

- id: kinds.at-once.$kind.data
  title: A $kind socket is readable as soon as its peer's write returns
  covers: &unix [linux.poll-method.at-once, linux.kernel.unix-socket]
  table: { kind: [unix-stream, unix-dgram, unix-seqpacket] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }

- id: kinds.at-once.$kind.$event
  title: A $kind socket is readable as soon as its peer has $done
  covers: *unix
  table:
    kind: [unix-stream, unix-seqpacket]
    event:
      - { event: peer-closed, done: closed,                do: [close: peer] }
      - { event: peer-shut,   done: shut down for writing, do: [shutdown: { fd: peer, how: write }] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - $do
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }

- id: kinds.at-once.unix-stream.connect
  title: A Unix listener is readable, and its client writable, as soon as connect returns
  covers: *unix
  calls: all
  steps:
    - socket: { as: it, kind: unix-stream }
    - bind: it
    - listen: it
    - socket: { as: client, kind: unix-stream }
    - connect: { fd: client, to: it }
    - wait: { read: [it, client], write: [client], timeout: 0 }
      expect: { returns: 2, read: [it], write: [client] }

- id: kinds.at-once.pty.$name
  title: A pty's $reader is readable as soon as the $writer has written $what
  note: A kernel worker carries the bytes over, but n_tty_poll waits for that worker before it says no.
  covers: [linux.poll-method.at-once, linux.kernel.terminal]
  table:
    - { name: line,        reader: slave,  writer: master, what: a line,                    data: "ab\n" }
    - { name: end-of-file, reader: slave,  writer: master, what: the end-of-file character, data: "\x04" }
    - { name: output,      reader: master, writer: slave,  what: a byte,                    data: x }
  calls: all
  steps:
    - pty: [master, slave]
    - write: { fd: $writer, data: $data }
    - wait: { read: [$reader], timeout: 0 }
      expect: { returns: 1, read: [$reader] }

- id: kinds.at-once.inotify
  title: An inotify descriptor is readable as soon as the write to its file returns
  covers: [linux.poll-method.at-once, linux.poll-method.file-events]
  calls: all
  steps:
    - open: { as: file, file: data, mode: write }
    - inotify: { as: it, file: data }
    - write: { fd: file, data: x }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }
