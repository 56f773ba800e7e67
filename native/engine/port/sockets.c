/* Loopback sockets, on any port that has the BSD calls. */
#include "port.h"

#ifndef SC_NO_SOCKETS

int sc_set_option(int fd, int level, int name, int value) { return SC_NOTED(setsockopt, fd, level, name, &value, sizeof value); }

/* Without this a second small write waits for a delayed acknowledgement. */
static int sending_at_once(int fd) {
#ifdef TCP_NODELAY
  if (fd >= 0) sc_set_option(fd, IPPROTO_TCP, TCP_NODELAY, 1);
#endif
  return fd;
}

int sc_open_socket(int family, int type) {
  int fd = SC_NOTED(socket, family, type, 0);
#ifndef SC_NO_UNIX_SOCKETS
  if (family == AF_UNIX) return fd;
#endif
  if (fd >= 0 && type == SOCK_STREAM) sc_undo_tcp_settings(fd);
  return type == SOCK_STREAM ? sending_at_once(fd) : fd;
}

int sc_bind_loopback(int fd, int family, sc_address *address) {
  static const unsigned char loopback[4] = {127, 0, 0, 1};
  memset(address, 0, sizeof *address);
  address->as.any.sa_family = family;
  address->length = sizeof address->as.v4;
  if (family == AF_INET) memcpy(&address->as.v4.sin_addr, loopback, sizeof loopback);
#ifndef SC_NO_IPV6
  if (family == AF_INET6) {
    address->as.v6.sin6_addr.s6_addr[15] = 1;
    address->length = sizeof address->as.v6;
  }
#endif
  if (SC_NOTED(bind, fd, &address->as.any, address->length) < 0) return -1;
  if (SC_NOTED(getsockname, fd, &address->as.any, &address->length) < 0) return -1;
  /* Both families have the port in this place. Without one, the socket was not bound. */
  if (address->as.v4.sin_port == 0) errno = EADDRNOTAVAIL;
  return address->as.v4.sin_port == 0 ? -1 : 0;
}

static int connect_pair(int family, int type, int ends[2], sc_address addresses[2]) {
  int accepted;
  memset(addresses, 0, 2 * sizeof *addresses);
  addresses[0].as.any.sa_family = family;
  if (sc_bind_loopback(ends[1], family, &addresses[1]) < 0) return -1;
  if (type == SOCK_STREAM ? SC_NOTED(listen, ends[1], 1) < 0 : sc_bind_loopback(ends[0], family, &addresses[0]) < 0) return -1;
  if (SC_NOTED(connect, ends[0], &addresses[1].as.any, addresses[1].length) < 0) return -1;
  if (type != SOCK_STREAM) return SC_NOTED(connect, ends[1], &addresses[0].as.any, addresses[0].length);
  if ((accepted = sending_at_once(SC_NOTED(accept, ends[1], NULL, NULL))) < 0) return -1;
  errno = EBADF;
  if (!sc_is_new_descriptor(accepted)) return -1;
#ifndef SC_NO_DUP
  /* The connection takes the listener's number, so that no gap is left. */
  if (dup2(accepted, ends[1]) == ends[1]) return close(accepted);
#endif
  close(ends[1]);
  ends[1] = accepted;
  return 0;
}

int sc_loopback_pair(int family, int type, int ends[2], sc_address addresses[2]) {
  if ((ends[0] = sc_open_socket(family, type)) < 0) return -1;
  if ((ends[1] = sc_open_socket(family, type)) >= 0 && connect_pair(family, type, ends, addresses) == 0) return 0;
  sc_abandon(ends[1]);
  return sc_abandon(ends[0]);
}

#endif
