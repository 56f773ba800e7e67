/* The supervisor's evidence of what the machine does to the jobs: how long it stalls, and whom it stops. */
#include "run.h"

#ifndef SC_NO_FORK

static long long last_look, stall_this_turn, stall_last_turn, stall_reported;

static void report_stall(void) {
  long long stall = stall_this_turn > stall_last_turn ? stall_this_turn : stall_last_turn;
  sc_line line;
  /* Whole milliseconds, so that a steady machine has nothing to say. */
  stall -= stall % SC_NS_PER_MS;
  if (stall == stall_reported) return;
  stall_reported = stall;
  sc_line_start(&line, NULL, "stall");
  sc_line_int(&line, "for", stall);
  sc_relay_send(&line);
}

long long sc_keep_time(long long slept) {
  long long now = sc_port_now(), lost = last_look ? now - last_look - slept : 0;
  last_look = now;
  if (lost > stall_this_turn) stall_this_turn = lost;
  report_stall();
  return now;
}

/* A stall stands for one more turn, by when every worker's lines from that time have been read. */
void sc_end_turn(void) {
  stall_last_turn = stall_this_turn;
  stall_this_turn = 0;
}

#if !defined(SC_NO_SIGNALS) && defined(SA_SIGINFO) && defined(CLD_STOPPED) && defined(CLD_CONTINUED)
static void on_stop_or_continue(int number, siginfo_t *info, void *context) {
  (void)context;
  /* While the supervisor is stopped too, the signals about its workers merge into one. */
  if (number == SIGCONT) sc_note_stopped(0);
  else if (info && (info->si_code == CLD_STOPPED || info->si_code == CLD_CONTINUED)) sc_note_stopped(info->si_pid);
}

void sc_watch_for_stops(int on) {
  struct sigaction action;
  if (!sc_has_capability("signals")) return;
  memset(&action, 0, sizeof action);
  sigemptyset(&action.sa_mask);
  if (on) action.sa_sigaction = on_stop_or_continue, action.sa_flags = SA_SIGINFO | SA_RESTART;
  else action.sa_handler = SIG_DFL;
  sigaction(SIGCHLD, &action, NULL);
  sigaction(SIGCONT, &action, NULL);
}
#else
void sc_watch_for_stops(int on) { (void)on; }
#endif

#endif
