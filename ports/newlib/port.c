/* A port of selectcheck to a board with newlib and no operating system. newlib declares select and
 * implements none, so the firmware supplies it, with read, write, close and the two functions below. */
#define _DEFAULT_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <sys/select.h>
#include <unistd.h>

/* Milliseconds since reset. */
uint64_t board_milliseconds(void);
/* Two descriptors, such that what is written to ends[1] can be read from ends[0]. Returns 0 or -1. */
int board_loopback(int ends[2]);

#define SC_PORT_NAME "newlib " _NEWLIB_VERSION
#define SC_HAS_CHANNEL

#define TICK 1000000LL

long long sc_port_start(void) { return TICK; }

long long sc_port_now(void) { return (long long)board_milliseconds() * TICK; }

void sc_port_sleep(long long nanoseconds) {
  long long end = sc_port_now() + nanoseconds;
  while (sc_port_now() < end) continue;
}

int sc_port_output(const char *text, size_t length) {
  return fwrite(text, length, 1, stdout) == 1 && fflush(stdout) == 0 ? 0 : -1;
}

int sc_port_channel(int ends[2]) { return board_loopback(ends); }
