/* Socket steps. Every address is loopback, or a file in the scratch folder. */
#include "steps.h"

#ifndef SC_NO_SOCKETS

static sc_address addresses[SC_SLOTS];
static unsigned char is_listening[SC_SLOTS];
static int has_sockets;

static int family_of(const sc_op *op) {
#ifndef SC_NO_UNIX_SOCKETS
  if (sc_arg_is(op, "family", "AF_UNIX")) return AF_UNIX;
#endif
#ifndef SC_NO_IPV6
  if (sc_arg_is(op, "family", "AF_INET6")) return AF_INET6;
#endif
  (void)op;
  return AF_INET;
}

static int type_of(const sc_op *op) {
#ifndef SC_NO_UNIX_SOCKETS
  if (sc_arg_is(op, "type", "SOCK_SEQPACKET")) return SOCK_SEQPACKET;
#endif
  return sc_arg_is(op, "type", "SOCK_DGRAM") ? SOCK_DGRAM : SOCK_STREAM;
}

static int connect_to(int fd, const sc_address *address) { return SC_NOTED(connect, fd, &address->as.any, address->length); }

SC_OP(socket) {
  SC_UNUSED_RESULT;
  has_sockets = 1;
  addresses[sc_slot(op, "as")].as.any.sa_family = family_of(op);
  return sc_bind(op, "as", sc_open_socket(family_of(op), type_of(op)));
}

SC_OP(sockets) {
  sc_address pair[2];
  int ends[2];
  SC_UNUSED_RESULT;
#ifndef SC_NO_UNIX_SOCKETS
  if (family_of(op) == AF_UNIX) return SC_NOTED(socketpair, AF_UNIX, type_of(op), 0, ends) < 0 ? -1 : sc_bind_ends(op, ends);
#endif
  if (sc_loopback_pair(family_of(op), type_of(op), ends, pair) < 0) return -1;
  has_sockets = 1;
  addresses[sc_slot(op, "first")] = pair[0];
  addresses[sc_slot(op, "second")] = pair[1];
  if (type_of(op) == SOCK_STREAM) sc_link_ends(op, 0);
  return sc_bind_ends(op, ends);
}

SC_OP(bind) {
  sc_address *address = &addresses[sc_slot(op, "fd")];
  SC_UNUSED_RESULT;
#ifndef SC_NO_UNIX_SOCKETS
  if (address->as.any.sa_family == AF_UNIX) {
    char name[24];
    if (!sc_has_capability("files")) return sc_lacks("files");
    sc_format_int(name, sc_slot(op, "fd"));
    sc_scratch_path(address->as.local.sun_path, name);
    address->length = sizeof address->as.local;
    return bind(sc_fd(op, "fd"), &address->as.any, address->length);
  }
#endif
  return sc_bind_loopback(sc_fd(op, "fd"), address->as.any.sa_family, address);
}

static int is_seen_not_to_listen(int fd) {
#if defined(SO_ACCEPTCONN) && !defined(SC_PORT)
  int listens = 1;
  socklen_t length = sizeof listens;
  int was_nonblocking, is_refused;
  if (getsockopt(fd, SOL_SOCKET, SO_ACCEPTCONN, &listens, &length) < 0 || listens) return 0;
  /* Some systems never set that option, so accept has to agree. */
  if ((was_nonblocking = sc_set_nonblocking(fd, 1)) < 0) return 0;
  is_refused = accept(fd, NULL, NULL) < 0 && errno == EINVAL;
  sc_set_nonblocking(fd, was_nonblocking);
  return is_refused;
#else
  return (void)fd, 0;
#endif
}

/* 1, 0, or -1 where that cannot be seen. */
static int has_peer(int fd) {
#ifndef SC_NO_LINUX
  sc_address peer;
  peer.length = sizeof peer.as;
  if (getpeername(fd, &peer.as.any, &peer.length) < 0) return errno == ENOTCONN ? 0 : -1;
  return peer.length < sizeof peer.as ? 1 : -1;
#else
  return (void)fd, -1;
#endif
}

SC_OP(listen) {
  SC_UNUSED_RESULT;
  if (sc_around.has_short_backlog) return sc_lacks("the usual somaxconn");
  is_listening[sc_slot(op, "fd")] = 1;
  if (listen(sc_fd(op, "fd"), (int)sc_arg_int(op, "backlog", SC_USUAL_BACKLOG)) < 0) return -1;
  return is_seen_not_to_listen(sc_fd(op, "fd")) ? sc_had_no_effect("listen") : 0;
}

SC_OP(connect) {
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1), failed, error;
  SC_UNUSED_RESULT;
  if (was_nonblocking < 0) return sc_lacks("nonblocking");
  failed = connect_to(fd, &addresses[sc_slot(op, "to")]) < 0;
  error = errno;
  if (!failed && has_peer(fd) == 0) return sc_had_no_effect("connect");
  failed = failed && error != EINPROGRESS;
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
  /* POSIX lets a connection be refused at once, and then no error is left pending. */
  if (failed && error == ECONNREFUSED && !sc_arg(op, "observe")) return sc_lacks("asynchronous-connect");
  errno = error;
  return -failed;
}

SC_OP(accept) {
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1), accepted, error;
  SC_UNUSED_RESULT;
  if (was_nonblocking < 0) return sc_lacks("nonblocking");
  accepted = sc_bind(op, "as", accept(fd, NULL, NULL));
  error = errno;
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
  addresses[sc_slot(op, "as")] = addresses[sc_slot(op, "fd")];
  errno = error;
  return accepted < 0 ? -1 : 0;
}

SC_OP(shutdown) {
  int how = sc_arg_is(op, "how", "read") ? SHUT_RD : sc_arg_is(op, "how", "write") ? SHUT_WR : SHUT_RDWR;
  SC_UNUSED_RESULT;
  return sc_require("shutdown") < 0 ? -1 : shutdown(sc_fd(op, "fd"), how);
}

static int reset_on_close(int fd) {
#ifdef SO_LINGER
  struct linger none = {1, 0};
  return SC_NOTED(setsockopt, fd, SOL_SOCKET, SO_LINGER, &none, sizeof none);
#else
  (void)fd;
  errno = ENOPROTOOPT;
  return -1;
#endif
}

/* A reset leaves no port in TIME_WAIT, so runs in a row do not use the ports up. */
void sc_tidy_sockets(void) {
  int slot;
  for (slot = 0; slot < SC_SLOTS; slot++) {
    int is_connection = has_sockets && addresses[slot].as.any.sa_family;
    if (sc_fd_in(slot) >= 0 && !is_listening[slot] && (is_connection || sc_channel_in_use == SC_BY_TCP))
      reset_on_close(sc_fd_in(slot));
    is_listening[slot] = 0;
  }
  if (has_sockets) memset(addresses, 0, sizeof addresses);
  has_sockets = 0;
}

/* lwIP, for one, closes an idle connection in the ordinary way whatever SO_LINGER says. */
static int closes_in_order_regardless(void) {
  sc_address pair[2];
  int ends[2], is_orderly;
  char byte;
  if (sc_loopback_pair(AF_INET, SOCK_STREAM, ends, pair) < 0) return 0;
  reset_on_close(ends[1]);
  close(ends[1]);
  is_orderly = read(ends[0], &byte, 1) == 0;
  close(ends[0]);
  return is_orderly;
}

SC_OP(reset) {
  SC_UNUSED_RESULT;
  if (sc_require("socket-options") < 0) return -1;
  if (addresses[sc_slot(op, "fd")].as.any.sa_family && closes_in_order_regardless()) return sc_lacks("connection-resets");
  return reset_on_close(sc_fd(op, "fd")) < 0 ? -1 : sc_close_slot(sc_slot(op, "fd"));
}

static const struct {
  const char *name;
  int level, number;
} socket_options[] = {
#ifdef SO_OOBINLINE
    {"SO_OOBINLINE", SOL_SOCKET, SO_OOBINLINE},
#endif
#ifdef SO_RCVLOWAT
    {"SO_RCVLOWAT", SOL_SOCKET, SO_RCVLOWAT},
#endif
#ifdef SO_SNDLOWAT
    {"SO_SNDLOWAT", SOL_SOCKET, SO_SNDLOWAT},
#endif
#ifdef SO_SNDBUF
    {"SO_SNDBUF", SOL_SOCKET, SO_SNDBUF},
#endif
#ifdef SO_RCVBUF
    {"SO_RCVBUF", SOL_SOCKET, SO_RCVBUF},
#endif
#ifdef SO_SELECT_ERR_QUEUE
    {"SO_SELECT_ERR_QUEUE", SOL_SOCKET, SO_SELECT_ERR_QUEUE},
#endif
#ifdef SO_TIMESTAMPING
    {"SO_TIMESTAMPING", SOL_SOCKET, SO_TIMESTAMPING},
#endif
#ifndef SC_NO_LINUX
    /* From the kernel's ABI, where they are the same on every architecture. */
    {"IP_RECVERR", 0, 11},
    {"IPV6_RECVERR", 41, 25},
    {"TCP_CORK", 6, 3},
    {"TCP_DEFER_ACCEPT", 6, 9},
    {"TCP_NOTSENT_LOWAT", 6, 25},
    {"UDP_CORK", 17, 1},
#endif
    {NULL, 0, 0}};

SC_OP(option) {
  int value = (int)sc_arg_int(op, "value", 1);
  size_t at;
  SC_UNUSED_RESULT;
  if (sc_require("socket-options") < 0) return -1;
  /* A cookie leaves no request to hold back. */
  if (sc_arg_is(op, "name", "TCP_DEFER_ACCEPT") && sc_around.always_uses_syncookies) return sc_lacks("the usual tcp_syncookies");
  for (at = 0; socket_options[at].name; at++)
    if (sc_arg_is(op, "name", socket_options[at].name))
      return sc_set_option(sc_fd(op, "fd"), socket_options[at].level, socket_options[at].number, value);
  errno = ENOPROTOOPT;
  return -1;
}

SC_OP(disconnect) {
  sc_address nowhere;
  SC_UNUSED_RESULT;
  memset(&nowhere, 0, sizeof nowhere); /* AF_UNSPEC */
  nowhere.length = sizeof nowhere.as.any;
  if (connect_to(sc_fd(op, "fd"), &nowhere) < 0) return -1;
  return has_peer(sc_fd(op, "fd")) == 1 ? sc_had_no_effect("connect") : 0;
}

SC_OP(socket_error) {
  int error = -1;
  socklen_t length = sizeof error;
  SC_UNUSED_RESULT;
  if (getsockopt(sc_fd(op, "fd"), SOL_SOCKET, SO_ERROR, &error, &length) < 0) return sc_broke("getsockopt");
  if (error < 0) return sc_had_no_effect("getsockopt");
  errno = error;
  return error ? -1 : 0;
}

#if !defined(SC_NO_UNIX_SOCKETS) && defined(SCM_RIGHTS)
struct cmsghdr *sc_open_parcel(sc_parcel *parcel, char *bytes, size_t count) {
  memset(parcel, 0, sizeof *parcel);
  parcel->data.iov_base = bytes;
  parcel->data.iov_len = count;
  parcel->message.msg_iov = &parcel->data;
  parcel->message.msg_iovlen = 1;
  parcel->message.msg_control = &parcel->control;
  parcel->message.msg_controllen = CMSG_SPACE(sizeof(int));
  return parcel->message.msg_control;
}
#endif

static long pass_descriptor(int fd, int passed, char *bytes, size_t count, int flags, sc_address *to) {
#if !defined(SC_NO_UNIX_SOCKETS) && defined(SCM_RIGHTS)
  sc_parcel parcel;
  struct cmsghdr *header = sc_open_parcel(&parcel, bytes, count);
  parcel.message.msg_name = to ? &to->as : NULL;
  parcel.message.msg_namelen = to ? to->length : 0;
  header->cmsg_level = SOL_SOCKET;
  header->cmsg_type = SCM_RIGHTS;
  header->cmsg_len = CMSG_LEN(sizeof passed);
  memcpy(CMSG_DATA(header), &passed, sizeof passed);
  return (long)SC_NOTED(sendmsg, fd, &parcel.message, flags);
#else
  (void)fd, (void)passed, (void)bytes, (void)count, (void)flags, (void)to;
  return sc_lacks("descriptor-passing");
#endif
}

long sc_send_message(const sc_op *op, int fd, char *bytes, size_t count) {
  sc_address *to = &addresses[sc_slot(op, "to")];
  int flags = sc_arg(op, "urgent") ? MSG_OOB : 0;
  if (!sc_arg(op, "passing")) return sc_require("sendto") < 0 ? -1 : (long)SC_NOTED(sendto, fd, bytes, count, flags, &to->as.any, to->length);
  return pass_descriptor(fd, sc_fd(op, "passing"), bytes, count, flags, sc_arg(op, "to") ? to : NULL);
}

const sc_step sc_socket_steps[] = {
    {"socket", sc_op_socket},   {"sockets", sc_op_sockets},
    {"bind", sc_op_bind},       {"listen", sc_op_listen},
    {"connect", sc_op_connect}, {"accept", sc_op_accept},
    {"shutdown", sc_op_shutdown}, {"reset", sc_op_reset},
    {"option", sc_op_option},   {"socket-error", sc_op_socket_error},
    {"disconnect", sc_op_disconnect},
    {NULL, NULL},
};

#else
void sc_tidy_sockets(void) {}
const sc_step sc_socket_steps[] = {{NULL, NULL}};
#endif
