/* The less usual ways in which a descriptor reaches a process. */
#include "steps.h"

long long sc_step_is_lacking(const sc_op *op, sc_line *result) {
  SC_UNUSED_RESULT;
  return sc_lacks(op->name);
}

#if !defined(SC_NO_UNIX_SOCKETS) && !defined(SC_PORT) && defined(SCM_RIGHTS) && defined(MSG_DONTWAIT)
#define HAVE_RECEIVING
SC_OP(receive_descriptor) {
  sc_parcel parcel;
  char byte;
  struct cmsghdr *header = sc_open_parcel(&parcel, &byte, 1);
  int fd;
  SC_UNUSED_RESULT;
  if (recvmsg(sc_fd(op, "fd"), &parcel.message, MSG_DONTWAIT) < 0) return -1;
  sc_after_reading(op, 1);
  if (header->cmsg_type != SCM_RIGHTS) return sc_lacks("descriptor-passing");
  memcpy(&fd, CMSG_DATA(header), sizeof fd);
  return sc_bind(op, "as", fd);
}
#endif

#if !defined(SC_NO_DUP) && !defined(SC_PORT)
#define HAVE_OBTAINING
static int reopen_through_proc(int fd) {
#ifndef SC_NO_LINUX
  char path[48] = "/proc/self/fd/";
  int flags = fcntl(fd, F_GETFL, 0);
  sc_format_int(path + strlen(path), fd);
  if (flags < 0) return -1;
  if ((fd = open(path, (flags & O_ACCMODE) | O_NONBLOCK)) >= 0) return fd;
#endif
  (void)fd;
  return sc_lacks("reopening through /proc");
}

static int take_through_pidfd(int fd) {
#if !defined(SC_NO_LINUX) && defined(__NR_pidfd_open) && defined(__NR_pidfd_getfd)
  int self = sc_set_aside((int)syscall(__NR_pidfd_open, (long)getpid(), 0L));
  fd = self < 0 ? -1 : (int)syscall(__NR_pidfd_getfd, (long)self, (long)fd, 0L);
  sc_abandon(self);
  if (fd >= 0) return fd;
#endif
  (void)fd;
  return sc_lacks("pidfd_getfd");
}

SC_OP(obtain) {
  int fd = sc_fd(op, "fd");
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "by", "proc")) return sc_bind(op, "as", reopen_through_proc(fd));
  if (sc_arg_is(op, "by", "pidfd_getfd")) return sc_bind(op, "as", take_through_pidfd(fd));
  if (sc_arg_is(op, "by", "F_DUPFD")) return sc_bind(op, "as", fcntl(fd, F_DUPFD, 0));
#ifdef F_DUPFD_CLOEXEC
  if ((fd = fcntl(fd, F_DUPFD_CLOEXEC, 0)) >= 0 || errno != EINVAL) return sc_bind(op, "as", fd);
#endif
  return sc_lacks("F_DUPFD_CLOEXEC");
}
#endif

const sc_step sc_sharing_steps[] = {
#ifdef HAVE_RECEIVING
    {"receive-descriptor", sc_op_receive_descriptor},
#else
    {"receive-descriptor", sc_step_is_lacking},
#endif
#ifdef HAVE_OBTAINING
    {"obtain", sc_op_obtain},
#else
    {"obtain", sc_step_is_lacking},
#endif
    {NULL, NULL},
};
