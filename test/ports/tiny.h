/* Tiny, a made-up network stack with a correct select: sockets only, under its own names. */
#ifndef TINY_H
#define TINY_H
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

#define TINY_FIRST_SOCKET 100
#define TINY_SOCKETS 64

/* A set of 64 counts from the first socket, and a larger one from 0. */
#ifndef TINY_FD_SETSIZE
#define TINY_FD_SETSIZE 64
#endif
#define TINY_SET_START (TINY_FD_SETSIZE == 64 ? TINY_FIRST_SOCKET : 0)

typedef struct {
  unsigned char bits[TINY_FD_SETSIZE / 8];
} tiny_set;

struct tiny_timeval {
  long tv_sec, tv_usec;
};

/* Stops the program if the set cannot hold `fd`. */
int tiny_place(int fd);
#define TINY_FD_ZERO(set) (*(set) = (tiny_set){{0}})
#define TINY_FD_SET(fd, set) ((set)->bits[tiny_place(fd) / 8] |= 1 << tiny_place(fd) % 8)
#define TINY_FD_CLR(fd, set) ((set)->bits[tiny_place(fd) / 8] &= ~(1 << tiny_place(fd) % 8))
#define TINY_FD_ISSET(fd, set) ((set)->bits[tiny_place(fd) / 8] >> tiny_place(fd) % 8 & 1)

int tiny_select(int nfds, tiny_set *read, tiny_set *write, tiny_set *except, struct tiny_timeval *timeout);
int tiny_socket(int family, int type, int protocol);
int tiny_accept(int fd, struct sockaddr *address, socklen_t *length);
int tiny_close(int fd);
int tiny_fcntl(int fd, int command, int value);
int tiny_bind(int fd, const struct sockaddr *address, socklen_t length);
int tiny_listen(int fd, int backlog);
int tiny_connect(int fd, const struct sockaddr *address, socklen_t length);
int tiny_shutdown(int fd, int how);
int tiny_getsockname(int fd, struct sockaddr *address, socklen_t *length);
int tiny_getsockopt(int fd, int level, int name, void *value, socklen_t *length);
int tiny_setsockopt(int fd, int level, int name, const void *value, socklen_t length);
long tiny_read(int fd, void *bytes, size_t count);
long tiny_write(int fd, const void *bytes, size_t count);
long tiny_recv(int fd, void *bytes, size_t count, int flags);
long tiny_send(int fd, const void *bytes, size_t count, int flags);
long tiny_sendto(int fd, const void *bytes, size_t count, int flags, const struct sockaddr *to, socklen_t length);

#endif
