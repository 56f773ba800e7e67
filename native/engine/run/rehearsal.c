/* An emulator translates code when it first runs, and a child inherits the translation. So the
 * supervisor runs the common steps once, in silence, with a stand-in for the call under test. */
#include "run.h"

static int rehearse(int argument) {
  char text[] = "selectcheck-plan version=1\n"
                "case number=0 body=11\n"
                "channel step=1 first=0 second=1\n"
                "write step=2 fd=1 data=x\n"
                "wait step=3 seconds=0 read=s0 write=s1,9:10 except= nfds=s1+1\n"
                "nonblocking step=4 fd=0 on=toggle\n"
                "read step=5 fd=0 observe=1\n"
                "handle step=6 signal=SIGUSR1\n"
                "block step=7 signals=SIGUSR1\n"
                "wait step=8 seconds=1 nanoseconds=1 read=s0 mask=SIGUSR2 delay=1000 by=thread body=1\n"
                "pause step=9 for=1000\n"
                "dup step=10 fd=0 as=2\n"
                "close step=11 fd=2\n"
                "job entry=rehearsal\n"
                "run\n";
  sc_plan plan;
  int is_sound = !sc_plan_parse(&plan, text);
  (void)argument;
  sc_muted = 1;
  if (is_sound) sc_run_job(plan.jobs, NULL, 0);
  sc_muted = 0;
  sc_running.job = NULL;
  sc_plan_free(&plan);
  return is_sound && !sc_running.is_stopped;
}

void sc_rehearse(void) {
  sc_breakdown breakdown;
  /* What goes wrong in the supervisor would cost the whole run. */
  if (sc_try_apart(rehearse, 0, 2, &breakdown) == 1) rehearse(0);
}
