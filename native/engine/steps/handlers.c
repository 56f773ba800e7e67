/* Handlers with flags, what they are told of a delivery, and one that leaves a call by a jump. */
#include "steps.h"

#ifdef SC_RICH_HANDLERS
#include <setjmp.h>

/* Room for nested steps, each of which has a line on the stack. */
#define ALTERNATE_STACK_BYTES (32 * SC_LINE_MAX)
#define MOST_VALUES_NOTED 100000000

static char *alternate_stack;
static long installing_thread;
static siginfo_t *volatile delivery_info;
static ucontext_t *volatile delivery_context;
static volatile int queued_values;

SC_HANDLER_ENTRY static void on_signal_with_info(int number, siginfo_t *info, void *context) {
  siginfo_t *outer_info = delivery_info;
  ucontext_t *outer_context = delivery_context;
  delivery_info = info;
  delivery_context = context;
  if (info->si_code == SI_QUEUE && queued_values < MOST_VALUES_NOTED)
    queued_values = queued_values * 10 + info->si_value.sival_int % 10;
  sc_on_signal(number);
  delivery_info = outer_info;
  delivery_context = outer_context;
}

static int use_alternate_stack(int flags) {
  stack_t stack;
  if (!alternate_stack && !(alternate_stack = malloc(ALTERNATE_STACK_BYTES))) return -1;
  stack.ss_sp = alternate_stack;
  stack.ss_size = ALTERNATE_STACK_BYTES;
  stack.ss_flags = flags;
  if (sigaltstack(&stack, NULL) < 0) return -1;
  stack.ss_sp = NULL;
  return flags || (sigaltstack(NULL, &stack) == 0 && stack.ss_sp == alternate_stack) ? 0 : -1;
}

static long own_thread_id(void) {
  long id = syscall(__NR_gettid);
  return id > 0 ? id : id < 0 ? sc_broke("gettid") : sc_had_no_effect("gettid");
}

int sc_refine_action(const sc_op *op, struct sigaction *action) {
  const char *flags = sc_arg(op, "flags");
  char flag[16];
  if (flags) installing_thread = own_thread_id();
  while (sc_next_item(&flags, flag, sizeof flag)) {
    if (strcmp(flag, "SA_NODEFER") == 0) action->sa_flags |= SA_NODEFER;
    if (strcmp(flag, "SA_RESETHAND") == 0) action->sa_flags |= (int)SA_RESETHAND;
    if (strcmp(flag, "SA_ONSTACK") == 0) action->sa_flags |= SA_ONSTACK;
    if (strcmp(flag, "SA_SIGINFO") == 0) action->sa_flags |= SA_SIGINFO;
  }
  if (action->sa_flags & SA_SIGINFO && sc_around.has_short_signal_queue) return sc_lacks("the usual RLIMIT_SIGPENDING");
  if (action->sa_flags & SA_SIGINFO) action->sa_sigaction = on_signal_with_info;
  return action->sa_flags & SA_ONSTACK && use_alternate_stack(0) < 0 ? sc_lacks("sigaltstack") : 0;
}

SC_OP(delivery) {
  const siginfo_t *info = delivery_info;
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "is", "on-alternate-stack"))
    return alternate_stack && (uintptr_t)&info - (uintptr_t)alternate_stack < ALTERNATE_STACK_BYTES;
  if (sc_arg_is(op, "is", "in-installing-thread")) return own_thread_id() == installing_thread;
  if (!info) return 0;
  if (sc_arg_is(op, "is", "from-this-process")) return info->si_pid == getpid();
  if (sc_arg_is(op, "is", "from-another-process")) return info->si_pid > 0 && info->si_pid != getpid();
  if (sc_arg_is(op, "is", "by-kill")) return info->si_code == SI_USER;
  if (sc_arg_is(op, "is", "by-sigqueue")) return info->si_code == SI_QUEUE;
  if (sc_arg_is(op, "is", "by-pthread_kill")) return info->si_code == SI_TKILL;
  return info->si_code == (sc_arg_is(op, "is", "by-child-exit") ? CLD_EXITED : CLD_KILLED);
}

SC_OP(saved_mask) {
  char name[24];
  int number;
  SC_UNUSED_RESULT;
  sc_arg_text(op, "signal", name, sizeof name);
  if ((number = sc_use_signal(name)) < 0) return -1;
  if (!delivery_context) return 0;
  if (strcmp(op->name, "block-on-return") == 0) return sigaddset(&delivery_context->uc_sigmask, number);
  return sigismember(&delivery_context->uc_sigmask, number);
}

SC_OP(queued_values) {
  (void)op;
  SC_UNUSED_RESULT;
  return queued_values;
}

#ifndef SC_NO_TIMERS
static sigjmp_buf way_out;

SC_HANDLER_ENTRY static void jump_out(int number) {
  sc_note_activity(SC_BUSY);
  siglongjmp(way_out, number);
}

static int ring_after(long microseconds) {
  struct itimerval timer;
  memset(&timer, 0, sizeof timer);
  timer.it_value.tv_sec = microseconds / 1000000;
  timer.it_value.tv_usec = microseconds % 1000000;
  return setitimer(ITIMER_REAL, &timer, NULL);
}

/* Under load the jump may come before the call, which does no harm. */
static int is_left_by_jump(const sc_op *op, sc_call *call) {
  sc_call_prepare(call);
  if (sigsetjmp(way_out, 1)) return 1;
  if (ring_after((long)(sc_arg_int(op, "after", 0) / 1000)) < 0) return -1;
  sc_call_make(call);
  return ring_after(0);
}

SC_OP(jump_out_of_call) {
  long long times = sc_arg_int(op, "times", 1), jumps = 0;
  struct sigaction former;
  sigset_t mask;
  sc_call call;
  int outcome = 0;
  SC_UNUSED_RESULT;
  if (sc_arg_signals(op, "mask", &mask) < 0 || sigaction(SIGALRM, NULL, &former) < 0) return -1;
  if (sc_set_disposition(SIGALRM, jump_out, 0) < 0) return sc_broke("sigaction");
  while (times-- > 0 && outcome >= 0) {
    outcome = sc_call_open(&call, op, sc_arg(op, "mask") ? &mask : NULL, sizeof mask);
    if (outcome == 0) jumps += outcome = is_left_by_jump(op, &call);
    sc_call_close(&call);
  }
  if (outcome < 0) sc_broke("the set-up of a call");
  return sigaction(SIGALRM, &former, NULL) < 0 ? sc_broke("sigaction") : jumps;
}
#endif

void sc_tidy_handlers(void) {
  queued_values = 0;
  if (!alternate_stack || use_alternate_stack(SS_DISABLE) < 0) return;
  free(alternate_stack);
  alternate_stack = NULL;
}

const sc_step sc_handler_steps[] = {
    {"delivery", sc_op_delivery},
    {"saved-mask-has", sc_op_saved_mask},
    {"block-on-return", sc_op_saved_mask},
    {"queued-values", sc_op_queued_values},
#ifndef SC_NO_TIMERS
    {"jump-out-of-call", sc_op_jump_out_of_call},
#endif
    {NULL, NULL},
};

#else
#ifndef SC_NO_SIGNALS
int sc_refine_action(const sc_op *op, struct sigaction *action) {
  (void)action;
  return sc_arg(op, "flags") ? sc_lacks("handler-flags") : 0;
}
#endif
void sc_tidy_handlers(void) {}
const sc_step sc_handler_steps[] = {{"queued-values", sc_step_is_lacking}, {"jump-out-of-call", sc_step_is_lacking}, {NULL, NULL}};
#endif
