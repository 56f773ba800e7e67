/* Trials of single functions, for the stub that succeeds and does nothing. Each says no only when it has seen that:
 * a function that refuses is left to its step, which can tell the errno. */
#include "run.h"

#define ARRIVAL_SECONDS 2

enum { BY_WRITE_AND_READ, BY_SEND, BY_SENDTO, BY_RECV, BY_SHUTDOWN };

/* The first end does not block. Where there can be no such pair, there is nothing to be seen. */
static int open_stream(int way, int ends[2]) {
  int has_local = sc_has_capability("unix-sockets");
  if (!sc_has_capability("nonblocking") || (way != BY_WRITE_AND_READ && !has_local && !sc_has_capability("ipv4"))) return -1;
  if (sc_open_channel(way == BY_WRITE_AND_READ ? sc_channel_in_use : has_local ? SC_BY_SOCKET_PAIR : SC_BY_TCP, ends) < 0) return -1;
  return sc_set_nonblocking(ends[0], 1) < 0 ? sc_close_sample(ends, -1) : 0;
}

static int is_sent(int way, int fd) {
#ifndef SC_NO_SOCKETS
  if (way == BY_SEND) return send(fd, "x", 1, 0) == 1;
  if (way == BY_SENDTO) return sendto(fd, "x", 1, 0, NULL, 0) == 1;
  if (way == BY_SHUTDOWN) return shutdown(fd, SHUT_WR) == 0;
#endif
  (void)way;
  return write(fd, "x", 1) == 1;
}

static long take_byte(int way, int fd) {
  char byte;
#ifndef SC_NO_SOCKETS
  if (way == BY_RECV) return (long)recv(fd, &byte, 1, 0);
#endif
  (void)way;
  return (long)read(fd, &byte, 1);
}

/* A byte, or the end of the stream, arrives at the other end. */
SC_TRIAL(arrival) {
  long long end = sc_port_now() + ARRIVAL_SECONDS * SC_NS_PER_S;
  int ends[2], is_late = 0;
  long count;
  if (argument != BY_WRITE_AND_READ && !sc_has_capability("transfers")) return 0;
  if (open_stream(argument, ends) < 0) return 1;
  if (!is_sent(argument, ends[1])) return sc_close_sample(ends, 1);
  while ((count = take_byte(argument, ends[0])) < 0 && errno == EAGAIN && !is_late) {
    is_late = sc_port_now() > end;
    sc_port_sleep(SC_NS_PER_MS / 4);
  }
  return sc_close_sample(ends, count < 0 ? errno != EAGAIN : count == (argument != BY_SHUTDOWN));
}

#ifndef SC_NO_SOCKETS
SC_TRIAL(socket_options) {
  int ends[2], value = 0;
  socklen_t length = sizeof value;
  if (open_stream(BY_SEND, ends) < 0) return 1;
  if (sc_set_option(ends[0], SOL_SOCKET, SO_KEEPALIVE, 1) < 0) return sc_close_sample(ends, 1);
  return sc_close_sample(ends, getsockopt(ends[0], SOL_SOCKET, SO_KEEPALIVE, &value, &length) < 0 || value);
}
#endif

#ifndef SC_NO_PTYS
/* The first end is the slave, and does not block. */
static int open_terminal(int ends[2]) {
  const char *name;
  ends[0] = -1;
  if ((ends[1] = sc_open_pty_master()) >= 0 && grantpt(ends[1]) == 0 && unlockpt(ends[1]) == 0 && (name = ptsname(ends[1])))
    ends[0] = open(name, O_RDWR | O_NOCTTY);
  return ends[0] >= 0 && sc_set_nonblocking(ends[0], 1) == 0 ? 0 : sc_close_sample(ends, -1);
}

SC_TRIAL(tcflow) {
  int ends[2];
  if (open_terminal(ends) < 0) return 1;
  return sc_close_sample(ends, tcflow(ends[0], TCOOFF) < 0 || write(ends[0], "x", 1) < 1);
}

SC_TRIAL(tcflush) {
  int ends[2];
  char byte;
  if (open_terminal(ends) < 0) return 1;
  /* Once the first line has arrived, so has the second. */
  if (write(ends[1], "\n\n", 2) != 2 || read(ends[0], &byte, 1) != 1) return sc_close_sample(ends, 1);
  return sc_close_sample(ends, tcflush(ends[0], TCIFLUSH) < 0 || read(ends[0], &byte, 1) < 1);
}

SC_TRIAL(ioctl) {
  int ends[2], count = -1;
  if (open_terminal(ends) < 0) return 1;
#ifdef FIONREAD
  if (ioctl(ends[0], FIONREAD, &count) == 0) return sc_close_sample(ends, count >= 0);
#endif
  return sc_close_sample(ends, count < 0);
}
#endif

#ifndef SC_NO_FORK
/* No process has this id, and signal 0 is never sent. */
SC_TRIAL(kill) { return kill(INT_MAX, 0) < 0; }
#endif

const sc_trial sc_stub_trials[] = {
#ifndef SC_NO_FORK
    {"kill", NULL, try_kill, 0},
#endif
    {"transfers", NULL, try_arrival, BY_WRITE_AND_READ},
#ifndef SC_NO_SOCKETS
    {"send", NULL, try_arrival, BY_SEND},
    {"sendto", NULL, try_arrival, BY_SENDTO},
    {"recv", NULL, try_arrival, BY_RECV},
    {"shutdown", NULL, try_arrival, BY_SHUTDOWN},
    {"socket-options", NULL, try_socket_options, 0},
#endif
#ifndef SC_NO_PTYS
    {"tcflow", "ptys", try_tcflow, 0},
    {"tcflush", "ptys", try_tcflush, 0},
    {"ioctl", "ptys", try_ioctl, 0},
#endif
    {NULL, NULL, NULL, 0},
};
