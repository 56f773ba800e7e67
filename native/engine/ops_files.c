/* Steps that open, number and close descriptors. */
#include "helper.h"

#ifndef SC_NO_RLIMIT
#include <sys/resource.h>
#endif

#define CENSUS_LIMIT 256

static SC_OP(pipe) {
  int ends[2];
  SC_UNUSED_RESULT;
  if (pipe(ends) < 0) return -1;
  sc_bind(op, "first", ends[0]);
  sc_bind(op, "second", ends[1]);
  return 0;
}

static int access_flags(const sc_op *op) {
  if (sc_arg_is(op, "mode", "write")) return O_WRONLY;
  if (sc_arg_is(op, "mode", "append")) return O_WRONLY | O_APPEND;
  return sc_arg_is(op, "mode", "read-write") ? O_RDWR : O_RDONLY;
}

static SC_OP(open) {
  char name[SC_PATH_MAX], path[SC_PATH_MAX];
  int fd, flags = access_flags(op);
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "mode", "path")) {
#if defined(O_PATH) && !defined(SC_NO_LINUX)
    flags = O_PATH;
#else
    return sc_lacks("O_PATH");
#endif
  }
  if (sc_arg_text(op, "path", path, sizeof path)) {
    fd = open(path, flags);
    return fd < 0 && (errno == ENOENT || errno == EACCES) ? sc_lacks(path) : sc_bind(op, "as", fd);
  }
  if (sc_arg_text(op, "fifo", name, sizeof name)) {
    sc_scratch_path(path, name);
    if (mkfifo(path, 0600) < 0 && errno != EEXIST) return -1;
    /* A blocking open would wait for the other end. */
    fd = sc_bind(op, "as", open(path, flags | O_NONBLOCK));
    return fd < 0 ? -1 : sc_set_nonblocking(fd, 0);
  }
  sc_arg_text(op, "file", name, sizeof name);
  sc_scratch_path(path, name);
  fd = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
  if (fd >= 0) close(fd);
  return sc_bind(op, "as", open(path, flags));
}

static SC_OP(unlink) {
  char name[SC_PATH_MAX], path[SC_PATH_MAX];
  SC_UNUSED_RESULT;
  sc_arg_text(op, "file", name, sizeof name);
  sc_scratch_path(path, name);
  return unlink(path);
}

static SC_OP(close) {
  SC_UNUSED_RESULT;
  return close(sc_fd(op, "fd"));
}

static SC_OP(dup) {
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", dup(sc_fd(op, "fd")));
}

static SC_OP(move) {
  int fd = sc_fd(op, "fd");
  long long number = sc_arg_number(op, "to");
  SC_UNUSED_RESULT;
  if (number == fd) return 0;
  return sc_bind(op, "fd", sc_place(fd, number)) < 0 ? -1 : close(fd);
}

static SC_OP(copies) {
  long long number, last = sc_arg_number(op, "to");
  SC_UNUSED_RESULT;
  for (number = sc_arg_number(op, "from"); number <= last; number++)
    if (sc_place(sc_fd(op, "fd"), number) < 0) return -1;
  return 0;
}

static SC_OP(nonblocking) {
  int fd = sc_fd(op, "fd"), on = (int)sc_arg_int(op, "on", 1);
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "on", "toggle")) on = !(fcntl(fd, F_GETFL) & O_NONBLOCK);
  return sc_set_nonblocking(fd, on);
}

static SC_OP(flags) {
  int flags = fcntl(sc_fd(op, "fd"), F_GETFL);
  if (flags < 0) return -1;
  sc_line_int(result, "nonblocking", (flags & O_NONBLOCK) != 0);
  return 0;
}

/* Those of an emulator or a preloaded library. */
static int foreign_descriptors;

static int open_descriptors(void) {
  int fd, count = 0;
  for (fd = 3; fd < CENSUS_LIMIT; fd++) count += fd != sc_report_fd && fcntl(fd, F_GETFD) >= 0;
  return count;
}

void sc_count_foreign_descriptors(void) { foreign_descriptors = open_descriptors(); }

static SC_OP(count_descriptors) {
  (void)op;
  SC_UNUSED_RESULT;
  return open_descriptors() - foreign_descriptors;
}

static struct flock whole_file_lock(void) {
  struct flock lock;
  memset(&lock, 0, sizeof lock);
  lock.l_type = F_WRLCK;
  lock.l_whence = SEEK_SET;
  return lock;
}

static SC_OP(lock) {
  struct flock lock = whole_file_lock();
  SC_UNUSED_RESULT;
  return fcntl(sc_fd(op, "fd"), F_SETLK, &lock);
}

#ifndef SC_NO_FORK
/* A process cannot see its own locks, so a child looks. */
static SC_OP(locked) {
  struct flock lock = whole_file_lock();
  pid_t child = sc_fork();
  SC_UNUSED_RESULT;
  if (child == 0) _exit(fcntl(sc_fd(op, "fd"), F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK);
  return child < 0 ? -1 : sc_reap(child) != 0;
}
#endif

#ifndef SC_NO_RLIMIT
static SC_OP(limit) {
  struct rlimit limit;
  long long count = sc_arg_int(op, "descriptors", 0);
  SC_UNUSED_RESULT;
  if (sc_allow_descriptors(count) < 0) return sc_lacks("high-descriptors");
  if (getrlimit(RLIMIT_NOFILE, &limit) < 0) return -1;
  limit.rlim_cur = (rlim_t)count;
  return setrlimit(RLIMIT_NOFILE, &limit);
}
#endif

static SC_OP(pause) {
  SC_UNUSED_RESULT;
  sc_sleep(sc_arg_int(op, "for", 0));
  sc_let_waiter_react(op);
  return 0;
}

const sc_op_kind sc_file_ops[] = {
    {"pipe", sc_op_pipe},
    {"channel", sc_op_pipe},
    {"open", sc_op_open},
    {"unlink", sc_op_unlink},
    {"close", sc_op_close},
    {"dup", sc_op_dup},
    {"move", sc_op_move},
    {"copies", sc_op_copies},
    {"nonblocking", sc_op_nonblocking},
    {"flags", sc_op_flags},
    {"count-descriptors", sc_op_count_descriptors},
    {"lock", sc_op_lock},
#ifndef SC_NO_FORK
    {"locked", sc_op_locked},
#endif
#ifndef SC_NO_RLIMIT
    {"limit", sc_op_limit},
#endif
    {"pause", sc_op_pause},
    {NULL, NULL},
};
