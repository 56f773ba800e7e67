/* Flags and socket options that have no bearing on readiness. */
#include "steps.h"

#if !defined(SC_NO_LINUX) && !defined(SC_NO_SOCKETS) && !defined(SC_NO_NONBLOCKING)
typedef enum { STATUS_FLAG, DESCRIPTOR_FLAG, SOCKET_SWITCH, SOCKET_TIMEOUT, SOCKET_LINGER } setting_kind;

static const struct {
  const char *name;
  setting_kind kind;
  int number;
} settings[] = {
#ifdef O_ASYNC
    {"O_ASYNC", STATUS_FLAG, O_ASYNC},
#elif defined(FASYNC)
    {"O_ASYNC", STATUS_FLAG, FASYNC},
#endif
    {"O_APPEND", STATUS_FLAG, O_APPEND},
    {"FD_CLOEXEC", DESCRIPTOR_FLAG, FD_CLOEXEC},
    {"SO_KEEPALIVE", SOCKET_SWITCH, SO_KEEPALIVE},
    {"SO_REUSEADDR", SOCKET_SWITCH, SO_REUSEADDR},
#ifdef SO_RCVTIMEO
    {"SO_RCVTIMEO", SOCKET_TIMEOUT, SO_RCVTIMEO},
    {"SO_SNDTIMEO", SOCKET_TIMEOUT, SO_SNDTIMEO},
#endif
    {"SO_LINGER", SOCKET_LINGER, SO_LINGER}};

static int use_flag(int fd, int get, int set, int flag, int turns_on) {
  int flags = sc_require("nonblocking") < 0 ? -1 : fcntl(fd, get, 0);
  if (flags < 0) return -1;
  return turns_on ? fcntl(fd, set, flags | flag) : (flags & flag) != 0;
}

static int use_option(int fd, setting_kind kind, int option, int turns_on) {
  struct timeval time = {0, 0};
  int numbers[2] = {0, 0}; /* a switch, or a struct linger */
  void *value = kind == SOCKET_TIMEOUT ? (void *)&time : (void *)numbers;
  socklen_t size = kind == SOCKET_TIMEOUT ? sizeof time : kind == SOCKET_LINGER ? sizeof numbers : sizeof numbers[0];
  if (!turns_on) return getsockopt(fd, SOL_SOCKET, option, value, &size) < 0 ? -1 : time.tv_usec || numbers[0];
  time.tv_usec = 10000;
  numbers[0] = numbers[1] = 1;
  return setsockopt(fd, SOL_SOCKET, option, value, size);
}

/* Turns it on, or says whether it is on. */
static long long use_setting(const sc_op *op, int turns_on) {
  int fd = sc_fd(op, "fd");
  size_t at;
  for (at = 0; at < SC_COUNT(settings); at++) {
    if (!sc_arg_is(op, "name", settings[at].name)) continue;
    if (settings[at].kind == STATUS_FLAG) return use_flag(fd, F_GETFL, F_SETFL, settings[at].number, turns_on);
    if (settings[at].kind == DESCRIPTOR_FLAG) return use_flag(fd, F_GETFD, F_SETFD, settings[at].number, turns_on);
    return sc_require("socket-options") < 0 ? -1 : use_option(fd, settings[at].kind, settings[at].number, turns_on);
  }
  return sc_lacks("settings");
}
#else
static long long use_setting(const sc_op *op, int turns_on) {
  (void)op;
  (void)turns_on;
  return sc_lacks("settings");
}
#endif

SC_OP(turn_on) {
  SC_UNUSED_RESULT;
  return use_setting(op, 1);
}

SC_OP(is_on) {
  SC_UNUSED_RESULT;
  return use_setting(op, 0);
}

const sc_step sc_setting_steps[] = {{"turn-on", sc_op_turn_on}, {"is-on", sc_op_is_on}, {NULL, NULL}};
