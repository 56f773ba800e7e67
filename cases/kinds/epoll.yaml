# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.epoll.fires-again.$trigger
  title: An epoll descriptor is woken by a member that fired before and was drained, with no epoll_wait between ($trigger)
  references: [https://github.com/google/gvisor/issues/6427]
  covers: &covers [linux.poll-method.epoll, linux.kernel.event-descriptors]
  thorough: $thorough
  defaults: { thorough: true }
  table: [{ trigger: level, thorough: null }, { trigger: edge }, { trigger: once }]
  calls: all
  steps:
    - channel: [r, w]
    - epoll: { as: it, watch: r }
    - epoll-change: { fd: it, modify: r, trigger: $trigger }
    - write: { fd: w, data: x }
    - read: r
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [it] }
    - read: r
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [it] }

- id: kinds.epoll.taken.$trigger
  title: select leaves an epoll descriptor's event for epoll_wait, after which $what
  covers: *covers
  table:
    - { trigger: level, what: a level-triggered member still counts,   ready: [read], revents: [IN, RDNORM] }
    - { trigger: edge,  what: an edge-triggered member does not count, ready: [], revents: [] }
    - { trigger: once,  what: a one-shot member does not count,        ready: [], revents: [] }
  calls: all
  steps:
    - channel: [r, w]
    - epoll: { as: it, watch: r }
    - epoll-change: { fd: it, modify: r, trigger: $trigger }
    - write: { fd: w, data: x }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM] }
    - epoll-take: it
      expect: { returns: 1 }
    - readiness: it
      expect: { ready: $ready, revents: $revents }

- id: kinds.epoll.$name
  title: An epoll descriptor whose event was taken wakes the read set when $what
  covers: *covers
  thorough: true
  table:
    - { name: new-edge, trigger: edge, what: there is a new edge,          do: [write: { fd: member, counter: 1 }] }
    - { name: rearmed,  trigger: once, what: a one-shot member is rearmed, do: [epoll-change: { fd: it, modify: member, trigger: once }] }
  calls: all
  steps:
    - eventfd: { as: member, value: 1 }
    - epoll: { as: it, watch: member }
    - epoll-change: { fd: it, modify: member, trigger: $trigger }
    - epoll-take: it
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - $do
      expect: { returns: 1, read: [it] }

- id: kinds.epoll.not.spent
  title: A one-shot member that has been reported does not wake an epoll descriptor again
  covers: *covers
  thorough: true
  calls: all
  steps:
    - eventfd: { as: member, value: 1 }
    - epoll: { as: it, watch: member }
    - epoll-change: { fd: it, modify: member, trigger: once }
    - epoll-take: it
    - channel: [bell, ring]
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - write: { fd: member, counter: 1 }
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.epoll.$name
  title: An epoll descriptor wakes the read set when $what
  covers: *covers
  thorough: $thorough
  defaults: { thorough: true }
  table:
    - { name: ready-member-added, what: a ready member is added,  do: [epoll-change: { fd: it, add: other, for: write }], thorough: null }
    - { name: new-member-fires,   what: a new member fires,       do: [epoll-change: { fd: it, add: other }, write: { fd: other, counter: 1 }] }
    - { name: member-modified,    what: a member's events change, do: [epoll-change: { fd: it, modify: member, for: write }] }
  calls: all
  steps:
    - eventfd: member
    - eventfd: other
    - epoll: { as: it, watch: member }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - $do
      expect: { returns: 1, read: [it] }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM] }

- id: kinds.epoll.not.$name
  title: $what does not wake an epoll descriptor
  covers: *covers
  thorough: true
  table:
    - { name: deleted,    what: A deleted member's data, do: [epoll-change: { fd: it, delete: r }, write: { fd: w, data: x }] }
    - { name: idle-added, what: Adding an idle member,   do: [epoll-change: { fd: it, add: bell, for: write }] }
    - { name: closed,     what: Closing an idle member,  do: [close: r] }
  calls: all
  steps:
    - pipe: [r, w]
    - pipe: [bell, ring]
    - epoll: { as: it, watch: r }
    - wait: { read: [bell, it], timeout: 1s }
      meanwhile:
        - $do
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell] }

- id: kinds.epoll.member-$name
  title: An epoll descriptor is $is
  covers: *covers
  thorough: $thorough
  defaults: { thorough: true }
  table:
    - { name: deleted, is: not ready once its ready member is deleted, ready: [], revents: [],     do: [epoll-change: { fd: it, delete: r }], thorough: null }
    - { name: changed, is: not ready once it asks for another event,   ready: [], revents: [],     do: [epoll-change: { fd: it, modify: r, for: write }] }
    - { name: closed,  is: not ready once its ready member is closed,  ready: [], revents: [],     do: [close: r] }
    - { name: copied,  is: readable while a closed member has a copy,  ready: [read], revents: [IN, RDNORM], do: [dup: { fd: r, as: copy }, close: r] }
    - { name: hung-up, is: only readable for a member's hang-up,       ready: [read], revents: [IN, RDNORM], do: [read: r, close: w] }
  calls: all
  steps:
    - pipe: [r, w]
    - epoll: { as: it, watch: r }
    - write: { fd: w, data: x }
    - wait: { read: [it], timeout: 0 }
      expect: { returns: 1, read: [it] }
    - $do
    - readiness: it
      expect: { ready: $ready, revents: $revents }

- id: kinds.epoll.nested
  title: An epoll descriptor that watches another follows the inner one's member, each time that it fires
  references: [https://github.com/google/gvisor/issues/6427]
  covers: *covers
  calls: all
  steps:
    - channel: [r, w]
    - epoll: { as: inner, watch: r }
    - epoll: { as: it, watch: inner }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [it] }
    - read: r
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [it] }
    - read: r
    - readiness: it
      expect: { ready: [], revents: [] }
