# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.setting.$name.$kind
  title: $name on a $kind socket neither ends a wait nor keeps it from waking, and stays set
  note: No poll method reads it. A select that sleeps in the code of recv or send inherits their timeouts.
  covers: [linux.kernel.no-side-effects, linux.wait.until-timeout]
  thorough: true
  table:
    name: [SO_RCVTIMEO, SO_SNDTIMEO, SO_KEEPALIVE, SO_REUSEADDR, SO_LINGER, O_APPEND, O_ASYNC, FD_CLOEXEC]
    kind: [unix-stream, tcp4, udp4]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: $kind }
    - turn-on: { fd: it, name: $name }
    - wait: { read: [it], except: [it], timeout: 40ms }
      expect: { returns: 0 }
    - wait: { read: [it], timeout: none }
      meanwhile:
        - pause: 30ms
        - write: { fd: peer, data: x }
      expect: { returns: 1, read: [it] }
    - wait: { read: [it], write: [it], except: [it], timeout: 0 }
      expect: { returns: 2, read: [it], write: [it] }
    - is-on: { fd: it, name: $name }
      expect: { returns: 1 }
    - read: it
      expect: { data: x }

- id: kinds.setting.$name.full
  title: $name does not end a wait for room in a socket
  covers: [linux.kernel.no-side-effects, linux.wait.until-timeout]
  table: { name: [SO_RCVTIMEO, SO_SNDTIMEO] }
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - fill: it
    - turn-on: { fd: it, name: $name }
    - wait: { read: [it], write: [it], timeout: 40ms }
      expect: { returns: 0 }

- id: kinds.setting.listener
  title: SO_RCVTIMEO, which ends accept, does not end a wait on a listener
  covers: [linux.wait.until-timeout]
  thorough: true
  calls: all
  steps:
    - socket: { as: it, kind: tcp4 }
    - bind: it
    - listen: it
    - turn-on: { fd: it, name: SO_RCVTIMEO }
    - wait: { read: [it], timeout: 40ms }
      expect: { returns: 0 }

- id: kinds.setting.$name.pipe
  title: A pipe is waited on alike with $name and without, and the flag stays as it was
  covers: [linux.kernel.no-side-effects]
  thorough: true
  table: { name: [O_APPEND, O_ASYNC, FD_CLOEXEC] }
  calls: all
  steps:
    - pipe: [r, w]
    - pipe: [plain, unused]
    - turn-on: { fd: r, name: $name }
    - turn-on: { fd: w, name: $name }
    - wait: { read: [r, plain], timeout: 5ms }
      expect: { returns: 0 }
    - wait: { read: [r, plain], timeout: 1s }
      meanwhile:
        - write: { fd: w, data: x }
      expect: { returns: 1, read: [r] }
    - fill: w
    - wait: { write: [w], timeout: 5ms }
      expect: { returns: 0 }
    - { is-on: { fd: r, name: $name }, expect: { returns: 1 } }
    - { is-on: { fd: w, name: $name }, expect: { returns: 1 } }
    - { is-on: { fd: plain, name: $name }, expect: { returns: 0 } }

- id: kinds.setting.none-appears
  title: Waiting on a socket turns on none of its flags or options
  covers: [linux.kernel.no-side-effects]
  calls: all
  steps:
    - sockets: { ends: [it, peer], kind: unix-stream }
    - wait: { read: [it], except: [it], timeout: 2ms }
      expect: { returns: 0 }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - write: { fd: peer, data: x }
      expect: { returns: 1 }
    - { is-on: { fd: it, name: SO_RCVTIMEO }, expect: { returns: 0 } }
    - { is-on: { fd: it, name: SO_SNDTIMEO }, expect: { returns: 0 } }
    - { is-on: { fd: it, name: O_ASYNC }, expect: { returns: 0 } }

- id: kinds.error-kept.$set
  title: A pending error is still there after a call with the socket in the $set set
  covers: [linux.kernel.no-side-effects]
  thorough: true
  table:
    - { set: read,   count: 1, calls: all }
    - { set: write,  count: 1, calls: all }
    - { set: except, count: 0, calls: [select] }
  calls: $calls
  steps:
    - sockets: { ends: [it, peer], kind: tcp4 }
    - reset: peer
    - settle: { fd: it, until: error }
    - wait: { $set: [it], timeout: 5ms }
      expect: { returns: $count }
    - socket-error: it
      expect: { errno: ECONNRESET }
