# yaml-language-server: $schema=../../schema/case.schema.json

- id: macros.member.$fd
  title: The macros add, find and remove descriptor $fd, and no other
  note: Bit 31 and the bits above it are lost when FD_ISSET's word is stored in an int.
  references: [https://github.com/bminor/musl/commit/c41a76f]
  covers: [linux.macro.set, linux.macro.clr, linux.macro.isset, posix.macro.set, posix.macro.clr, posix.macro.isset, linux.header.fixed-size]
  table:
    - { fd: 0,            near: 1 }
    - { fd: 7,            near: 8 }
    - { fd: 8,            near: 0 }
    - { fd: 15,           near: 16 }
    - { fd: 31,           near: 63 }
    - { fd: 32,           near: 0 }
    - { fd: 33,           near: 1 }
    - { fd: 63,           near: 31 }
    - { fd: 64,           near: 0 }
    - { fd: 127,          near: 128 }
    - { fd: 255,          near: 256 }
    - { fd: 256,          near: 0 }
    - { fd: 512,          near: 0 }
    - { fd: FD_SETSIZE-1, near: FD_SETSIZE-2 }
  steps:
    - fd-set: empty
    - FD_SET: $fd
      expect: { members: [$fd] }
    - FD_ISSET: $fd
      expect: { member: true, members: [$fd] }
    - FD_ISSET: $near
      expect: { member: false }
    - FD_SET: $near
      expect: { members: [$fd, $near] }
    - FD_CLR: $fd
      expect: { members: [$near] }
    - FD_ISSET: $fd
      expect: { member: false }

- id: macros.zero-clears-everything
  title: FD_ZERO empties a set whose every bit was set
  covers: [linux.macro.zero, posix.macro.zero, linux.header.fixed-size]
  steps:
    - fd-set: full
    - FD_ZERO:
      expect: { members: [] }

- id: macros.zero-twice
  title: FD_ZERO of an empty set leaves it empty and usable
  covers: [linux.macro.zero, posix.macro.zero]
  steps:
    - fd-set: empty
    - FD_ZERO:
      expect: { members: [] }
    - FD_SET: 5
      expect: { members: [5] }

- id: macros.set-twice
  title: FD_SET of a member changes nothing, and one FD_CLR removes it
  covers: [linux.macro.set-twice, posix.macro.set]
  steps:
    - fd-set: empty
    - FD_SET: 5
    - FD_SET: 5
      expect: { members: [5] }
    - FD_CLR: 5
      expect: { members: [] }

- id: macros.clear-absent
  title: FD_CLR of a non-member changes nothing
  covers: [linux.macro.clr-absent, posix.macro.clr]
  steps:
    - fd-set: empty
    - FD_SET: 4
    - FD_CLR: 5
      expect: { members: [4] }

- id: macros.clear-keeps-upper-half
  title: FD_CLR of a low bit leaves the high bits of its word
  note: A mask that is built as a 32-bit unsigned value wipes them.
  covers: [linux.macro.clr, posix.macro.clr]
  steps:
    - fd-set: empty
    - FD_SET: 3
    - FD_SET: 31
    - FD_SET: 40
    - FD_CLR: 3
      expect: { members: [31, 40] }
    - FD_CLR: 31
      expect: { members: [40] }

- id: macros.setsize-is-1024
  title: The last descriptor that an fd_set holds is 1023
  covers: [linux.bugs.setsize, linux.sets.below-setsize]
  steps:
    - fd-set: empty
    - FD_SET: FD_SETSIZE-1
      expect: { members: [1023] }

- id: macros.fortified.$macro.$where
  title: A fortified $macro aborts on descriptor $fd
  covers: [linux.libc.fortified-macros]
  table:
    macro: [FD_SET, FD_CLR, FD_ISSET]
    number:
      - { where: at-setsize, fd: FD_SETSIZE }
      - { where: negative,   fd: -1 }
  steps:
    - fd-set: empty
    - FD_SET: { fd: FD_SETSIZE-1, fortified: true }
      expect: { members: [FD_SETSIZE-1] }
    - $macro: { fd: $fd, fortified: true }
      expect: { crash: SIGABRT }
