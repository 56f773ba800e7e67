/* Tiny's sockets are the host's, under other numbers. -DTINY_FORGETS_WRITERS plants a fault. */
#define _DEFAULT_SOURCE
#include "tiny.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/select.h>
#include <unistd.h>

/* The host's descriptor plus one, so that 0 is a free place. */
static int sockets[TINY_SOCKETS];

static int host(int fd) {
  return fd >= TINY_FIRST_SOCKET && fd < TINY_FIRST_SOCKET + TINY_SOCKETS ? sockets[fd - TINY_FIRST_SOCKET] - 1 : -1;
}

static int adopt(int real) {
  int at;
  if (real < 0) return -1;
  for (at = 0; at < TINY_SOCKETS; at++)
    if (__sync_bool_compare_and_swap(&sockets[at], 0, real + 1)) return TINY_FIRST_SOCKET + at;
  close(real);
  errno = EMFILE;
  return -1;
}

int tiny_place(int fd) {
  if (fd < TINY_SET_START || fd >= TINY_SET_START + TINY_FD_SETSIZE) abort();
  return fd - TINY_SET_START;
}

static int refuse(int error) {
  errno = error;
  return -1;
}

int tiny_select(int nfds, tiny_set *read, tiny_set *write, tiny_set *except, struct tiny_timeval *timeout) {
  tiny_set *sets[3] = {read, write, except};
  fd_set real[3];
  struct timeval left = {0, 0};
  int hosts[TINY_FD_SETSIZE], at, fd, end = 0, count;
  if (nfds < 0 || nfds > TINY_SET_START + TINY_FD_SETSIZE) return refuse(EINVAL);
  for (at = 0; at < 3; at++) {
    FD_ZERO(&real[at]);
    for (fd = TINY_SET_START; sets[at] && fd < nfds; fd++) {
      if (!TINY_FD_ISSET(fd, sets[at])) continue;
      if ((hosts[tiny_place(fd)] = host(fd)) < 0) return refuse(EBADF);
      FD_SET(host(fd), &real[at]);
      if (host(fd) >= end) end = host(fd) + 1;
    }
  }
#ifdef TINY_FORGETS_WRITERS
  FD_ZERO(&real[1]);
#endif
  if (timeout) left = (struct timeval){timeout->tv_sec, timeout->tv_usec};
  count = select(end, &real[0], &real[1], &real[2], timeout ? &left : NULL);
  if (timeout) *timeout = (struct tiny_timeval){left.tv_sec, left.tv_usec};
  for (at = 0; count >= 0 && at < 3; at++)
    for (fd = TINY_SET_START; sets[at] && fd < nfds; fd++)
      if (TINY_FD_ISSET(fd, sets[at]) && !FD_ISSET(hosts[tiny_place(fd)], &real[at])) TINY_FD_CLR(fd, sets[at]);
  return count;
}

int tiny_close(int fd) {
  int real = host(fd);
  if (real >= 0) sockets[fd - TINY_FIRST_SOCKET] = 0;
  return close(real);
}

int tiny_socket(int family, int type, int protocol) {
  return family == AF_INET ? adopt(socket(family, type, protocol)) : refuse(EAFNOSUPPORT);
}
int tiny_accept(int fd, struct sockaddr *address, socklen_t *length) { return adopt(accept(host(fd), address, length)); }
int tiny_fcntl(int fd, int command, int value) { return fcntl(host(fd), command, value); }
int tiny_bind(int fd, const struct sockaddr *address, socklen_t length) { return bind(host(fd), address, length); }
int tiny_listen(int fd, int backlog) { return listen(host(fd), backlog); }
int tiny_connect(int fd, const struct sockaddr *address, socklen_t length) { return connect(host(fd), address, length); }
int tiny_shutdown(int fd, int how) { return shutdown(host(fd), how); }
int tiny_getsockname(int fd, struct sockaddr *address, socklen_t *length) {
  return getsockname(host(fd), address, length);
}
int tiny_getsockopt(int fd, int level, int name, void *value, socklen_t *length) {
  return getsockopt(host(fd), level, name, value, length);
}
int tiny_setsockopt(int fd, int level, int name, const void *value, socklen_t length) {
  return setsockopt(host(fd), level, name, value, length);
}
long tiny_read(int fd, void *bytes, size_t count) { return read(host(fd), bytes, count); }
long tiny_write(int fd, const void *bytes, size_t count) { return tiny_send(fd, bytes, count, 0); }
long tiny_recv(int fd, void *bytes, size_t count, int flags) { return recv(host(fd), bytes, count, flags); }
long tiny_send(int fd, const void *bytes, size_t count, int flags) { return tiny_sendto(fd, bytes, count, flags, NULL, 0); }
long tiny_sendto(int fd, const void *bytes, size_t count, int flags, const struct sockaddr *to, socklen_t length) {
  return sendto(host(fd), bytes, count, flags | MSG_NOSIGNAL, to, length);
}
