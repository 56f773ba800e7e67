# yaml-language-server: $schema=../../schema/case.schema.json

- id: sets.idle-cleared.read
  title: Only the readable descriptor stays in the read set
  covers: [linux.read.cleared, linux.sets.in-place, linux.wait.any-ready, posix.sets.result]
  steps:
    - pipe: [before, w1]
    - pipe: [busy, feed]
    - pipe: [after, w2]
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
      expect: { returns: 1, except: [urgent] }

- id: sets.cleared-on-timeout.$name
  title: All three sets are emptied when a timeout of $timeout runs out
  references: [https://github.com/asterinas/asterinas/issues/1074]
  covers: [linux.return.zero, linux.sets.in-place, posix.sets.on-timeout]
  table:
    - { name: poll, timeout: 0 }
    - { name: sleep, timeout: 2ms }
  steps:
    - pipe: [empty, w]
    - pipe: [r, full]
    - fill: full
    - wait: { read: [empty], write: [full], except: [empty, full], timeout: $timeout }
      expect: { returns: 0, read: [], write: [], except: [] }

- id: sets.cleared-after-waking
  title: After a wait, the sets that had nothing ready are emptied too
  references: [https://github.com/FEX-Emu/FEX/issues/783]
  covers: [linux.sets.in-place, posix.sets.result]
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
  table:
    read: [{ r: 'null', read: null }, { r: empty, read: [] }, { r: filled, read: [out] }]
    write: [{ w: 'null', write: null }, { w: empty, write: [] }, { w: filled, write: [in] }]
    except: [{ e: 'null', except: null }, { e: empty, except: [] }, { e: filled, except: [out] }]
  steps:
    - pipe: [out, in]
    - write: { fd: in, data: x }
    - wait: { nfds: in+1, read: $read, write: $write, except: $except, timeout: 0 }
      expect: { read: $read, write: $write, except: [] }

- id: sets.unasked-ready
  title: A ready descriptor below nfds that is in no set is not reported
  covers: [linux.sets.in-place, posix.sets.result]
  steps:
    - pipe: [busy, feed]
    - pipe: [idle, w]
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
    - pipe: [busy, feed]
    - open: { as: file, file: data, mode: read-write }
    - pipe: [idle, w]
    - sockets: { ends: [near, far], kind: unix-stream }
    - write: { fd: feed, data: x }
    - write: { fd: far, data: x }
    - wait: { read: [busy, file, idle, near, far], write: [feed, file, far], timeout: none }
      expect: { returns: 6, read: [busy, file, near], write: [feed, file, far] }

- id: sets.count.both-on-waking
  title: One event that readies two descriptors is reported for both
  covers: [linux.return.count, linux.wait.until-ready, posix.return.count]
  steps:
    - pipe: [r, w]
    - dup: { fd: r, as: twin }
    - wait: { read: [r, twin], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      # A scan that is under way when the byte lands may see it for one descriptor only.
      expect: [{ read: [r, twin] }, { read: [twin] }]
    - wait: { read: [r, twin], timeout: 0 }
      expect: { returns: 2, read: [r, twin] }

- id: sets.many.ready-$count
  title: All of $count ready descriptors are reported at once
  covers: [linux.return.count, linux.wait.any-ready, posix.return.count]
  table:
    - { count: 40, last: 49, both: 80 }
    - { count: 300, last: 309, both: 600 }
    - { count: 1014, last: 1023, both: 2028 }
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - write: { fd: peer, data: x }
    - copies: { fd: it, from: 10, to: $last }
    - wait: { read: [10..$last], write: [10..$last], except: [10..$last], timeout: 0 }
      expect: { returns: $both, read: [10..$last], write: [10..$last], except: [] }

- id: sets.many.last-wakes
  title: The last of a thousand watched descriptors wakes the call
  covers: [linux.wait.any-ready, linux.wait.until-ready, posix.wait.blocks]
  steps:
    - pipe: [idle, w]
    - pipe: [busy, feed]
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
