# The claims of the epoll pages in man-pages 6.03, paraphrased; then what the kernel does where they are silent.
# POSIX has no rule for epoll. An id is never renamed or reused.

- id: linux.epoll.create
  section: epoll_create(2)
  text: Either call gives a descriptor for a new, empty instance. The size is ignored, but must be above 0.

- id: linux.epoll.create-flags
  section: epoll_create(2)
  text: EPOLL_CLOEXEC sets close-on-exec, and any other flag gives EINVAL.

- id: linux.epoll.emfile
  section: epoll_create(2)
  text: With no descriptor free, creation gives EMFILE.

- id: linux.epoll.level
  section: epoll(7)
  text: By default a member is reported for as long as it is ready, as poll would report it.

- id: linux.epoll.edge
  section: epoll(7)
  text: With EPOLLET a member is reported when something happens to it, and not again until something more does.

- id: linux.epoll.one-shot
  section: epoll(7)
  text: With EPOLLONESHOT a member is disabled once it is reported, until EPOLL_CTL_MOD arms it again.

- id: linux.epoll.one-waiter
  section: epoll(7)
  text: An edge wakes only one of the threads that wait on an instance.

- id: linux.epoll.key
  section: epoll(7)
  text: A member is known by its number and its open file together, so a duplicate is another member.

- id: linux.epoll.several-instances
  section: epoll(7)
  text: Every instance that has the member is told of its events.

- id: linux.epoll.nesting
  section: epoll(7)
  text: An instance is readable while it has events, and can be a member of another.

- id: linux.epoll.closing
  section: epoll(7)
  text: A member leaves only when the last descriptor for its open file is closed.

- id: linux.epoll.shared
  section: epoll(7)
  text: A duplicated, inherited or passed descriptor stands for the same instance.

- id: linux.epoll.combined
  section: epoll(7)
  text: What happens to a member between two waits is reported as one event.

- id: linux.epoll.wakeup
  section: epoll(7)
  text: EPOLLWAKEUP keeps the system from suspending until the event is dealt with.
  untestable: A case cannot let the machine suspend. That the flag is accepted is linux.epoll.flags.

- id: linux.epoll.enospc
  section: epoll(7)
  text: A user may have max_user_watches members in all, and then gets ENOSPC.
  untestable: 'The limit is shared with the user''s other programs, and a case changes no sysctl.'

- id: linux.epoll.add
  section: epoll_ctl(2)
  text: EPOLL_CTL_ADD makes a descriptor a member, with its events and data.

- id: linux.epoll.modify
  section: epoll_ctl(2)
  text: 'EPOLL_CTL_MOD replaces a member''s events and data, and looks at its state afresh.'

- id: linux.epoll.delete
  section: epoll_ctl(2)
  text: EPOLL_CTL_DEL takes a member out. The event is ignored, and may be null.

- id: linux.epoll.events
  section: epoll_ctl(2)
  text: 'The events mean what poll''s do.'

- id: linux.epoll.unmaskable
  section: epoll_ctl(2)
  text: EPOLLERR and EPOLLHUP are reported whether or not they were asked for.

- id: linux.epoll.flags
  section: epoll_ctl(2)
  text: The input flags are never returned. EPOLLWAKEUP is dropped silently without the privilege, and unknown bits are no error.

- id: linux.epoll.exclusive
  section: epoll_ctl(2)
  text: An event reaches at least one of the instances that have the member with EPOLLEXCLUSIVE, and all of the others.

- id: linux.epoll.exclusive-errors
  section: epoll_ctl(2)
  text: EPOLLEXCLUSIVE gives EINVAL with EPOLL_CTL_MOD, with most other events, and for a member that is an instance.

- id: linux.epoll.ebadf
  section: epoll_ctl(2)
  text: An instance or a member that is not open gives EBADF.

- id: linux.epoll.eexist
  section: epoll_ctl(2)
  text: Adding a member twice gives EEXIST.

- id: linux.epoll.einval
  section: epoll_ctl(2)
  text: What is no instance, an instance as its own member, and an unknown operation give EINVAL.

- id: linux.epoll.eloop
  section: epoll_ctl(2)
  text: A circle of instances, or a chain of more than five, gives ELOOP.

- id: linux.epoll.enoent
  section: epoll_ctl(2)
  text: Changing or deleting what is no member gives ENOENT.

- id: linux.epoll.eperm
  section: epoll_ctl(2)
  text: A file with no poll method, such as a regular file or a directory, gives EPERM.

- id: linux.epoll.enomem
  section: epoll_ctl(2)
  text: ENOMEM means that the kernel could not allocate the member.
  untestable: It takes fault injection in the kernel, which ordinary kernels lack.

- id: linux.epoll.maxevents
  section: epoll_wait(2)
  text: At most maxevents are returned, and that must be above 0.

- id: linux.epoll.data
  section: epoll_wait(2)
  text: An event carries the data that the member was last given.

- id: linux.epoll.expiry
  section: epoll_wait(2)
  text: The timeout is in milliseconds, is rounded up, and is overrun only a little.

- id: linux.epoll.negative-timeout
  section: epoll_wait(2)
  text: A timeout of -1 means no limit. So does any other negative one.

- id: linux.epoll.zero-timeout
  section: epoll_wait(2)
  text: With a timeout of zero the call returns at once.

- id: linux.epoll.mask
  section: epoll_wait(2)
  text: epoll_pwait changes the signal mask and starts to wait in one step, and restores the mask afterwards.

- id: linux.epoll.timespec
  section: epoll_wait(2)
  text: epoll_pwait2 takes a timespec, which must be valid. A null one means no limit.

- id: linux.epoll.wait-errors
  section: epoll_wait(2)
  text: A wait gives EBADF or EINVAL for what is no instance, and EFAULT for an array that cannot be written.

- id: linux.epoll.eintr
  section: epoll_wait(2)
  text: A caught signal gives EINTR.

- id: linux.epoll.changed-meanwhile
  section: epoll_wait(2)
  text: A member that another thread adds or changes can end a wait that has begun.

- id: linux.epoll.round-robin
  section: epoll_wait(2)
  text: With more members ready than maxevents, successive calls take them in turn.

- id: linux.epoll.empty
  section: epoll_wait(2)
  text: A wait on an instance with no member blocks.

- id: linux.epoll.sigset-size
  section: epoll_wait(2)
  text: The system calls take the size of the mask as a sixth argument.

- id: linux.epoll.not-restarted
  section: signal(7)
  text: A wait fails with EINTR after a stop too, and after any other signal that wakes it.

- id: linux.epoll.cancellation
  section: pthreads(7)
  text: 'The libc''s three waits are cancellation points.'

- id: linux.epoll.layout
  section: include/uapi/linux/eventpoll.h
  text: An event has 32 bits of events and 64 of data. It is packed on x86-64, and aligned as usual elsewhere.

- id: linux.epoll.event-pointer
  section: fs/eventpoll.c
  text: epoll_ctl only reads its event, and gives EFAULT where it cannot.

- id: linux.epoll.no-lost-events
  section: fs/eventpoll.c
  text: An event stays queued until a wait has delivered it, and is looked at again just before.

- id: linux.epoll.every-waiter
  section: fs/eventpoll.c
  text: A level-triggered member wakes each waiter in turn.

- id: linux.epoll.no-leaks
  section: fs/eventpoll.c
  text: Members and instances give back all that they took.
