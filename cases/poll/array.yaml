# yaml-language-server: $schema=../../schema/case.schema.json

# A wait with "watch" starts with garbage in every revents, and is checked for writing nothing else in the array.

- id: poll.negative.$name
  title: An entry with the descriptor $fd is passed over, and its revents is cleared
  references: [https://github.com/occlum/occlum/commit/c05744b]
  covers: [linux.poll.negative, linux.poll.count, posix.poll.negative, posix.poll.count]
  calls: [poll]
  table:
    - { name: minus-one, fd: -1 }
    - { name: minus-two, fd: -2 }
    - { name: lowest,    fd: -2147483648 }
  steps:
    - channel: [r, w]
    - wait: { watch: [$fd: [IN, OUT], w: [OUT], $fd: [IN]], timeout: 1s }
      expect: { returns: 1, events: [w: [OUT]] }
    - wait: { watch: [$fd: [IN, OUT]], timeout: 2ms }
      expect: { returns: 0, events: [] }
    - wait: { watch: [$fd: [IN], r: [IN]], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, events: [r: [IN]] }

- id: poll.negative.complement
  title: The complement or the negation of a ready descriptor is passed over too
  covers: [linux.poll.negative, posix.poll.negative]
  calls: [poll]
  steps:
    - channel: [r, w]
    - move: { fd: w, to: 20 }
    - wait: { watch: [-21: [OUT], -20: [OUT]], timeout: 1ms }
      expect: { returns: 0, events: [] }

- id: poll.not-open.closed.$name
  title: A closed descriptor that is asked for $what has POLLNVAL at once, and hides no other
  covers: [linux.poll.nval, linux.poll.unmaskable, linux.poll.count, posix.poll.nval, posix.poll.count]
  calls: [poll]
  table:
    - { name: asked,   what: input and output, asked: [IN, OUT] }
    - { name: unasked, what: nothing,          asked: [] }
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - wait: { watch: [r: [IN], gone: $asked], timeout: 5s }
      expect: { returns: 1, events: [gone: [NVAL]] }
    - wait: { watch: [gone: $asked, w: [OUT], gone: $asked], timeout: 0 }
      expect: { returns: 3, events: [gone: [NVAL], w: [OUT], gone: [NVAL]] }

- id: poll.not-open.$fd
  title: The unopened descriptor $fd has POLLNVAL, however far past the table it lies
  covers: [linux.poll.nval, linux.poll.any-number, posix.poll.nval]
  calls: [poll]
  table: { fd: [900, 70001, 2147483647] }
  steps:
    - wait: { watch: [$fd: [IN]], timeout: 1s }
      expect: { returns: 1, events: [$fd: [NVAL]] }

- id: poll.not-open.path-only
  title: An O_PATH descriptor has POLLNVAL
  covers: [linux.poll.nval]
  calls: [poll]
  steps:
    - open: { as: it, file: data, mode: path }
    - wait: { watch: [it: [IN, OUT]], timeout: 0 }
      expect: { events: [it: [NVAL]] }

- id: poll.not-open.closed-meanwhile
  title: A descriptor that another thread closes does not end the wait, and has POLLNVAL once something else does
  covers: [linux.poll.closed-meanwhile, linux.poll.nval]
  calls: [poll]
  steps:
    - channel: [it, w]
    - channel: [bell, ring]
    - wait: { watch: [it: [IN], bell: [IN]], timeout: 1s }
      meanwhile:
        - close: it
        - pause: 10ms
        - write: { fd: ring, data: x }
      expect: { events: [it: [NVAL], bell: [IN]] }

- id: poll.repeated.$name
  title: A descriptor in several entries gets each its own answer, $when
  references: [https://github.com/cygwin/cygwin/commit/54930ae]
  covers: [linux.poll.repeated, linux.poll.count, posix.poll.array, posix.poll.count]
  calls: [poll]
  table:
    - { name: same,      when: when they are alike,      watch: [w: [OUT], w: [OUT]],           returns: 2, events: [w: [OUT], w: [OUT]] }
    - { name: first,     when: when the first is ready,  watch: [w: [OUT], w: [IN]],            returns: 1, events: [w: [OUT], w: []] }
    - { name: last,      when: when the last is ready,   watch: [w: [IN], w: [], w: [OUT]],     returns: 1, events: [w: [], w: [], w: [OUT]] }
    - { name: different, when: when they ask for others, watch: [r: [IN], w: [OUT], r: [OUT]],  returns: 3, events: [r: [IN], w: [OUT], r: [OUT]] }
  steps:
    - sockets: { ends: [r, w], kind: tcp4 }
    - write: { fd: w, data: x }
    - settle: { fd: r, until: readable }
    - wait: { watch: $watch, timeout: 1s }
      expect: { returns: $returns, events: $events }

- id: poll.repeated.woken.$name
  title: A descriptor in two entries wakes the call when $which asks for the event
  covers: [linux.poll.repeated, posix.poll.blocks]
  calls: [poll]
  table:
    - { name: first,  which: the first,  first: [IN], second: [] }
    - { name: second, which: the second, first: [],   second: [IN] }
    - { name: both,   which: each,       first: [IN], second: [IN] }
  steps:
    - channel: [r, w]
    - wait: { watch: [r: $first, r: $second], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { events: [r: $first, r: $second] }

- id: poll.count.entries-not-bits
  title: An entry with several events counts once, and an idle one between two that are ready is cleared
  covers: [linux.poll.count, linux.poll.only-revents, posix.poll.count, posix.poll.revents, posix.poll.normal-data]
  calls: [poll]
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - write: { fd: peer, data: x }
    - settle: { fd: it, until: readable }
    - wait: { watch: [it: [IN, RDNORM, OUT, WRNORM], peer: [IN], peer: [OUT]], timeout: 1s }
      expect: { returns: 2, events: [it: [IN, RDNORM, OUT, WRNORM], peer: [], peer: [OUT]] }

- id: poll.cleared.$name
  title: Every revents is cleared after $what
  covers: [linux.poll.only-revents, $also]
  calls: [poll]
  table:
    - { name: look,    what: a look,    timeout: 0,   meanwhile: null,              expect: { returns: 0, events: [] },    also: posix.poll.revents }
    - { name: timeout, what: a timeout, timeout: 2ms, meanwhile: null,              expect: { returns: 0, events: [] },    also: posix.poll.revents }
    - { name: eintr,   what: a signal,  timeout: 1s,  meanwhile: [signal: SIGUSR1], expect: { errno: EINTR, events: [] }, also: linux.poll.eintr }
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - wait: { watch: [r: [IN], -1: [IN], w: []], timeout: $timeout }
      meanwhile: $meanwhile
      expect: $expect

- id: poll.events-kept
  title: The events of an entry are left as they were given, whatever it reports
  covers: [linux.poll.only-revents]
  calls: [poll]
  steps:
    - pipe: [idle, w]
    - pipe: [hung, gone]
    - close: gone
    - wait: { watch: [idle: [IN], w: [OUT], hung: [IN], gone: [IN], -1: [IN]], timeout: 0, strict: true }
      expect: { returns: 3 }

- id: poll.nfds.shorter
  title: Entries from nfds on are neither watched nor written
  covers: [linux.poll.array, linux.poll.only-revents, posix.poll.array]
  calls: [poll]
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN], w: [OUT]], count: 1, timeout: 1ms }
      expect: { returns: 0, events: [] }
    - wait: { watch: [w: [OUT]], count: 0, timeout: 1ms }
      expect: { returns: 0 }
    - wait: { watch: [w: [OUT], w: [OUT]], count: 1, timeout: 1s }
      expect: { returns: 1, events: [w: [OUT]] }

- id: poll.nfds.limit.$name
  title: With an RLIMIT_NOFILE of $limit, an nfds of $count $does
  note: POSIX ties the limit to OPEN_MAX, which need not follow setrlimit. Only the largest nfds is sure to be above it.
  covers: [linux.poll.limit, linux.poll.any-number, $also]
  calls: [poll]
  defaults: { also: null }
  table:
    - { name: at,         limit: 16,   count: 16,   does: works,        expect: { returns: 1 } }
    - { name: above,      limit: 16,   count: 17,   does: gives EINVAL, expect: { errno: EINVAL } }
    - { name: zero,       limit: 0,    count: 1,    does: gives EINVAL, expect: { errno: EINVAL } }
    - { name: usual,      limit: 1024, count: 1024, does: works,        expect: { returns: 1 } }
    - { name: past-usual, limit: 1024, count: 1025, does: gives EINVAL, expect: { errno: EINVAL } }
    - { name: raised,     limit: 4096, count: 4096, does: works,        expect: { returns: 1 } }
    - { name: negative,   limit: 1024, count: -1,   does: gives EINVAL, expect: { errno: EINVAL }, also: posix.poll.limit }
  steps:
    - channel: [r, w]
    - limit: $limit
    - wait: { watch: [w: [OUT]], count: $count, timeout: 0 }
      expect: $expect

- id: poll.nfds.descriptor-above-limit
  title: A descriptor above a lowered RLIMIT_NOFILE is watched as any other
  covers: [linux.poll.limit, linux.poll.any-number]
  calls: [poll]
  steps:
    - channel: [r, w]
    - move: { fd: w, to: 100 }
    - limit: 16
    - wait: { watch: [w: [OUT]], timeout: 0 }
      expect: { events: [w: [OUT]] }

- id: poll.memory.$name
  title: An array that is $is $does
  covers: [linux.poll.efault, linux.poll.only-revents]
  calls: [poll]
  defaults: { count: null }
  table:
    - { name: null-pointer, is: a null pointer,            place: none,         does: gives EFAULT, expect: { errno: EFAULT } }
    - { name: null-unused,  is: null with an nfds of 0,    place: none,         does: is not read,  expect: { returns: 0 }, count: 0 }
    - { name: bad-unused,   is: unmapped with an nfds of 0, place: unmapped,    does: is not read,  expect: { returns: 0 }, count: 0 }
    - { name: unmapped,     is: unmapped,                  place: unmapped,     does: gives EFAULT, expect: { errno: EFAULT } }
    - { name: straddling,   is: half mapped,               place: straddling,   does: gives EFAULT, expect: { errno: EFAULT } }
    - { name: read-only,    is: read-only,                 place: read-only,    does: gives EFAULT, expect: { errno: EFAULT } }
    - { name: before-guard, is: at the end of its page,    place: before-guard, does: works,        expect: { events: [w: [OUT]] } }
    - { name: across-pages, is: in two mappings,           place: across-pages, does: works,        expect: { events: [w: [OUT]] } }
    - { name: unaligned,    is: at an odd address,         place: unaligned,    does: works,        expect: { events: [w: [OUT]] } }
  steps:
    - channel: [r, w]
    - wait: { watch: [r: [IN], w: [OUT]], count: $count, timeout: 1ms, memory: { events: $place } }
      expect: $expect

- id: poll.not-open.closed-before-expiry
  title: A descriptor that another thread closes has POLLNVAL when the timeout runs out
  note: do_poll looks at every entry once more after its last sleep.
  covers: [linux.poll.closed-meanwhile, linux.poll.nval]
  thorough: true
  calls: [poll]
  steps:
    - channel: [it, w]
    - dup: { fd: it, as: keeper }
    - wait: { watch: [it: [IN]], timeout: 150ms }
      meanwhile:
        - close: it
      expect: { returns: 1, events: [it: [NVAL]] }
