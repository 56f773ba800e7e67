# yaml-language-server: $schema=../../schema/case.schema.json

- id: memory.timeout.$placed
  title: A timeout that is $placed gives EFAULT
  note: A libc that converts the timeout reads it first, and so may crash.
  covers: [linux.kernel.efault]
  table: { placed: [unmapped, straddling] }
  calls: all
  steps:
    - channel: [r, w]
    - wait: { write: [w], timeout: 1s, memory: { timeout: $placed } }
      expect: [{ errno: EFAULT }, { on: [libc], crash: SIGSEGV }]

- id: memory.timeout.read-only
  title: A timeout in read-only memory is no error
  note: A select that writes the time left itself, as glibc's does, may crash. pselect's timeout is const.
  covers: [linux.kernel.read-only-timeout, linux.pselect.timeout-untouched, posix.pselect.const-timeout]
  calls: all
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1ms, memory: { timeout: read-only } }
      expect:
        linux: [{ returns: 0 }, { on: [select], crash: SIGSEGV }]
        posix: [{ returns: 0 }, { on: [select], crash: SIGSEGV }, { on: [select], crash: SIGBUS }, { on: [select], errno: EFAULT }]

- id: memory.timeout.at-page-end
  title: Nothing is touched past the end of the timeout
  covers: [linux.kernel.touches-only-needed, posix.timeout.expires]
  calls: all
  steps:
    - wait: { timeout: 1ms, memory: { timeout: before-guard } }
      expect: { returns: 0 }

- id: memory.mask.unmapped
  title: A bad mask pointer gives EFAULT
  note: A libc that converts the mask reads it first, and so may crash.
  covers: [linux.kernel.efault]
  calls: all
  steps:
    - wait: { timeout: 0, mask: [], memory: { mask: unmapped } }
      expect: [{ errno: EFAULT }, { on: [libc], crash: SIGSEGV }]

- id: memory.mask.read-only
  title: The mask is only read, and no further than its end
  covers: [linux.pselect.mask-installed, posix.pselect.const-timeout]
  calls: all
  steps:
    - block: SIGUSR2
    - wait: { timeout: 1ms, mask: all, memory: { mask: read-only } }
      expect: { returns: 0 }

- id: memory.mask-argument.$placed
  title: A last argument of pselect6 that is $placed gives EFAULT
  covers: [linux.raw.pselect6-mask, linux.kernel.efault]
  table: { placed: [unmapped, straddling] }
  calls: all
  steps:
    - wait: { timeout: 0, mask: [], memory: { mask-argument: $placed } }
      expect: { errno: EFAULT }

- id: memory.sigset-size.$size
  title: pselect6 refuses a mask size of $size
  covers: [linux.raw.pselect6-mask]
  table: { size: [0, 4, 7, 9, 128] }
  calls: all
  steps:
    - wait: { timeout: 0, mask: [], sigset-size: $size }
      expect: { errno: EINVAL }

- id: memory.sigset-size.without-mask
  title: pselect6 ignores the size beside a null mask, and keeps the caller's mask
  references: [https://github.com/asterinas/asterinas/commit/1c66e5f]
  covers: [linux.raw.pselect6-mask, linux.pselect.null-mask]
  calls: all
  steps:
    - handle: SIGUSR1
    - block: SIGUSR1
    - signal: SIGUSR1
    - wait: { timeout: 1ms, sigset-size: 3 }
      expect: { returns: 0, handled: [], pending: [SIGUSR1] }
