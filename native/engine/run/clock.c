/* Measures the clock's tick, since what a system says of it may be missing or wrong. */
#include "run.h"

#define STEPS_MEASURED 3
#define READINGS_WITHOUT_SLEEP 20000
/* The sleeps grow by a microsecond each, and add up to two seconds. */
#define MOST_SLEEPS 2000

/* How far the clock moves when it next does: 0 if that is between any two readings, and -1 if it never does. */
static long long next_step(void) {
  long long first = sc_port_now(), now, readings;
  for (readings = 0; (now = sc_port_now()) == first; readings++) {
    long long sleeps = readings - READINGS_WITHOUT_SLEEP;
    if (sleeps > MOST_SLEEPS) return -1;
    /* Simulated time passes only while everything sleeps. */
    if (sleeps > 0) sc_port_sleep(sleeps * 1000);
  }
  return now < first ? -1 : readings > 0 ? now - first : 0;
}

long long sc_real_tick(long long declared) {
  long long least = 0;
  int count, coarse = 0;
  for (count = 0; count < STEPS_MEASURED; count++) {
    long long step = next_step();
    if (step < 0) return -1;
    if (step > 0 && (!coarse++ || step < least)) least = step;
    if (step > 0 && step <= 2 * declared) return declared;
  }
  /* One long step of a fine clock is a stall. A clock that is kept by interrupts can be a second tick behind. */
  return coarse > 1 ? 2 * least : declared;
}
