# yaml-language-server: $schema=../../schema/case.schema.json

- id: sets.idle-cleared.read
  title: Only the readable descriptor stays in the read set
  covers: [linux.read.cleared, linux.sets.in-place, linux.wait.any-ready, posix.sets.result]
  steps:
    - channel: [before, w1]
    - channel: [busy, feed]
    - channel: [after, w2]
    - write: { fd: feed, data: x }
    - wait: { read: [before, busy, after], timeout: 0 }
      expect: { returns: 1, read: [busy] }

- id: sets.idle-cleared.write
  title: Only the writable descriptor stays in the write set
  covers: [linux.write.cleared, linux.sets.in-place, posix.sets.result]
  steps:
    - pipe: [r1, full]
    - pipe: [r2, roomy]
    - fill: full
    - wait: { write: [full, roomy], timeout: 0 }
      expect: { returns: 1, write: [roomy] }

- id: sets.idle-cleared.except
  title: Only the exceptional descriptor stays in the except set
  covers: [linux.except.cleared, linux.except.conditions, posix.sets.result]
  steps:
    - sockets: { ends: [urgent, calm], kind: tcp4 }
    - write: { fd: calm, data: '!', urgent: true }
    - settle: { fd: urgent, until: urgent }
    - wait: { except: [urgent, calm], timeout: 0 }
      expect: { except: [urgent], linux: { returns: 1 }, posix: { maybe: { except: [calm] } } }

- id: sets.cleared-on-timeout.$name
  title: All three sets are emptied when a timeout of $timeout runs out
  note: POSIX lets a system call a pipe exceptional, and the call then does not time out.
  references: [https://github.com/asterinas/asterinas/issues/1074]
  covers: [linux.return.zero, linux.sets.in-place, posix.sets.on-timeout]
  table:
    - { name: poll,  timeout: 0 }
    - { name: sleep, timeout: 2ms }
  steps:
    - pipe: [empty, w]
    - pipe: [r, full]
    - fill: full
    - wait: { read: [empty], write: [full], except: [empty, full], timeout: $timeout }
      expect:
        read: []
        write: []
        linux: { returns: 0, except: [] }
        posix: [{ returns: 0, except: [] }, { returns: { min: 1 } }]

- id: sets.cleared-on-timeout.channel.$name
  title: The read and except sets are emptied when a timeout of $timeout runs out, on a system that may have no pipes
  covers: [linux.return.zero, linux.sets.in-place]
  table:
    - { name: poll,  timeout: 0 }
    - { name: sleep, timeout: 2ms }
  steps:
    - channel: [r, w]
    - wait: { read: [r], except: [r, w], timeout: $timeout }
      expect: { returns: 0, read: [], except: [] }

- id: sets.cleared-after-waking
  title: After a wait, the sets that had nothing ready are emptied too
  references: [https://github.com/FEX-Emu/FEX/issues/783]
  covers: [linux.sets.in-place]
  steps:
    - pipe: [idle, w]
    - pipe: [busy, feed]
    - pipe: [r, full]
    - fill: full
    - wait: { read: [idle, busy], write: [full], except: [idle, busy], timeout: 1s }
      meanwhile:
        - write: { fd: feed, data: x }
      expect: { returns: 1, read: [busy], write: [], except: [] }

- id: sets.shape.$r-$w-$e
  title: The call works with a $r read set, a $w write set and a $e except set
  references: [https://github.com/WebAssembly/wasi-libc/commit/65ad12f]
  covers: [linux.sets.null, linux.sets.three-classes, posix.sets.null, posix.sets.examined]
  # Where no set is filled, nfds would otherwise be 0.
  defaults: { nfds: in+1 }
  table:
    read: [{ r: 'null', read: null }, { r: empty, read: [] }, { r: filled, read: [out], nfds: null }]
    write: [{ w: 'null', write: null }, { w: empty, write: [] }, { w: filled, write: [in], nfds: null }]
    except: [{ e: 'null', except: null }, { e: empty, except: [] }, { e: filled, except: [out], nfds: null }]
  steps:
    - channel: [out, in]
    - write: { fd: in, data: x }
    - wait: { nfds: $nfds, read: $read, write: $write, except: $except, timeout: 0 }
      expect: { read: $read, write: $write, linux: { except: [] } }

- id: sets.unasked-ready
  title: A ready descriptor below nfds that is in no set is not reported
  covers: [linux.sets.in-place, posix.sets.result]
  steps:
    - channel: [busy, feed]
    - channel: [idle, w]
    - write: { fd: feed, data: x }
    - wait: { read: [idle], write: [], except: [], timeout: 2ms }
      expect: { returns: 0, read: [], write: [], except: [] }

- id: sets.count.two-sets
  title: A descriptor that is ready in two sets counts twice
  covers: [linux.return.count, posix.return.count]
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - write: { fd: peer, data: x }
    - wait: { read: [it], write: [it], timeout: 0 }
      expect: { returns: 2, read: [it], write: [it] }

- id: sets.count.two-sets.$kind
  title: A $kind socket that is ready in two sets counts twice
  covers: [linux.return.count, posix.return.count]
  table: { kind: [tcp4, udp4] }
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - write: { fd: peer, data: x }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1 }
    - wait: { read: [it], write: [it], timeout: 0 }
      expect: { returns: 2, read: [it], write: [it] }

- id: sets.count.files
  title: Regular files are counted once for each set that they are in, and reported in no other
  covers: [linux.return.count, linux.sets.in-place, posix.return.count, posix.sets.result]
  steps:
    - open: { as: first, file: one, mode: read-write }
    - open: { as: unwatched, file: two, mode: read-write }
    - open: { as: last, file: three, mode: read-write }
    - wait: { read: [first, last], write: [last], timeout: 1s }
      expect: { returns: 3, read: [first, last], write: [last] }

- id: sets.count.three-sets
  title: A descriptor that is ready in three sets counts three times
  covers: [linux.return.count, linux.sets.three-classes, posix.return.count]
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - write: { fd: peer, data: x }
    - write: { fd: peer, data: '!', urgent: true }
    - settle: { fd: it, until: urgent }
    - wait: { read: [it], write: [it], except: [it], timeout: 1s }
      expect: { returns: 3, read: [it], write: [it], except: [it] }

- id: sets.count.mixed-kinds
  title: An always-ready file neither hides nor invents the readiness of the others
  note: A select over epoll has to treat regular files apart, and may stop there.
  covers: [linux.return.count, linux.wait.any-ready, posix.return.count]
  steps:
    - channel: [busy, feed]
    - open: { as: file, file: data, mode: read-write }
    - channel: [idle, w]
    - sockets: { ends: [near, far], kind: unix-stream }
    - write: { fd: feed, data: x }
    - write: { fd: far, data: x }
    - wait: { read: [busy, file, idle, near, far], write: [feed, file, far], timeout: none }
      expect: { returns: 6, read: [busy, file, near], write: [feed, file, far] }

- id: sets.count.both-on-waking
  title: One event that readies two descriptors is reported for both
  covers: [linux.return.count, linux.wait.until-ready, posix.return.count]
  steps:
    - channel: [r, w]
    - dup: { fd: r, as: twin }
    - wait: { read: [r, twin], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      # A scan that is under way when the byte lands may see it for one descriptor only.
      expect:
        linux: [{ read: [r, twin] }, { read: [twin] }]
        posix: [{ read: [r, twin] }, { read: [twin] }, { read: [r] }]
    - wait: { read: [r, twin], timeout: 0 }
      expect: { returns: 2, read: [r, twin] }

- id: sets.many.ready-$count
  title: All of $count ready descriptors are reported at once
  covers: [linux.return.count, linux.wait.any-ready, posix.return.count]
  table:
    - { count: 40,   last: 49,   both: 80 }
    - { count: 300,  last: 309,  both: 600 }
    - { count: 1014, last: 1023, both: 2028 }
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - write: { fd: peer, data: x }
    - copies: { fd: it, from: 10, to: $last }
    - wait: { read: [10..$last], write: [10..$last], except: [10..$last], timeout: 0 }
      expect: { read: [10..$last], write: [10..$last], linux: { returns: $both, except: [] } }

- id: sets.many.last-wakes
  title: The last of a thousand watched descriptors wakes the call
  covers: [linux.wait.any-ready, linux.wait.until-ready, posix.wait.blocks]
  steps:
    - channel: [idle, w]
    - channel: [busy, feed]
    - copies: { fd: idle, from: 10, to: 1010 }
    - move: { fd: busy, to: 1011 }
    - wait: { read: [10..1010, busy], timeout: 1s }
      meanwhile:
        - write: { fd: feed, data: x }
      expect: { returns: 1, read: [busy] }

- id: sets.many.sockets
  title: Of many separate sockets, exactly those with data are reported
  covers: [linux.wait.any-ready, linux.read.cleared, posix.sets.result, posix.files.sockets]
  steps:
    - sockets: { ends: [a1, a2], kind: tcp4 }
    - sockets: { ends: [b1, b2], kind: udp4 }
    - sockets: { ends: [c1, c2], kind: unix-stream }
    - sockets: { ends: [d1, d2], kind: unix-dgram }
    - sockets: { ends: [e1, e2], kind: tcp4 }
    - sockets: { ends: [f1, f2], kind: udp4 }
    - write: { fd: a1, data: x }
    - write: { fd: d2, data: x }
    - write: { fd: f2, data: x }
    - settle: { fd: a2, until: readable }
    - settle: { fd: f1, until: readable }
    - wait: { read: [a1, a2, b1, b2, c1, c2, d1, d2, e1, e2, f1, f2], timeout: 0 }
      expect: { returns: 3, read: [a2, d1, f1] }
