# yaml-language-server: $schema=../../schema/case.schema.json

- id: errors.order.timeout-before-descriptor
  title: An invalid timeout wins over a closed descriptor
  covers: [linux.kernel.error-order, posix.error.timeout]
  steps:
    - channel: [gone, other]
    - close: gone
    - wait: { read: [gone], timeout: { sec: -1 } }
      expect:
        linux: { errno: EINVAL }
        posix: [{ errno: EINVAL }, { errno: EBADF }]

- id: errors.order.nfds-before-memory
  title: A negative nfds wins over a bad set pointer
  covers: [linux.kernel.error-order]
  steps:
    - wait: { nfds: -1, read: [], timeout: 0, memory: { read: unmapped } }
      expect: { errno: EINVAL }

- id: errors.order.timeout-before-memory
  title: An invalid timeout wins over a bad set pointer
  covers: [linux.kernel.error-order]
  steps:
    - wait: { nfds: 1, read: [], timeout: { sec: -1 }, memory: { read: unmapped } }
      expect: { errno: EINVAL }

- id: errors.order.memory-before-descriptor
  title: A bad set pointer wins over a closed descriptor in another set
  covers: [linux.kernel.error-order]
  steps:
    - channel: [gone, other]
    - close: gone
    - wait: { read: [gone], except: [], timeout: 0, memory: { except: unmapped } }
      expect: { errno: EFAULT }

- id: errors.order.$cause-before-signal
  title: $title wins over a pending signal that the mask lets in
  covers: [linux.kernel.error-order, linux.pselect.mask-restored]
  table:
    - { cause: descriptor, title: A closed descriptor, nfds: null, timeout: 1s,          errno: EBADF }
    - { cause: nfds,       title: A negative nfds,     nfds: -1,   timeout: 1s,          errno: EINVAL }
    - { cause: timeout,    title: An invalid timeout,  nfds: null, timeout: { sec: -1 }, errno: EINVAL }
  steps:
    - channel: [gone, other]
    - close: gone
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { nfds: $nfds, read: [gone], timeout: $timeout, mask: [] }
      expect: { errno: $errno, handled: [], pending: [SIGUSR1] }
