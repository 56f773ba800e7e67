/* The step under test: one call through the job's entry, reported before and after. */
#include "steps.h"

/* No call under test sets this errno, so it shows whether the call set any. */
#define UNTOUCHED_ERRNO EDOM

static long long read_cpu_clock(void) {
#if defined(CLOCK_PROCESS_CPUTIME_ID) && !defined(SC_PORT) && !defined(SC_NO_CLOCK_GETTIME)
  struct timespec used = {0, 0};
  if (clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used) == 0) return used.tv_sec * SC_NS_PER_S + used.tv_nsec;
#endif
  return -1;
}

/* Some systems give the time of day for it, and on some any sleep is a busy one. A coarse one needs a longer sleep. */
static int cpu_clock_stands_in_sleep(void) {
  static int stands;
  long long length;
  for (length = SC_NS_PER_MS; !stands && length <= 64 * SC_NS_PER_MS; length *= 4) {
    long long began = sc_port_now(), used = read_cpu_clock();
    if (used < 0) return 0;
    sc_sleep(length);
    used = read_cpu_clock() - used;
    stands = used > 0 ? 4 * used < sc_port_now() - began : length >= 16 * SC_NS_PER_MS;
  }
  return stands;
}

static long long cpu_time(const sc_op *op) {
  if (!sc_arg(op, "cpu")) return 0;
  return cpu_clock_stands_in_sleep() ? read_cpu_clock() : sc_lacks("cpu-clock");
}

/* How often the process gave up the processor, and how often it lost it: the last two fields of the kernel's rusage. */
static sc_switches context_switches(const sc_op *op) {
  sc_switches count = {0, 0};
#if !defined(SC_NO_LINUX) && defined(__NR_getrusage)
  sc_kernel_long usage[18] = {0};
  if (sc_arg(op, "cpu") && syscall(__NR_getrusage, 0L, usage) == 0) count.willing = usage[16], count.forced = usage[17];
#endif
  (void)op;
  return count;
}

/* On a busy machine a call that spins gets a small share of the processor, but it still never gives it up. */
static void describe_processor_use(sc_line *line, const sc_waiter *w) {
  sc_switches now = context_switches(w->op);
  sc_line_int(line, "cpu", cpu_time(w->op) - w->cpu_before);
  if (now.willing == w->switches_before.willing && now.forced > w->switches_before.forced) sc_line_int(line, "sleepless", 1);
}

long long sc_status_field(const char *name) {
#ifndef SC_NO_LINUX
  char status[4096];
  const char *field;
  int fd = open("/proc/self/status", O_RDONLY);
  ssize_t length = fd < 0 ? -1 : read(fd, status, sizeof status - 1);
  sc_abandon(fd);
  status[length < 0 ? 0 : length] = '\0';
  if ((field = strstr(status, name))) {
    while (*field && (*field < '0' || *field > '9')) field++;
    return sc_scan_int(&field);
  }
#endif
  (void)name;
  return -1;
}

/* The line is sent before the call, so that a crash or a hang can be laid to it. */
static int describe_call(sc_waiter *w) {
  sc_step_line(w->line, w->op, "call");
  sc_line_asked(w->line, &w->call);
  sc_line_slots(w->line);
  if (sc_arg(w->op, "unopened")) {
    long long table = sc_status_field("FDSize:");
    sc_line_int(w->line, "unopened", sc_is_open((int)sc_arg_number(w->op, "unopened")) <= 0);
    sc_line_int(w->line, "table", table < 0 ? 0 : table);
  }
  return w->line->is_cut ? sc_lacks("long-lines") : 0;
}

static void report_return(sc_waiter *w, long value, int error, int cancelled) {
  sc_signal_state signals_after;
  sc_line *line = w->held ? w->held : w->line;
  w->ended = sc_job_time();
  sc_read_around_call(w->op, &signals_after, 1);
  sc_step_line(line, w->op, "return");
  if (cancelled) sc_line_int(line, "cancelled", 1);
  else sc_line_int(line, "value", value);
  if (!cancelled && (value < 0 || error == 0)) sc_line_errno(line, error);
  if (!cancelled && !w->cancellation_kept) sc_line_text(line, "cancellation", "changed");
  sc_line_answer(line, &w->call);
  if (sc_arg(w->op, "cpu")) describe_processor_use(line, w);
  sc_line_signal_change(line, &w->signals_before, &signals_after);
  if (value > 0 && sc_has_made_room(w->op, &w->call)) sc_line_int(line, "room", 1);
  sc_line_int(line, "from", w->started);
  sc_line_int(line, "to", w->ended);
  if (!w->held) sc_line_send(line);
  if (sc_arg(w->op, "keep")) sc_call_keep(&w->call);
  sc_helper_join(&w->helper);
}

#ifdef SC_PTHREADS
static void check_thread_call(const char *function, int error) {
  if (!error) return;
  errno = error;
  sc_broke(function);
}
#endif

/* Cancellation is enabled for the call alone: the probe's own I/O would act on it too.
 * Returns whether the state and the type were as this function last left them. */
static int allow_cancellation(const sc_waiter *w, int allowed) {
#ifdef SC_PTHREADS
  int state = 0, type = 0, during_call;
  if (!sc_arg(w->op, "cancellation")) return 1;
  during_call = sc_arg_is(w->op, "cancellation", "disabled") ? PTHREAD_CANCEL_DISABLE : PTHREAD_CANCEL_ENABLE;
  check_thread_call("pthread_setcancelstate", pthread_setcancelstate(allowed ? during_call : PTHREAD_CANCEL_DISABLE, &state));
  check_thread_call("pthread_setcanceltype", pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &type));
  return state == during_call && type == PTHREAD_CANCEL_DEFERRED;
#else
  (void)w, (void)allowed;
  return 1;
#endif
}

int sc_make_call(sc_waiter *w) {
  long value;
  int error;
  if (describe_call(w) < 0 || cpu_time(w->op) < 0 || sc_helper_start(&w->helper, w->op) < 0) return -1;
  if (sc_round_of(w->op) < 0) sc_line_send(w->line);
  sc_call_prepare(&w->call);
  w->timeout = sc_call_timeout(&w->call);
  sc_read_around_call(w->op, &w->signals_before, 0);
  w->cpu_before = cpu_time(w->op);
  w->switches_before = context_switches(w->op);
  sc_helper_release(&w->helper, w->timeout);
  allow_cancellation(w, 1);
  w->started = sc_job_time();
  SC_STORE(w->is_entering, 1);
  errno = UNTOUCHED_ERRNO;
  value = sc_call_make(&w->call);
  error = errno;
  w->cancellation_kept = allow_cancellation(w, 0);
  report_return(w, value, error, 0);
  return 0;
}

#ifdef SC_PTHREADS
static void on_cancelled(void *w) {
  sc_note_activity(SC_BUSY);
  allow_cancellation(w, 0);
  report_return(w, 0, 0, 1);
  sc_leave();
}

static void *cancellable_call(void *argument) {
  sc_waiter *w = argument;
  int old;
  sc_arrive(w->op);
  check_thread_call("pthread_setcancelstate", pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &old));
  if (sc_arg_is(w->op, "cancellation", "pending")) check_thread_call("pthread_cancel", pthread_cancel(pthread_self()));
  pthread_cleanup_push(on_cancelled, w);
  w->status = sc_make_call(w) < 0 ? errno : 0;
  pthread_cleanup_pop(0);
  sc_leave();
  return NULL;
}

SC_OP(cancel) {
  const sc_helper *helper = sc_helper_running(op);
  SC_UNUSED_RESULT;
  return (errno = helper ? pthread_cancel(helper->waiter) : ESRCH) ? -1 : 0;
}
#endif

int sc_make_call_in_its_thread(sc_waiter *w) {
#ifdef SC_PTHREADS
  void *thread;
  if (!sc_arg(w->op, "cancellation")) return sc_make_call(w);
  w->status = 0;
  if (!(thread = sc_port_start_thread(cancellable_call, w))) return sc_could_not_spawn();
  sc_await_thread(thread);
  errno = (int)w->status;
  return w->status ? -1 : 0;
#else
  return sc_make_call(w);
#endif
}

static int make_calls(sc_waiter *w) {
#ifndef SC_NO_THREADS
  if (sc_arg(w->op, "sleepers")) return sc_make_calls_at_once(w);
#endif
  return sc_round_of(w->op) < 0 ? sc_make_call_in_its_thread(w) : sc_make_call_in_round(w);
}

SC_OP(wait) {
  long long samples = sc_arg_int(op, "samples", 1);
  sc_waiter w;
  const void *mask = sc_arg(op, "mask") ? &w.mask : NULL;
  int failed = mask && sc_arg_signals(op, "mask", &w.mask) < 0;
  w.op = op;
  w.line = result;
  w.held = NULL;
  while (samples-- > 0 && !failed) {
    int error;
    failed = sc_call_open(&w.call, op, mask, sizeof w.mask) < 0 || make_calls(&w) < 0;
    error = errno;
    sc_call_close(&w.call);
    errno = error;
  }
  return -failed;
}

const sc_step sc_wait_steps[] = {
    {"wait", sc_op_wait},
#ifdef SC_PTHREADS
    {"cancel", sc_op_cancel},
#endif
    {NULL, NULL},
};
