# yaml-language-server: $schema=../../schema/case.schema.json

- id: kinds.message-queue.states
  title: A message queue is readable unless it is empty, and writable unless it is full
  covers: &queue [linux.poll-method.message-queue]
  calls: all
  steps:
    - message-queue: it
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - message: { fd: it, do: send }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }
    - message: { fd: it, do: send }
    - readiness: it
      expect: { ready: [read], revents: [IN, RDNORM] }

- id: kinds.message-queue.wakes
  title: A message queue wakes the read set with its first message, and the write set when it is no longer full
  covers: *queue
  calls: all
  steps:
    - message-queue: it
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - message: { fd: it, do: send }
      expect: { returns: 1, read: [it] }
    - message: { fd: it, do: send }
    - wait: { write: [it], timeout: 1s }
      meanwhile:
        - message: { fd: it, do: receive }
      expect: { returns: 1, write: [it] }

- id: kinds.io-uring.states
  title: An io_uring is readable with a completion, and not writable while its submission queue is full
  covers: &ring [linux.poll-method.io-uring]
  thorough: true
  calls: all
  steps:
    - io-uring: it
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }
    - ring: { fd: it, do: queue }
    - ring: { fd: it, do: queue }
    - readiness: it
      expect: { ready: [], revents: [] }
    - ring: { fd: it, do: submit }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM] }
    - ring: { fd: it, do: reap }
    - readiness: it
      expect: { ready: [write], revents: [OUT, WRNORM] }

- id: kinds.io-uring.wakes
  title: An io_uring wakes the read set when a request completes
  covers: *ring
  thorough: true
  calls: all
  steps:
    - io-uring: it
    - ring: { fd: it, do: queue }
    - wait: { read: [it], timeout: 1s }
      meanwhile:
        - ring: { fd: it, do: submit }
      expect: { returns: 1, read: [it] }

- id: kinds.userfaultfd.before-handshake
  title: A userfaultfd reports an error before its handshake
  covers: &faults [linux.poll-method.userfaultfd, linux.poll.read, linux.poll.write]
  thorough: true
  calls: all
  steps:
    - userfaultfd: it
    - readiness: it
      expect: { ready: [read, write], revents: [ERR] }

- id: kinds.userfaultfd.idle
  title: A userfaultfd with no fault is not ready, but reports an error without O_NONBLOCK
  covers: *faults
  thorough: true
  calls: all
  steps:
    - userfaultfd: { as: it, enabled: true }
    - wait: { read: [it], write: [it], except: [it], timeout: 1ms }
      expect: { returns: 0 }
    - nonblocking: { fd: it, on: false }
    - wait: { read: [it], write: [it], except: [it], timeout: 0 }
      expect: { returns: 2, read: [it], write: [it] }
