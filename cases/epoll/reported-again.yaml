# yaml-language-server: $schema=../../schema/case.schema.json

# What makes a member that has been reported come up again.

- id: epoll.edge.room.whole-page
  title: A full pipe of one page has its edge for writing only when all of the page has been read
  covers: [linux.epoll.edge]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  thorough: true
  steps:
    - pipe: [r, w]
    - pipe-size: { fd: w, pages: 1 }
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: r, events: [IN, ET] }
    - epoll-ctl: { on: ep, add: w, events: [OUT, ET] }
    - write: { fd: w, size: page }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }
    - read: { fd: r, size: 2000 }
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - drain: r
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [w: [OUT]] }

- id: epoll.level.mounts
  title: A list of mounts that stays a member is reported once for a mount, and once for the unmount
  covers: [linux.poll-method.mounts, linux.epoll.no-lost-events]
  entries: *one-of-each
  thorough: true
  steps:
    - open: { as: file, file: point }
    - private-mounts
    - open: { as: it, path: /proc/self/mounts }
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [PRI] }
    - mount: point
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [PRI, ERR]] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - unmount: point
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [PRI, ERR]] }

- id: epoll.control.modify.any-events.$mode
  title: EPOLL_CTL_MOD accepts any events in $mode mode, even those that a pipe's read end never has
  covers: [linux.epoll.modify, linux.epoll.flags]
  entries: *one-of-each
  thorough: true
  table:
    - { mode: level,         flags: [] }
    - { mode: edge,          flags: [ET] }
    - { mode: one-shot,      flags: [ONESHOT] }
    - { mode: one-shot-edge, flags: [ET, ONESHOT] }
  steps:
    - pipe: [r, w]
    - write: { fd: w, data: x }
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - epoll-ctl: { on: ep, modify: r, events: [$flags] }
    - epoll-ctl: { on: ep, modify: r, events: [ERR, HUP, $flags] }
    - epoll-ctl: { on: ep, modify: r, events: [OUT, PRI, RDHUP, $flags] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - epoll-ctl: { on: ep, modify: r, events: [IN, OUT, PRI, RDHUP, ERR, HUP, $flags] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }

- id: epoll.races.edge-modified
  title: A ready edge member that is modified as the call enters is reported or wakes it, once
  covers: [linux.epoll.no-lost-events, linux.epoll.changed-meanwhile]
  entries: *one-of-each
  thorough: true
  steps:
    - epoll-create: ep
    - eventfd: { as: it, value: 1 }
    - epoll-ctl: { on: ep, add: it, events: [ET] }
    - repeat: { times: 1500, for: 500ms }
      each:
        - wait: { epoll: ep, timeout: 1s, sweep: 150us }
          meanwhile:
            - epoll-ctl: { on: ep, modify: it, events: [IN, ET] }
          expect: { events: [it: [IN]] }
        - wait: { epoll: ep, timeout: 0 }
          expect: { returns: 0 }

- id: epoll.drained-before-wait.$mode.$made
  title: In $mode mode, a member that was readable when it was $made and is then drained is not reported
  note: ep_send_events asks each item on the ready list again.
  covers: [linux.epoll.level, linux.epoll.edge]
  entries: *one-of-each
  thorough: true
  table:
    mode:
      - { mode: level,    events: [IN] }
      - { mode: edge,     events: [IN, ET] }
      - { mode: one-shot, events: [IN, ONESHOT] }
    made:
      - { made: added,    before: [],                                           control: { on: ep, add: r, events: $events } }
      - { made: modified, before: [epoll-ctl: { on: ep, add: r, events: [] }], control: { on: ep, modify: r, events: $events } }
  steps:
    - channel: [r, w]
    - epoll-create: ep
    - $before
    - write: { fd: w, data: x }
    - epoll-ctl: $control
    - drain: r
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - write: { fd: w, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [r: [IN]] }

- id: epoll.control.modify.$mode.$event
  title: EPOLL_CTL_MOD turns EPOLL$event on and off for a member in $mode mode
  covers: [linux.epoll.modify]
  entries: *one-of-each
  thorough: true
  table:
    mode: [{ mode: level, flag: [] }, { mode: edge, flag: [ET] }, { mode: one-shot, flag: [ONESHOT] }]
    event: [IN, RDNORM, OUT, WRNORM, PRI, RDHUP]
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - write: { fd: peer, data: x }
    - write: { fd: peer, data: y, urgent: true }
    - shutdown: { fd: peer, how: write }
    - settle: { fd: it, until: urgent }
    - epoll-create: ep
    - epoll-ctl: { on: ep, add: it, events: [$flag] }
    - epoll-ctl: { on: ep, modify: it, events: [$event, $flag] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [$event]] }
    - epoll-ctl: { on: ep, modify: it, events: [$event, $flag] }
    - epoll-ctl: { on: ep, modify: it, events: [$flag] }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
