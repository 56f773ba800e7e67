# yaml-language-server: $schema=../../schema/case.schema.json

- id: history.role.$name
  title: A $what is idle, and then woken, whatever a call saw of it before
  note: An emulator may remember what a descriptor is, or that it has ended, from the first call that watches it.
  covers: [linux.kernel.no-history]
  thorough: true
  table:
    - name: tcp-listens
      what: TCP socket that has begun to listen
      make: [socket: { as: it, kind: tcp4 }, bind: it, socket: { as: far, kind: tcp4 }]
      change: [listen: it]
      event: [connect: { fd: far, to: it }]
    - name: unix-listens
      what: Unix socket that has begun to listen
      make: [socket: { as: it, kind: unix-stream }, bind: it, socket: { as: far, kind: unix-stream }]
      change: [listen: it]
      event: [connect: { fd: far, to: it }]
    - name: tcp-connects
      what: TCP socket that has connected
      make: [socket: { as: it, kind: tcp4 }, socket: { as: door, kind: tcp4 }, bind: door, listen: door]
      change: [connect: { fd: it, to: door }, settle: { fd: door, until: readable }, accept: { fd: door, as: far }]
      event: [write: { fd: far, data: x }]
    - name: unix-connects
      what: Unix socket that has connected
      make: [socket: { as: it, kind: unix-stream }, socket: { as: door, kind: unix-stream }, bind: door, listen: door]
      change: [connect: { fd: it, to: door }, accept: { fd: door, as: far }]
      event: [write: { fd: far, data: x }]
    - name: fifo-writer-returns
      what: FIFO with a new writer
      make: [open: { as: it, fifo: f }, open: { as: first, fifo: f, mode: write }, close: first]
      change: [open: { as: far, fifo: f, mode: write }]
      event: [write: { fd: far, data: x }]
    - name: slave-returns
      what: pty master whose slave is open again
      make: [pty: [it, first], close: first]
      change: [pty-slave: { as: far, of: it }]
      event: [write: { fd: far, data: x }]
    - name: end-of-file-read
      what: terminal whose end of file has been read
      make: [pty: [far, it], write: { fd: far, data: "\x04" }, settle: { fd: it, until: readable }]
      change: [read: it]
      event: [write: { fd: far, data: "x\n" }]
  calls: all
  steps:
    - $make
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1, read: [it] }
    - $change
    - wait: { read: [it], timeout: 1ms }
      expect: { returns: 0 }
    - wait: { read: [it], timeout: 1s }
      meanwhile: [$event]
      expect: { returns: 1, read: [it] }

- id: history.role.udp-binds
  title: A UDP socket that was watched before it had an address is woken by a datagram
  covers: [linux.kernel.no-history]
  thorough: true
  calls: all
  steps:
    - socket: { as: it, kind: udp4 }
    - socket: { as: far, kind: udp4 }
    - wait: { read: [it], timeout: 1ms }
      expect: { returns: 0 }
    - bind: it
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: far, data: x, to: it }
      expect: { returns: 1, read: [it] }

- id: history.role.file-closed-by-stdio
  title: The pipe that gets a regular file's number after fclose is not always ready
  covers: [linux.kernel.no-history]
  thorough: true
  calls: [select, poll]
  steps:
    - open: { as: old, file: data }
    - wait: { read: [old], timeout: 1s }
      expect: { returns: 1 }
    - close-stream: old
    - pipe: [new, feed]
    - wait: { read: [new], timeout: 1ms }
      expect: { returns: 0 }
