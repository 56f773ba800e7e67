# yaml-language-server: $schema=../../schema/case.schema.json

- id: ready.file.$mode.$state
  title: A regular file opened for $mode is readable and writable $described, and never exceptional
  covers: [linux.kernel.default-poll, linux.read.end-of-file, posix.files.regular, linux.epoll.eperm]
  table:
    mode: [read, write, append, read-write]
    state:
      - { state: empty, described: when empty, setup: [] }
      - { state: data,  described: with data,  setup: [write: { fd: author, data: xy }] }
  calls: all
  steps:
    - open: { as: author, file: data, mode: write }
    - $setup
    - open: { as: it, file: data, mode: $mode }
    - readiness: it
      expect: &regular
        revents: [IN, RDNORM, OUT, WRNORM]
        epoll: refuses
        linux: { ready: [read, write] }
        posix: { ready: [read, write, except] }

- id: ready.file.offset-kept
  title: A regular file keeps its offset, and is still readable at its end
  covers: [linux.kernel.no-side-effects, linux.read.end-of-file, posix.files.regular]
  calls: [select, poll] # epoll refuses a regular file
  steps:
    - open: { as: author, file: data, mode: write }
    - write: { fd: author, data: xy }
    - open: { as: it, file: data }
    - read: { fd: it, size: 1 }
    - wait: { read: [it], timeout: 1s }
      expect: { returns: 1 }
    - read: it
      expect: { data: y }
    - wait: { read: [it], timeout: none }
      expect: { returns: 1 }
    - read: it
      expect: { returns: 0 }

- id: ready.file.unlinked
  title: A regular file with no name left is ready as any other
  covers: [linux.kernel.default-poll, posix.files.regular]
  calls: all
  steps:
    - open: { as: it, file: data, mode: read-write }
    - unlink: data
    - readiness: it
      expect: *regular

- id: ready.$name
  title: $described is readable and writable, and never exceptional
  references: $references
  covers: [linux.kernel.default-poll]
  defaults: { references: null, epoll: refuses, next: { blocks: false } }
  table:
    - { name: device.null,    path: /dev/null,               described: /dev/null opened for reading, next: { returns: 0 } }
    - { name: device.zero,    path: /dev/zero,               described: /dev/zero }
    - { name: device.urandom, path: /dev/urandom,            described: /dev/urandom }
    - { name: directory,      path: .,                       described: A directory }
    - { name: proc.system,    path: /proc/meminfo,           described: /proc/meminfo, epoll: null }
    - { name: proc.sysctl,    path: /proc/sys/kernel/ostype, described: A file under /proc/sys, epoll: null }
    - name: proc.process
      path: /proc/self/status
      described: /proc/self/status
      references: [https://github.com/microsoft/WSL/issues/2838]
  calls: all
  steps:
    - open: { as: it, path: $path, mode: read }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], epoll: $epoll }
    - read: it
      expect: $next

- id: ready.device.$name
  title: $described is readable and writable, and never exceptional
  covers: [linux.kernel.default-poll]
  table:
    - { name: null-for-writing, path: /dev/null, mode: write,      described: /dev/null opened for writing, next: { returns: 1 } }
    - { name: full,             path: /dev/full, mode: read-write, described: /dev/full,                    next: { blocks: false } }
  calls: all
  steps:
    - open: { as: it, path: $path, mode: $mode }
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], epoll: refuses }
    - write: { fd: it, data: x }
      expect: $next

- id: ready.proc.mounts
  title: /proc/self/mounts is readable only, until the mounts change
  note: It has a poll method of its own. A mount made elsewhere on the machine puts it in all three sets.
  covers: [linux.except.conditions]
  calls: all
  steps:
    - open: { as: it, path: /proc/self/mounts }
    - wait: { read: [it], write: [it], except: [it], timeout: 0 }
      expect: [{ returns: 1, read: [it] }, { returns: 3 }]

- id: ready.memfd
  title: A memfd is readable and writable, and never exceptional
  covers: [linux.kernel.default-poll]
  calls: all
  steps:
    - memfd: it
    - readiness: it
      expect: { ready: [read, write], revents: [IN, RDNORM, OUT, WRNORM], epoll: refuses }

- id: ready.path-only
  title: An O_PATH descriptor is open, so it is no error
  note: It cannot be polled. Since Linux 5.17 that puts it in every set, and before that in none.
  covers: [linux.error.ebadf]
  steps:
    - open: { as: it, file: data, mode: path }
    - wait: { read: [it], write: [it], except: [it], timeout: 0 }
      expect: [{ returns: 3 }, { returns: 0 }]
