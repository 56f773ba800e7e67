/* Faults that depend on what a signal handler is, does, or how it ends. */
#include "fault.h"

static uint64_t handled_signals(void)
{
    uint64_t handled = 0;
    for (int sig = 1; sig < NSIG; sig++) {
        struct sigaction action;
        if (!sigaction(sig, NULL, &action) && action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN)
            handled |= 1ULL << (sig - 1);
    }
    return handled;
}

/* Whether a handler ran is judged from the disposition after the delivery. */
static int judge_afterwards(struct call *c)
{
    hold_signals(c);
    for (;;) {
        uint64_t before = handled_signals();
        int n = wait_fully(c);
        if (n != -EINTR || !(before & ~handled_signals()))
            return n;
    }
}
FAULT(one_shot_handler_resumes_wait,
      "A handler that is gone once it has run, as with SA_RESETHAND, does not end the sleep.",
      .sleep = judge_afterwards);

/* The sets are put back after a failure from a single save area for each thread. */
static int save_per_thread(struct call *c)
{
    static PER_THREAD fd_set saved[CLASSES];
    memcpy(saved, c->in, sizeof saved);
    int n = wait_fully(c);
    EACH_CLASS(k)
        if (n == -EINTR && c->user[k])
            memcpy(c->user[k], &saved[k], c->bytes);
    return n;
}
FAULT(nested_call_clobbers_sets,
      "When the interrupting handler itself calls select, the outer call returns EINTR with the inner call's sets.",
      .call = save_per_thread);

/* Only the outermost call swaps masks, and a jump skips the decrement. */
static int swap_mask_if_outermost(struct call *c)
{
    static PER_THREAD volatile int depth;
    if (depth++)
        c->mask = NULL;
    int n = wait_fully(c);
    depth--;
    return n;
}
FAULT(jump_out_disables_mask,
      "While an earlier call of the thread has not returned, as after siglongjmp from a handler, pselect ignores its mask.",
      .call = swap_mask_if_outermost);

static int set_errno_before_handler(struct call *c)
{
    errno = EINTR;
    int n = wait_fully(c);
    return n == -EINTR && errno > 0 ? -errno : n;
}
FAULT(handler_errno_leaks,
      "An interrupted call fails with whatever errno the handler left behind instead of EINTR.",
      .call = set_errno_before_handler);

/* A pending signal is detected by taking it, and is then raised again by number. */
static int take_and_raise(struct call *c)
{
    int sig;
    if (c->mask && !scan(c) && (sig = take_pending(c)))
        raise(sig);
    return wait_fully(c);
}
FAULT(pending_signal_loses_info,
      "A signal already pending when pselect unblocks it reaches an SA_SIGINFO handler without its sender, code and value.",
      .call = take_and_raise);
