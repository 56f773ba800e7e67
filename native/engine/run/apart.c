/* Runs trials in a child where there is fork, so that a crash or a hang costs only an answer. */
#include "run.h"

static int ran_short, can_fork;

int sc_can_fork(void) { return can_fork; }

void sc_note_shortage(void) { ran_short |= errno == EAGAIN || errno == ENOMEM; }

int sc_ran_short(void) { return ran_short; }

#ifndef SC_NO_FORK
/* An exit status holds the answer. Any status below the first is some other exit. */
#define FIRST_ANSWER 128
#define SHORT_ANSWER 64
#define NO_CHILD (SC_TRIAL_BROKE - 1)
#define LEAST_PATIENCE (3 * SC_NS_PER_S)
#define MOST_PATIENCE (8 * SC_NS_PER_S)
/* A slow target gets the time of this many forks. */
#define FORKS_OF_PATIENCE 200

static long long patience = LEAST_PATIENCE;

/* Returns 1 with the child's status, 0 if it had to be ended, or -1. */
static int await_child(pid_t child, long long nanoseconds, int *status) {
  long long began = sc_port_now(), waited = 0;
  pid_t ended;
  while ((ended = waitpid(child, status, WNOHANG)) == 0 || (ended < 0 && errno == EINTR)) {
    if (waited > nanoseconds) {
      if (kill(child, SIGKILL) == 0) sc_reap(child);
      return 0;
    }
    waited = sc_port_now() - began;
    sc_port_sleep(SC_NS_PER_MS / 10 + waited / 16);
  }
  return ended < 0 ? -1 : 1;
}

/* Returns the answer, SC_TRIAL_BROKE or NO_CHILD. */
static int ask_child(int (*trial)(int), int argument, int times_patience, sc_breakdown *breakdown) {
  int status = 0, has_ended;
  pid_t child = sc_fork();
  if (child == 0) {
    int answer;
    ran_short = 0;
    answer = trial(argument);
    _exit(FIRST_ANSWER + (ran_short ? SHORT_ANSWER : 0) + answer);
  }
  if (child < 0) sc_note_shortage();
  if (child < 0 || (has_ended = await_child(child, times_patience * patience, &status)) < 0) return NO_CHILD;
  if (has_ended && WIFEXITED(status) && WEXITSTATUS(status) >= FIRST_ANSWER) {
    ran_short |= (WEXITSTATUS(status) & SHORT_ANSWER) != 0;
    return WEXITSTATUS(status) % SHORT_ANSWER;
  }
  *breakdown = !has_ended ? SC_HUNG : WIFSIGNALED(status) ? WTERMSIG(status) : SC_EXITED;
  /* The harness learns that the start is slow, and not stuck. */
  if (!has_ended) {
    sc_line line;
    sc_line_start(&line, NULL, "alive");
    sc_line_send(&line);
  }
  return SC_TRIAL_BROKE;
}

static int say_yes(int argument) { return (void)argument, 1; }

int sc_try_fork(sc_breakdown *breakdown) {
  long long began = sc_port_now(), wanted;
  int answer = ask_child(say_yes, 0, 1, breakdown);
  wanted = FORKS_OF_PATIENCE * (sc_port_now() - began);
  if (wanted > patience) patience = wanted < MOST_PATIENCE ? wanted : MOST_PATIENCE;
  if (answer == SC_TRIAL_BROKE) answer = ask_child(say_yes, 0, 2, breakdown);
  can_fork = answer == 1;
  return answer == SC_TRIAL_BROKE ? answer : can_fork;
}

int sc_try_apart(int (*trial)(int), int argument, int times_patience, sc_breakdown *breakdown) {
  int answer = can_fork ? ask_child(trial, argument, times_patience, breakdown) : NO_CHILD;
  return answer == NO_CHILD ? trial(argument) : answer;
}

#else
int sc_try_fork(sc_breakdown *breakdown) { return (void)breakdown, 0; }

int sc_try_apart(int (*trial)(int), int argument, int times_patience, sc_breakdown *breakdown) {
  (void)times_patience, (void)breakdown;
  return trial(argument);
}
#endif
