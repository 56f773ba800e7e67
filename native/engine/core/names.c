/* Errnos and signals cross the protocol by name: their numbers differ between targets. */
#include "core.h"

typedef struct {
  const char *name;
  int number;
} named_number;
#define NAMED(constant) {#constant, constant}

static const named_number errno_names[] = {
    NAMED(EACCES),       NAMED(EADDRINUSE),  NAMED(EADDRNOTAVAIL), NAMED(EAFNOSUPPORT),
    NAMED(EAGAIN),       NAMED(EALREADY),    NAMED(EBADF),         NAMED(EBUSY),
    NAMED(ECHILD),       NAMED(ECONNABORTED), NAMED(ECONNREFUSED), NAMED(ECONNRESET),
    NAMED(EDESTADDRREQ), NAMED(EDOM),        NAMED(EEXIST),        NAMED(EFAULT),
    NAMED(EINPROGRESS),  NAMED(EINTR),       NAMED(EINVAL),        NAMED(EIO),
    NAMED(EISCONN),      NAMED(EISDIR),      NAMED(EMFILE),        NAMED(EMSGSIZE),
    NAMED(ENETUNREACH),  NAMED(ENFILE),      NAMED(ENOBUFS),       NAMED(ENODEV),
    NAMED(ENOENT),       NAMED(ENOMEM),      NAMED(ENOPROTOOPT),   NAMED(ENOSPC),
    NAMED(ENOSYS),       NAMED(ENOTCONN),    NAMED(ENOTSOCK),      NAMED(ENOTTY),
    NAMED(ENXIO),        NAMED(EOPNOTSUPP),  NAMED(EOVERFLOW),     NAMED(EPERM),
    NAMED(EPIPE),        NAMED(EPROTONOSUPPORT), NAMED(ERANGE),    NAMED(EROFS),
    NAMED(ESPIPE),       NAMED(ESRCH),       NAMED(ETIMEDOUT),     NAMED(ELOOP),
};

const char *sc_errno_name(int error) {
  size_t at;
  for (at = 0; at < SC_COUNT(errno_names); at++)
    if (errno_names[at].number == error) return errno_names[at].name;
  return NULL;
}

#ifndef SC_NO_SIGNALS

static const named_number signal_names[] = {
    NAMED(SIGHUP),  NAMED(SIGINT),  NAMED(SIGQUIT), NAMED(SIGILL),    NAMED(SIGTRAP),
    NAMED(SIGABRT), NAMED(SIGBUS),  NAMED(SIGFPE),  NAMED(SIGKILL),   NAMED(SIGUSR1),
    NAMED(SIGSEGV), NAMED(SIGUSR2), NAMED(SIGPIPE), NAMED(SIGALRM),   NAMED(SIGTERM),
    NAMED(SIGCHLD), NAMED(SIGCONT), NAMED(SIGSTOP), NAMED(SIGTSTP),   NAMED(SIGTTIN),
    NAMED(SIGTTOU), NAMED(SIGURG),  NAMED(SIGXCPU), NAMED(SIGXFSZ),   NAMED(SIGVTALRM),
    NAMED(SIGPROF), NAMED(SIGSYS),
#ifdef SIGWINCH
    NAMED(SIGWINCH),
#endif
#ifdef SIGIO
    NAMED(SIGIO),
#endif
};

int sc_signal_number(const char *name) {
  size_t at;
  for (at = 0; at < SC_COUNT(signal_names); at++)
    if (strcmp(signal_names[at].name, name) == 0) return signal_names[at].number;
#ifdef SIGRTMAX
  if (strncmp(name, "SIGRTMIN", 8) == 0 || strncmp(name, "SIGRTMAX", 8) == 0) {
    const char *offset = name + 8;
    long long number = (name[6] == 'I' ? SIGRTMIN : SIGRTMAX) + sc_scan_int(&offset) % 256;
    if (number >= SIGRTMIN && number <= SIGRTMAX) return (int)number;
  }
#endif
  return 0;
}

void sc_line_add_signal(sc_line *line, int number) {
  size_t at;
  for (at = 0; at < SC_COUNT(signal_names); at++) {
    if (signal_names[at].number != number) continue;
    sc_line_add(line, signal_names[at].name);
    return;
  }
#ifdef SIGRTMAX
  if (number >= SIGRTMIN) {
    int from_top = SIGRTMAX - number < number - SIGRTMIN;
    int offset = number - (from_top ? SIGRTMAX : SIGRTMIN);
    sc_line_add(line, from_top ? "SIGRTMAX" : "SIGRTMIN");
    if (offset > 0) sc_line_add(line, "+");
    if (offset) sc_line_add_int(line, offset);
    return;
  }
#endif
  sc_line_add(line, "SIG");
  sc_line_add_int(line, number);
}

#endif
