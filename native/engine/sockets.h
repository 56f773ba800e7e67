#ifndef SC_SOCKETS_H
#define SC_SOCKETS_H
#include "job.h"
#ifndef SC_NO_SOCKETS

#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/uio.h>
#include <sys/un.h>

typedef struct {
  union {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
    struct sockaddr_un local;
  } as;
  socklen_t length;
} sc_address;

/* Binds to a free port of the loopback address, and says which. */
int sc_bind_loopback(int fd, int family, sc_address *address);
/* A write with `to` or `passing`. */
ssize_t sc_send_message(const sc_op *op, int fd, char *bytes, size_t count);

#endif
#endif
