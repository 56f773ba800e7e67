# What POSIX.1-2017 says of poll(), paraphrased. That edition has no ppoll.
# An id is never renamed or reused.

- id: posix.poll.array
  level: shall
  section: poll()
  text: Each of the nfds entries is examined for the events that it names.

- id: posix.poll.negative
  level: shall
  section: poll()
  text: A negative descriptor is ignored, and its revents is set to 0.

- id: posix.poll.revents
  level: shall
  section: poll()
  text: revents is cleared, and then given the events that were asked for and hold, and any of POLLHUP, POLLERR and POLLNVAL that do.

- id: posix.poll.normal-data
  level: shall
  section: poll()
  text: POLLIN and POLLRDNORM say that data can be read, and POLLOUT and POLLWRNORM that it can be written, without blocking.

- id: posix.poll.hang-up
  level: shall
  section: poll()
  text: A pipe or FIFO whose last writer has gone has POLLHUP, until a writer opens it again.

- id: posix.poll.hang-up-excludes-out
  level: shall
  section: poll()
  text: POLLHUP and POLLOUT never come together.

- id: posix.poll.nval
  level: shall
  section: poll()
  text: An invalid descriptor has POLLNVAL.

- id: posix.poll.blocks
  level: shall
  section: poll()
  text: With no event to report, the call waits for one.

- id: posix.poll.expiry
  level: shall
  section: poll()
  text: The call waits for at least its timeout, which is rounded up to what the system supports.

- id: posix.poll.zero-timeout
  level: shall
  section: poll()
  text: With a timeout of 0 the call returns at once.

- id: posix.poll.no-timeout
  level: shall
  section: poll()
  text: With a timeout of -1 the call waits for an event or a signal.

- id: posix.poll.nonblocking
  level: shall
  section: poll()
  text: O_NONBLOCK has no effect on the call.

- id: posix.poll.files
  level: shall
  section: poll()
  text: Regular files, terminals, pseudo-terminals, FIFOs, pipes and sockets are supported.

- id: posix.poll.regular
  level: shall
  section: poll()
  text: A regular file is always ready for reading and writing.

- id: posix.poll.listener
  level: shall
  section: poll()
  text: A listening socket is readable once it has a connection to accept.

- id: posix.poll.connect
  level: shall
  section: poll()
  text: A socket that connects without blocking is writable once it is connected.

- id: posix.poll.streams
  level: shall
  section: poll()
  text: STREAMS files are supported, with their priority bands.
  untestable: STREAMS is an obsolescent option that no Linux or Linux-like target provides.

- id: posix.poll.count
  level: shall
  section: poll()
  text: The call returns how many entries have a revents other than 0.

- id: posix.poll.eintr
  level: shall
  section: poll()
  text: A caught signal gives EINTR.

- id: posix.poll.limit
  level: shall
  section: poll()
  text: An nfds above OPEN_MAX gives EINVAL.

- id: posix.poll.eagain
  level: shall
  section: poll()
  text: EAGAIN means that the system could not allocate its tables.
  untestable: It takes fault injection, which ordinary systems lack.

- id: posix.poll.cancellation
  level: shall
  section: XSH 2.9.5
  text: poll is a cancellation point.
