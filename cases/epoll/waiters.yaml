# yaml-language-server: $schema=../../schema/case.schema.json

- id: epoll.waiters.$mode
  title: One event of a member in $mode mode wakes $howMany of four threads that wait on the instance
  covers: [linux.epoll.one-waiter, linux.epoll.every-waiter]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  table:
    - { mode: level,    flag: [],        woken: 4, howMany: all, timeout: 1s }
    - { mode: edge,     flag: [ET],      woken: 1, howMany: one, timeout: 80ms }
    - { mode: one-shot, flag: [ONESHOT], woken: 1, howMany: one, timeout: 80ms }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, $flag] }
    - wait: { epoll: ep, timeout: $timeout, sleepers: 4 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { woken: $woken, events: [r: [IN?]] }

- id: epoll.waiters.one-edge-each
  title: Two edges wake two threads that each take one event
  covers: [linux.epoll.one-waiter, linux.epoll.no-lost-events]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - dup: { fd: r, as: twin }
    - epoll-ctl: { on: ep, add: r, events: [IN, ET] }
    - epoll-ctl: { on: ep, add: twin, events: [IN, ET] }
    - wait: { epoll: ep, count: 1, timeout: 1s, sleepers: 2 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1 }

- id: epoll.exclusive.wakes.$name
  title: $what wakes at least one of four instances that have the member as exclusive
  covers: [linux.epoll.exclusive]
  entries: *one-of-each
  table:
    - { name: data,    what: Data,      do: [write: { fd: w, data: x }], event: IN? }
    - { name: hang-up, what: A hang-up, do: [close: w],                  event: HUP? }
  steps:
    - pipe: [r, w]
    - wait: { watch: [r: [IN, EXCLUSIVE]], timeout: 80ms, sleepers: 4 }
      meanwhile: [$do]
      expect: { woken: { min: 1 }, events: [r: [$event]] }

- id: epoll.exclusive.passes-idle-instance
  title: An exclusive instance that nobody waits on does not use up the event, and a plain one gets it too
  covers: [linux.epoll.exclusive]
  entries: *one-of-each
  steps:
    - pipe: [r, w]
    - epoll-create: idle
    - epoll-create: busy
    - epoll-create: plain
    - epoll-ctl: { on: idle, add: r, events: [IN, EXCLUSIVE] }
    - epoll-ctl: { on: busy, add: r, events: [IN, EXCLUSIVE] }
    - epoll-ctl: { on: plain, add: r, events: [IN] }
    - wait: { epoll: busy, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }
    - wait: { epoll: plain, timeout: 0 }
      expect: { events: [r: [IN]] }

- id: epoll.instances.$mode
  title: Two instances have a member in $mode mode each for itself
  covers: [linux.epoll.several-instances]
  entries: *one-of-each
  table: [{ mode: level, flag: [] }, { mode: edge, flag: [ET] }, { mode: one-shot, flag: [ONESHOT] }]
  steps:
    - pipe: [r, w]
    - epoll-create: one
    - epoll-create: two
    - epoll-ctl: { on: one, add: r, events: [IN, $flag], data: 1001 }
    - epoll-ctl: { on: two, add: r, events: [IN, $flag], data: 1002 }
    - write: { fd: w, data: x }
    - wait: { epoll: one, timeout: 1s }
      expect: { events: [1001: [IN]] }
    - wait: { epoll: two, timeout: 1s }
      expect: { events: [1002: [IN]] }
    - read: r
    - epoll-ctl: { on: two, modify: r, events: [IN, $flag], data: 1003 }
    - epoll-ctl: { on: one, delete: r }
    - close: one
    - wait: { epoll: two, timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [1003: [IN]] }

- id: epoll.meanwhile.$name.$helper
  title: A wait ends when another $helper $does
  covers: [linux.epoll.changed-meanwhile, linux.epoll.shared]
  entries: *one-of-each
  table:
    helper: [thread, process]
    name:
      - { name: adds-ready, does: adds a ready member,         do: [epoll-ctl: { on: ep, add: peer, events: [OUT] }],  events: [peer: [OUT]] }
      - { name: modifies,   does: asks for an event that holds, do: [epoll-ctl: { on: ep, modify: it, events: [OUT] }], events: [it: [OUT]] }
      - name: adds-idle
        does: adds a member that then fires
        do: [epoll-ctl: { on: ep, add: peer, events: [IN] }, pause: 3ms, write: { fd: it, data: x }]
        events: [peer: [IN]]
      - name: changes-data
        does: changes the data of a member that then fires
        do: [epoll-ctl: { on: ep, modify: it, events: [IN], data: 1001 }, pause: 3ms, write: { fd: peer, data: x }]
        events: [1001: [IN]]
  steps:
    - epoll-create: ep
    - sockets: { ends: [it, peer], kind: unix-stream }
    - epoll-ctl: { on: ep, add: it, events: [IN] }
    - wait: { epoll: ep, timeout: 1s, helper: $helper }
      meanwhile: [$do]
      expect: { events: $events }

- id: epoll.meanwhile.first-member
  title: A wait on an empty instance ends when another thread adds a ready member
  covers: [linux.epoll.empty, linux.epoll.changed-meanwhile]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - wait: { epoll: ep, timeout: none }
      meanwhile:
        - epoll-ctl: { on: ep, add: w, events: [OUT] }
      expect: { events: [w: [OUT]] }

- id: epoll.meanwhile.$name
  title: A wait goes on when another thread $does
  covers: [linux.epoll.changed-meanwhile, linux.epoll.closing]
  entries: *one-of-each
  table:
    - { name: deletes,         does: deletes a member that then fires, do: [epoll-ctl: { on: ep, delete: r }, write: { fd: w, data: x }] }
    - { name: narrows,         does: stops asking for what then comes, do: [epoll-ctl: { on: ep, modify: r, events: [] }, write: { fd: w, data: x }] }
    - { name: closes-member,   does: closes a member,                  do: [close: r] }
    - { name: closes-instance, does: closes the instance,              do: [close: ep] }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - pipe: [bell, ring]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - epoll-ctl: { on: ep, add: bell, events: [IN] }
    - wait: { epoll: ep, timeout: 1s, helper: thread }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { events: [bell: [IN]] }

- id: epoll.races.$name
  title: $what as the call enters is reported or wakes it, once
  covers: [linux.epoll.no-lost-events, linux.epoll.changed-meanwhile]
  entries: *one-of-each
  thorough: true
  table:
    - { name: edge,    what: An edge that lands,     first: [epoll-ctl: { on: ep, add: r, events: [IN, ET] }], do: [write: { fd: w, data: x }], undo: [] }
    - name: added
      what: A ready member that is added
      first: [write: { fd: w, data: x }]
      do: [epoll-ctl: { on: ep, add: r, events: [IN] }]
      undo: [epoll-ctl: { on: ep, delete: r }]
    - name: rearmed
      what: A one-shot member that is armed again
      first: [epoll-ctl: { on: ep, add: r, events: [] }, write: { fd: w, data: x }]
      do: [epoll-ctl: { on: ep, modify: r, events: [IN, ONESHOT] }]
      undo: []
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - $first
    - repeat: { times: 1500, for: 500ms }
      each:
        - wait: { epoll: ep, timeout: 1s, sweep: 150us }
          meanwhile: [$do]
          expect: { events: [r: [IN]] }
        - $undo
        - wait: { epoll: ep, timeout: 0 }
          expect: { returns: 0 }

- id: epoll.races.second-edge
  title: An edge that lands as a woken call leaves is there for the next
  covers: [linux.epoll.no-lost-events, linux.epoll.edge]
  entries: *one-of-each
  thorough: true
  steps:
    - epoll-create: ep
    - pipe: [first, feed1]
    - pipe: [second, feed2]
    - epoll-ctl: { on: ep, add: first, events: [IN, ET] }
    - epoll-ctl: { on: ep, add: second, events: [IN, ET] }
    - repeat: { times: 1000, for: 500ms }
      each:
        - wait: { epoll: ep, count: 1, timeout: 1s, sweep: 200us }
          meanwhile:
            - write: { fd: feed1, data: x }
            - write: { fd: feed2, data: x }
          expect: { events: [first: [IN]] }
        - wait: { epoll: ep, timeout: 1s }
          expect: { events: [second: [IN]] }

- id: epoll.waiters.own-$name
  title: Each of two threads that wait on one instance goes by its own $what
  covers: [linux.epoll.expiry, linux.epoll.eintr, linux.epoll.every-waiter]
  table:
    - { name: timeout, what: timeout,      call: { epoll: ep, timeout: 3ms },          meanwhile: null, expect: { returns: 0 } }
    - { name: look,    what: zero timeout, call: { epoll: ep, timeout: 0 },            meanwhile: null, expect: { returns: 0 } }
    - { name: signal,  what: signals,      call: { epoll: ep, timeout: 1s, mask: [] }, meanwhile: [signal: { signal: SIGUSR1, to: thread }], expect: { errno: EINTR } }
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, ET] }
    - handle: SIGUSR1
    - wait: { epoll: ep, timeout: 1s, helper: thread }
      meanwhile:
        - wait: $call
          meanwhile: $meanwhile
          expect: $expect
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }

- id: epoll.waiters.first-leaves
  title: The later of two threads on one instance is still woken after the earlier has been interrupted
  covers: [linux.epoll.every-waiter, linux.epoll.no-lost-events]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - handle: SIGUSR1
    - wait: { epoll: ep, timeout: 2s, helper: thread }
      meanwhile:
        - wait: { epoll: ep, timeout: 1s }
          meanwhile:
            - signal: SIGUSR1
            - pause: 10ms
            - write: { fd: w, data: x }
          expect: { events: [r: [IN]] }
      expect: [{ errno: EINTR }, { events: [r: [IN]] }]

- id: epoll.waiters.many
  title: A level-triggered member wakes all of seventy threads that wait on one instance
  covers: [linux.epoll.every-waiter]
  entries: *one-of-each
  thorough: true
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - wait: { epoll: ep, timeout: 3s, sleepers: 70 }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: [IN]] }

- id: epoll.races.two-changing
  title: Two threads can change the members of one instance at the same time
  note: The waiter does its share in a handler.
  covers: [linux.epoll.add, linux.epoll.modify, linux.epoll.delete]
  entries: *one-of-each
  thorough: true
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - copies: { fd: r, from: 40, to: 639 }
    - handle: SIGUSR1
      does:
        - epoll-ctl: { on: ep, add: 40..339, events: [IN] }
        - epoll-ctl: { on: ep, modify: 40..339, events: [IN, ET] }
        - epoll-ctl: { on: ep, delete: 40..339 }
    - repeat: { times: 60, for: 600ms }
      each:
        - wait: { epoll: ep, timeout: 1s, helper: thread }
          meanwhile:
            - signal: { signal: SIGUSR1, to: thread }
            - epoll-ctl: { on: ep, add: 340..639, events: [IN] }
            - epoll-ctl: { on: ep, modify: 340..639, events: [IN, ET] }
            - epoll-ctl: { on: ep, delete: 340..639 }
          expect: { errno: EINTR }
