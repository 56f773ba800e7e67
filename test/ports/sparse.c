/* Linked into the probe, it takes from the libc what its switches name: -DNO_PIPE, -DONLY_TCP, -DCROWDED. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#ifdef NO_PIPE
int pipe(int ends[2]) {
  errno = ENOSYS;
  return -1;
}
#endif

#ifdef ONLY_TCP
int socket(int family, int type, int protocol) {
  if (family == AF_INET && type == SOCK_STREAM) return (int)syscall(SYS_socket, family, type, protocol);
  errno = family == AF_INET ? EPROTONOSUPPORT : EAFNOSUPPORT;
  return -1;
}

int socketpair(int family, int type, int protocol, int ends[2]) {
  errno = EAFNOSUPPORT;
  return -1;
}
#endif

#ifdef CROWDED
__attribute__((constructor)) static void take_descriptors(void) {
  int fd, taken = open("/dev/null", O_RDONLY | O_CLOEXEC);
  for (fd = 3; fd <= 40; fd++) dup3(taken, fd, O_CLOEXEC);
}
#endif
