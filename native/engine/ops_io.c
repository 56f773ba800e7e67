/* Steps that move data. None of them blocks: "would block" shows as EAGAIN. */
#include "job.h"
#include "sockets.h"

#define CHUNK 4096
/* Past these, a buffer is taken to have no end. */
#define MAX_FILL (64L << 20)
#define MAX_TERMINAL_FILL (512L << 10)
#define MAX_DATA_SHOWN 256

typedef ssize_t transfer(const sc_op *op, int fd, char *bytes, size_t count);

static ssize_t put(const sc_op *op, int fd, char *bytes, size_t count) {
#ifndef SC_NO_SOCKETS
  if (sc_arg(op, "to") || sc_arg(op, "passing")) return sc_send_message(op, fd, bytes, count);
  if (sc_arg(op, "urgent")) return send(fd, bytes, count, MSG_OOB);
#endif
  (void)op;
  return write(fd, bytes, count);
}

static ssize_t get(const sc_op *op, int fd, char *bytes, size_t count) {
#ifndef SC_NO_SOCKETS
  if (sc_arg(op, "urgent")) return recv(fd, bytes, count, MSG_OOB);
#endif
  (void)op;
  return read(fd, bytes, count);
}

static ssize_t without_blocking(transfer *move, const sc_op *op, char *bytes, size_t count) {
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1);
  ssize_t moved = move(op, fd, bytes, count);
  int error = errno;
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
  errno = error;
  return moved;
}

static size_t transfer_size(const sc_op *op) {
  if (sc_arg_is(op, "size", "page")) return (size_t)sysconf(_SC_PAGESIZE);
  return (size_t)sc_arg_int(op, "size", CHUNK);
}

/* Small transfers stay off the heap, because signal handlers make them. */
static long long transfer_sized(transfer *move, const sc_op *op, sc_line *result) {
  char small[CHUNK];
  size_t size = transfer_size(op);
  char *bytes = size > sizeof small ? malloc(size) : small;
  ssize_t moved;
  int error;
  if (!bytes) return -1;
  if (move == put) memset(bytes, 'x', size);
  moved = without_blocking(move, op, bytes, size);
  error = errno;
  if (move == get && moved >= 0 && moved <= MAX_DATA_SHOWN)
    sc_line_bytes(result, "data", bytes, (size_t)moved);
  if (bytes != small) free(bytes);
  errno = error;
  return moved;
}

static SC_OP(write) {
  char data[MAX_DATA_SHOWN + 1];
  if (sc_arg(op, "size")) return transfer_sized(put, op, result);
  if (sc_arg(op, "counter")) {
    /* -1 stands for the highest value that an eventfd holds. */
    long long value = sc_arg_int(op, "counter", 0);
    uint64_t counter = value < 0 ? ~(uint64_t)1 : (uint64_t)value;
    return without_blocking(put, op, (char *)&counter, sizeof counter);
  }
  return without_blocking(put, op, data, sc_arg_text(op, "data", data, sizeof data));
}

static SC_OP(read) { return transfer_sized(get, op, result); }

/* Repeats a transfer until it would block, and has stayed so for `quiet`: a pty or a TCP
 * connection goes on moving data after the first EAGAIN. */
static long long exhaust(transfer *move, const sc_op *op) {
  char bytes[CHUNK];
  long long total = 0, before, quiet = sc_arg_int(op, "quiet", 0);
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1);
  long most = isatty(fd) ? MAX_TERMINAL_FILL : MAX_FILL;
  if (was_nonblocking < 0) return -1;
  memset(bytes, 'x', sizeof bytes);
  do {
    ssize_t moved = 0;
    before = total;
    while (total < most && (moved = move(op, fd, bytes, sizeof bytes)) > 0) total += moved;
    if (total >= most) return sc_lacks("bounded-buffers");
    if (moved < 0 && errno != EAGAIN) return -1;
    if (total > before) sc_sleep(quiet);
  } while (quiet && total > before);
  return sc_set_nonblocking(fd, was_nonblocking);
}

static SC_OP(fill) {
  SC_UNUSED_RESULT;
  return exhaust(put, op);
}

static SC_OP(drain) {
  SC_UNUSED_RESULT;
  return exhaust(get, op);
}

static const struct {
  const char *name;
  short bit;
} poll_events[] = {
    {"POLLIN", POLLIN}, {"POLLOUT", POLLOUT}, {"POLLPRI", POLLPRI}, {"POLLHUP", POLLHUP}, {"POLLERR", POLLERR},
};

/* Waits, with poll, for an event that another part of the system delivers in its own time. */
static SC_OP(settle) {
  struct pollfd watched = {0, 0, 0};
  long long end = sc_now() + sc_arg_int(op, "patience", 0);
  size_t at;
  watched.fd = sc_fd(op, "fd");
  for (at = 0; at < SC_COUNT(poll_events); at++)
    if (sc_arg_is(op, "until", poll_events[at].name)) watched.events = poll_events[at].bit;
  while (poll(&watched, 1, 0) < 0 || !(watched.revents & watched.events)) {
    if (sc_now() > end) {
      sc_step_line(result, op, "unsettled");
      sc_line_send(result);
      break;
    }
    sc_sleep(SC_NS_PER_MS / 2);
  }
  return 0;
}

static SC_OP(poll) {
  struct pollfd watched = {0, POLLIN | POLLOUT | POLLPRI, 0};
  size_t at;
  watched.fd = sc_fd(op, "fd");
  if (sc_arg_is(op, "with", "epoll") ? sc_epoll_once(&watched) < 0 : poll(&watched, 1, 0) < 0) return -1;
  sc_line_key(result, "events");
  for (at = 0; at < SC_COUNT(poll_events); at++) {
    if (!(watched.revents & poll_events[at].bit)) continue;
    sc_line_item(result);
    sc_line_add(result, poll_events[at].name);
  }
  return 0;
}

const sc_op_kind sc_io_ops[] = {
    {"write", sc_op_write}, {"read", sc_op_read},     {"fill", sc_op_fill}, {"drain", sc_op_drain},
    {"poll", sc_op_poll},   {"settle", sc_op_settle}, {NULL, NULL},
};
