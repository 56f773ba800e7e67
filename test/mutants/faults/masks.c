/* Faults in pselect's signal mask. */
#include "fault.h"

#define FIRST_32_SIGNALS ((word)UINT32_MAX)

sigset_t thread_mask(void)
{
    sigset_t mask;
    sigemptyset(&mask);
    pthread_sigmask(SIG_SETMASK, NULL, &mask);
    return mask;
}

sigset_t mask_while_waiting(const struct call *call)
{
    return call->mask ? *call->mask : thread_mask();
}

/* All 64 signals lie in a sigset_t's first word. */
static word given_signals(const struct call *call) { return call->mask->__val[0]; }
static word blocked_signals(void) { return thread_mask().__val[0]; }

static void wait_with_mask(struct call *call, word signals)
{
    const sigset_t *given = call->mask;
    sigset_t mask = {{signals}};
    call->mask = &mask;
    forward(call);
    call->mask = given;
}

static void ignore_mask(struct call *call) { wait_with_mask(call, blocked_signals()); }
static void only_block(struct call *call) { wait_with_mask(call, given_signals(call) | blocked_signals()); }
static void only_unblock(struct call *call) { wait_with_mask(call, given_signals(call) & blocked_signals()); }
static void unblock_everything(struct call *call) { wait_with_mask(call, 0); }
static void unblock_high_signals(struct call *call) { wait_with_mask(call, given_signals(call) & FIRST_32_SIGNALS); }

static void leave_high_signals(struct call *call)
{
    wait_with_mask(call, (given_signals(call) & FIRST_32_SIGNALS) | (blocked_signals() & ~FIRST_32_SIGNALS));
}

static void swap_mask_separately(struct call *call)
{
    sigset_t original;
    pthread_sigmask(SIG_SETMASK, call->mask, &original);
    call->mask = NULL;
    forward(call);
    pthread_sigmask(SIG_SETMASK, &original, NULL);
}

static void keep_given_mask(struct call *call) { pthread_sigmask(SIG_SETMASK, call->mask, NULL); }

static void restore_first_32_signals(struct call *call)
{
    sigset_t mask = {{blocked_signals() & FIRST_32_SIGNALS}};
    (void)call;
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

static void deliver_pending_signals(struct call *call)
{
    sigset_t original;
    pthread_sigmask(SIG_SETMASK, call->mask, &original);
    pthread_sigmask(SIG_SETMASK, &original, NULL);
}

static void look_for_signals_first(struct call *call)
{
    int nfds = call->nfds;
    call->nfds = 0;
    wait_for(call, 0);
    call->nfds = nfds;
    if (call->result == 0)
        forward(call);
}

static bool take_pending_signal(word signals)
{
    return syscall(SYS_rt_sigtimedwait, &signals, NULL, &(struct timespec){0}, sizeof signals) > 0;
}

static void interrupt_without_handler(struct call *call)
{
    sigset_t pending;
    sigpending(&pending);
    if (!(pending.__val[0] & ~given_signals(call))) {
        forward(call);
        return;
    }
    poll_once(call);
    if (call->result == 0) {
        restore_sets(call);
        fail(call, EINTR);
    }
}

static void discard_deferred_signals(struct call *call)
{
    sigset_t original;
    pthread_sigmask(SIG_BLOCK, call->mask, &original);
    forward(call);
    while (take_pending_signal(given_signals(call) & ~original.__val[0]))
        continue;
    pthread_sigmask(SIG_SETMASK, &original, NULL);
}

static bool lacks_mask(const struct call *call) { return !call->mask; }
static bool polls_with_mask(const struct call *call) { return call->mask && has_zero_timeout(call); }
static bool has_mask_and_no_fds(const struct call *call) { return call->mask && asks_for_nothing(call); }
static bool masks_sigkill(const struct call *call) { return call->mask && sigismember(call->mask, SIGKILL); }

static bool waits_forever_with_mask(const struct call *call) { return call->mask && has_no_timeout(call); }
static bool has_empty_mask(const struct call *call) { return call->mask && !given_signals(call); }

static void leave_one_signal(struct call *call)
{
    word bit = (word)1 << (fault->signal - 1);
    wait_with_mask(call, (given_signals(call) & ~bit) | (blocked_signals() & bit));
}

static void keep_added_signals(struct call *call) { pthread_sigmask(SIG_BLOCK, call->mask, NULL); }

static void store_old_mask(struct call *call)
{
    sigset_t *given = (sigset_t *)call->mask;
    if (is_writable_memory(given, sizeof(word)))
        given->__val[0] = blocked_signals();
}

static word pending_signals(void)
{
    sigset_t pending;
    sigpending(&pending);
    return pending.__val[0];
}

static void interrupt_for_deferred_signal(struct call *call)
{
    sigset_t original;
    pthread_sigmask(SIG_BLOCK, call->mask, &original);
    forward(call);
    if (call->result == 0 && pending_signals() & ~original.__val[0]) {
        restore_sets(call);
        fail(call, EINTR);
    }
    pthread_sigmask(SIG_SETMASK, &original, NULL);
}

static void deliver_lowest_signal_only(struct call *call)
{
    word let_in = pending_signals() & ~given_signals(call);
    word all_but_lowest = let_in & (let_in - 1);
    if (all_but_lowest) {
        poll_once(call);
        if (call->result != 0)
            return;
        restore_sets(call);
        while (take_pending_signal(all_but_lowest))
            continue;
    }
    forward(call);
}

const struct fault mask_faults[] = {
    {"mask-ignored", "the mask has no effect",
     .when = has_mask, .instead = ignore_mask},
    {"mask-ignored-when-polling", "the mask has no effect with a zero timeout",
     .when = polls_with_mask, .instead = ignore_mask},
    {"mask-ignored-without-descriptors", "the mask has no effect when there is nothing to watch",
     .when = has_mask_and_no_fds, .instead = ignore_mask},
    {"null-mask-is-empty", "a null mask unblocks every signal during the wait",
     .only = PSELECT, .when = lacks_mask, .instead = unblock_everything},
    {"mask-not-atomic", "the mask is set, then the wait begins, so a pending signal is missed",
     .when = has_mask, .instead = swap_mask_separately},
    {"mask-only-blocks", "the mask is added to the thread's instead of replacing it",
     .when = has_mask, .instead = only_block},
    {"mask-only-unblocks", "the mask cannot block a signal that the thread accepts",
     .when = has_mask, .instead = only_unblock},
    {"mask-truncated-to-32-signals", "signals above 32 are unblocked whatever the mask says",
     .when = has_mask, .instead = unblock_high_signals},
    {"mask-skips-realtime-signals", "signals above 32 keep the thread's setting",
     .when = has_mask, .instead = leave_high_signals},
    {"mask-with-sigkill-refused", "a mask that holds SIGKILL is EINVAL",
     .when = masks_sigkill, .instead = refuse, .error = EINVAL},
    {"mask-kept-when-ready", "the mask is not restored when a descriptor is ready",
     .when = has_mask, .after = keep_given_mask, .on = READY},
    {"mask-kept-on-eintr", "the mask is not restored on EINTR",
     .when = has_mask, .after = keep_given_mask, .on = INTERRUPTED},
    {"mask-kept-on-ebadf", "the mask is not restored on EBADF",
     .when = has_mask, .after = keep_given_mask, .on = BAD_FD},
    {"mask-restored-to-32-signals", "signals above 32 are unblocked afterwards",
     .when = has_mask, .after = restore_first_32_signals},
    {"pending-signal-beats-ready", "a pending signal gives EINTR although a descriptor is ready",
     .when = has_mask, .instead = look_for_signals_first},
    {"pending-signal-runs-when-ready", "a pending signal's handler runs although the call succeeds",
     .when = has_mask, .after = deliver_pending_signals, .on = READY},
    {"pending-signal-not-delivered", "a pending signal gives EINTR, but is blocked again before its handler runs",
     .when = has_mask, .instead = interrupt_without_handler},
    {"deferred-signal-lost", "a signal that the mask held back is never delivered",
     .when = has_mask, .instead = discard_deferred_signals},
    {"mask-only-unblocks-with-null-timeout", "with a null timeout, the mask cannot block a signal",
     .when = waits_forever_with_mask, .instead = only_unblock},
    {"empty-mask-is-null", "a mask with no signal in it is taken as null",
     .when = has_empty_mask, .instead = ignore_mask},
    {"mask-skips-sigchld", "SIGCHLD, which the port uses itself, keeps the thread's setting",
     .when = has_mask, .instead = leave_one_signal, .signal = SIGCHLD},
    {"mask-skips-last-signal", "the copying of the mask stops one short of SIGRTMAX",
     .when = has_mask, .instead = leave_one_signal, .signal = NSIG - 1},
    {"mask-kept-on-einval", "the mask is not restored on EINVAL",
     .odd_arguments = true, .when = has_mask, .after = keep_given_mask, .on = INVALID},
    {"mask-additions-kept-on-timeout", "signals that the mask blocked stay blocked after a timeout",
     .when = has_mask, .after = keep_added_signals, .on = TIMED_OUT},
    {"mask-argument-overwritten", "the thread's mask is saved into the caller's argument",
     .when = has_mask, .after = store_old_mask},
    {"deferred-signal-gives-eintr", "a signal that the mask held back turns a timeout into EINTR",
     .when = has_mask, .instead = interrupt_for_deferred_signal},
    {"second-pending-signal-lost", "of the pending signals that the mask lets in, all but one are lost",
     .when = has_mask, .instead = deliver_lowest_signal_only},
    {0},
};
