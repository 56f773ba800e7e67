/* Trials of threads, signals and timers. */
#include "run.h"

#define SIGNAL_PATIENCE (2 * SC_NS_PER_S)

#ifndef SC_NO_SIGNALS
static volatile sig_atomic_t trial_signals;

static volatile sig_atomic_t handler_mask_is_odd;

static void count_trial_signal(int number) {
  sigset_t none, blocked;
  int saved = errno;
  sigemptyset(&none);
  sigemptyset(&blocked);
  sc_change_mask(SIG_BLOCK, &none, &blocked);
  handler_mask_is_odd = sigismember(&blocked, number) != 1 || sigismember(&blocked, SIGUSR2) == 1;
  trial_signals++;
  errno = saved;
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

#if !defined(SC_NO_FORK) || defined(SC_PTHREADS)
static int kill_self(int number) { return kill(getpid(), number); }
#endif

static int signal_sets_work(void) {
  sigset_t set;
  memset(&set, 0, sizeof set);
  if (sigfillset(&set) < 0 || sigismember(&set, SIGUSR2) != 1) return 0;
  if (sigemptyset(&set) < 0 || sigismember(&set, SIGUSR2) != 0) return 0;
  return sigaddset(&set, SIGUSR2) == 0 && sigismember(&set, SIGUSR2) == 1;
}

SC_TRIAL(signals) {
  if (!signal_sets_work()) return 0;
#ifndef SC_NO_FORK
  if (sc_can_fork() && !is_delivered(SIGUSR1, kill_self)) return 0;
#endif
  return is_delivered(SIGUSR1, raise_while_blocked);
}

/* ThreadSanitizer, for one, runs every handler with all signals blocked. */
SC_TRIAL(handler_masks) { return is_delivered(SIGUSR1, raise) && !handler_mask_is_odd; }

#ifdef SC_RICH_HANDLERS
static int queue_for_self(int number) {
  union sigval value;
  memset(&value, 0, sizeof value);
  return sigqueue(getpid(), number, value);
}

SC_TRIAL(sigqueue) { return is_delivered(SIGUSR1, queue_for_self); }
#endif

#ifndef SC_NO_TIMERS
static int start_brief_timer(int number) {
  struct itimerval timer;
  (void)number;
  memset(&timer, 0, sizeof timer);
  timer.it_value.tv_usec = 100;
  return setitimer(ITIMER_REAL, &timer, NULL);
}

SC_TRIAL(timers) { return is_delivered(SIGALRM, start_brief_timer); }
#endif
#endif

#ifndef SC_NO_THREADS
static volatile int thread_progress;

static void *start_trial_thread(void *(*run)(void *)) {
  void *thread;
  thread_progress = 0;
  thread = sc_port_start_thread(run, NULL);
  if (!thread) sc_note_shortage();
  return thread;
}

static void *note_progress(void *argument) {
  SC_STORE(thread_progress, 1);
  return argument;
}

SC_TRIAL(threads) {
  void *thread = start_trial_thread(note_progress);
  if (thread) sc_port_join_thread(thread);
  return thread_progress;
}
#endif

#ifdef SC_PTHREADS
static int kill_own_thread(int number) { return pthread_kill(pthread_self(), number); }

SC_TRIAL(thread_signals) { return sc_has_capability("threads") && is_delivered(SIGUSR1, kill_own_thread); }

SC_TRIAL(process_signals) { return is_delivered(SIGUSR1, kill_self); }

static volatile int cancellation_can_be_set;

/* Asynchronously, so that the request arrives as it does for a thread that is blocked. */
static void *sleep_until_cancelled(void *argument) {
  /* Nothing is on the stack, where AddressSanitizer's fences would outlive a cancelled thread. */
  static int state = -1, type = -1;
  static struct timespec patience;
  patience.tv_sec = SIGNAL_PATIENCE / SC_NS_PER_S;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
  pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, &type);
  pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, &type);
  pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, &state);
  SC_STORE(cancellation_can_be_set, state == PTHREAD_CANCEL_DISABLE && type == PTHREAD_CANCEL_ASYNCHRONOUS);
  note_progress(argument);
  nanosleep(&patience, NULL);
  SC_STORE(thread_progress, 2);
  return argument;
}

SC_TRIAL(cancellation) {
  void *thread = start_trial_thread(sleep_until_cancelled);
  if (!thread) return 0;
  while (!SC_LOAD(thread_progress)) sc_port_sleep(SC_NS_PER_MS / 10);
  pthread_cancel(sc_pthread_of(thread));
  sc_port_join_thread(thread);
  return thread_progress == 1 && cancellation_can_be_set;
}
#endif

const sc_trial sc_concurrency_trials[] = {
#ifndef SC_NO_THREADS
    {"threads", NULL, try_threads, 0},
#endif
#ifndef SC_NO_SIGNALS
    {"signals", NULL, try_signals, 0},
    {"handler-masks", "signals", try_handler_masks, 0},
#endif
#ifdef SC_RICH_HANDLERS
    {"sigqueue", "signals", try_sigqueue, 0},
#endif
#ifndef SC_NO_TIMERS
    {"timers", "signals", try_timers, 0},
#endif
#ifdef SC_PTHREADS
    {"thread-signals", "signals", try_thread_signals, 0},
    {"process-signals", "signals", try_process_signals, 0},
    {"cancellation", "threads", try_cancellation, 0},
#endif
    {NULL, NULL, NULL, 0},
};
