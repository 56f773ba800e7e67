/* Signal steps. A case signals only its own process. */
#include "steps.h"

#ifndef SC_NO_SIGNALS

typedef void handler_function(int);

static volatile unsigned char times_handled[SC_MAX_SIGNAL + 1];
/* The step that last set each disposition: a handler runs its body. */
static const sc_op *volatile set_by[SC_MAX_SIGNAL + 1];
static handler_function *set_to[SC_MAX_SIGNAL + 1];
static volatile unsigned char is_used[SC_MAX_SIGNAL + 1];
static volatile int signals_touched, handlers_running;

int sc_use_signal(const char *name) {
  int number = sc_signal_number(name);
  if (number <= 0 || number > SC_MAX_SIGNAL) return sc_lacks(name);
  /* Past the limit a real-time signal is refused, or merged with another. */
  if (number > 31 && sc_around.has_short_signal_queue) return sc_lacks("the usual RLIMIT_SIGPENDING");
  SC_STORE(signals_touched, 1);
  SC_STORE(is_used[number], 1);
  return number;
}

int sc_arg_signals(const sc_op *op, const char *key, sigset_t *set) {
  const char *list = sc_arg(op, key);
  char name[24];
  memset(set, 0, sizeof *set);
  if (sc_arg_is(op, key, "all")) return sigfillset(set);
  sigemptyset(set);
  while (sc_next_item(&list, name, sizeof name)) {
    int number = sc_use_signal(name);
    if (number < 0 || sigaddset(set, number) < 0) return sc_lacks(name);
  }
  return 0;
}

void sc_must_change_mask(int how, const sigset_t *set, sigset_t *old) {
  if (sc_change_mask(how, set, old) < 0 && sc_has_capability("signals")) sc_broke("the signal mask");
}

static void read_signal_state(sc_signal_state *state) {
  sigset_t none;
  size_t at;
  for (at = 0; at < sizeof state->handled; at++) state->handled[at] = SC_LOAD(times_handled[at]);
  memset(&state->blocked, 0, sizeof state->blocked);
  /* Not NULL, which Emscripten's pthread_sigmask reads from. */
  memset(&none, 0, sizeof none);
  sigemptyset(&none);
  sc_must_change_mask(SIG_BLOCK, &none, &state->blocked);
}

/* The state after the last call, while no step can have changed it. A system call is dear in a sandbox. */
static sc_signal_state resting_state;
static volatile int is_resting;

void sc_read_around_call(const sc_op *wait, sc_signal_state *state, int is_after) {
  int is_alone = !SC_LOAD(signals_touched) && !SC_LOAD(sc_running.has_nested) && !wait->body && !sc_arg(wait, "sleepers") &&
                 !sc_arg(wait, "cancellation");
  if (is_alone && is_resting && !is_after) *state = resting_state;
  else read_signal_state(state);
  if (is_alone && is_after) resting_state = *state;
  if (is_alone) is_resting = is_after;
  else if (!is_after) SC_STORE(is_resting, 0);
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
    if (!is_for_programs(number) || sigismember((sigset_t *)set, number) != 1) continue;
    sc_line_item(line);
    sc_line_add_signal(line, number);
  }
}

void sc_line_signal_change(sc_line *line, const sc_signal_state *before, const sc_signal_state *after) {
  sigset_t pending;
  int number, count;
  if (memcmp(&before->blocked, &after->blocked, sizeof after->blocked) != 0)
    add_signal_set(line, "was-blocked", &before->blocked);
  else if (!SC_LOAD(signals_touched)) return;
  add_signal_set(line, "blocked", &after->blocked);
  sc_line_key(line, "handled");
  for (number = 1; number <= SC_MAX_SIGNAL; number++) {
    for (count = (unsigned char)(after->handled[number] - before->handled[number]); count > 0; count--) {
      sc_line_item(line);
      sc_line_add_signal(line, number);
    }
  }
  sigemptyset(&pending);
  if (sigpending(&pending) < 0 && sc_has_capability("signals")) sc_broke("sigpending");
  add_signal_set(line, "pending", &pending);
}

SC_HANDLER_ENTRY void sc_on_signal(int number) {
  const sc_op *op = set_by[number];
  int interrupted = sc_note_activity(SC_BUSY), saved = errno;
  SC_STORE(times_handled[number], (unsigned char)(SC_LOAD(times_handled[number]) + 1));
  handlers_running++;
  if (op) sc_running.run_body(op);
  handlers_running--;
  errno = op && sc_arg(op, "spoils-errno") ? ERANGE : saved;
  sc_note_activity(interrupted);
}

SC_OP(disposition) {
  struct sigaction action;
  char name[24];
  int number;
  SC_UNUSED_RESULT;
  sc_arg_text(op, "signal", name, sizeof name);
  memset(&action, 0, sizeof action);
  action.sa_handler = strcmp(op->name, "ignore") == 0 ? SIG_IGN : sc_on_signal;
  action.sa_flags = sc_arg_int(op, "restart", 0) ? SA_RESTART : 0;
  if ((number = sc_use_signal(name)) < 0) return -1;
  if (sc_arg_signals(op, "mask", &action.sa_mask) < 0 || sc_refine_action(op, &action) < 0) return -1;
  set_by[number] = op;
  set_to[number] = action.sa_handler;
  /* Emulators keep some real-time signals for themselves. */
  return sigaction(number, &action, NULL) == 0 ? 0 : sc_lacks(name);
}

SC_OP(mask) {
  sigset_t set;
  SC_UNUSED_RESULT;
  SC_STORE(signals_touched, 1);
  if (sc_arg_signals(op, "signals", &set) < 0) return -1;
  return sc_change_mask(strcmp(op->name, "block") == 0 ? SIG_BLOCK : SIG_UNBLOCK, &set, NULL);
}

/* To the thread whose wait has `op` among its meanwhile steps, or else to the caller. */
static int signal_thread(const sc_op *op, int number) {
#ifdef SC_PTHREADS
  const sc_helper *helper = sc_helper_running(op);
  if (sc_has_capability("thread-signals"))
    return (errno = pthread_kill(helper && helper->thread ? helper->waiter : pthread_self(), number)) ? -1 : 0;
#endif
  (void)op, (void)number;
  return sc_lacks("thread-signals");
}

static int queue_signal(const sc_op *op, int number) {
#ifdef SC_RICH_HANDLERS
  union sigval value;
  memset(&value, 0, sizeof value);
  value.sival_int = (int)sc_arg_int(op, "value", 0);
  if (sc_around.has_short_signal_queue) return sc_lacks("the usual RLIMIT_SIGPENDING");
  return sc_require("sigqueue") < 0 ? -1 : sigqueue(sc_running.process ? (pid_t)sc_running.process : getpid(), number, value);
#else
  (void)op, (void)number;
  return sc_lacks("sigqueue");
#endif
}

static int signal_process(const sc_op *op, int number) {
  if (sc_arg(op, "value")) return queue_signal(op, number);
#ifndef SC_NO_FORK
  if (sc_running.process) return kill((pid_t)sc_running.process, number);
#endif
#ifdef SC_PTHREADS
  if (sc_has_capability("process-signals")) return kill(getpid(), number);
#endif
  /* raise signals one thread, which is the whole process only while there is no helper. */
  return sc_helper_running(op) ? sc_lacks("process-signals") : raise(number);
}

SC_OP(signal) {
  char name[24];
  int number, sent;
  SC_UNUSED_RESULT;
  sc_arg_text(op, "signal", name, sizeof name);
  if ((number = sc_use_signal(name)) < 0) return -1;
  sent = sc_arg_is(op, "to", "thread") ? signal_thread(op, number) : signal_process(op, number);
  return sent < 0 && errno == EINVAL ? sc_lacks(name) : sent;
}

SC_OP(await_signal) {
  long long end = sc_port_now() + sc_arg_int(op, "patience", 0);
  char name[24], what[48];
  sigset_t pending;
  int number, is_late;
  SC_UNUSED_RESULT;
  sc_arg_text(op, "signal", name, sizeof name);
  if ((number = sc_use_signal(name)) < 0) return -1;
  do {
    is_late = sc_port_now() > end;
    sigemptyset(&pending);
    if (sigpending(&pending) == 0 && sigismember(&pending, number) == 1) return 0;
    sc_port_sleep(SC_NS_PER_MS / 2);
  } while (!is_late);
  return sc_lacks(strcat(strcpy(what, name), " from that source"));
}

SC_OP(signals) {
  sc_signal_state start, now;
  int number;
  (void)op;
  if (handlers_running && !sc_has_capability("handler-masks")) return sc_lacks("handler-masks");
  SC_STORE(signals_touched, 1);
  read_signal_state(&now);
  memset(&start, 0, sizeof start);
  start.blocked = now.blocked;
  sc_line_signal_change(result, &start, &now);
  sc_line_key(result, "altered");
  for (number = 1; number <= sc_last_signal() && number <= SC_MAX_SIGNAL; number++) {
    struct sigaction action;
    handler_function *initial = number == SIGPIPE ? SIG_IGN : SIG_DFL;
    if (number == SIGKILL || number == SIGSTOP || sigaction(number, NULL, &action) < 0) continue;
    if (action.sa_handler == (set_by[number] ? set_to[number] : initial)) continue;
#ifdef SC_WHEREABOUTS
    if (action.sa_handler == sc_on_crash && !set_by[number]) continue;
#endif
    if (!is_for_programs(number)) continue;
    sc_line_item(result);
    sc_line_add_signal(result, number);
  }
  return 0;
}

void sc_tidy_signals(void) {
  sigset_t none;
  int number, last = SC_LOAD(signals_touched) ? SC_MAX_SIGNAL : 0;
  /* Ignoring a signal discards it if it is pending. Some emulators do that only once it is let in. */
  for (number = 1; number <= last; number++)
    if (is_used[number]) sc_set_disposition(number, SIG_IGN, 0);
  sigemptyset(&none);
  sc_must_change_mask(SIG_SETMASK, &none, NULL);
  for (number = 1; number <= last; number++) {
    if (is_used[number] && number != SIGPIPE) sc_set_disposition(number, SIG_DFL, 0);
    set_by[number] = NULL;
    times_handled[number] = is_used[number] = 0;
  }
  signals_touched = handlers_running = is_resting = 0;
  sc_tidy_handlers();
}

const sc_step sc_signal_steps[] = {
    {"handle", sc_op_disposition}, {"ignore", sc_op_disposition}, {"block", sc_op_mask}, {"unblock", sc_op_mask},
    {"signal", sc_op_signal},      {"signals", sc_op_signals},    {"await-signal", sc_op_await_signal},
    {NULL, NULL},
};

#else

void sc_read_around_call(const sc_op *wait, sc_signal_state *state, int is_after) { (void)wait, (void)state, (void)is_after; }
void sc_line_signal_change(sc_line *line, const sc_signal_state *before, const sc_signal_state *after) {
  (void)line, (void)before, (void)after;
}
int sc_arg_signals(const sc_op *op, const char *key, sc_signal_set *set) {
  (void)op, (void)key, (void)set;
  return sc_lacks("signals");
}
void sc_tidy_signals(void) {}
const sc_step sc_signal_steps[] = {{NULL, NULL}};

#endif
