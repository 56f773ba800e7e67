/* poll and ppoll: timeouts, masks and signal handlers. */
#include "fault.h"

static int built_on_ppoll(struct call *c)
{
    c->function = PPOLL;
    return poll_fully(c);
}
FAULT(poll_stopped_time_not_counted,
      "poll is built on ppoll, which restarts with the time that was left, so time spent stopped extends the timeout",
      .poll = built_on_ppoll);

static short unwanted_input(const struct pollfd *wanted, const struct pollfd *seen)
{
    return seen->revents & ~wanted->events & POLLIN;
}

static int restart_on_any_input(struct call *c)
{
    bool timed = c->timeout && c->timeout != FOREVER;
    int n = timed ? scan_now(c) : 0;
    if (n)
        return n;
    struct pollfd *copy = timed ? copy_entries(c) : NULL;
    if (!copy)
        return poll_fully(c);
    /* Input that is already there causes no wake-up. */
    for (nfds_t i = 0; i < c->nfds; i++)
        if (!(copy[i].events & POLLIN) && !poll_now(copy[i].fd, POLLIN))
            copy[i].events |= POLLIN;
    for (;;) {
        n = poll_for(c, copy, c->nfds, left_ns(c));
        if (!can_write(c->fds, c->nfds * sizeof *copy)) {
            n = -EFAULT;
            break;
        }
        for (nfds_t i = 0; i < c->nfds; i++) {
            short unwanted = unwanted_input(&c->fds[i], &copy[i]);
            copy[i].events &= ~unwanted;
            copy[i].revents &= ~unwanted;
        }
        int ready = store_results(c, copy);
        if (n <= 0 || (n = ready))
            break;
        c->start = now_ns();
    }
    free_entries(c, copy);
    return n;
}
FAULT(poll_unwanted_input_restarts_timeout,
      "Wake-ups are not filtered by event, and the retry uses the whole timeout, so input arriving on an entry without POLLIN prolongs the wait",
      .poll = restart_on_any_input);

static bool ignored(int sig)
{
    struct sigaction action;
    if (sigaction(sig, NULL, &action))
        return false;
    bool by_default = sig == SIGCHLD || sig == SIGURG || sig == SIGWINCH || sig == SIGCONT;
    return action.sa_handler == SIG_IGN || (action.sa_handler == SIG_DFL && by_default);
}

static int any_pending_interrupts(struct call *c)
{
    sigset_t pending;
    if (c->mask && !sigpending(&pending))
        for (int sig = 1; sig < NSIG; sig++)
            if (sigismember(&pending, sig) == 1 && !sigismember(c->mask, sig) && ignored(sig)) {
                int n = poll_for(c, c->fds, c->nfds, 0);
                return n ? n : -EINTR;
            }
    return poll_fully(c);
}
FAULT(ppoll_pending_ignored_signal_interrupts,
      "The entry check intersects the pending set with the mask and skips dispositions, so a pending ignored signal gives EINTR",
      .poll = any_pending_interrupts);

static int one_saved_mask(struct call *c)
{
    static PER_THREAD sigset_t saved;
    if (!c->mask)
        return poll_fully(c);
    pthread_sigmask(SIG_SETMASK, NULL, &saved);
    int n = poll_fully(c);
    pthread_sigmask(SIG_SETMASK, &saved, NULL);
    return n;
}
FAULT(ppoll_nested_call_overwrites_saved_mask,
      "The old mask is kept in one slot per thread, so after a handler calls ppoll with a mask the outer call restores the handler's mask",
      .poll = one_saved_mask);

#define WAIT_RECORDS 32

static int pooled_records(struct call *c)
{
    static PER_THREAD int in_use;
    if (!c->timeout)
        return poll_fully(c);
    if (in_use >= WAIT_RECORDS) {
        int n = scan_now(c);
        return n ? n : -ENOMEM;
    }
    in_use++;
    int n = poll_fully(c);
    in_use--;
    return n;
}
FAULT(poll_longjmp_leaks_wait_records,
      "A sleep takes one of 32 records per thread and frees it on return, so after 32 siglongjmps out of the call a poll that must sleep gives ENOMEM",
      .poll = pooled_records);
