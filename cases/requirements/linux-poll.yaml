# The claims of poll(2) in man-pages 6.03, paraphrased; then what the kernel does where the page is silent.
# An id is never renamed or reused.

- id: linux.poll.array
  section: poll(2)
  text: The first nfds entries of the array are watched.

- id: linux.poll.negative
  section: poll(2)
  text: An entry with a negative descriptor is passed over, and its revents is 0.

- id: linux.poll.asked
  section: poll(2)
  text: revents holds only events that were asked for, and POLLERR, POLLHUP and POLLNVAL.

- id: linux.poll.unmaskable
  section: poll(2)
  text: Those three are reported whether or not they were asked for, and asking for them means nothing.

- id: linux.poll.blocks
  section: poll(2)
  text: With no event to report, the call blocks until there is one.

- id: linux.poll.expiry
  section: poll(2)
  text: The timeout is in milliseconds, is rounded up, and is overrun only a little.

- id: linux.poll.negative-timeout
  section: poll(2)
  text: Any negative timeout means no limit.

- id: linux.poll.zero-timeout
  section: poll(2)
  text: With a timeout of zero the call returns at once.

- id: linux.poll.in
  section: poll(2)
  text: POLLIN says that there is data to read.

- id: linux.poll.pri
  section: poll(2)
  text: POLLPRI marks urgent TCP data, or a change of state behind a pty master in packet mode.

- id: linux.poll.out
  section: poll(2)
  text: POLLOUT says that something can be written.

- id: linux.poll.rdhup
  section: poll(2)
  text: 'POLLRDHUP says that a stream socket''s peer has closed, or has stopped writing.'

- id: linux.poll.err
  section: poll(2)
  text: 'POLLERR marks an error, and a pipe''s write end that has no reader.'

- id: linux.poll.hup
  section: poll(2)
  text: POLLHUP says that the other end has gone. Data may still be waiting.

- id: linux.poll.nval
  section: poll(2)
  text: POLLNVAL marks a descriptor that is not open.

- id: linux.poll.norm
  section: poll(2)
  text: POLLRDNORM and POLLWRNORM go with POLLIN and POLLOUT, and each can be asked for alone.

- id: linux.poll.band
  section: poll(2)
  text: POLLRDBAND is as good as unused. POLLWRBAND says that priority data can be written.

- id: linux.poll.count
  section: poll(2)
  text: The call returns how many entries have a revents other than 0.

- id: linux.poll.efault
  section: poll(2)
  text: An array that cannot be read or written gives EFAULT.

- id: linux.poll.eintr
  section: poll(2)
  text: A caught signal gives EINTR.

- id: linux.poll.limit
  section: poll(2)
  text: An nfds above RLIMIT_NOFILE gives EINVAL.

- id: linux.poll.enomem
  section: poll(2)
  text: ENOMEM means that the kernel could not allocate its tables.
  untestable: It takes fault injection in the kernel, which ordinary kernels lack.

- id: linux.poll.nonblocking
  section: poll(2)
  text: O_NONBLOCK on a descriptor makes no difference to the call.

- id: linux.poll.closed-meanwhile
  section: poll(2)
  text: 'Another thread''s closing of a watched descriptor does not wake the call.'

- id: linux.ppoll.mask
  section: poll(2)
  text: ppoll changes the signal mask and starts to wait in one step, and restores the mask afterwards.

- id: linux.ppoll.null-mask
  section: poll(2)
  text: 'With a null mask, ppoll leaves the caller''s in force.'

- id: linux.ppoll.precision
  section: poll(2)
  text: ppoll counts its timeout in nanoseconds.

- id: linux.ppoll.invalid-timeout
  section: poll(2)
  text: An invalid timeout makes ppoll fail with EINVAL.

- id: linux.ppoll.time-left
  section: poll(2)
  text: The ppoll system call writes the time left back, which the libc hides.

- id: linux.ppoll.sigset-size
  section: poll(2)
  text: The system call takes the size of the mask as a fifth argument.

- id: linux.poll.only-revents
  section: fs/select.c
  text: Of the array only revents is written, in every entry below nfds, also before EINTR.

- id: linux.poll.repeated
  section: fs/select.c
  text: Each entry stands alone, so a descriptor may be in several.

- id: linux.poll.any-number
  section: fs/select.c
  text: 'Neither the length of the array nor a descriptor''s number is bound by FD_SETSIZE.'

- id: linux.poll.long-timeouts
  section: fs/select.c
  text: No int is too long a timeout.

- id: linux.poll.restart
  section: signal(7)
  text: After a handler the call fails, with SA_RESTART or without. After a stop it goes on.

- id: linux.poll.cancellation
  section: pthreads(7)
  text: poll is a cancellation point.
