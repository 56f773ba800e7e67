# yaml-language-server: $schema=../../schema/case.schema.json

- id: signals.mask-restored.$relation.$outcome
  title: The caller's mask is back after $ending, when pselect's $differs
  covers: [linux.pselect.mask-restored, $also, posix.mask.restored]
  defaults: { nfds: null, read: [r], write: null, timeout: 1s, meanwhile: null, memory: null, also: linux.pselect.same-as-select }
  table:
    mask:
      - { relation: same,     differs: is the same,          mask: [SIGUSR1, SIGRTMIN] }
      - { relation: wider,    differs: blocks more,          mask: [SIGUSR1, SIGUSR2, SIGRTMIN, SIGRTMIN+1] }
      - { relation: narrower, differs: blocks less,          mask: [SIGUSR1] }
      - { relation: disjoint, differs: blocks other signals, mask: [SIGUSR2, SIGRTMIN+1] }
      - { relation: empty,    differs: is empty,             mask: [] }
    outcome:
      - { outcome: ready,       ending: a ready descriptor, write: [w], expect: { returns: 1 } }
      - { outcome: poll,        ending: a poll,             timeout: 0, expect: { returns: 0 } }
      - { outcome: timeout,     ending: a timeout,          timeout: 1ms, expect: { returns: 0 } }
      - { outcome: woken,       ending: a wake-up,          meanwhile: [write: { fd: w, data: x }], expect: { returns: 1 } }
      - { outcome: eintr,       ending: EINTR,              meanwhile: [signal: SIGHUP], expect: { errno: EINTR } }
      - { outcome: ebadf,       ending: EBADF,              read: [gone], expect: { errno: EBADF } }
      - { outcome: bad-nfds,    ending: a negative nfds,    nfds: -1, expect: { errno: EINVAL } }
      - { outcome: bad-timeout, ending: an invalid timeout, timeout: { sec: -1 }, expect: { errno: EINVAL }, also: linux.error.invalid-timeout }
      - { outcome: efault,      ending: EFAULT,             memory: { read: unmapped }, expect: { errno: EFAULT, posix: unspecified } }
  calls: all
  steps:
    - channel: [r, w]
    - channel: [gone, other]
    - close: gone
    - handle: SIGHUP
    - block: [SIGUSR1, SIGRTMIN]
    - wait: { nfds: $nfds, read: $read, write: $write, timeout: $timeout, mask: $mask, memory: $memory }
      meanwhile: $meanwhile
      expect: $expect
    - signals:
      expect: { blocked: [SIGUSR1, SIGRTMIN] }

- id: signals.mask-restored.none-blocked
  title: An empty mask is back after pselect has blocked everything
  covers: [linux.pselect.mask-restored, posix.mask.restored]
  calls: all
  steps:
    - wait: { timeout: 1ms, mask: all }
      expect: { returns: 0 }
    - signals:
      expect: { blocked: [] }

- id: signals.mask-lets-in.$signal
  title: A pending $signal that the mask lets in gives EINTR at once
  note: If the mask were changed before the wait and not with it, the handler would run and the call would sleep.
  references: [https://github.com/gramineproject/graphene/issues/789]
  covers: [linux.pselect.atomic, linux.pselect.mask-installed, linux.bugs.race, linux.raw.pselect6-mask, posix.mask.installed, linux.ppoll.mask, linux.epoll.mask]
  table: &signals { signal: [SIGHUP, SIGUSR1, SIGPIPE, SIGALRM, SIGCHLD, SIGWINCH, SIGRTMIN, SIGRTMIN+1, SIGRTMAX-3, SIGRTMAX] }
  calls: all
  steps:
    - channel: [r, w]
    - handle: $signal
    - block: $signal
    - signal: $signal
    - wait: { read: [r], timeout: 200ms, mask: [SIGUSR2] }
      expect: { errno: EINTR, handled: [$signal], pending: [] }

- id: signals.mask-defers.$signal
  title: A $signal that the mask blocks is handled only after the wait
  note: POSIX has the mask restored before the return, but does not say that the handler runs by then.
  covers: [linux.pselect.mask-installed, linux.pselect.mask-restored, linux.raw.pselect6-mask, posix.mask.installed, posix.mask.restored]
  table: *signals
  calls: all
  steps:
    - channel: [bell, ring]
    - channel: [early, tell]
    - handle: $signal
      does:
        - write: { fd: tell, data: x }
    - wait: { read: [bell, early], timeout: 1s, mask: [$signal] }
      meanwhile:
        - signal: $signal
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], linux: { handled: [$signal], pending: [] } }

- id: signals.mask-lets-in.$name
  title: A pending signal that the mask lets in gives EINTR $described
  covers: [linux.pselect.atomic, linux.bugs.race, posix.mask.installed]
  defaults: { read: [r], posix: null, calls: all }
  table:
    - { name: poll,    described: even with a zero timeout, timeout: 0,     posix: [{ errno: EINTR }, { returns: 0 }], calls: [select, poll] }
    - { name: untimed, described: with no timeout,          timeout: none,  posix: { errno: EINTR } }
    - { name: no-sets, described: with no sets,             timeout: 200ms, read: null, posix: { errno: EINTR } }
  calls: $calls # with a zero timeout, epoll does not look for a signal
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { read: $read, timeout: $timeout, mask: [] }
      expect:
        linux: { errno: EINTR, handled: [SIGUSR1] }
        posix: $posix

- id: signals.mask-lets-in.during-wait
  title: A blocked signal that arrives while the mask lets it in gives EINTR
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - block: SIGUSR1
    - wait: { read: [r], timeout: 1s, mask: [] }
      meanwhile:
        - signal: SIGUSR1
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: signals.mask-lets-in.only-some
  title: Of two pending signals, only the one that the mask lets in is handled
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGUSR1
    - handle: SIGUSR2
    - block: [SIGUSR1, SIGUSR2]
    - signal: SIGUSR1
    - signal: SIGUSR2
    - wait: { timeout: 200ms, mask: [SIGUSR1] }
      expect: { errno: EINTR, handled: [SIGUSR2], pending: [SIGUSR1] }

- id: signals.mask-lets-in.ready-descriptor-wins
  title: With a descriptor ready, a pending signal that the mask lets in stays pending
  note: A busy server that relies on pselect alone can therefore starve its signals.
  covers: [linux.kernel.ready-before-signal, posix.mask.installed]
  calls: all
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { write: [w], timeout: 1s, mask: [] }
      expect:
        linux: { returns: 1, handled: [], pending: [SIGUSR1] }
        posix: [{ returns: 1 }, { errno: EINTR, handled: [SIGUSR1] }]

- id: signals.mask-lets-in.queued
  title: No queued real-time signal is lost or doubled
  note: POSIX promises to queue a signal only where its handler has SA_SIGINFO.
  covers: [linux.pselect.atomic, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGRTMIN
    - block: SIGRTMIN
    - signal: SIGRTMIN
    - signal: SIGRTMIN
    - wait: { timeout: 200ms, mask: [] }
      expect:
        errno: EINTR
        linux: { handled: [SIGRTMIN], pending: [SIGRTMIN] }
    - unblock: SIGRTMIN
    - signals:
      expect:
        pending: []
        linux: { handled: [SIGRTMIN, SIGRTMIN] }
        posix: [{ handled: [SIGRTMIN, SIGRTMIN] }, { handled: [SIGRTMIN] }]

- id: signals.mask-lets-in.ignored
  title: A pending signal with no handler is discarded, and the wait goes on
  covers: [linux.kernel.restarted-without-handler, posix.signal.no-effect]
  calls: [select, poll] # epoll is not restarted
  steps:
    - block: SIGCHLD
    - signal: SIGCHLD
    - wait: { timeout: 5ms, mask: [] }
      expect: { returns: 0, pending: [] }

- id: signals.mask-lets-in.fatal
  title: A pending SIGTERM that the mask lets in ends the process
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  calls: all
  steps:
    - block: SIGTERM
    - signal: SIGTERM
    - wait: { timeout: 200ms, mask: [] }
      expect: { crash: SIGTERM }

- id: signals.mask-keeps-out.$name
  title: A pending signal that both masks block stays pending through $described
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  table:
    - { name: timeout,   described: a timeout,               timeout: 2ms, mask: [SIGUSR1] }
    - { name: poll,      described: a poll,                  timeout: 0,   mask: [SIGUSR1] }
    - { name: full-mask, described: a wait with a full mask, timeout: 2ms, mask: all }
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: $timeout, mask: $mask }
      expect: { returns: 0, handled: [], pending: [SIGUSR1] }

- id: signals.mask-defers.until-timeout
  title: A signal that the mask blocks does not shorten the timeout
  covers: [linux.pselect.mask-installed, linux.pselect.mask-restored, posix.mask.restored]
  calls: all
  steps:
    - handle: SIGUSR1
    - wait: { timeout: 60ms, mask: all }
      meanwhile:
        - signal: SIGUSR1
      expect: { returns: 0, linux: { handled: [SIGUSR1] } }

- id: signals.mask-in-handler
  title: The handler runs under pselect's mask, not under the caller's
  covers: [linux.pselect.mask-installed, linux.pselect.atomic, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGUSR1
      does:
        - signals:
          expect: { blocked: [SIGUSR1, SIGUSR2] }
    - block: [SIGUSR1, SIGHUP]
    - signal: SIGUSR1
    - wait: { timeout: 200ms, mask: [SIGUSR2] }
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: signals.mask-not-remembered
  title: A later call without a mask does not use the earlier one
  covers: [linux.pselect.null-mask, posix.mask.restored]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - wait: { timeout: 0, mask: [] }
      expect: { returns: 0 }
    - block: SIGUSR2
    - signal: SIGUSR1
    - wait: { timeout: 1ms }
      expect: { returns: 0, handled: [], pending: [SIGUSR1] }
    - wait: { timeout: 0, mask: all }
      expect: { returns: 0 }

- id: signals.race-without-pselect
  title: Unblocking a signal and then waiting misses it, where pselect does not
  covers: [linux.bugs.race, linux.pselect.atomic, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - unblock: SIGUSR1
    - wait: { timeout: 10ms }
      expect: { returns: 0, handled: [] }
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 10ms, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1] }

- id: signals.mask-defers.untimed
  title: The mask keeps a signal out of a wait that has no timeout
  covers: [linux.pselect.mask-installed, linux.timeout.null, posix.mask.installed]
  calls: all
  steps:
    - channel: [bell, ring]
    - handle: SIGUSR1
    - wait: { read: [bell], timeout: none, mask: [SIGUSR1] }
      meanwhile:
        - signal: SIGUSR1
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1 }

- id: signals.mask-lets-in.several
  title: No signal is lost when the mask lets several pending ones in
  covers: [linux.pselect.atomic, posix.mask.installed]
  calls: all
  steps:
    - handle: SIGUSR1
    - handle: SIGUSR2
    - block: [SIGUSR1, SIGUSR2]
    - signal: SIGUSR1
    - signal: SIGUSR2
    - wait: { timeout: 200ms, mask: [] }
      expect: { errno: EINTR }
    - unblock: [SIGUSR1, SIGUSR2]
    - signals:
      expect: { handled: [SIGUSR1, SIGUSR2], pending: [] }

- id: signals.mask-and-nothing-to-watch.$name
  title: The mask applies to a call with $what
  note: A call that has nothing to watch is often turned into a plain sleep.
  covers: [linux.pselect.mask-installed, posix.mask.installed]
  table:
    - { name: empty-sets, what: empty sets,               nfds: 10, read: [] }
    - { name: null-sets,  what: null sets and an nfds,    nfds: 10, read: null }
    - { name: zero-nfds,  what: a set and an nfds of 0,   nfds: 0,  read: [r] }
  steps:
    - channel: [r, w]
    - handle: SIGUSR1
    - handle: SIGUSR2
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { nfds: $nfds, read: $read, timeout: 200ms, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1] }
    - wait: { nfds: $nfds, read: $read, timeout: 1s, mask: [SIGUSR2] }
      meanwhile: [signal: SIGUSR2, pause: 3ms, signal: SIGUSR1]
      expect: { errno: EINTR, linux: { handled: [SIGUSR1, SIGUSR2] } }

- id: signals.mask-lets-in.empty-call
  title: A call with no descriptors and no time to wait still lets a pending signal in
  note: Programs make this call for no other purpose.
  covers: [linux.pselect.mask-installed]
  thorough: true
  calls: [select, poll]
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 0, mask: [] }
      expect: { errno: EINTR, handled: [SIGUSR1] }
