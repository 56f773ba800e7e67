# yaml-language-server: $schema=../../schema/case.schema.json

# Who gets an event when there are several waiters, several instances, or both.

- id: epoll.instances.each-woken
  title: One edge wakes each of eight threads that have an instance of their own
  covers: [linux.epoll.several-instances, linux.epoll.edge]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  thorough: true
  steps:
    - pipe: [r, w]
    - wait: { watch: [r: [IN, ET]], timeout: 2s, sleepers: 8 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }

- id: epoll.nested.waiters.$mode
  title: An inner instance in $mode mode wakes $howMany of three threads that wait on the outer one
  covers: [linux.epoll.nesting, linux.epoll.one-waiter, linux.epoll.every-waiter]
  entries: *one-of-each
  thorough: true
  table:
    - { mode: level, flag: [],   woken: 3, howMany: all, timeout: 1s }
    - { mode: edge,  flag: [ET], woken: 1, howMany: one, timeout: 80ms }
  steps:
    - pipe: [r, w]
    - epoll-create: inner
    - epoll-create: outer
    - epoll-ctl: { on: inner, add: r, events: [IN] }
    - epoll-ctl: { on: outer, add: inner, events: [IN, $flag] }
    - wait: { epoll: outer, timeout: $timeout, sleepers: 3 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { woken: $woken, events: [inner: [IN?]] }

- id: epoll.nested.two-inner.$mode
  title: Two inner instances in $mode mode wake two threads that each take one event from the outer one
  covers: [linux.epoll.nesting, linux.epoll.no-lost-events]
  entries: *one-of-each
  thorough: true
  table: [{ mode: level, flag: [] }, { mode: edge, flag: [ET] }]
  steps:
    - pipe: [r, w]
    - epoll-create: left
    - epoll-create: right
    - epoll-create: outer
    - epoll-ctl: { on: left, add: r, events: [IN] }
    - epoll-ctl: { on: right, add: r, events: [IN] }
    - epoll-ctl: { on: outer, add: left, events: [IN, $flag] }
    - epoll-ctl: { on: outer, add: right, events: [IN, $flag] }
    - wait: { epoll: outer, count: 1, timeout: 1s, sleepers: 2 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1 }

- id: epoll.nested.watched-by-several.$mode
  title: A member in $mode mode wakes all three threads that poll its instance, since none takes the event
  covers: [linux.epoll.nesting, linux.poll-method.epoll]
  calls: [poll, epoll]
  thorough: true
  table: { mode: [level, edge] }
  steps:
    - pipe: [r, w]
    - epoll: { as: it, watch: r }
    - epoll-change: { fd: it, modify: r, trigger: $mode }
    - wait: { watch: [it: [IN]], timeout: 1s, sleepers: 3 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [it: [IN]] }

- id: epoll.nested.chain-of-five
  title: Each of five instances in a chain reports the one below it, and the chain cannot be closed to a circle
  covers: [linux.epoll.nesting, linux.epoll.eloop]
  entries: *one-of-each
  thorough: true
  steps:
    - pipe: [r, w]
    - epoll-create: e1
    - epoll-create: e2
    - epoll-create: e3
    - epoll-create: e4
    - epoll-create: e5
    - epoll-ctl: { on: e1, add: r, events: [IN] }
    - epoll-ctl: { on: e2, add: e1, events: [IN] }
    - epoll-ctl: { on: e3, add: e2, events: [IN] }
    - epoll-ctl: { on: e4, add: e3, events: [IN] }
    - epoll-ctl: { on: e5, add: e4, events: [IN] }
    - write: { fd: w, data: x }
    - wait: { epoll: e5, timeout: 1s }
      expect: { events: [e4: [IN]] }
    - wait: { epoll: e4, timeout: 1s }
      expect: { events: [e3: [IN]] }
    - wait: { epoll: e3, timeout: 1s }
      expect: { events: [e2: [IN]] }
    - wait: { epoll: e2, timeout: 1s }
      expect: { events: [e1: [IN]] }
    - wait: { epoll: e1, timeout: 1s }
      expect: { events: [r: [IN]] }
    - epoll-ctl: { on: e1, delete: r }
    - epoll-ctl: { on: e1, add: e5, events: [IN] }
      expect: { errno: ELOOP }
