# yaml-language-server: $schema=../../schema/case.schema.json

- id: epoll.closed.$name
  title: A member $how is gone with its waiting event, and the instance keeps no hold on its file
  covers: [linux.epoll.closing]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  table:
    - { name: member,   how: that is closed,         do: [close: it] }
    - { name: replaced, how: that dup2 has replaced, do: [copies: { fd: idle, from: it, to: it }] }
    - { name: in-stdio, how: that fclose has closed, do: [close-stream: it] }
  steps:
    - epoll-create: ep
    - pipe: [idle, unused]
    - sockets: { ends: [it, peer], kind: unix-stream }
    - epoll-ctl: { on: ep, add: it, events: [IN, OUT] }
    - $do
    - wait: { epoll: ep, timeout: 2ms }
      expect: { returns: 0 }
    - read: peer
      expect: { returns: 0 }

- id: epoll.closed.number-reused.$name
  title: The file that gets the number of a member that $closed is no member, and can become one
  covers: [linux.epoll.closing, linux.epoll.key]
  entries: *one-of-each
  table: [{ name: closed, closed: was closed, do: [close: old] }, { name: in-stdio, closed: fclose closed, do: [close-stream: old] }]
  steps:
    - epoll-create: ep
    - pipe: [old, w]
    - epoll-ctl: { on: ep, add: old, events: [IN], data: 1001 }
    - $do
    - pipe: [new, feed]
    - write: { fd: feed, data: x }
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - epoll-ctl: { on: ep, modify: new, events: [IN] }
      expect: { errno: ENOENT }
    - epoll-ctl: { on: ep, add: new, events: [IN], data: 1002 }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1002: [IN]] }

- id: epoll.closed.outlived.$name
  title: A closed member is reported for as long as $holder holds its file
  covers: [linux.epoll.closing, linux.epoll.ebadf]
  entries: *one-of-each
  table:
    - { name: duplicate, holder: a duplicate, hold: [dup: { fd: r, as: twin }], release: [close: twin] }
    - { name: child,     holder: a child,     hold: [fork: { stay: true }],     release: [end-fork: exit] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - $hold
    - close: r
    - wait: { epoll: ep, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }
    - epoll-ctl: { on: ep, delete: r }
      expect: { errno: EBADF }
    - $release
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }

- id: epoll.closed.one-number-two-files
  title: Two files that were added under one number are two members
  covers: [linux.epoll.key]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [old, w]
    - pipe: [new, feed]
    - epoll-ctl: { on: ep, add: old, events: [IN], data: 1001 }
    - dup: { fd: old, as: twin }
    - copies: { fd: new, from: old, to: old }
    - epoll-ctl: { on: ep, add: old, events: [IN], data: 1002 }
    - write: { fd: w, data: x }
    - write: { fd: feed, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1001: [IN], 1002: [IN]] }
    - epoll-ctl: { on: ep, delete: old }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1001: [IN]] }

- id: epoll.duplicate.member
  title: A duplicate is a member of its own, with its own events
  covers: [linux.epoll.key]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - sockets: { ends: [it, peer], kind: unix-stream }
    - dup: { fd: it, as: twin }
    - epoll-ctl: { on: ep, add: it, events: [IN] }
    - epoll-ctl: { on: ep, add: twin, events: [OUT] }
    - write: { fd: peer, data: x }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN], twin: [OUT]] }
    - epoll-ctl: { on: ep, delete: twin }
    - close: twin
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [it: [IN]] }

- id: epoll.duplicate.instance.$by
  title: A descriptor from $by stands for the same instance, which outlives the first
  covers: [linux.epoll.shared]
  entries: *one-of-each
  table:
    - { by: dup,        make: [dup: { fd: ep, as: twin }] }
    - { by: F_DUPFD,    make: [obtain: { fd: ep, as: twin, by: F_DUPFD }] }
    - by: SCM_RIGHTS
      make: [sockets: { ends: [in, out], kind: unix-stream }, write: { fd: out, data: x, passing: ep }, receive-descriptor: { fd: in, as: twin }]
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - $make
    - epoll-ctl: { on: twin, add: w, events: [OUT, ET] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [w: [OUT]] }
    - close: ep
    - wait: { epoll: twin, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }

- id: epoll.closed.instance
  title: A new instance knows nothing of one that had its number
  covers: [linux.epoll.create, linux.epoll.no-leaks]
  entries: *one-of-each
  steps:
    - channel: [r, w]
    - epoll-create: old
    - epoll-ctl: { on: old, add: w, events: [OUT], data: 1001 }
    - close: old
    - epoll-create: new
    - wait: { epoll: new, timeout: 1ms }
      expect: { returns: 0 }
    - epoll-ctl: { on: new, add: w, events: [OUT], data: 1002 }
    - wait: { epoll: new, timeout: 1s }
      expect: { events: [1002: [OUT]] }

- id: epoll.fork.$name
  title: $title
  covers: [linux.epoll.shared, linux.epoll.closing]
  entries: *one-of-each
  table:
    - { name: adds,     title: "A child's new member is its parent's",         events: [r: [IN], w: [OUT]], does: [epoll-ctl: { on: ep, add: w, events: [OUT] }] }
    - { name: modifies, title: "A child's change is its parent's",             events: [1001: [IN]],        does: [epoll-ctl: { on: ep, modify: r, events: [IN], data: 1001 }] }
    - { name: deletes,  title: A member that a child deletes is gone for both, events: [],                  does: [epoll-ctl: { on: ep, delete: r }] }
    - { name: closes,   title: A child's closing leaves its parent's members,  events: [r: [IN]],           does: [close: r, close: ep] }
    - { name: takes,    title: An edge that a child takes is gone for both,    events: [], does: [{ wait: { epoll: ep, timeout: 1s }, expect: { events: [r: [IN]] } }] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ET] }
    - write: { fd: w, data: x }
    - fork:
      does: $does
    - wait: { epoll: ep, timeout: 1ms }
      expect: { events: $events }

- id: epoll.fork.lets-go.$name
  title: A child that $described leaves its parent's members in place
  covers: [linux.epoll.shared, linux.epoll.closing]
  entries: *one-of-each
  thorough: true
  table:
    - { name: instance,  described: closes only the instance,           does: [close: ep] }
    - { name: member,    described: closes only a member,               does: [close: r] }
    - { name: both,      described: "closes the instance, then a member", does: [close: ep, close: r] }
    - { name: duplicate, described: closes a duplicate of the instance, does: [dup: { fd: ep, as: twin }, close: twin] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - fork:
      does: $does
    - wait: { epoll: ep, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }
    - epoll-ctl: { on: ep, delete: r }

- id: epoll.endurance.$name
  title: Thousands of $what work alike, and give back their memory and descriptors
  covers: [linux.epoll.no-leaks]
  entries: *one-of-each
  thorough: true
  table:
    - { name: members,   what: members that are deleted, on: ep,  make: [],                  end: [epoll-ctl: { on: ep, delete: w }] }
    - { name: closed,    what: members that are closed,  on: ep,  make: [],                  end: [] }
    - { name: instances, what: instances,                on: own, make: [epoll-create: own], end: [close: own] }
  steps:
    - epoll-create: ep
    - repeat: { times: 9000, for: 12s, measure: memory }
      each:
        - $make
        - pipe: [r, w]
        - epoll-ctl: { on: $on, add: w, events: [OUT] }
        - wait: { epoll: $on, timeout: 1s }
          expect: { events: [w: [OUT]] }
        - $end
        - close: r
        - close: w
      expect: { returns: { max: 3 } }
    - count-descriptors:
      expect: { returns: 1 }

- id: epoll.endurance.$mode
  title: A member in $mode mode is reported seventy thousand times, once for each event
  covers: [linux.epoll.no-lost-events]
  entries: [epoll_wait]
  thorough: true
  table:
    - { mode: level,    flag: [],        rearm: [] }
    - { mode: edge,     flag: [ET],      rearm: [] }
    - { mode: one-shot, flag: [ONESHOT], rearm: [epoll-ctl: { on: ep, modify: r, events: [IN, ONESHOT] }] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, $flag] }
    - repeat: { times: 70000, for: 12s }
      each:
        - write: { fd: w, data: x }
        - wait: { epoll: ep, timeout: 1s }
          expect: { events: [r: [IN]] }
        - read: r
        - $rearm
