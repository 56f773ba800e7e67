# yaml-language-server: $schema=../../schema/case.schema.json

# Something happens that was not asked about. The call must go on waiting until the bell rings.

- id: wake.not.$name
  title: $title
  covers: [linux.wait.blocks, linux.sets.three-classes, $posix]
  defaults:
    read: []
    write: []
    except: []
    posix: posix.wait.blocks
    feed: { write: { fd: peer, data: x } }
    pipe: { pipe: [it, peer] }
    fullPipe: [pipe: [peer, it], fill: it]
    unix: { sockets: { ends: [it, peer], kind: unix-stream } }
    tcp: { sockets: { ends: [it, peer], kind: tcp4 } }
    urgent: { write: { fd: peer, data: '!', urgent: true } }
  table:
    - {
        name: pipe.data,
        title: Data in a pipe does not wake the write or except set,
        setup: [$pipe],
        write: [it],
        except: [it],
        action: [$feed],
        posix: null,
      }
    - {
        name: pipe.hang-up,
        title: A pipe's hang-up does not wake the write or except set,
        setup: [$pipe],
        write: [it],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: pipe.error,
        title: A pipe that loses its reader does not wake the except set,
        setup: [$fullPipe],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: pipe.room,
        title: Room in a pipe does not wake the read or except set,
        setup: [$fullPipe],
        read: [it],
        except: [it],
        action: [drain: peer],
        posix: null,
      }
    - {
        name: pipe.one-byte-of-room,
        title: One byte of room in a pipe does not wake the write set,
        setup: [$fullPipe],
        write: [it],
        action: [read: { fd: peer, size: 1 }],
        posix: null,
      }
    - {
        name: pipe.one-writer-gone,
        title: One of two writers closing does not wake the read set,
        setup: [$pipe, dup: { fd: peer, as: other }],
        read: [it],
        action: [close: peer],
      }
    - {
        name: pipe.empty-write,
        title: A write of no bytes to a pipe does not wake the read set,
        setup: [$pipe],
        read: [it],
        action: [write: { fd: peer, size: 0 }],
        posix: null,
      }
    - {
        name: fifo.writer-opens,
        title: A writer opening a FIFO does not wake the read set,
        setup: [open: { as: it, fifo: f }],
        read: [it],
        action: [open: { as: peer, fifo: f, mode: write }],
        posix: null,
      }
    - {
        name: file.written,
        title: Writing to a regular file does not wake the except set,
        setup: [open: { as: peer, file: data, mode: write }, open: { as: it, file: data }],
        except: [it],
        action: [$feed],
        posix: null,
      }
    - {
        name: pty.part-of-a-line,
        title: Part of a line does not wake a pty slave's read set,
        setup: [pty: [peer, it]],
        read: [it],
        except: [it],
        action: [$feed],
      }
    - {
        name: pty.below-minimum,
        title: Fewer bytes than VMIN do not wake the read set,
        setup: [pty: [peer, it], terminal: { fd: it, set: raw, min: 3 }],
        read: [it],
        action: [$feed],
      }
    - {
        name: pty.hang-up,
        title: A pty's hang-up does not wake the except set,
        setup: [pty: [peer, it]],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: pty.slave-closed,
        title: The last slave closing does not wake the master's except set,
        setup: [pty: [it, peer]],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: pty.flush-outside-packet-mode,
        title: A flush does not wake a master that is not in packet mode,
        setup: [pty: [it, peer]],
        read: [it],
        except: [it],
        action: [terminal: { fd: peer, set: flush }],
        posix: null,
      }
    - {
        name: unix-stream.data,
        title: Data on a full Unix socket does not wake the write or except set,
        setup: [$unix, fill: it],
        write: [it],
        except: [it],
        action: [$feed],
        posix: null,
      }
    - {
        name: unix-stream.room,
        title: Room on a Unix socket does not wake the read or except set,
        setup: [$unix, fill: it],
        read: [it],
        except: [it],
        action: [drain: peer],
      }
    - {
        name: unix-stream.peer-closed,
        title: A Unix socket's peer closing does not wake the except set,
        setup: [$unix],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: unix-stream.shut-for-writing,
        title: SHUT_WR on a Unix socket does not wake its own read set,
        setup: [$unix],
        read: [it],
        action: [shutdown: { fd: it, how: write }],
      }
    - {
        name: unix-seqpacket.data,
        title: A packet does not wake the except set,
        setup: [sockets: { ends: [it, peer], kind: unix-seqpacket }],
        except: [it],
        action: [$feed],
      }
    - {
        name: unix-dgram.peer-closed,
        title: A Unix datagram socket's peer closing wakes nothing,
        setup: [sockets: { ends: [it, peer], kind: unix-dgram }],
        read: [it],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: tcp4.data,
        title: Ordinary TCP data does not wake the except set,
        setup: [$tcp],
        except: [it],
        action: [$feed],
      }
    - {
        name: tcp6.data,
        title: Ordinary TCP data over IPv6 does not wake the except set,
        setup: [sockets: { ends: [it, peer], kind: tcp6 }],
        except: [it],
        action: [$feed],
      }
    - {
        name: tcp4.urgent,
        title: An urgent byte alone does not wake the read set,
        setup: [$tcp],
        read: [it],
        action: [$urgent],
      }
    - {
        name: tcp4.peer-closed,
        title: A TCP peer closing does not wake the except set,
        setup: [$tcp],
        except: [it],
        action: [close: peer],
        posix: null,
      }
    - {
        name: tcp4.reset,
        title: A TCP reset does not wake the except set,
        setup: [$tcp],
        except: [it],
        action: [reset: peer],
        posix: null,
      }
    - {
        name: tcp4.shut-for-writing,
        title: SHUT_WR on a TCP socket does not wake its own read set,
        setup: [$tcp],
        read: [it],
        action: [shutdown: { fd: it, how: write }],
      }
    - {
        name: tcp4.below-low-water,
        title: Fewer bytes than SO_RCVLOWAT do not wake the read set,
        setup: [$tcp, option: { fd: it, name: SO_RCVLOWAT, value: 4 }],
        read: [it],
        action: [$feed],
        posix: posix.socket.low-water,
      }
    - name: tcp4.request
      title: A request does not wake a listener's write or except set
      setup: [socket: { as: it, kind: tcp4 }, bind: it, listen: it, socket: { as: client, kind: tcp4 }]
      write: [it]
      except: [it]
      action: [connect: { fd: client, to: it }]
      posix: null
    - {
        name: udp4.data,
        title: A datagram does not wake the except set,
        setup: [sockets: { ends: [it, peer], kind: udp4 }],
        except: [it],
        action: [$feed],
      }
    - {
        name: udp6.sent,
        title: Sending a datagram does not wake the sender's read set,
        setup: [sockets: { ends: [peer, it], kind: udp6 }],
        read: [peer],
        action: [$feed],
      }
    - {
        name: eventfd.counted,
        title: An eventfd being written does not wake the except set,
        setup: [eventfd: it],
        except: [it],
        action: [write: { fd: it, counter: 1 }],
        posix: null,
      }
    - {
        name: timerfd.expired,
        title: A timerfd expiring does not wake the write or except set,
        setup: [timerfd: it],
        write: [it],
        except: [it],
        action: [arm: { fd: it, after: 1ns }],
        posix: null,
      }
    - {
        name: signalfd.other-signal,
        title: Another signal does not wake a signalfd,
        setup: [block: [SIGUSR1, SIGUSR2], signalfd: { as: it, signals: [SIGUSR1] }],
        read: [it],
        action: [signal: SIGUSR2],
        posix: null,
      }
    - {
        name: inotify.event,
        title: An inotify event does not wake the write or except set,
        setup: [open: { as: peer, file: data, mode: write }, inotify: { as: it, file: data }],
        write: [it],
        except: [it],
        action: [$feed],
        posix: null,
      }
    - {
        name: pidfd.exited,
        title: A process ending does not wake its pidfd's write or except set,
        setup: [pidfd: it],
        write: [it],
        except: [it],
        action: [end-child: it],
        posix: null,
      }
    - {
        name: epoll.member,
        title: A ready member does not wake an epoll descriptor's write or except set,
        setup: [pipe: [r, peer], epoll: { as: it, watch: r }],
        write: [it],
        except: [it],
        action: [$feed],
        posix: null,
      }
  steps:
    - $setup
    - pipe: [bell, ring]
    - wait: { read: [bell, $read], write: $write, except: $except, timeout: 1s }
      meanwhile:
        - $action
        - pause: 5ms
        - write: { fd: ring, data: x }
      expect: { returns: 1, read: [bell], write: [], except: [] }
