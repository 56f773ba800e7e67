# yaml-language-server: $schema=../../schema/case.schema.json

- id: epoll.nested.$mode
  title: An inner instance in $mode mode wakes the outer one each time that its member fires, though nobody waits on it
  references: [https://github.com/google/gvisor/issues/6427]
  covers: [linux.epoll.nesting]
  table: [{ mode: level, flag: [] }, { mode: edge, flag: [ET] }]
  steps:
    - pipe: [r, w]
    - epoll-create: inner
    - epoll-create: outer
    - epoll-ctl: { on: inner, add: r, events: [IN] }
    - epoll-ctl: { on: outer, add: inner, events: [IN, OUT, $flag] }
    - wait: { epoll: outer, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [inner: [IN]] }
    - read: r
    - wait: { epoll: outer, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [inner: [IN]] }
    - wait: { epoll: inner, timeout: 0 }
      expect: { events: [r: [IN]] }

- id: epoll.nested.$outer-over-$inner
  title: An outer $outer instance takes no event from an inner $inner one, and is ready as its own mode says
  covers: [linux.epoll.nesting, linux.epoll.edge]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  table:
    - { outer: level, inner: level, outerFlag: [],   innerFlag: [],   again: [inner: [IN]], afterwards: [inner: [IN]] }
    - { outer: level, inner: edge,  outerFlag: [],   innerFlag: [ET], again: [inner: [IN]], afterwards: [] }
    - { outer: edge,  inner: level, outerFlag: [ET], innerFlag: [],   again: [],            afterwards: [] }
    - { outer: edge,  inner: edge,  outerFlag: [ET], innerFlag: [ET], again: [],            afterwards: [] }
  steps:
    - pipe: [r, w]
    - epoll-create: inner
    - epoll-create: outer
    - epoll-ctl: { on: inner, add: r, events: [IN, $innerFlag] }
    - epoll-ctl: { on: outer, add: inner, events: [IN, $outerFlag] }
    - write: { fd: w, data: x }
    - wait: { epoll: outer, timeout: 1s }
      expect: { events: [inner: [IN]] }
    - wait: { epoll: outer, timeout: 0 }
      expect: { events: $again }
    - wait: { epoll: inner, timeout: 0 }
      expect: { events: [r: [IN]] }
    - wait: { epoll: outer, timeout: 0 }
      expect: { events: $afterwards }

- id: epoll.nested.both-waited-on
  title: One event wakes a waiter on the inner instance and a waiter on the outer
  covers: [linux.epoll.nesting, linux.epoll.every-waiter]
  entries: *one-of-each
  steps:
    - pipe: [r, w]
    - epoll-create: inner
    - epoll-create: outer
    - epoll-ctl: { on: inner, add: r, events: [IN] }
    - epoll-ctl: { on: outer, add: inner, events: [IN] }
    - wait: { epoll: outer, timeout: 2s }
      meanwhile:
        - wait: { epoll: inner, timeout: 1s }
          meanwhile:
            - write: { fd: w, data: x }
          expect: { events: [r: [IN]] }
      expect: { events: [inner: [IN]] }

- id: epoll.nested.five-deep
  title: An event comes up through five instances, and a sixth is refused
  note: Before the kernel checked the depth upwards too, its limit on paths refused the sixth with EINVAL.
  covers: [linux.epoll.nesting, linux.epoll.eloop]
  entries: *one-of-each
  steps:
    - pipe: [r, w]
    - epoll-create: e1
    - epoll-create: e2
    - epoll-create: e3
    - epoll-create: e4
    - epoll-create: e5
    - epoll-create: e6
    - epoll-ctl: { on: e1, add: r, events: [IN] }
    - epoll-ctl: { on: e2, add: e1, events: [IN] }
    - epoll-ctl: { on: e3, add: e2, events: [IN] }
    - epoll-ctl: { on: e4, add: e3, events: [IN] }
    - epoll-ctl: { on: e5, add: e4, events: [IN] }
    - wait: { epoll: e5, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [e4: [IN]] }
    - epoll-ctl: { on: e6, add: e5, events: [IN] }
      expect: [{ errno: ELOOP }, { errno: EINVAL }]

- id: epoll.nested.circle-of-$count
  title: A circle of $count instances gives ELOOP, until a link of it is deleted
  covers: [linux.epoll.eloop]
  entries: *one-of-each
  table: [{ count: two, last: b }, { count: three, last: c }]
  steps:
    - epoll-create: a
    - epoll-create: b
    - epoll-create: c
    - epoll-ctl: { on: a, add: b, events: [IN] }
    - epoll-ctl: { on: b, add: c, events: [IN] }
    - epoll-ctl: { on: $last, add: a, events: [IN] }
      expect: { errno: ELOOP }
    - epoll-ctl: { on: a, delete: b }
    - epoll-ctl: { on: $last, add: a, events: [IN] }

- id: epoll.nested.diamond
  title: Two paths to one instance are no circle, and both report
  covers: [linux.epoll.nesting, linux.epoll.eloop, linux.epoll.several-instances]
  entries: *one-of-each
  steps:
    - pipe: [r, w]
    - epoll-create: top
    - epoll-create: left
    - epoll-create: right
    - epoll-create: bottom
    - epoll-ctl: { on: bottom, add: r, events: [IN] }
    - epoll-ctl: { on: left, add: bottom, events: [IN] }
    - epoll-ctl: { on: right, add: bottom, events: [IN] }
    - epoll-ctl: { on: top, add: left, events: [IN] }
    - epoll-ctl: { on: top, add: right, events: [IN] }
    - write: { fd: w, data: x }
    - wait: { epoll: top, timeout: 1s }
      expect: { events: [left: [IN], right: [IN]] }
    - close: left
    - wait: { epoll: top, timeout: 1s }
      expect: { events: [right: [IN]] }

- id: epoll.nested.changed.$name
  title: The outer instance $follows
  covers: [linux.epoll.nesting, linux.epoll.changed-meanwhile]
  entries: *one-of-each
  table:
    - { name: added,    follows: is woken when the inner gets a ready member,      do: [epoll-ctl: { on: inner, add: w, events: [OUT] }] }
    - { name: modified, follows: is woken when a member of the inner asks for more, do: [epoll-ctl: { on: inner, modify: r, events: [IN] }] }
    - { name: hung-up,  follows: sees a hang-up in the inner as input only,        do: [close: w] }
  steps:
    - pipe: [r, w]
    - write: { fd: w, data: x }
    - epoll-create: inner
    - epoll-create: outer
    - epoll-ctl: { on: inner, add: r, events: [] }
    - epoll-ctl: { on: outer, add: inner, events: [IN, OUT] }
    - wait: { epoll: outer, timeout: 1s }
      meanwhile: [$do]
      expect: { events: [inner: [IN]] }
    - epoll-ctl: { on: outer, delete: inner }
    - wait: { epoll: outer, timeout: 0 }
      expect: { returns: 0 }
