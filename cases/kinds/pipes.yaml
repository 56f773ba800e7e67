# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.pipe.one-page
  title: A pipe of one page is not writable with one byte in it, and wakes the write set when it is enlarged
  covers: &covers [linux.poll-method.pipe-capacity, linux.kernel.pipe]
  calls: all
  steps:
    - pipe: [peer, it]
    - pipe-size: { fd: it, pages: 1 }
    - write: { fd: it, data: x }
    - readiness: it
      expect: { ready: [], revents: [] }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - pipe-size: { fd: peer, pages: 2 }
      expect: { returns: 1, write: [it] }

- id: kinds.pipe.enlarged
  title: A full pipe is writable once it is enlarged, until it is filled again
  covers: *covers
  calls: all
  steps:
    - pipe: [peer, it]
    - pipe-size: { fd: it, pages: 16 }
    - fill: it
    - pipe-size: { fd: it, pages: 32 }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - fill: it
    - readiness: it
      expect: { ready: [], revents: [] }

- id: kinds.pipe.small-writes
  title: A pipe of two pages stays writable after two small writes, which share a page
  covers: *covers
  thorough: true
  calls: all
  steps:
    - pipe: [peer, it]
    - pipe-size: { fd: it, pages: 2 }
    - write: { fd: it, data: x }
    - write: { fd: it, data: y }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.pipe.packets.full
  title: A pipe of two pages is full with two packets, and wakes the write set when one is read
  covers: *covers
  calls: all
  steps:
    - pipe: [peer, it]
    - pipe-size: { fd: it, pages: 2 }
    - pipe-packets: it
    - write: { fd: it, data: x }
    - write: { fd: it, data: y }
    - readiness: it
      expect: { ready: [], revents: [] }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - read: peer
      expect: { returns: 1, write: [it] }

- id: kinds.pipe.packets.short-read
  title: A pipe is not readable once part of its only packet is read
  covers: *covers
  thorough: true
  calls: all
  steps:
    - pipe: [it, peer]
    - pipe-packets: peer
    - write: { fd: peer, data: abc }
    - read: { fd: it, size: 1 }
    - readiness: it
      expect: { ready: [], revents: [] }
