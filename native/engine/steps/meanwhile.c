/* The helper, which carries out a wait's `meanwhile` steps during the call. */
#include "steps.h"

/* A select that spins is never seen asleep, so the watch ends after this many delays. */
#define MOST_DELAYS_WATCHED 40
#define HANDSHAKE_INTERVAL (SC_NS_PER_MS / 4)
#define LONGEST_SPIN (SC_NS_PER_MS / 5)
/* For the helper to see that it is released. */
#define SWEEP_LEAD 2000

static sc_helper *innermost_helper;

static int open_own_status(void) {
#if !defined(SC_NO_LINUX) && !defined(SC_NO_DUP)
  char path[64] = "/proc/self/task/";
  sc_format_int(path + strlen(path), syscall(__NR_gettid));
  /* The helper can do without it, so it is no reason to skip. */
  if (sc_around.has_few_descriptors) return -1;
  return sc_set_aside(open(strcat(path, "/stat"), O_RDONLY));
#else
  return -1;
#endif
}

static int waiter_is_running(const sc_helper *helper) {
#ifndef SC_NO_LINUX
  char status[128];
  const char *name_end;
  ssize_t length = pread(helper->waiter_status_fd, status, sizeof status - 1, 0);
  if (length <= 0) return 0;
  status[length] = '\0';
  name_end = strrchr(status, ')');
  return name_end && name_end[1] && name_end[2] != 'S' && name_end[2] != 'T';
#else
  (void)helper;
  return 0;
#endif
}

/* Says when it goes on, so that a helper that never got to act is not taken for a call that never woke. */
static void act_after(const sc_helper *helper, const sc_op *op, long long nanoseconds) {
  long long end;
  sc_sleep(nanoseconds);
  end = sc_port_now() + MOST_DELAYS_WATCHED * sc_arg_int(helper->wait, "delay", 0);
  while (waiter_is_running(helper) && sc_port_now() < end) sc_port_sleep(SC_NS_PER_MS);
  if (sc_round_of(op) < 0) sc_tell(helper->wait, "acting");
}

const sc_helper *sc_helper_running(const sc_op *op) {
  const sc_helper *helper = innermost_helper;
  while (helper && !(op > helper->wait && op <= helper->wait + helper->wait->body)) helper = helper->outer;
  return helper;
}

void sc_pause(const sc_op *op, long long nanoseconds) {
  const sc_helper *helper = sc_helper_running(op);
  if (!helper) {
    sc_sleep(nanoseconds);
    return;
  }
  if (sc_round_of(op) < 0) sc_tell(helper->wait, "pausing");
  act_after(helper, op, nanoseconds);
}

/* It spins at first, since waking from a sleep takes longer than the races that a sweep is after. */
void sc_await(volatile int *flag) {
  long long end = sc_port_now() + LONGEST_SPIN;
  while (!SC_LOAD(*flag))
    if (sc_port_now() > end) sc_port_sleep(HANDSHAKE_INTERVAL / 8);
}

static void spin_until(long long moment) {
  long long left;
  while ((left = moment - sc_port_now()) > 0)
    if (left > LONGEST_SPIN) sc_port_sleep(left - LONGEST_SPIN);
}

/* Any run of rounds is spread evenly over the span. Two in three keep to its middle, where the edge is. */
static long long sweep_offset(long long span, long long round) {
  long long place = round * 40503 % 65536 - 32768;
  return span * place / 32768 / (1 << 2 * (int)(round % 3));
}

void sc_helper_report(const sc_helper *helper) {
  sc_line line;
  sc_step_line(&line, helper->wait, "acted");
  sc_line_int(&line, "from", helper->began);
  sc_line_int(&line, "to", helper->ended);
  sc_line_send(&line);
}

#if !defined(SC_NO_THREADS) || !defined(SC_NO_FORK)
/* Nothing portable says that a thread is inside a call. The handshake says that it is about to
 * enter; a delay, and /proc where there is one, cover the rest. The judge gets the times. */
static void act_during_call(sc_helper *helper) {
  if (helper->due) spin_until(helper->due);
  else act_after(helper, helper->wait, sc_arg_int(helper->wait, "delay", 0));
  helper->began = sc_job_time();
  sc_running.run_body(helper->wait);
  helper->ended = sc_job_time();
  SC_STORE(helper->has_acted, 1);
  if (!helper->is_held) sc_helper_report(helper);
}
#endif

#ifndef SC_NO_THREADS
static void *run_helper_thread(void *argument) {
  sc_helper *helper = argument;
  sc_arrive(helper->wait);
  SC_STORE(helper->is_ready, 1);
  if (sc_arg(helper->wait, "sweep")) sc_await(&helper->is_released);
  while (!SC_LOAD(helper->is_released)) sc_port_sleep(HANDSHAKE_INTERVAL);
  act_during_call(helper);
  sc_leave();
  return NULL;
}
#endif

void sc_tap(int fd) {
  if (sc_write_all(fd, "", 1) < 0) sc_broke("write");
}

int sc_await_tap(int fd) {
  char byte;
  long count;
  while ((count = (long)read(fd, &byte, 1)) < 0)
    if (errno != EINTR) return sc_broke("read");
  return (int)count;
}

#ifndef SC_NO_FORK
static int start_helper_process(sc_helper *helper) {
  if (sc_require("transfers") < 0) return -1;
  if (sc_open_channel(sc_channel_in_use, helper->handshake) < 0) return -1;
  helper->handshake[0] = sc_set_aside(helper->handshake[0]);
  helper->handshake[1] = sc_set_aside(helper->handshake[1]);
  if (helper->handshake[0] < 0 || helper->handshake[1] < 0) return -1;
  if ((helper->process = sc_fork_for(helper->wait)) != 0) return helper->process < 0 ? sc_could_not_spawn() : 0;
  close(helper->handshake[1]);
  sc_await_tap(helper->handshake[0]);
  act_during_call(helper);
  sc_leave();
  /* It stays until the call is over, since its end raises SIGCHLD. */
  sc_await_tap(helper->handshake[0]);
  _exit(0);
}
#endif

static int launch_helper(sc_helper *helper) {
#ifndef SC_NO_THREADS
  if (!sc_arg_is(helper->wait, "by", "process") && sc_has_capability("threads"))
    return (helper->thread = sc_port_start_thread(run_helper_thread, helper)) ? 0 : sc_could_not_spawn();
#endif
#ifndef SC_NO_FORK
  if (!sc_arg_is(helper->wait, "by", "thread") && !helper->is_held && sc_running.process) return start_helper_process(helper);
#endif
  return sc_lacks(sc_arg_is(helper->wait, "by", "process") ? "fork" : "threads");
}

/* The helper starts with signals blocked, so that only the waiter can take one. A crash is the exception. */
static int launch_with_signals_blocked(sc_helper *helper) {
#ifndef SC_NO_SIGNALS
  sigset_t all, original;
  int launched, error;
  sigfillset(&all);
#ifdef SC_WHEREABOUTS
  sc_remove_crash_signals(&all);
#endif
  sigemptyset(&original);
  sc_must_change_mask(SIG_SETMASK, &all, &original);
  launched = launch_helper(helper);
  error = errno;
  sc_must_change_mask(SIG_SETMASK, &original, NULL);
  errno = error;
  return launched;
#else
  return launch_helper(helper);
#endif
}

static int dismiss(sc_helper *helper) {
  innermost_helper = helper->outer;
  sc_abandon(helper->handshake[0]);
  sc_abandon(helper->handshake[1]);
  return sc_abandon(helper->waiter_status_fd);
}

int sc_helper_start(sc_helper *helper, const sc_op *wait) {
  memset(helper, 0, sizeof *helper);
  if (!wait->body) return 0;
  helper->handshake[0] = helper->handshake[1] = -1;
  helper->waiter_status_fd = sc_arg(wait, "sweep") ? -1 : open_own_status();
  helper->is_held = sc_round_of(wait) >= 0 || sc_arg(wait, "sleepers");
  helper->wait = wait;
  helper->outer = innermost_helper;
#ifdef SC_PTHREADS
  helper->waiter = pthread_self();
#endif
  innermost_helper = helper;
  return launch_with_signals_blocked(helper) < 0 ? dismiss(helper) : 0;
}

/* In the first round the steps are done before the call, so that load cannot leave every round unjudged. */
static void release_into_sweep(sc_helper *helper, long long timeout) {
  long long start, round = sc_round_of(helper->wait);
  long long offset = round > 0 ? sweep_offset(sc_arg_int(helper->wait, "sweep", 0), round) : 0;
  if (round > 0 && sc_arg_is(helper->wait, "around", "expiry")) offset += timeout;
  sc_await(&helper->is_ready);
  start = sc_port_now() + SWEEP_LEAD + (offset < 0 ? -offset : 0);
  helper->due = start + offset;
  SC_STORE(helper->is_released, 1);
  if (round > 0) spin_until(start);
  else sc_await(&helper->has_acted);
}

void sc_helper_release(sc_helper *helper, long long timeout) {
  if (helper->thread && sc_arg(helper->wait, "sweep")) release_into_sweep(helper, timeout);
  if (helper->process > 0) sc_tap(helper->handshake[1]);
  SC_STORE(helper->is_released, 1);
}

void sc_helper_join(sc_helper *helper) {
  if (!helper->wait) return;
#ifndef SC_NO_THREADS
  if (helper->thread) sc_await_thread(helper->thread);
#endif
#ifndef SC_NO_FORK
  if (helper->process > 0) {
    sc_tap(helper->handshake[1]);
    if (sc_await_child((pid_t)helper->process) != 0) sc_had_no_effect("the helper process");
  }
#endif
  dismiss(helper);
}
