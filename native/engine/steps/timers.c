/* Steps that pause, and that set and read the real-time timer. */
#include "steps.h"

SC_OP(pause) {
  SC_UNUSED_RESULT;
  sc_pause(op, sc_arg_int(op, "for", 0));
  return 0;
}

#ifndef SC_NO_TIMERS
static int timer_is_set, timer_is_hidden;

static int set_timer(long long nanoseconds) {
  struct itimerval timer;
  memset(&timer, 0, sizeof timer);
  timer.it_value.tv_sec = (time_t)(nanoseconds / SC_NS_PER_S);
  timer.it_value.tv_usec = (long)(nanoseconds % SC_NS_PER_S / 1000);
  return setitimer(ITIMER_REAL, &timer, NULL);
}

static long long milliseconds_left(void) {
  struct itimerval timer;
  memset(&timer, 0, sizeof timer);
  if (getitimer(ITIMER_REAL, &timer) < 0) return -1;
  return timer.it_value.tv_sec * 1000LL + timer.it_value.tv_usec / 1000;
}

SC_OP(timer) {
  long long after = sc_arg_int(op, "after", 0);
  SC_UNUSED_RESULT;
  timer_is_set = sc_use_signal("SIGALRM");
  if (sc_arg_is(op, "with", "alarm")) alarm((unsigned)(after / SC_NS_PER_S));
  else if (set_timer(after) < 0) return -1;
  /* POSIX leaves it open whether getitimer shows an alarm. A brief timer may rightly be over. */
  timer_is_hidden = after >= SC_NS_PER_S && milliseconds_left() <= 0;
  return 0;
}

SC_OP(timer_left) {
  (void)op;
  SC_UNUSED_RESULT;
  return timer_is_hidden ? sc_lacks("getitimer") : milliseconds_left();
}
#endif

void sc_tidy_timers(void) {
#ifndef SC_NO_TIMERS
  if (!timer_is_set) return;
  alarm(0);
  set_timer(0);
  timer_is_set = timer_is_hidden = 0;
#endif
}

const sc_step sc_timer_steps[] = {
    {"pause", sc_op_pause},
#ifndef SC_NO_TIMERS
    {"timer", sc_op_timer},
    {"timer-left", sc_op_timer_left},
#endif
    {NULL, NULL},
};
