/* Socket steps. Every address is loopback, or a file in the scratch folder. */
#include "sockets.h"

#ifndef SC_NO_SOCKETS
#include <netinet/tcp.h>

static sc_address addresses[SC_SLOTS];

static int family_of(const sc_op *op) {
  if (sc_arg_is(op, "family", "AF_UNIX")) return AF_UNIX;
  return sc_arg_is(op, "family", "AF_INET6") ? AF_INET6 : AF_INET;
}

static int type_of(const sc_op *op) {
  if (sc_arg_is(op, "type", "SOCK_DGRAM")) return SOCK_DGRAM;
  return sc_arg_is(op, "type", "SOCK_SEQPACKET") ? SOCK_SEQPACKET : SOCK_STREAM;
}

int sc_bind_loopback(int fd, int family, sc_address *address) {
  memset(address, 0, sizeof *address);
  address->as.any.sa_family = (sa_family_t)family;
  if (family == AF_INET6) {
    address->as.v6.sin6_addr.s6_addr[15] = 1;
    address->length = sizeof address->as.v6;
  } else {
    address->as.v4.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address->length = sizeof address->as.v4;
  }
  if (bind(fd, &address->as.any, address->length) < 0) return -1;
  return getsockname(fd, &address->as.any, &address->length);
}

static int connect_to(int fd, const sc_address *address) {
  return connect(fd, &address->as.any, address->length);
}

static int set_option(int fd, int level, int name, int value) {
  return setsockopt(fd, level, name, &value, sizeof value);
}

static int open_socket(const sc_op *op, const char *key) {
  int fd = sc_bind(op, key, socket(family_of(op), type_of(op), 0));
  addresses[sc_slot(op, key)].as.any.sa_family = (sa_family_t)family_of(op);
  /* Without it a second small write waits for a delayed acknowledgement. */
  if (fd >= 0 && family_of(op) != AF_UNIX && type_of(op) == SOCK_STREAM)
    set_option(fd, IPPROTO_TCP, TCP_NODELAY, 1);
  return fd;
}

static SC_OP(socket) {
  SC_UNUSED_RESULT;
  return open_socket(op, "as");
}

static SC_OP(sockets) {
  sc_address *near = &addresses[sc_slot(op, "first")], *far = &addresses[sc_slot(op, "second")];
  int ends[2], accepted;
  SC_UNUSED_RESULT;
  if (family_of(op) == AF_UNIX) {
    if (socketpair(AF_UNIX, type_of(op), 0, ends) < 0) return -1;
    sc_bind(op, "first", ends[0]);
    return sc_bind(op, "second", ends[1]);
  }
  if ((ends[0] = open_socket(op, "first")) < 0 || (ends[1] = open_socket(op, "second")) < 0) return -1;
  if (sc_bind_loopback(ends[1], family_of(op), far) < 0) return -1;
  if (type_of(op) == SOCK_DGRAM) {
    if (sc_bind_loopback(ends[0], family_of(op), near) < 0 || connect_to(ends[0], far) < 0) return -1;
    return connect_to(ends[1], near);
  }
  if (listen(ends[1], 1) < 0 || connect_to(ends[0], far) < 0) return -1;
  if ((accepted = accept(ends[1], NULL, NULL)) < 0) return -1;
  /* The connection takes the listener's number, so that no gap is left. */
  return dup2(accepted, ends[1]) < 0 ? -1 : close(accepted);
}

static SC_OP(bind) {
  sc_address *address = &addresses[sc_slot(op, "fd")];
  char name[24];
  SC_UNUSED_RESULT;
  if (address->as.any.sa_family != AF_UNIX)
    return sc_bind_loopback(sc_fd(op, "fd"), address->as.any.sa_family, address);
  sc_format_int(name, sc_slot(op, "fd"));
  sc_scratch_path(address->as.local.sun_path, name);
  address->length = sizeof address->as.local;
  return bind(sc_fd(op, "fd"), &address->as.any, address->length);
}

static SC_OP(listen) {
  SC_UNUSED_RESULT;
  return listen(sc_fd(op, "fd"), (int)sc_arg_int(op, "backlog", 8));
}

static SC_OP(connect) {
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1);
  int failed = connect_to(fd, &addresses[sc_slot(op, "to")]) < 0 && errno != EINPROGRESS, error = errno;
  SC_UNUSED_RESULT;
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
  /* POSIX lets a connection be refused at once, and then no error is left pending. */
  if (failed && error == ECONNREFUSED && !sc_arg(op, "observe")) return sc_lacks("asynchronous-connect");
  errno = error;
  return -failed;
}

static SC_OP(accept) {
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1);
  int accepted = sc_bind(op, "as", accept(fd, NULL, NULL)), error = errno;
  SC_UNUSED_RESULT;
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
  addresses[sc_slot(op, "as")] = addresses[sc_slot(op, "fd")];
  errno = error;
  return accepted < 0 ? -1 : 0;
}

static SC_OP(shutdown) {
  int how = sc_arg_is(op, "how", "read") ? SHUT_RD : sc_arg_is(op, "how", "write") ? SHUT_WR : SHUT_RDWR;
  SC_UNUSED_RESULT;
  return shutdown(sc_fd(op, "fd"), how);
}

static int reset_on_close(int fd) {
  struct linger none = {1, 0};
  return setsockopt(fd, SOL_SOCKET, SO_LINGER, &none, sizeof none);
}

/* A reset leaves no port in TIME_WAIT, so runs in a row do not use the ports up. */
void sc_abort_connection(int slot, int fd) {
  if (addresses[slot].as.any.sa_family) reset_on_close(fd);
  memset(&addresses[slot], 0, sizeof addresses[slot]);
}

static SC_OP(reset) {
  SC_UNUSED_RESULT;
  return reset_on_close(sc_fd(op, "fd")) < 0 ? -1 : close(sc_fd(op, "fd"));
}

static SC_OP(option) {
  static const struct {
    const char *name;
    int number;
  } options[] = {{"SO_OOBINLINE", SO_OOBINLINE}, {"SO_RCVLOWAT", SO_RCVLOWAT}, {"SO_SNDLOWAT", SO_SNDLOWAT},
                 {"SO_SNDBUF", SO_SNDBUF},       {"SO_RCVBUF", SO_RCVBUF}};
  size_t at;
  SC_UNUSED_RESULT;
  for (at = 0; at < SC_COUNT(options); at++)
    if (sc_arg_is(op, "name", options[at].name))
      return set_option(sc_fd(op, "fd"), SOL_SOCKET, options[at].number, (int)sc_arg_int(op, "value", 1));
  errno = ENOPROTOOPT;
  return -1;
}

static SC_OP(socket_error) {
  int error = 0;
  socklen_t length = sizeof error;
  SC_UNUSED_RESULT;
  if (getsockopt(sc_fd(op, "fd"), SOL_SOCKET, SO_ERROR, &error, &length) < 0) return -1;
  errno = error;
  return error ? -1 : 0;
}

ssize_t sc_send_message(const sc_op *op, int fd, char *bytes, size_t count) {
  union {
    struct cmsghdr header;
    long room[8];
  } control;
  struct msghdr message;
  struct iovec data;
  memset(&message, 0, sizeof message);
  data.iov_base = bytes;
  data.iov_len = count;
  message.msg_iov = &data;
  message.msg_iovlen = 1;
  if (sc_arg(op, "to")) {
    message.msg_name = &addresses[sc_slot(op, "to")].as;
    message.msg_namelen = addresses[sc_slot(op, "to")].length;
  }
  if (sc_arg(op, "passing")) {
    int passed = sc_fd(op, "passing");
    memset(&control, 0, sizeof control);
    control.header.cmsg_level = SOL_SOCKET;
    control.header.cmsg_type = SCM_RIGHTS;
    control.header.cmsg_len = CMSG_LEN(sizeof passed);
    memcpy(CMSG_DATA(&control.header), &passed, sizeof passed);
    message.msg_control = &control;
    message.msg_controllen = CMSG_SPACE(sizeof passed);
  }
  return sendmsg(fd, &message, sc_arg(op, "urgent") ? MSG_OOB : 0);
}

const sc_op_kind sc_socket_ops[] = {
    {"socket", sc_op_socket},   {"sockets", sc_op_sockets},
    {"bind", sc_op_bind},       {"listen", sc_op_listen},
    {"connect", sc_op_connect}, {"accept", sc_op_accept},
    {"shutdown", sc_op_shutdown}, {"reset", sc_op_reset},
    {"option", sc_op_option},   {"socket-error", sc_op_socket_error},
    {NULL, NULL},
};

#else
void sc_abort_connection(int slot, int fd) { (void)slot, (void)fd; }
const sc_op_kind sc_socket_ops[] = {{NULL, NULL}};
#endif
