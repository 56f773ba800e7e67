/* Steps on files and FIFOs. */
#include "steps.h"

#ifndef SC_NO_FILES
static int access_flags(const sc_op *op) {
  if (sc_arg_is(op, "mode", "write")) return O_WRONLY;
  if (sc_arg_is(op, "mode", "append")) return O_WRONLY | O_APPEND;
  return sc_arg_is(op, "mode", "read-write") ? O_RDWR : O_RDONLY;
}

static int open_fifo(const sc_op *op, int flags) {
#ifndef SC_NO_FIFOS
  char path[SC_PATH_MAX];
  int fd;
  sc_arg_path(op, "fifo", path);
  if (SC_NOTED(mkfifo, path, 0600) < 0 && errno != EEXIST) return -1;
  /* A blocking open would wait for the other end. */
  fd = sc_bind(op, "as", SC_NOTED(open, path, flags | O_NONBLOCK));
  return fd < 0 ? -1 : sc_set_nonblocking(fd, 0);
#else
  (void)op, (void)flags;
  return sc_lacks("fifos");
#endif
}

SC_OP(open) {
  char path[SC_PATH_MAX];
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
    if ((fd = SC_NOTED(open, path, flags)) >= 0) return sc_bind(op, "as", fd);
    /* A sandbox has its own errno for a path that it does not offer. */
    return errno == ENOENT || errno == EACCES || errno == EPERM || !sc_errno_name(errno) ? sc_lacks(path) : -1;
  }
  if (sc_arg(op, "fifo")) return open_fifo(op, flags);
  if (flags & (O_WRONLY | O_RDWR) && sc_around.has_small_files) return sc_lacks("the usual RLIMIT_FSIZE");
  sc_arg_path(op, "file", path);
  fd = SC_NOTED(open, path, O_WRONLY | O_CREAT | O_EXCL, 0600);
  if (fd < 0 ? errno != EEXIST : close(fd) < 0) return -1;
  return sc_bind(op, "as", SC_NOTED(open, path, flags));
}

SC_OP(unlink) {
  char path[SC_PATH_MAX];
  SC_UNUSED_RESULT;
  sc_arg_path(op, "file", path);
  return unlink(path);
}

#ifdef F_SETLK
static struct flock whole_file_lock(void) {
  struct flock lock;
  memset(&lock, 0, sizeof lock);
  lock.l_type = F_WRLCK;
  lock.l_whence = SEEK_SET;
  return lock;
}
#endif

SC_OP(lock) {
#ifdef F_SETLK
  struct flock lock = whole_file_lock();
  SC_UNUSED_RESULT;
  return fcntl(sc_fd(op, "fd"), F_SETLK, &lock);
#else
  (void)op, (void)result;
  return sc_lacks("locks");
#endif
}

/* A process cannot see its own locks, so a child looks. */
SC_OP(locked) {
#if defined(F_SETLK) && !defined(SC_NO_FORK)
  struct flock lock = whole_file_lock();
  pid_t child = sc_fork();
  int status;
  SC_UNUSED_RESULT;
  if (child == 0) _exit(fcntl(sc_fd(op, "fd"), F_GETLK, &lock) < 0 ? 2 : lock.l_type != F_UNLCK);
  if (child < 0) return sc_could_not_spawn();
  status = sc_await_child(child);
  return WIFEXITED(status) && WEXITSTATUS(status) < 2 ? WEXITSTATUS(status) : sc_lacks("locks");
#else
  (void)op, (void)result;
  return sc_lacks("locks");
#endif
}
#endif

const sc_step sc_file_steps[] = {
#ifndef SC_NO_FILES
    {"open", sc_op_open},
    {"unlink", sc_op_unlink},
    {"lock", sc_op_lock},
    {"locked", sc_op_locked},
#else
    {"open", sc_step_is_lacking},
#endif
    {NULL, NULL},
};
