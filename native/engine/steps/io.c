/* Steps that move data. None of them blocks: "would block" shows as EAGAIN. */
#include "steps.h"

#define CHUNK 4096
#define BULK_BYTES (SC_LINE_MAX < 2 * CHUNK ? CHUNK : 8 * CHUNK)
/* Past these, a buffer is taken to have no end. */
#define MAX_FILL (64L << 20)
#define MAX_TERMINAL_FILL (512L << 10)
#define MAX_DATA_SHOWN 256

typedef long transfer(const sc_op *op, int fd, char *bytes, size_t count);

/* From the kernel's ABI: not every libc has them in a header. */
#define LINUX_MSG_ERRQUEUE 0x2000
#define LINUX_MSG_MORE 0x8000

static long put(const sc_op *op, int fd, char *bytes, size_t count) {
#ifndef SC_NO_SOCKETS
  /* With tcp_stdurg, Linux takes the byte after the one that was sent to be the urgent one. */
  if (sc_arg(op, "urgent") && sc_around.moves_urgent_mark) return sc_lacks("the usual urgent mark");
  if (sc_arg(op, "to") || sc_arg(op, "passing")) return sc_send_message(op, fd, bytes, count);
  if ((sc_arg(op, "urgent") || sc_arg(op, "more")) && sc_require("send") < 0) return -1;
  if (sc_arg(op, "urgent")) return (long)SC_NOTED(send, fd, bytes, count, MSG_OOB);
  if (sc_arg(op, "more")) return (long)SC_NOTED(send, fd, bytes, count, LINUX_MSG_MORE);
#endif
  (void)op;
  return sc_require("transfers") < 0 ? -1 : (long)write(fd, bytes, count);
}

static long get(const sc_op *op, int fd, char *bytes, size_t count) {
#ifndef SC_NO_SOCKETS
  if ((sc_arg(op, "urgent") || sc_arg(op, "peek") || sc_arg(op, "errors")) && sc_require("recv") < 0) return -1;
  if (sc_arg(op, "urgent")) return (long)SC_NOTED(recv, fd, bytes, count, MSG_OOB);
  if (sc_arg(op, "peek")) return (long)SC_NOTED(recv, fd, bytes, count, MSG_PEEK);
  if (sc_arg(op, "errors")) return (long)SC_NOTED(recv, fd, bytes, count, LINUX_MSG_ERRQUEUE);
#endif
  (void)op;
  return sc_require("transfers") < 0 ? -1 : (long)read(fd, bytes, count);
}

static long without_blocking(transfer *move, const sc_op *op, char *bytes, size_t count) {
  int fd = sc_fd(op, "fd"), was_nonblocking, error;
  long moved;
  if (move == get) sc_before_reading(op);
  /* Set-up can do without, but a step that is watched may be meant to find that it would block. */
  if ((was_nonblocking = sc_set_nonblocking(fd, 1)) < 0 && sc_arg(op, "observe") && !sc_has_capability("nonblocking"))
    return sc_lacks("nonblocking");
  moved = move(op, fd, bytes, count);
  error = errno;
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
  if (!sc_arg(op, "peek")) (move == get ? sc_after_reading : sc_after_writing)(op, moved);
  errno = error;
  return moved;
}

static size_t transfer_size(const sc_op *op) {
#ifndef SC_NO_MMAP
  if (sc_arg_is(op, "size", "page")) return sc_page_size();
#endif
  return sc_arg_is(op, "size", "page") ? CHUNK : (size_t)sc_arg_int(op, "size", CHUNK);
}

/* Small transfers stay off the heap, because signal handlers make them. */
static long long transfer_sized(transfer *move, const sc_op *op, sc_line *result) {
  char small[CHUNK];
  size_t size = transfer_size(op);
  char *bytes = size > sizeof small ? malloc(size) : small;
  long moved;
  int error;
  if (!bytes) return sc_broke("malloc");
  if (move == put) memset(bytes, 'x', size);
  moved = without_blocking(move, op, bytes, size);
  error = errno;
  if (move == get && moved >= 0 && moved <= MAX_DATA_SHOWN)
    sc_line_bytes(result, "data", bytes, (size_t)moved);
  if (bytes != small) free(bytes);
  errno = error;
  return moved;
}

/* A large write, or one whose count is watched, may stop where the buffer is full. Any other moves all its bytes. */
static long long if_whole(const sc_op *op, long long moved, size_t count) {
  int may_stop = count > CHUNK || (count > 0 && sc_arg(op, "size") && sc_arg(op, "observe"));
  int is_short = may_stop ? moved == 0 : moved >= 0 && (size_t)moved != count;
  return is_short ? sc_had_no_effect("write") : moved;
}

SC_OP(write) {
  char data[MAX_DATA_SHOWN + 1];
  size_t count;
  if (sc_arg(op, "size")) return if_whole(op, transfer_sized(put, op, result), transfer_size(op));
  if (sc_arg(op, "counter")) {
    /* -1 stands for the highest value that an eventfd holds. */
    long long value = sc_arg_int(op, "counter", 0);
    uint64_t counter = value < 0 ? ~(uint64_t)1 : (uint64_t)value;
    return if_whole(op, without_blocking(put, op, (char *)&counter, sizeof counter), sizeof counter);
  }
  count = sc_arg_text(op, "data", data, sizeof data);
  return if_whole(op, without_blocking(put, op, data, count), count);
}

SC_OP(read) { return transfer_sized(get, op, result); }

/* Repeats a transfer until it would block. Returns how much it moved, or -1. */
static long long exhaust(transfer *move, const sc_op *op, long long most, int *has_ended) {
  /* Few large transfers are much quicker under an emulator. What is read into it is never looked at. */
  static char bytes[BULK_BYTES];
  int fd = sc_fd(op, "fd");
  size_t size = move == get || sc_arg_int(op, "quiet", 0) ? sizeof bytes : CHUNK;
  long long total = 0;
  long moved = 0;
  if (move == put) memset(bytes, 'x', size);
  while (total < most && (moved = move(op, fd, bytes, size)) > 0) total += moved;
  if (total >= most) return sc_lacks("bounded-buffers");
  /* The BSDs say so of a full datagram socket. */
  if (moved < 0 && errno != EAGAIN && errno != ENOBUFS && !(errno == EMSGSIZE && total > 0)) return -1;
  if (moved == 0 && move == put) return sc_had_no_effect("write");
  *has_ended = moved == 0;
  (move == get ? sc_after_reading : sc_after_writing)(op, total);
  return total;
}

/* A pty or a TCP connection goes on moving data after the first EAGAIN. So this goes on until it has
 * been still for `quiet`, and a drain until all that was written has arrived. */
static long long exhaust_for_good(transfer *move, const sc_op *op) {
  long long moved, most = MAX_FILL, quiet = sc_arg_int(op, "quiet", 0), patience = sc_arg_int(op, "patience", 0);
  long long end = sc_port_now() + patience;
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1), has_ended = 0;
#ifndef SC_NO_PTYS
  if (isatty(fd)) most = MAX_TERMINAL_FILL;
#endif
  if (was_nonblocking < 0) return -1;
  for (; (moved = exhaust(move, op, most, &has_ended)) >= 0 && !has_ended; most -= moved) {
    if (moved > 0) end = sc_port_now() + patience;
    if (move == get && sc_is_awaiting_data(op)) {
      if (sc_port_now() > end) {
        sc_tell(op, "unsettled");
        break;
      }
      sc_port_sleep(SC_NS_PER_MS / 2);
    } else if (moved > 0 && quiet) {
      sc_sleep(quiet);
    } else {
      break;
    }
  }
  return moved < 0 ? -1 : sc_set_nonblocking(fd, was_nonblocking);
}

SC_OP(fill) {
  SC_UNUSED_RESULT;
  if (sc_arg_int(op, "quiet", 0)) sc_note_filled(op);
  return exhaust_for_good(put, op);
}

SC_OP(drain) {
  SC_UNUSED_RESULT;
  return exhaust_for_good(get, op);
}

const sc_step sc_io_steps[] = {
    {"write", sc_op_write}, {"read", sc_op_read}, {"fill", sc_op_fill}, {"drain", sc_op_drain}, {NULL, NULL},
};
