/* The step under test: one call of select or pselect, reported before and after. */
#include "steps.h"

/* No select sets this errno, so it shows whether the call set any. */
#define UNTOUCHED_ERRNO EDOM
/* Rounds whose calls differ in length by this much have different outcomes. */
#define NOTABLE_TIME (50 * SC_NS_PER_MS)

typedef struct {
  const sc_op *op;
  sc_line *line;
  /* Where the return is kept, for a call that is reported later or not at all; otherwise NULL. */
  sc_line *held;
  sc_call call;
  sc_helper helper;
  sc_signal_set mask;
  sc_signal_state signals_before;
  int cancellation_kept;
  long long started, ended, timeout, cpu_before, status;
  volatile int is_entering;
  void *thread;
} waiter;

static long long cpu_time(const sc_op *op) {
#if defined(CLOCK_PROCESS_CPUTIME_ID) && !defined(SC_PORT) && !defined(SC_NO_CLOCK_GETTIME)
  struct timespec used;
  if (sc_arg(op, "cpu") && clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used) == 0)
    return used.tv_sec * SC_NS_PER_S + used.tv_nsec;
#endif
  return sc_arg(op, "cpu") ? sc_lacks("cpu-clock") : 0;
}

/* How many descriptors the kernel's table has room for; 0 where that cannot be seen. */
static long long table_size(void) {
#ifndef SC_NO_LINUX
  char status[1024];
  const char *field;
  int fd = open("/proc/self/status", O_RDONLY);
  ssize_t length = fd < 0 ? -1 : read(fd, status, sizeof status - 1);
  sc_abandon(fd);
  status[length < 0 ? 0 : length] = '\0';
  if ((field = strstr(status, "FDSize:"))) return atoi(field + strlen("FDSize:"));
#endif
  return 0;
}

/* The line is sent before the call, so that a crash or a hang can be laid to it. */
static int describe_call(waiter *w) {
  sc_step_line(w->line, w->op, "call");
  sc_line_int(w->line, "nfds", w->call.arguments.nfds);
  sc_line_call(w->line, &w->call);
  sc_line_slots(w->line);
  if (sc_arg(w->op, "unopened")) {
    sc_line_int(w->line, "unopened", sc_is_open((int)sc_arg_number(w->op, "unopened")) <= 0);
    sc_line_int(w->line, "table", table_size());
  }
  return w->line->is_cut ? sc_lacks("long-lines") : 0;
}

static void report_return(waiter *w, long value, int error, int cancelled) {
  sc_signal_state signals_after;
  sc_line *line = w->held ? w->held : w->line;
  w->ended = sc_job_time();
  sc_read_signal_state(&signals_after);
  sc_step_line(line, w->op, "return");
  if (cancelled) sc_line_int(line, "cancelled", 1);
  else sc_line_int(line, "value", value);
  if (!cancelled && (value < 0 || error == 0)) sc_line_errno(line, error);
  if (!cancelled && !w->cancellation_kept) sc_line_text(line, "cancellation", "changed");
  sc_line_call(line, &w->call);
  if (sc_arg(w->op, "cpu")) sc_line_int(line, "cpu", cpu_time(w->op) - w->cpu_before);
  sc_line_signal_change(line, &w->signals_before, &signals_after);
  if (value > 0 && sc_has_made_room(w->op, &w->call)) sc_line_int(line, "room", 1);
  sc_line_int(line, "from", w->started);
  sc_line_int(line, "to", w->ended);
  if (!w->held) sc_line_send(line);
  if (sc_arg(w->op, "keep")) sc_call_keep(&w->call);
  sc_helper_join(&w->helper);
}

/* Cancellation is enabled for the call alone: the probe's own I/O would act on it too.
 * Returns whether the state and the type were as this function last left them. */
static int allow_cancellation(const waiter *w, int allowed) {
#ifdef SC_PTHREADS
  int state, type, during_call;
  if (!sc_arg(w->op, "cancellation")) return 1;
  during_call = sc_arg_is(w->op, "cancellation", "disabled") ? PTHREAD_CANCEL_DISABLE : PTHREAD_CANCEL_ENABLE;
  pthread_setcancelstate(allowed ? during_call : PTHREAD_CANCEL_DISABLE, &state);
  pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &type);
  return state == during_call && type == PTHREAD_CANCEL_DEFERRED;
#else
  (void)w, (void)allowed;
  return 1;
#endif
}

static int make_call(waiter *w) {
  long value;
  int error;
  if (describe_call(w) < 0 || cpu_time(w->op) < 0 || sc_helper_start(&w->helper, w->op) < 0) return -1;
  if (sc_round_of(w->op) < 0) sc_line_send(w->line);
  w->timeout = sc_call_timeout(&w->call);
  sc_read_signal_state(&w->signals_before);
  w->cpu_before = cpu_time(w->op);
  sc_helper_release(&w->helper, w->timeout);
  allow_cancellation(w, 1);
  w->started = sc_job_time();
  SC_STORE(w->is_entering, 1);
  errno = UNTOUCHED_ERRNO;
  value = w->call.entry->call(&w->call.arguments);
  error = errno;
  w->cancellation_kept = allow_cancellation(w, 0);
  report_return(w, value, error, 0);
  return 0;
}

#ifdef SC_PTHREADS
static void on_cancelled(void *w) {
  allow_cancellation(w, 0);
  report_return(w, 0, 0, 1);
}

static void *cancellable_call(void *argument) {
  waiter *w = argument;
  int old;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &old);
  if (sc_arg_is(w->op, "cancellation", "pending")) pthread_cancel(pthread_self());
  pthread_cleanup_push(on_cancelled, w);
  w->status = make_call(w) < 0 ? errno : 0;
  pthread_cleanup_pop(0);
  return NULL;
}

SC_OP(cancel) {
  const sc_helper *helper = sc_helper_running(op);
  SC_UNUSED_RESULT;
  return (errno = helper ? pthread_cancel(helper->waiter) : ESRCH) ? -1 : 0;
}
#endif

static int make_call_in_its_thread(waiter *w) {
#ifdef SC_PTHREADS
  void *thread;
  if (!sc_arg(w->op, "cancellation")) return make_call(w);
  w->status = 0;
  if (!(thread = sc_port_start_thread(cancellable_call, w))) return sc_could_not_spawn();
  sc_port_join_thread(thread);
  errno = (int)w->status;
  return w->status ? -1 : 0;
#else
  return make_call(w);
#endif
}

/* Leaves out the fields that are times. */
static uint32_t digest_of_return(uint32_t digest, const sc_line *line) {
  static const char *const timed[] = {" timeout=", " cpu=", " from=", " to="};
  size_t at, key;
  int is_timed = 0;
  for (at = 0; at < line->length; at++) {
    if (line->text[at] == ' ')
      for (is_timed = 0, key = 0; key < SC_COUNT(timed); key++)
        is_timed |= strncmp(line->text + at, timed[key], strlen(timed[key])) == 0;
    if (!is_timed) digest = sc_digest(digest, line->text + at, 1);
  }
  return digest;
}

/* Two rounds have the same outcome if they say the same, and their moments come in the same order. */
static int is_new_round(const waiter *w, const sc_helper *helper) {
  long long elapsed = w->ended - w->started, left = sc_call_timeout(&w->call), marks[8] = {0};
  marks[0] = elapsed / NOTABLE_TIME;
  marks[1] = elapsed < w->timeout;
  marks[2] = left < 0 ? 0 : left == 0 ? 1 : left < w->timeout ? 2 : left == w->timeout ? 3 : 4;
  marks[3] = left + elapsed + 2000 < w->timeout;
  if (helper->wait) {
    marks[4] = helper->began < w->started;
    marks[5] = helper->began > w->ended;
    marks[6] = helper->ended > w->started + w->timeout;
    marks[7] = (w->ended - helper->ended) / NOTABLE_TIME;
  }
  return sc_is_new_outcome(digest_of_return(sc_digest(0, marks, sizeof marks), w->held));
}

static void report_held(const waiter *w, const sc_helper *helper) {
  if (!is_new_round(w, helper)) return;
  sc_line_send(w->line);
  sc_line_send(w->held);
  if (helper->wait) sc_helper_report(helper);
}

static int make_call_in_round(waiter *w) {
  sc_line held;
  int status;
  w->held = &held;
  if ((status = make_call_in_its_thread(w)) == 0) report_held(w, &w->helper);
  w->held = NULL;
  return status;
}

#ifndef SC_NO_THREADS
typedef struct {
  waiter w;
  sc_op op;
  sc_line line, held;
} sleeper;

static void *run_sleeper(void *argument) {
  waiter *w = argument;
  make_call(w);
  SC_STORE(w->is_entering, 1);
  return NULL;
}

/* With `apart`, each has one number of the range as its read set. Of two values for a key, the first counts. */
static int open_sleeper(sleeper *one, const waiter *model, int index) {
  char *args = one->held.text;
  sc_op own = *model->op;
  if (sc_arg(model->op, "apart")) {
    if (strlen(own.args) + 32 > sizeof one->held.text) return sc_lacks("long-lines");
    sc_format_int(strcpy(args, "read=") + strlen("read="), sc_arg_number(model->op, "read") + index);
    own.args = strcat(strcat(args, " "), own.args);
  }
  one->op = *model->op;
  one->op.body = 0;
  one->w.op = &one->op;
  one->w.line = &one->line;
  one->w.held = &one->held;
  return sc_call_open(&one->w.call, &own, model->call.mask, sizeof model->mask);
}

/* They enter one after another. The last is this thread, which has the helper. */
static int make_calls_at_once(const waiter *model) {
  int at, opened = 0, failed = 0, error, count = (int)sc_arg_int(model->op, "sleepers", 1);
  sleeper *all = calloc((size_t)count, sizeof *all);
  if (!all) return sc_could_not_spawn();
  while (opened < count && !failed) {
    waiter *w = &all[opened].w;
    failed = open_sleeper(&all[opened], model, opened) < 0;
    if (++opened == count || failed) break;
    if ((w->thread = sc_port_start_thread(run_sleeper, w))) sc_await(&w->is_entering);
    else failed = sc_could_not_spawn() < 0;
  }
  all[count - 1].w.op = model->op;
  failed = failed || make_call(&all[count - 1].w) < 0;
  error = errno;
  for (at = opened; at-- > 0;)
    if (all[at].w.thread) sc_port_join_thread(all[at].w.thread);
  for (at = 0; at < opened; at++) {
    if (all[at].held.length) sc_line_send(&all[at].held);
    if (all[at].held.length && !failed && model->op->body) sc_helper_report(&all[count - 1].w.helper);
    sc_call_close(&all[at].w.call);
  }
  free(all);
  errno = error;
  return -failed;
}
#endif

static int make_calls(waiter *w) {
#ifndef SC_NO_THREADS
  if (sc_arg(w->op, "sleepers")) return make_calls_at_once(w);
#endif
  return sc_round_of(w->op) < 0 ? make_call_in_its_thread(w) : make_call_in_round(w);
}

SC_OP(wait) {
  long long samples = sc_arg_int(op, "samples", 1);
  waiter w;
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
