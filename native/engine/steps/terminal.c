/* Pseudo-terminal steps. */
#include "steps.h"

#ifndef SC_NO_PTYS

int sc_open_pty_master(void) {
  /* dietlibc has no posix_openpt, and a port is not asked for one. FreeBSD usually has no /dev/ptmx. */
#if defined(__dietlibc__) || defined(SC_PORT)
  return open("/dev/ptmx", O_RDWR | O_NOCTTY);
#else
  return posix_openpt(O_RDWR | O_NOCTTY);
#endif
}

/* Canonical, with no echo and no output processing: bytes arrive as they were written. */
SC_OP(pty) {
  int master = sc_bind(op, "first", sc_open_pty_master()), slave;
  const char *name;
  struct termios modes;
  SC_UNUSED_RESULT;
  if (master < 0 || grantpt(master) < 0 || unlockpt(master) < 0 || !(name = ptsname(master))) return -1;
  slave = sc_bind(op, "second", open(name, O_RDWR | O_NOCTTY));
  if (slave < 0 || tcgetattr(slave, &modes) < 0) return -1;
  modes.c_lflag = (modes.c_lflag | ICANON) & ~(tcflag_t)(ECHO | ISIG);
  modes.c_cc[VEOF] = 4; /* cases write it as ^D */
  modes.c_oflag &= ~(tcflag_t)OPOST;
  return tcsetattr(slave, TCSANOW, &modes);
}

SC_OP(pty_slave) {
  const char *name = ptsname(sc_fd(op, "of"));
  SC_UNUSED_RESULT;
  return name ? sc_bind(op, "as", open(name, O_RDWR | O_NOCTTY)) : -1;
}

SC_OP(terminal) {
  int fd = sc_fd(op, "fd");
  struct termios modes;
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "set", "stop")) return tcflow(fd, TCOOFF);
  if (sc_arg_is(op, "set", "start")) return tcflow(fd, TCOON);
  if (sc_arg_is(op, "set", "flush")) return tcflush(fd, TCIOFLUSH);
  if (sc_arg_is(op, "set", "flush-input")) return tcflush(fd, TCIFLUSH);
  if (sc_arg_is(op, "set", "flush-output")) return tcflush(fd, TCOFLUSH);
  if (sc_arg_is(op, "set", "packet")) {
#ifdef TIOCPKT
    int on = 1;
    return ioctl(fd, TIOCPKT, &on);
#else
    return sc_lacks("TIOCPKT");
#endif
  }
  if (tcgetattr(fd, &modes) < 0) return -1;
  if (sc_arg_is(op, "set", "echo")) {
    modes.c_lflag |= ECHO;
  } else if (sc_arg_is(op, "set", "canonical")) {
    modes.c_lflag |= ICANON;
  } else {
    modes.c_lflag &= ~(tcflag_t)ICANON;
    modes.c_cc[VMIN] = (cc_t)sc_arg_int(op, "min", 1);
    modes.c_cc[VTIME] = (cc_t)sc_arg_int(op, "time", 0);
  }
  return tcsetattr(fd, TCSANOW, &modes);
}

const sc_step sc_terminal_steps[] = {
    {"pty", sc_op_pty}, {"pty-slave", sc_op_pty_slave}, {"terminal", sc_op_terminal}, {NULL, NULL},
};

#else
const sc_step sc_terminal_steps[] = {{NULL, NULL}};
#endif
