# yaml-language-server: $schema=../../schema/case.schema.json

- id: header.$what
  title: <sys/select.h> defines $name as $described
  covers: $covers
  table:
    - { what: fd-set,  name: fd_set,     as: structure, described: a structure, covers: [posix.header.fd-set, linux.header.fixed-size] }
    - { what: setsize, name: FD_SETSIZE, as: constant,  described: a constant for the preprocessor, covers: [posix.header.setsize] }
  steps:
    - declares: { name: $name, as: $as }

- id: header.$what
  title: <sys/select.h> defines $name as $described
  covers: [posix.header.types]
  table:
    - { what: time-t,      name: time_t,      as: integer-type, described: an integer type }
    - { what: suseconds-t, name: suseconds_t, as: signed-type,  described: a signed type that holds a million }
    - { what: sigset-t,    name: sigset_t,    as: type,         described: a complete type }
  steps:
    - declares: { name: $name, as: $as }

- id: header.$structure
  title: struct $structure has tv_sec and $fraction, with their types
  note: On x32, tv_nsec is as wide as the kernel's long, which is a long long there.
  covers: [posix.header.$structure, linux.header.$structure]
  table:
    - { structure: timeval,  fraction: tv_usec, type: suseconds_t }
    - { structure: timespec, fraction: tv_nsec, type: long }
  steps:
    - declares: { name: tv_sec, as: member, of: struct $structure, type: time_t }
    - declares: { name: $fraction, as: member, of: struct $structure, type: $type }

- id: header.macro.$name
  title: $name can be used as a function is
  covers: [posix.header.macros, linux.header.declarations]
  table: { name: [FD_ZERO, FD_SET, FD_CLR, FD_ISSET] }
  steps:
    - declares: { name: $name, as: macro }

- id: header.select
  title: select has its prototype
  covers: [posix.header.prototypes, linux.header.declarations]
  steps:
    - declares: &select
        name: select
        as: function
        type: int
        parameters: [int, fd_set *, fd_set *, fd_set *, struct timeval *]

- id: header.pselect.$level
  title: pselect has its prototype when _POSIX_C_SOURCE is $level
  covers: [posix.header.prototypes, posix.pselect.const-timeout, linux.header.declarations, linux.header.pselect-feature-test]
  table: { level: [200112L, 200809L] }
  steps:
    - declares:
        name: pselect
        as: function
        type: int
        parameters: [int, fd_set *, fd_set *, fd_set *, const struct timespec *, const sigset_t *]
        defines: _POSIX_C_SOURCE=$level

- id: header.sys-time
  title: <sys/time.h> provides select and its types too
  note: Older programs include this header alone.
  covers: [posix.header.sys-time]
  steps:
    - declares: { <<: [*select, &xsi { header: sys/time.h, defines: _XOPEN_SOURCE=700 }] }
    - declares: { <<: *xsi, name: fd_set, as: structure }
    - declares: { <<: *xsi, name: FD_SETSIZE, as: constant }
    - declares: { <<: *xsi, name: FD_SET, as: macro }
