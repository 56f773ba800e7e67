# yaml-language-server: $schema=../../schema/case.schema.json

- id: sets.only-where-asked.$name.$set
  title: $what is reported only in the $set set, where it was asked about, though all three are given
  note: An error stands for both reading and writing, and a hang-up for reading.
  covers: [linux.sets.in-place]
  table:
    name:
      - { name: no-reader, what: A pipe with no reader, make: [pipe: [far, it], close: far] }
      - { name: hang-up,   what: A socket with no peer, make: [sockets: { ends: [it, far], kind: unix-stream }, close: far] }
      - name: reset
        what: A socket that was reset
        make: [sockets: { ends: [it, far], kind: tcp4 }, reset: far, settle: { fd: it, until: error }]
    set:
      - { set: read,  other: write }
      - { set: write, other: read }
  calls: all
  steps:
    - $make
    - wait: { $set: [it], $other: [], except: [], timeout: 1s }
      expect: { returns: 1, $set: [it], $other: [], except: [] }
