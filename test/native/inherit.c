/* A launcher that leaves a program with awkward process state: inherit STATE,STATE... PROGRAM [ARGUMENT]... */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

static void disturb_signals(void) {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, NULL);
  for (int number = 1; number <= SIGRTMAX; number++) signal(number, SIG_IGN);
  raise(SIGUSR1);
  kill(getpid(), SIGHUP);
}

int main(int argc, char **argv) {
  const struct itimerval often = {{0, 2000}, {0, 2000}};
  const char *states = argv[1];
  if (argc < 3) return 2;
  if (strstr(states, "signals")) disturb_signals();
  for (int timer = ITIMER_REAL; strstr(states, "timers") && timer <= ITIMER_PROF; timer++) {
    signal(timer == ITIMER_REAL ? SIGALRM : timer == ITIMER_VIRTUAL ? SIGVTALRM : SIGPROF, SIG_IGN);
    setitimer(timer, &often, NULL);
  }
  if (strstr(states, "umask")) umask(0777);
  if (strstr(states, "slack")) prctl(PR_SET_TIMERSLACK, 300000000UL);
  if (strstr(states, "personality")) personality(STICKY_TIMEOUTS | READ_IMPLIES_EXEC);
  if (strstr(states, "nice")) setpriority(PRIO_PROCESS, 0, 19);
  if (strstr(states, "subreaper")) prctl(PR_SET_CHILD_SUBREAPER, 1UL);
  if (strstr(states, "no-stderr")) close(2);
  if (strstr(states, "no-stdin")) close(0);
  if (strstr(states, "descriptors")) dup2(1, 3), dup2(1, 40), dup2(1, 900);
  execvp(argv[2], argv + 2);
  return 127;
}
