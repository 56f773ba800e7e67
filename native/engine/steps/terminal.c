/* Pseudo-terminal steps. */
#include "steps.h"

#ifndef SC_NO_PTYS

int sc_open_pty_master(void) {
  /* dietlibc has no posix_openpt, and a port is not asked for one. FreeBSD usually has no /dev/ptmx. */
#if defined(__dietlibc__) || defined(SC_PORT)
  return SC_NOTED(open, "/dev/ptmx", O_RDWR | O_NOCTTY);
#else
  return SC_NOTED(posix_openpt, O_RDWR | O_NOCTTY);
#endif
}

int sc_set_modes(int fd, const struct termios *modes) {
  struct termios held = *modes;
  held.c_lflag = ~held.c_lflag;
  if (SC_NOTED(tcsetattr, fd, TCSANOW, modes) < 0 || SC_NOTED(tcgetattr, fd, &held) < 0) return -1;
  return (held.c_lflag ^ modes->c_lflag) & (ICANON | ECHO) ? sc_had_no_effect("tcsetattr") : 0;
}

/* Canonical, with no echo and no output processing: bytes arrive as they were written. */
SC_OP(pty) {
  int master = sc_bind(op, "first", sc_open_pty_master()), slave;
  const char *name;
  struct termios modes;
  SC_UNUSED_RESULT;
  if (master < 0 || SC_NOTED(grantpt, master) < 0 || SC_NOTED(unlockpt, master) < 0 || !(name = ptsname(master))) return -1;
  slave = sc_bind(op, "second", SC_NOTED(open, name, O_RDWR | O_NOCTTY));
  if (slave < 0 || SC_NOTED(tcgetattr, slave, &modes) < 0) return -1;
  modes.c_lflag = (modes.c_lflag | ICANON) & ~(tcflag_t)(ECHO | ISIG);
  modes.c_cc[VEOF] = 4; /* cases write it as ^D */
  modes.c_oflag &= ~(tcflag_t)OPOST;
  return sc_set_modes(slave, &modes);
}

SC_OP(pty_slave) {
  const char *name = ptsname(sc_fd(op, "of"));
  SC_UNUSED_RESULT;
  return name ? sc_bind(op, "as", SC_NOTED(open, name, O_RDWR | O_NOCTTY)) : -1;
}

static int set_flow(int fd, int action) { return sc_require("tcflow") < 0 ? -1 : SC_NOTED(tcflow, fd, action); }

static int flush_queues(int fd, int queues) { return sc_require("tcflush") < 0 ? -1 : SC_NOTED(tcflush, fd, queues); }

SC_OP(terminal) {
  int fd = sc_fd(op, "fd");
  struct termios modes;
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "set", "stop")) return set_flow(fd, TCOOFF);
  if (sc_arg_is(op, "set", "start")) return set_flow(fd, TCOON);
  if (sc_arg_is(op, "set", "flush")) return flush_queues(fd, TCIOFLUSH);
  if (sc_arg_is(op, "set", "flush-input")) return flush_queues(fd, TCIFLUSH);
  if (sc_arg_is(op, "set", "flush-output")) return flush_queues(fd, TCOFLUSH);
  if (sc_arg_is(op, "set", "packet")) {
#ifdef TIOCPKT
    int on = 1;
    return sc_require("ioctl") < 0 ? -1 : SC_NOTED(ioctl, fd, TIOCPKT, &on);
#else
    return sc_lacks("TIOCPKT");
#endif
  }
  if (SC_NOTED(tcgetattr, fd, &modes) < 0) return -1;
  if (sc_arg_is(op, "set", "echo")) {
    modes.c_lflag |= ECHO;
  } else if (sc_arg_is(op, "set", "canonical")) {
    modes.c_lflag |= ICANON;
  } else {
    modes.c_lflag &= ~(tcflag_t)ICANON;
    modes.c_cc[VMIN] = (cc_t)sc_arg_int(op, "min", 1);
    modes.c_cc[VTIME] = (cc_t)sc_arg_int(op, "time", 0);
  }
  return sc_set_modes(fd, &modes);
}

const sc_step sc_terminal_steps[] = {
    {"pty", sc_op_pty}, {"pty-slave", sc_op_pty_slave}, {"terminal", sc_op_terminal}, {NULL, NULL},
};

#else
const sc_step sc_terminal_steps[] = {{NULL, NULL}};
#endif
