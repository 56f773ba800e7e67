# yaml-language-server: $schema=../../schema/case.schema.json

- id: arguments.placed.$place
  title: Sets and a timeout that are $described are read and written like any others
  covers: [linux.sets.in-place, linux.timeout.time-left]
  table:
    - { place: unaligned,    described: at odd addresses }
    - { place: across-pages, described: spread over two mappings }
    - { place: shared,       described: in a shared mapping }
    - { place: in-file,      described: in a mapped file }
  calls: all
  steps:
    - pipe: [r, w]
    - dup: { fd: r, as: high }
    - move: { fd: high, to: 70 }
    - wait: { read: [r, high], write: [r, w], except: [high], timeout: 0, memory: { read: $place, write: $place, except: $place } }
      expect: { returns: 1, read: [], write: [w], except: [] }
    - wait: { read: [r, high], timeout: 1ms, memory: { read: $place, timeout: $place } }
      expect: [{ returns: 0, timeout: zero }, { on: [pselect], returns: 0, timeout: unchanged }]
    - wait: { read: [r, w, high], timeout: 1500ms, memory: { read: $place, timeout: $place } }
      meanwhile:
        - write: { fd: w, data: x }
      expect: [{ read: [r, high], timeout: reduced }, { on: [pselect], read: [r, high], timeout: unchanged }]

- id: arguments.mask.$place
  title: A mask that is $described keeps one signal out and lets another in
  thorough: true
  covers: [linux.pselect.mask-installed]
  table:
    - { place: unaligned,    described: at an odd address }
    - { place: across-pages, described: at the end of a mapping }
    - { place: in-file,      described: in a mapped file }
  calls: all
  steps:
    - handle: SIGUSR1
    - handle: SIGUSR2
    - block: [SIGUSR1, SIGUSR2]
    - signal: SIGUSR1
    - signal: SIGUSR2
    - wait: { timeout: 1s, mask: [SIGUSR1], memory: { mask: $place } }
      expect: { errno: EINTR, handled: [SIGUSR2], pending: [SIGUSR1] }

- id: arguments.mask-argument.across-pages
  title: The last argument of pselect6 may be spread over two mappings
  covers: [linux.raw.pselect6-mask]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 1s, mask: [], memory: { mask-argument: across-pages } }
      expect: { errno: EINTR, handled: [SIGUSR1] }
