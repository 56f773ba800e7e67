/* Trials of processes, threads, signals and timers. */
#include "run.h"

#define TRIAL_SECONDS 20
#define BRIEF_TRIAL_SECONDS 2
#define SIGNAL_PATIENCE (2 * SC_NS_PER_S)
/* How a child says that its trial could not get a thread. */
#define SHORT_STATUS 2

static int ran_short, can_fork;

static int try_within(unsigned seconds, int (*trial)(void)) {
#ifndef SC_NO_FORK
  if (can_fork) {
    pid_t child = sc_fork();
    int status;
    if (child == 0) {
      alarm(seconds);
      ran_short = 0;
      _exit(trial() ? 0 : ran_short ? SHORT_STATUS : 1);
    }
    ran_short |= child < 0 && (errno == EAGAIN || errno == ENOMEM);
    if (child < 0) return 0;
    status = sc_reap(child);
    ran_short |= WIFEXITED(status) && WEXITSTATUS(status) == SHORT_STATUS;
    return status == 0;
  }
#endif
  (void)can_fork, (void)seconds;
  return trial();
}

int sc_try_apart(int (*trial)(void)) { return try_within(TRIAL_SECONDS, trial); }

int sc_try_briefly(int (*trial)(void)) { return try_within(BRIEF_TRIAL_SECONDS, trial); }

#ifndef SC_NO_FORK
static int try_nothing(void) { return 1; }
#endif

#ifndef SC_NO_SIGNALS
static volatile sig_atomic_t trial_signals;

static volatile sig_atomic_t handler_mask_is_odd;

static void count_trial_signal(int number) {
  sigset_t none, blocked;
  sigemptyset(&none);
  sigemptyset(&blocked);
  sc_change_mask(SIG_BLOCK, &none, &blocked);
  handler_mask_is_odd = sigismember(&blocked, number) != 1 || sigismember(&blocked, SIGUSR2) == 1;
  trial_signals++;
}

static int is_delivered(int number, int (*send_it)(int)) {
  long long end = sc_port_now() + SIGNAL_PATIENCE;
  int is_sent;
  trial_signals = 0;
  is_sent = sc_set_disposition(number, count_trial_signal, 0) == 0 && send_it(number) == 0;
  while (is_sent && !trial_signals && sc_port_now() < end) sc_port_sleep(SC_NS_PER_MS / 2);
  sc_set_disposition(number, SIG_IGN, 0);
  sc_set_disposition(number, SIG_DFL, 0);
  return is_sent && trial_signals == 1;
}

static int raise_while_blocked(int number) {
  sigset_t set, pending;
  int was_held;
  sigemptyset(&set);
  sigemptyset(&pending);
  sigaddset(&set, number);
  was_held = sc_change_mask(SIG_BLOCK, &set, NULL) == 0 && raise(number) == 0 && !trial_signals &&
             sigpending(&pending) == 0 && sigismember(&pending, number) == 1;
  return sc_change_mask(SIG_UNBLOCK, &set, NULL) == 0 && was_held ? 0 : -1;
}

#ifndef SC_NO_FORK
static int kill_self(int number) { return kill(getpid(), number); }
#endif

static int try_signals(void) {
#ifndef SC_NO_FORK
  if (can_fork && !is_delivered(SIGUSR1, kill_self)) return 0;
#endif
  return is_delivered(SIGUSR1, raise_while_blocked);
}

/* ThreadSanitizer, for one, runs every handler with all signals blocked. */
static int try_handler_masks(void) { return is_delivered(SIGUSR1, raise) && !handler_mask_is_odd; }

#ifndef SC_NO_TIMERS
static int start_brief_timer(int number) {
  struct itimerval timer;
  (void)number;
  memset(&timer, 0, sizeof timer);
  timer.it_value.tv_usec = 100;
  return setitimer(ITIMER_REAL, &timer, NULL);
}

static int try_timers(void) { return is_delivered(SIGALRM, start_brief_timer); }
#endif
#endif

#ifndef SC_NO_THREADS
static volatile int thread_progress;

static void *start_trial_thread(void *(*run)(void *)) {
  void *thread;
  thread_progress = 0;
  thread = sc_port_start_thread(run, NULL);
  ran_short |= !thread && (errno == EAGAIN || errno == ENOMEM);
  return thread;
}

static void *note_progress(void *argument) {
  SC_STORE(thread_progress, 1);
  return argument;
}

static int try_threads(void) {
  void *thread = start_trial_thread(note_progress);
  if (thread) sc_port_join_thread(thread);
  return thread_progress;
}
#endif

#ifdef SC_PTHREADS
static int kill_own_thread(int number) { return pthread_kill(pthread_self(), number); }

static int try_thread_signals(void) { return is_delivered(SIGUSR1, kill_own_thread); }

/* Asynchronously, so that the request arrives as it does for a thread that is blocked. */
static void *sleep_until_cancelled(void *argument) {
  int old;
  pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, &old);
  note_progress(argument);
  sc_sleep(SIGNAL_PATIENCE);
  SC_STORE(thread_progress, 2);
  return argument;
}

static int try_cancellation(void) {
  void *thread = start_trial_thread(sleep_until_cancelled);
  if (!thread) return 0;
  while (!SC_LOAD(thread_progress)) sc_port_sleep(SC_NS_PER_MS / 10);
  pthread_cancel(sc_pthread_of(thread));
  sc_port_join_thread(thread);
  return thread_progress == 1;
}
#endif

static void note_concurrency(void) {
  /* The supervisor needs poll only where it cannot read without blocking. Elsewhere a poll that crashes is survived. */
  int needs_poll = !sc_has_capability("nonblocking");
  if (needs_poll) sc_try_poll();
#ifndef SC_NO_FORK
  /* A worker's output comes through a channel that has an end of file. */
  can_fork = sc_channel_in_use < SC_BY_UDP && sc_has_capability("dup") &&
             (!needs_poll || sc_has_capability("poll"));
  can_fork = sc_note_capability("fork", can_fork && sc_try_apart(try_nothing));
#endif
  if (!needs_poll) sc_try_poll();
#ifndef SC_NO_THREADS
  sc_note_capability("threads", sc_try_apart(try_threads));
#endif
  /* Only with a second thread or process can anything happen during a call. */
  sc_note_capability("concurrency", sc_has_capability("fork") || sc_has_capability("threads"));
#ifndef SC_NO_SIGNALS
  sc_note_capability("signals", sc_try_apart(try_signals));
  sc_note_capability("handler-masks", sc_has_capability("signals") && sc_try_apart(try_handler_masks));
#endif
#ifndef SC_NO_TIMERS
  sc_note_capability("timers", sc_has_capability("signals") && sc_try_apart(try_timers));
#endif
#ifdef SC_PTHREADS
  if (!sc_has_capability("threads")) return;
  sc_note_capability("thread-signals", sc_has_capability("signals") && sc_try_apart(try_thread_signals));
  sc_note_capability("cancellation", sc_try_apart(try_cancellation));
#endif
}

int sc_try_concurrency(void) {
  note_concurrency();
  return ran_short;
}
