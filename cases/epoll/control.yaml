# yaml-language-server: $schema=../../schema/case.schema.json

# These are about epoll_create and epoll_ctl, so one wait through the libc and one raw will do.

- id: epoll.create.$name
  title: $how gives one descriptor, $with close-on-exec, for an empty instance that holds any number of members
  covers: [linux.epoll.create, linux.epoll.create-flags, linux.epoll.add]
  entries: &one-of-each [epoll_wait, sys_epoll_pwait]
  defaults: { size: null, flags: null, cloexec: 0, with: without }
  table:
    - { name: no-flags,     how: epoll_create1(0) }
    - { name: cloexec,      how: epoll_create1(EPOLL_CLOEXEC), flags: CLOEXEC, cloexec: 1, with: with }
    - { name: size-one,     how: epoll_create(1),              size: 1 }
    - { name: size-largest, how: epoll_create(INT_MAX),        size: 2147483647 }
  steps:
    - epoll-create: { as: ep, size: $size, flags: $flags }
    - is-on: { fd: ep, name: FD_CLOEXEC }
      expect: { returns: $cloexec }
    - count-descriptors:
      expect: { returns: 1 }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - channel: [r, w]
    - copies: { fd: w, from: 16, to: 20 }
    - epoll-ctl: { on: ep, add: 16..20, events: [OUT] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [16..20: [OUT]] }

- id: epoll.create.invalid.$name
  title: $what gives EINVAL
  covers: [linux.epoll.create, linux.epoll.create-flags]
  entries: *one-of-each
  defaults: { size: null, flags: null }
  table:
    - { name: size-zero,     what: A size of 0,         size: 0 }
    - { name: size-negative, what: A negative size,     size: -1 }
    - { name: flag-one,      what: The flag 1,          flags: 1 }
    - { name: nonblock,      what: The flag O_NONBLOCK, flags: NONBLOCK }
    - { name: every-flag,    what: Every flag at once,  flags: -1 }
  steps:
    - epoll-create: { as: ep, size: $size, flags: $flags }
      expect: { errno: EINVAL }
    - count-descriptors:
      expect: { returns: 0 }

- id: epoll.create.no-descriptor-free
  title: With no descriptor free, epoll_create1 gives EMFILE
  covers: [linux.epoll.emfile]
  entries: *one-of-each
  steps:
    - limit: 0
    - epoll-create: ep
      expect: { errno: EMFILE }

- id: epoll.create.no-data
  title: An instance can be neither read nor written
  covers: [linux.epoll.create]
  entries: [epoll_wait]
  steps:
    - epoll-create: ep
    - read: ep
      expect: { errno: EINVAL }
    - write: { fd: ep, size: 8 }
      expect: { errno: EINVAL }

- id: epoll.control.$operation.$name
  title: To $operation with $what gives $errno, and changes nothing
  covers: [linux.epoll.ebadf, linux.epoll.einval, linux.epoll.eperm]
  entries: *one-of-each
  table:
    operation: [add, modify, delete]
    name:
      - { name: closed-instance,   what: an instance that is closed,     on: gone, member: w,      errno: EBADF }
      - { name: negative-instance, what: an instance of -1,              on: -1,   member: w,      errno: EBADF }
      - { name: closed-member,     what: a member that is closed,        on: ep,   member: gone,   errno: EBADF }
      - { name: negative-member,   what: a member of -1,                 on: ep,   member: -1,     errno: EBADF }
      - { name: path-only,         what: an O_PATH member,               on: ep,   member: path,   errno: EBADF }
      - { name: no-instance,       what: a pipe for the instance,        on: r,    member: w,      errno: EINVAL }
      - { name: itself,            what: the instance as its own member, on: ep,   member: ep,     errno: EINVAL }
      - { name: own-duplicate,     what: a duplicate of the instance,    on: ep,   member: twin,   errno: EINVAL }
      - { name: file,              what: a regular file,                 on: ep,   member: file,   errno: EPERM }
      - { name: directory,         what: a directory,                    on: ep,   member: folder, errno: EPERM }
  steps:
    - epoll-create: ep
    - dup: { fd: ep, as: twin }
    - pipe: [r, w]
    - open: { as: file, file: data }
    - open: { as: path, file: data, mode: path }
    - open: { as: folder, path: . }
    - dup: { fd: r, as: gone }
    - close: gone
    - epoll-ctl: { on: $on, $operation: $member, events: [IN, OUT] }
      expect: { errno: $errno }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.control.unknown-operation.$name
  title: The operation $operation gives EINVAL, for a member and for any other descriptor
  covers: [linux.epoll.einval]
  entries: *one-of-each
  table: [{ name: zero, operation: 0 }, { name: four, operation: 4 }, { name: negative, operation: -1 }]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - epoll-ctl: { on: ep, modify: r, events: [IN], operation: $operation }
      expect: { errno: EINVAL }
    - epoll-ctl: { on: ep, add: w, events: [OUT], operation: $operation }
      expect: { errno: EINVAL }

- id: epoll.control.added-twice
  title: Adding a member again gives EEXIST, and leaves its events and data as they were
  covers: [linux.epoll.eexist]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [OUT], data: 1001 }
    - epoll-ctl: { on: ep, add: w, events: [OUT], data: 1001 }
      expect: { errno: EEXIST }
    - epoll-ctl: { on: ep, add: w, events: [IN], data: 1002 }
      expect: { errno: EEXIST }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1001: [OUT]] }

- id: epoll.control.$operation.$name
  title: To $operation a descriptor that $is gives ENOENT, and does not add it
  covers: [linux.epoll.enoent, linux.epoll.key]
  entries: *one-of-each
  table:
    operation: [modify, delete]
    name:
      - { name: never-added, is: was never added,            setup: [] }
      - { name: deleted,     is: has been deleted,           setup: [epoll-ctl: { on: ep, add: w, events: [OUT] }, epoll-ctl: { on: ep, delete: w }] }
      - { name: elsewhere,   is: is in another instance,     setup: [epoll-create: other, epoll-ctl: { on: other, add: w, events: [OUT] }] }
      - { name: duplicate,   is: is a duplicate of a member, setup: [dup: { fd: w, as: twin }, epoll-ctl: { on: ep, add: twin, events: [] }] }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - $setup
    - epoll-ctl: { on: ep, $operation: w, events: [OUT] }
      expect: { errno: ENOENT }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.control.event.$place
  title: An event that is $is gives EFAULT, except to EPOLL_CTL_DEL
  covers: [linux.epoll.event-pointer, linux.epoll.delete]
  entries: *one-of-each
  table:
    - { place: none,       is: a null pointer }
    - { place: unmapped,   is: unmapped }
    - { place: straddling, is: half mapped }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [OUT], event-at: $place }
      expect: { errno: EFAULT }
    - epoll-ctl: { on: ep, add: w, events: [OUT] }
    - epoll-ctl: { on: ep, modify: w, events: [OUT], event-at: $place }
      expect: { errno: EFAULT }
    - epoll-ctl: { on: ep, delete: w, event-at: $place }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.control.event.$place
  title: An event that is $is is only read, and no further than its end
  covers: [linux.epoll.event-pointer, linux.epoll.layout]
  entries: *one-of-each
  table: [{ place: read-only, is: read-only }, { place: before-guard, is: at the end of its page }]
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [IN], event-at: $place }
    - epoll-ctl: { on: ep, modify: w, events: [OUT], event-at: $place }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [w: [OUT]] }

- id: epoll.control.modify.replaces
  title: EPOLL_CTL_MOD replaces the events and the data, also of an event that is waiting
  covers: [linux.epoll.modify, linux.epoll.data]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - sockets: { ends: [it, peer], kind: unix-stream }
    - epoll-ctl: { on: ep, add: it, events: [OUT], data: 1001 }
    - epoll-ctl: { on: ep, modify: it, events: [IN], data: 1002 }
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - write: { fd: peer, data: x }
    - epoll-ctl: { on: ep, modify: it, events: [IN], data: 1003 }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1003: [IN]] }
    - epoll-ctl: { on: ep, modify: it, events: [IN, OUT], data: 1004 }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1004: [IN, OUT]] }
    - epoll-ctl: { on: ep, modify: it, events: [], data: 1005 }
    - wait: { epoll: ep, timeout: 0 }
      expect: { returns: 0 }
    - close: peer
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1005: [HUP]] }

- id: epoll.control.delete.$mode
  title: A deleted $mode member takes its waiting event along, spares the others, and can be added anew
  covers: [linux.epoll.delete, linux.epoll.add]
  entries: *one-of-each
  table: [{ mode: level, flag: [] }, { mode: edge, flag: [ET] }, { mode: one-shot, flag: [ONESHOT] }]
  steps:
    - epoll-create: ep
    - pipe: [r, w]
    - pipe: [other, feed]
    - epoll-ctl: { on: ep, add: r, events: [IN, $flag], data: 1001 }
    - epoll-ctl: { on: ep, add: other, events: [IN] }
    - write: { fd: w, data: x }
    - write: { fd: feed, data: x }
    - epoll-ctl: { on: ep, delete: r }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [other: [IN]] }
    - read: other
    - close: w
    - wait: { epoll: ep, timeout: 1ms }
      expect: { returns: 0 }
    - epoll-ctl: { on: ep, add: r, events: [IN], data: 1002 }
    - wait: { epoll: ep, timeout: 1s, samples: 2 }
      expect: { events: [1002: [IN, HUP]] }

- id: epoll.control.flags-not-returned.$flag
  title: EPOLL$flag is accepted, and is not in the event
  covers: [linux.epoll.flags]
  entries: *one-of-each
  table: { flag: [ET, ONESHOT, EXCLUSIVE, WAKEUP] }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [OUT, $flag] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [w: [OUT]] }

- id: epoll.exclusive.with.$other
  title: EPOLLEXCLUSIVE with EPOLL$other $does
  covers: [linux.epoll.exclusive-errors]
  entries: *one-of-each
  defaults: { does: gives EINVAL, expect: { errno: EINVAL } }
  table:
    - { other: ONESHOT }
    - { other: PRI }
    - { other: RDHUP }
    - { other: RDNORM }
    - { other: ET,  does: is accepted, expect: { returns: 0 } }
    - { other: HUP, does: is accepted, expect: { returns: 0 } }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: r, events: [IN, OUT, EXCLUSIVE, $other] }
      expect: $expect

- id: epoll.exclusive.only-added
  title: EPOLLEXCLUSIVE cannot be set or changed by EPOLL_CTL_MOD, nor be used for an instance
  covers: [linux.epoll.exclusive-errors]
  entries: *one-of-each
  steps:
    - epoll-create: ep
    - epoll-create: inner
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: inner, events: [IN, EXCLUSIVE] }
      expect: { errno: EINVAL }
    - epoll-ctl: { on: ep, add: w, events: [IN] }
    - epoll-ctl: { on: ep, modify: w, events: [IN, EXCLUSIVE] }
      expect: { errno: EINVAL }
    - epoll-ctl: { on: ep, add: r, events: [IN, EXCLUSIVE] }
    - epoll-ctl: { on: ep, modify: r, events: [IN] }
      expect: { errno: EINVAL }
    - epoll-ctl: { on: ep, delete: r }
    - epoll-ctl: { on: ep, add: r, events: [IN] }
    - epoll-ctl: { on: ep, modify: r, events: [OUT] }

- id: epoll.exclusive.accepts.$other
  title: EPOLLEXCLUSIVE with EPOLL$other is accepted, and the member is reported
  covers: [linux.epoll.exclusive-errors, linux.epoll.flags]
  entries: *one-of-each
  thorough: true
  table: { other: [WAKEUP, ERR] }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [OUT, EXCLUSIVE, $other] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [w: [OUT]] }

- id: epoll.create.number.$fd
  title: An instance gets descriptor $fd when that is the lowest that is free, and works there
  covers: [linux.epoll.create]
  entries: *one-of-each
  thorough: true
  table: { fd: [0, 2] }
  steps:
    - eventfd: { as: counter, value: 1 }
    - move: { fd: counter, to: 20 }
    - dup: { fd: counter, as: placeholder }
    - move: { fd: placeholder, to: 21 }
    - copies: { fd: counter, from: 0, to: 2 }
    - move: { fd: placeholder, to: $fd }
    - close: placeholder
    - epoll-create: ep
    - epoll-ctl: { on: $fd, add: counter, events: [IN] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [counter: [IN]] }

- id: epoll.control.obtained.$by
  title: An instance that $came knows its members, which can be modified and deleted through it
  covers: [linux.epoll.shared, linux.epoll.modify, linux.epoll.delete, linux.epoll.eexist]
  entries: *one-of-each
  thorough: true
  table:
    - by: socket
      came: came over a socket
      get: [sockets: { ends: [inbox, outbox], kind: unix-stream }, write: { fd: outbox, data: x, passing: ep }, receive-descriptor: { fd: inbox, as: got }]
    - { by: F_DUPFD,     came: F_DUPFD gave,     get: [obtain: { fd: ep, as: got, by: F_DUPFD }] }
    - { by: pidfd_getfd, came: pidfd_getfd gave, get: [obtain: { fd: ep, as: got, by: pidfd_getfd }] }
  steps:
    - epoll-create: ep
    - channel: [r, w]
    - epoll-ctl: { on: ep, add: w, events: [IN] }
    - $get
    - close: ep
    - epoll-ctl: { on: got, add: w, events: [OUT] }
      expect: { errno: EEXIST }
    - epoll-ctl: { on: got, modify: w, events: [OUT], data: 1001 }
    - wait: { epoll: got, timeout: 1s }
      expect: { events: [1001: [OUT]] }
    - epoll-ctl: { on: got, delete: w }
    - wait: { epoll: got, timeout: 0 }
      expect: { returns: 0 }

- id: epoll.control.by-child.$how
  title: What a $how child does to an instance's members holds for its parent
  covers: [linux.epoll.shared, linux.epoll.modify, linux.epoll.delete]
  entries: *one-of-each
  thorough: true
  table: [{ how: forked, exec: null }, { how: executed, exec: true }]
  steps:
    - epoll-create: ep
    - sockets: { ends: [one, two], kind: unix-stream }
    - pipe: [r, three]
    - epoll-ctl: { on: ep, add: one, events: [IN] }
    - epoll-ctl: { on: ep, add: two, events: [OUT] }
    - fork: { exec: $exec }
      does:
        - epoll-ctl: { on: ep, modify: one, events: [OUT], data: 1001 }
        - epoll-ctl: { on: ep, delete: two }
        - epoll-ctl: { on: ep, add: three, events: [IN] }
    - wait: { epoll: ep, timeout: 1s }
      expect: { events: [1001: [OUT]] }
    - epoll-ctl: { on: ep, delete: three }
    - epoll-ctl: { on: ep, add: two, events: [IN] }

- id: epoll.nested.turned-round
  title: Once an inner instance has been deleted from the outer, it may hold the outer
  covers: [linux.epoll.eloop, linux.epoll.nesting]
  entries: *one-of-each
  thorough: true
  steps:
    - epoll-create: one
    - epoll-create: two
    - channel: [r, w]
    - epoll-ctl: { on: one, add: two, events: [IN] }
    - epoll-ctl: { on: one, delete: two }
    - epoll-ctl: { on: two, add: one, events: [IN] }
    - epoll-ctl: { on: one, add: w, events: [OUT] }
    - wait: { epoll: two, timeout: 1s }
      expect: { events: [one: [IN]] }
