#include "helper.h"
#include "capabilities.h"
#include "signals.h"

#define STACK_BYTES (1024 * 1024)
#define STACK_ALIGNMENT 65536
#define MOST_THREADS 20
/* A select that spins is never seen asleep, so the watch ends after this many delays. */
#define MOST_DELAYS_WATCHED 40

static int open_own_status(void) {
#ifndef SC_NO_LINUX
  char path[64] = "/proc/self/task/";
  sc_format_int(path + strlen(path), syscall(__NR_gettid));
  return sc_set_aside(open(strcat(path, "/stat"), O_RDONLY));
#else
  return -1;
#endif
}

static int waiter_is_running(const sc_helper *helper) {
  char status[128];
  const char *name_end;
  ssize_t length = pread(helper->waiter_status_fd, status, sizeof status - 1, 0);
  if (length <= 0) return 0;
  status[length] = '\0';
  name_end = strrchr(status, ')');
  return name_end && name_end[1] && name_end[2] != 'S' && name_end[2] != 'T';
}

static void await_sleep(const sc_helper *helper) {
  long long end = sc_now() + MOST_DELAYS_WATCHED * sc_arg_int(helper->wait, "delay", 0);
  while (waiter_is_running(helper) && sc_now() < end) sc_sleep(SC_NS_PER_MS);
}

static sc_helper *innermost_helper;

static const sc_helper *helper_running(const sc_op *op) {
  const sc_helper *helper = innermost_helper;
  while (helper && !(op > helper->wait && op <= helper->wait + helper->wait->body)) helper = helper->outer;
  return helper;
}

void sc_let_waiter_react(const sc_op *op) {
  const sc_helper *helper = helper_running(op);
  if (helper) await_sleep(helper);
}

/* Nothing portable says that a thread is inside a call. The handshake says that it is about to
 * enter; a delay, and /proc where there is one, cover the rest. The judge gets the times. */
static void act_during_call(sc_helper *helper) {
  long long began;
  sc_line line;
  char byte;
  while (read(helper->handshake[0], &byte, 1) < 0 && errno == EINTR) continue;
  sc_sleep(sc_arg_int(helper->wait, "delay", 0));
  await_sleep(helper);
  began = sc_job_time();
  sc_run_body(helper->wait);
  sc_step_line(&line, helper->wait, "acted");
  sc_line_int(&line, "from", began);
  sc_line_int(&line, "to", sc_job_time());
  sc_line_send(&line);
}

#ifndef SC_NO_THREADS
/* One for each level of nesting. They are kept, since mapping a stack costs more than a case does. */
static void *stacks[MOST_THREADS];
static int threads_running;

int sc_start_thread(pthread_t *thread, void *(*run)(void *), void *argument) {
  pthread_attr_t attributes;
  int level = threads_running++;
  pthread_attr_init(&attributes);
  if (level < MOST_THREADS && (stacks[level] || posix_memalign(&stacks[level], STACK_ALIGNMENT, STACK_BYTES) == 0))
    pthread_attr_setstack(&attributes, stacks[level], STACK_BYTES);
  errno = pthread_create(thread, &attributes, run, argument);
  if (errno) threads_running--;
  pthread_attr_destroy(&attributes);
  return errno ? -1 : 0;
}

void *sc_join_thread(pthread_t thread) {
  void *outcome = NULL;
  pthread_join(thread, &outcome);
  threads_running--;
  return outcome;
}

static void *helper_thread(void *helper) {
  act_during_call(helper);
  return NULL;
}

static pthread_t waiter_for(const sc_op *op) {
  const sc_helper *helper = helper_running(op);
  return helper && helper->in_thread ? helper->waiter : pthread_self();
}

int sc_cancel_waiter(const sc_op *op) {
  errno = pthread_cancel(waiter_for(op));
  return errno ? -1 : 0;
}
#endif

int sc_signal_waiter(const sc_op *op, int number) {
#ifndef SC_NO_THREADS
  errno = pthread_kill(waiter_for(op), number);
  return errno ? -1 : 0;
#else
  (void)op, (void)number;
  return sc_lacks("threads");
#endif
}

static int launch_helper(sc_helper *helper) {
#ifndef SC_NO_THREADS
  if (!sc_arg_is(helper->wait, "by", "process") && sc_has_capability("threads")) {
    helper->waiter = pthread_self();
    helper->in_thread = 1;
    return sc_start_thread(&helper->thread, helper_thread, helper);
  }
#endif
#ifndef SC_NO_FORK
  if (!sc_arg_is(helper->wait, "by", "thread") && sc_job_process) {
    if ((helper->process = sc_fork()) != 0) return helper->process;
    act_during_call(helper);
    _exit(0);
  }
#endif
  (void)act_during_call;
  return sc_lacks(sc_arg_is(helper->wait, "by", "process") ? "fork" : "threads");
}

/* The helper starts with every signal blocked, so that only the waiter can take one. */
static int launch_with_signals_blocked(sc_helper *helper) {
#ifndef SC_NO_SIGNALS
  sigset_t all, original;
  int launched;
  sigfillset(&all);
  sc_change_mask(SIG_SETMASK, &all, &original);
  launched = launch_helper(helper);
  sc_change_mask(SIG_SETMASK, &original, NULL);
  return launched;
#else
  return launch_helper(helper);
#endif
}

int sc_helper_start(sc_helper *helper, const sc_op *wait) {
  int ends[2];
  memset(helper, 0, sizeof *helper);
  if (!wait->body) return 0;
  if (pipe(ends) < 0) return -1;
  helper->handshake[0] = sc_set_aside(ends[0]);
  helper->handshake[1] = sc_set_aside(ends[1]);
  if (helper->handshake[0] < 0 || helper->handshake[1] < 0) return -1;
  helper->waiter_status_fd = open_own_status();
  helper->wait = wait;
  helper->outer = innermost_helper;
  innermost_helper = helper;
  if (launch_with_signals_blocked(helper) >= 0) return 0;
  innermost_helper = helper->outer;
  return -1;
}

void sc_helper_release(sc_helper *helper) {
  if (helper->wait) sc_write_all(helper->handshake[1], "", 1);
}

void sc_helper_join(sc_helper *helper) {
  if (!helper->wait) return;
#ifndef SC_NO_THREADS
  if (helper->in_thread) sc_join_thread(helper->thread);
#endif
#ifndef SC_NO_FORK
  if (helper->process > 0) sc_reap(helper->process);
#endif
  innermost_helper = helper->outer;
  close(helper->handshake[0]);
  close(helper->handshake[1]);
  if (helper->waiter_status_fd >= 0) close(helper->waiter_status_fd);
}
