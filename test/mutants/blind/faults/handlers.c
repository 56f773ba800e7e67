/* Faults that need a signal handler to interrupt the wait. */
#include "fault.h"

static int share_time_left(struct call *c)
{
    static PER_THREAD struct timespec left;
    static PER_THREAD unsigned finished;
    unsigned before = finished;
    int n = wait_fully(c);
    if (c->timed) {
        if (n == -EINTR && finished != before)
            c->left = left;
        left = c->left;
        finished++;
    }
    return n;
}
FAULT(nested_call_overwrites_time_left,
      "The time left is kept per thread, so when a handler makes a timed call of its own, the "
      "interrupted select reports that call's time left.",
      .call = share_time_left);

static PER_THREAD struct { uintptr_t frame; int nfds; fd_set in[CLASSES]; } registered;
/* A call made from a handler lies deeper than the sleeping one, or on another stack. */
static bool was_abandoned(const struct call *c)
{
    stack_t stack;
    return registered.frame && (uintptr_t)c + 1024 >= registered.frame &&
           !sigaltstack(NULL, &stack) && !(stack.ss_flags & SS_ONSTACK);
}
static void unregister(int fd)
{
    EACH_CLASS(k)
        FD_CLR(fd, &registered.in[k]);
}
static int sleep_with_leftovers(struct call *c)
{
    fd_set stale[CLASSES] = { 0 };
    bool abandoned = was_abandoned(c);
    if (abandoned)
        EACH_CLASS(k)
            EACH_IN(&registered, &registered.in[k], fd)
                if (identity(fd) && (fd >= c->nfds || !FD_ISSET(fd, &c->in[k])))
                    FD_SET(fd, &stale[k]);
    registered.frame = (uintptr_t)c;
    registered.nfds = c->nfds;
    memcpy(registered.in, c->in, sizeof c->in);
    int n = abandoned ? wait_with_extras(c, stale) : wait_fully(c);
    registered.frame = 0;
    return n;
}
FAULT(jump_out_leaves_registrations,
      "Descriptors are unregistered on the way out, which siglongjmp from a handler skips, so "
      "the abandoned call's descriptors end the thread's next sleep early with 0.",
      .sleep = sleep_with_leftovers, .closed = unregister);

static int restore_own_copy(struct call *c)
{
    sigset_t saved;
    pthread_sigmask(SIG_SETMASK, NULL, &saved);
    int n = wait_fully(c);
    if (n == -EINTR && c->mask)
        pthread_sigmask(SIG_SETMASK, &saved, NULL);
    return n;
}
FAULT(handler_context_mask_discarded,
      "pselect restores the mask from a private copy, undoing the change that a handler made "
      "to uc_sigmask in its context.",
      .call = restore_own_copy);

static int read_clock_after_handler(struct call *c)
{
    struct timespec asked = c->left;
    int64_t start = now_ns();
    int n = wait_fully(c);
    if (n == -EINTR) {
        c->left = asked;
        charge(c, now_ns() - start);
    }
    return n;
}
FAULT(handler_time_charged_to_wait,
      "The time left is worked out in user space once the wait has returned, so the time that "
      "the interrupting handler ran is subtracted too.",
      .call = read_clock_after_handler);

static int set_errno_before_handler(struct call *c)
{
    errno = EINTR;
    int n = wait_fully(c);
    return n == -EINTR && errno > 0 ? -errno : n;
}
FAULT(handler_errno_replaces_eintr,
      "The runtime sets errno and only then runs the deferred handlers, so a handler that does "
      "not save errno makes the call fail with the handler's error.",
      .call = set_errno_before_handler);
