/* Signal and timer steps. A case signals only its own process. */
#include "helper.h"
#include "signals.h"

#ifndef SC_NO_SIGNALS

typedef void handler_function(int);

static volatile unsigned char times_handled[SC_MAX_SIGNAL + 1];
/* The step that last set each disposition: a handler runs its body. */
static const sc_op *volatile set_by[SC_MAX_SIGNAL + 1];
static int signals_touched;

int sc_change_mask(int how, const sigset_t *set, sigset_t *old) {
#ifndef SC_NO_THREADS
  return pthread_sigmask(how, set, old) ? -1 : 0;
#else
  return sigprocmask(how, set, old);
#endif
}

static int known_signal(const char *name) {
  int number = sc_signal_number(name);
  signals_touched = 1;
  return number > 0 && number <= SC_MAX_SIGNAL ? number : sc_lacks(name);
}

int sc_arg_signals(const sc_op *op, const char *key, sigset_t *set) {
  const char *list = sc_arg(op, key);
  char name[24];
  memset(set, 0, sizeof *set);
  if (sc_arg_is(op, key, "all")) return sigfillset(set);
  sigemptyset(set);
  while (sc_next_item(&list, name, sizeof name)) {
    int number = known_signal(name);
    if (number < 0 || sigaddset(set, number) < 0) return sc_lacks(name);
  }
  return 0;
}

void sc_read_signal_state(sc_signal_state *state) {
  sigset_t none;
  int number;
  for (number = 0; number <= SC_MAX_SIGNAL; number++) state->handled[number] = times_handled[number];
  memset(&state->blocked, 0, sizeof state->blocked);
  /* Not NULL, which Emscripten's pthread_sigmask reads from. */
  memset(&none, 0, sizeof none);
  sigemptyset(&none);
  sc_change_mask(SIG_BLOCK, &none, &state->blocked);
}

/* The libc keeps the signals just below SIGRTMIN for itself. */
static int is_for_programs(int number) {
#ifdef SIGRTMIN
  return number <= 31 || number >= SIGRTMIN;
#else
  return number <= 31;
#endif
}

static void add_signal_set(sc_line *line, const char *key, const sigset_t *set) {
  int number, last = sc_last_signal();
  sc_line_key(line, key);
  for (number = 1; number <= last; number++) {
    if (!is_for_programs(number) || sigismember(set, number) != 1) continue;
    sc_line_item(line);
    sc_line_add_signal(line, number);
  }
}

void sc_line_signal_change(sc_line *line, const sc_signal_state *before, const sc_signal_state *after) {
  sigset_t pending;
  int number, count;
  if (memcmp(&before->blocked, &after->blocked, sizeof after->blocked) != 0)
    add_signal_set(line, "was-blocked", &before->blocked);
  else if (!signals_touched) return;
  add_signal_set(line, "blocked", &after->blocked);
  sc_line_key(line, "handled");
  for (number = 1; number <= SC_MAX_SIGNAL; number++) {
    for (count = (unsigned char)(after->handled[number] - before->handled[number]); count > 0; count--) {
      sc_line_item(line);
      sc_line_add_signal(line, number);
    }
  }
  sigemptyset(&pending);
  sigpending(&pending);
  add_signal_set(line, "pending", &pending);
}

/* QEMU 7 enters x86-64 handlers with a misaligned stack, which is no fault of select's. */
#if defined(__x86_64__) && defined(__GNUC__)
__attribute__((force_align_arg_pointer))
#endif
static void on_signal(int number) {
  int saved = errno;
  times_handled[number]++;
  if (set_by[number]) sc_run_body(set_by[number]);
  errno = saved;
}

static handler_function *disposition_set_by(const sc_op *op) {
  return strcmp(op->name, "ignore") == 0 ? SIG_IGN : on_signal;
}

static SC_OP(disposition) {
  struct sigaction action;
  char name[24];
  int number;
  SC_UNUSED_RESULT;
  sc_arg_text(op, "signal", name, sizeof name);
  if ((number = known_signal(name)) < 0) return -1;
  memset(&action, 0, sizeof action);
  sigemptyset(&action.sa_mask);
  action.sa_handler = disposition_set_by(op);
  action.sa_flags = sc_arg_int(op, "restart", 0) ? SA_RESTART : 0;
  set_by[number] = op;
  /* Emulators keep some real-time signals for themselves. */
  return sigaction(number, &action, NULL) < 0 ? sc_lacks(name) : 0;
}

static SC_OP(mask) {
  sigset_t set;
  SC_UNUSED_RESULT;
  signals_touched = 1;
  if (sc_arg_signals(op, "signals", &set) < 0) return -1;
  return sc_change_mask(strcmp(op->name, "block") == 0 ? SIG_BLOCK : SIG_UNBLOCK, &set, NULL);
}

static SC_OP(signal) {
  char name[24];
  int number, sent;
  SC_UNUSED_RESULT;
  sc_arg_text(op, "signal", name, sizeof name);
  if ((number = known_signal(name)) < 0) return -1;
  if (sc_arg_is(op, "to", "thread")) sent = sc_signal_waiter(op, number);
  else sent = sc_job_process ? kill(sc_job_process, number) : raise(number);
  return sent < 0 && errno == EINVAL ? sc_lacks(name) : sent;
}

static SC_OP(signals) {
  sc_signal_state start, now;
  int number;
  (void)op;
  signals_touched = 1;
  sc_read_signal_state(&now);
  memset(&start, 0, sizeof start);
  start.blocked = now.blocked;
  sc_line_signal_change(result, &start, &now);
  sc_line_key(result, "altered");
  for (number = 1; number <= sc_last_signal() && number <= SC_MAX_SIGNAL; number++) {
    struct sigaction action;
    handler_function *initial = number == SIGPIPE ? SIG_IGN : SIG_DFL;
    if (number == SIGKILL || number == SIGSTOP || sigaction(number, NULL, &action) < 0) continue;
    if (action.sa_handler == (set_by[number] ? disposition_set_by(set_by[number]) : initial)) continue;
    if (!is_for_programs(number)) continue;
    sc_line_item(result);
    sc_line_add_signal(result, number);
  }
  return 0;
}

static int set_timer(long long nanoseconds) {
  struct itimerval timer;
  memset(&timer, 0, sizeof timer);
  timer.it_value.tv_sec = (time_t)(nanoseconds / SC_NS_PER_S);
  timer.it_value.tv_usec = (long)(nanoseconds % SC_NS_PER_S / 1000);
  return setitimer(ITIMER_REAL, &timer, NULL);
}

static SC_OP(timer) {
  long long after = sc_arg_int(op, "after", 0);
  SC_UNUSED_RESULT;
  signals_touched = 1;
  if (!sc_arg_is(op, "with", "alarm")) return set_timer(after);
  alarm((unsigned)(after / SC_NS_PER_S));
  return 0;
}

/* The value is in milliseconds. */
static SC_OP(timer_left) {
  struct itimerval timer;
  (void)op;
  SC_UNUSED_RESULT;
  if (getitimer(ITIMER_REAL, &timer) < 0) return -1;
  return timer.it_value.tv_sec * 1000LL + timer.it_value.tv_usec / 1000;
}

void sc_reset_signals(void) {
  int number;
  if (!signals_touched) return;
  set_timer(0);
  signals_touched = 0;
  for (number = 1; number <= SC_MAX_SIGNAL; number++) {
    set_by[number] = NULL;
    times_handled[number] = 0;
  }
  if (sc_job_process) return;
  /* The next job runs in this same process. Ignoring a signal discards it if it is pending. */
  for (number = 1; number <= sc_last_signal(); number++)
    if (number != SIGKILL && number != SIGSTOP) signal(number, SIG_IGN);
  sc_default_signals();
}

const sc_op_kind sc_signal_ops[] = {
    {"handle", sc_op_disposition}, {"ignore", sc_op_disposition}, {"block", sc_op_mask},
    {"unblock", sc_op_mask},       {"signal", sc_op_signal},      {"signals", sc_op_signals},
    {"timer", sc_op_timer},        {"timer-left", sc_op_timer_left}, {NULL, NULL},
};

#else

void sc_read_signal_state(sc_signal_state *state) { (void)state; }
void sc_line_signal_change(sc_line *line, const sc_signal_state *before, const sc_signal_state *after) {
  (void)line, (void)before, (void)after;
}
int sc_arg_signals(const sc_op *op, const char *key, sigset_t *set) {
  (void)op, (void)key, (void)set;
  return sc_lacks("signals");
}
void sc_reset_signals(void) {}
const sc_op_kind sc_signal_ops[] = {{NULL, NULL}};

#endif
