/* Steps that number, count and close descriptors. */
#include "steps.h"

SC_OP(close) {
  SC_UNUSED_RESULT;
  return sc_has_capability("close") ? sc_close_slot(sc_slot(op, "fd")) : sc_lacks("close");
}

/* The libc closes it from inside, where no wrapper of close can see. dietlibc's and klibc's stdio is left unlinked. */
#if !defined(SC_NO_LINUX) && !defined(__dietlibc__) && !defined(__KLIBC__) && !defined(SC_NO_STDIO)
#include <stdio.h>

SC_OP(close_stream) {
  int flags = fcntl(sc_fd(op, "fd"), F_GETFL, 0);
  FILE *stream = fdopen(sc_fd(op, "fd"), (flags & O_ACCMODE) == O_WRONLY ? "w" : "r");
  SC_UNUSED_RESULT;
  if (!stream) return -1;
  sc_note_closed(sc_slot(op, "fd"));
  if (fclose(stream) != 0) return -1;
  return sc_is_open(sc_fd(op, "fd")) > 0 ? sc_had_no_effect("fclose") : 0;
}
#else
#define sc_op_close_stream sc_step_is_lacking
#endif

#ifndef SC_NO_DUP
SC_OP(dup) {
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", dup(sc_fd(op, "fd")));
}

SC_OP(move) {
  int fd = sc_fd(op, "fd");
  long long number = sc_arg_number(op, "to");
  SC_UNUSED_RESULT;
  if (number == fd) return 0;
  return sc_bind(op, "fd", sc_place(fd, number)) < 0 ? -1 : close(fd);
}

SC_OP(copies) {
  long long number, last = sc_arg_number(op, "to");
  int fd = sc_fd(op, "fd");
  SC_UNUSED_RESULT;
  for (number = sc_arg_number(op, "from"); number <= last; number++)
    if (sc_place(fd, number) < 0) return -1;
  return 0;
}
#endif

SC_OP(nonblocking) {
  int fd = sc_fd(op, "fd"), flags = 0;
  SC_UNUSED_RESULT;
  if (!sc_arg_is(op, "on", "toggle")) return sc_set_nonblocking(fd, (int)sc_arg_int(op, "on", 1));
  /* Where descriptors have one mode only, there is no other to ask in. */
  if (!sc_has_capability("nonblocking")) return 0;
#ifndef SC_NO_NONBLOCKING
  if ((flags = fcntl(fd, F_GETFL, 0)) >= 0) flags = fcntl(fd, F_SETFL, flags ^ O_NONBLOCK);
#endif
  return flags;
}

#ifndef SC_NO_NONBLOCKING
SC_OP(flags) {
  int flags = fcntl(sc_fd(op, "fd"), F_GETFL, 0);
  if (flags < 0) return -1;
  sc_line_int(result, "nonblocking", (flags & O_NONBLOCK) != 0);
  return 0;
}
#endif

SC_OP(count_descriptors) {
  (void)op;
  SC_UNUSED_RESULT;
  /* What the probe could not close is no leak of the call's. */
  if ((errno = SC_LOAD(sc_abandon_error))) return sc_broke("close");
  return sc_require("close") < 0 ? -1 : sc_count_descriptors();
}

#ifndef SC_NO_RLIMIT
SC_OP(limit) {
  struct rlimit limit;
  long long count = sc_arg_int(op, "descriptors", 0);
  SC_UNUSED_RESULT;
  if (sc_allow_descriptors(count) < 0) return sc_lacks("high-descriptors");
  if (getrlimit(RLIMIT_NOFILE, &limit) < 0) return -1;
  limit.rlim_cur = (rlim_t)count;
  return setrlimit(RLIMIT_NOFILE, &limit);
}
#endif

const sc_step sc_descriptor_steps[] = {
    {"close", sc_op_close},
    {"close-stream", sc_op_close_stream},
    {"nonblocking", sc_op_nonblocking},
    {"count-descriptors", sc_op_count_descriptors},
#ifndef SC_NO_DUP
    {"dup", sc_op_dup},
    {"move", sc_op_move},
    {"copies", sc_op_copies},
#endif
#ifndef SC_NO_NONBLOCKING
    {"flags", sc_op_flags},
#endif
#ifndef SC_NO_RLIMIT
    {"limit", sc_op_limit},
#endif
    {NULL, NULL},
};
