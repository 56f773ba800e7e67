/* epoll: the result buffer, fairness, several waiters and signals. */
#include "fault.h"

static int terminate_list(struct call *c)
{
    int n = wait_fully(c);
    if (n > 0 && n < c->maxevents && can_write(c->events + n, sizeof *c->events))
        memset(c->events + n, 0, sizeof *c->events);
    return n;
}
FAULT(epoll_slot_after_results_cleared,
      "The copy loop clears each slot before it knows that an event follows, so the slot after the last result is zeroed",
      .wait = terminate_list);

static int dequeue_then_copy(struct call *c)
{
    int n = wait_fully(c);
    struct epoll_event lost[16];
    if (n == -EFAULT)
        wait_for(c, lost, c->maxevents < 16 ? c->maxevents : 16, 0);
    return n;
}
FAULT(epoll_efault_consumes_events,
      "Events are dequeued into a bounce buffer before the copy, so EFAULT uses up edges and one-shots",
      .wait = dequeue_then_copy);

static int resume_at_last(struct call *c)
{
    int n = wait_fully(c);
    if (n == c->maxevents && n > 1) {
        struct item *it = item_reported(set_of(c->epfd), &c->events[n - 1]);
        if (is_plain_edge(it) && poll_now(c->epfd, POLLIN) == POLLIN)
            kernel_control(c->epfd, EPOLL_CTL_MOD, it->fd, it->event);
    }
    return n;
}
FAULT(epoll_overflow_repeats_last_edge,
      "When a batch of several events overflows, the rest is spliced back from one item too early, so the last edge is delivered twice",
      .wait = resume_at_last);

static int look_ahead(struct call *c)
{
    int n = wait_fully(c);
    struct set *set = set_of(c->epfd);
    struct epoll_event extra;
    if (n == c->maxevents && set && !set->had_non_level)
        wait_for(c, &extra, 1, 0);
    return n;
}
FAULT(epoll_full_batch_skips_a_turn,
      "In a level-only set the round-robin cursor steps past the item that did not fit, which can starve it for ever",
      .wait = look_ahead);

static int honour_nonblock(struct call *c)
{
    int flags = syscall(SYS_fcntl, c->epfd, F_GETFL);
    if (flags >= 0 && flags & O_NONBLOCK)
        c->timeout = 0;
    return wait_fully(c);
}
FAULT(epoll_nonblocking_set_never_waits,
      "The wait shares the blocking helper of read, so O_NONBLOCK on the epoll descriptor makes every timeout zero",
      .wait = honour_nonblock);

static int look_up_again(struct call *c)
{
    const struct set *set = set_of(c->epfd);
    unsigned generation = set ? set->generation : 0;
    int n = wait_fully(c);
    return n >= 0 && set && (set_of(c->epfd) != set || set->generation != generation) ? -EBADF : n;
}
FAULT(epoll_set_closed_during_wait_ebadf,
      "The wait holds no reference and looks the number up again on waking, so it gives EBADF if another thread closed it",
      .wait = look_up_again);

static int lead(struct call *c)
{
    struct set *set = set_of(c->epfd);
    return set ? counted(&set->sleepers, wait_fully, c) : wait_fully(c);
}

static int follow_leader(struct call *c)
{
    static PER_THREAD atomic_int leading; /* a handler must not wait for its own thread */
    struct set *set = set_of(c->epfd);
    if (!set || !c->timeout || leading)
        return wait_fully(c);
    if (!set->sleepers)
        return counted(&leading, lead, c);
    int n = wait_fully(c);
    while (!n && set->sleepers && set_of(c->epfd) == set) {
        hold_signals(c);
        n = wait_for(c, c->events, c->maxevents, 20 * MS);
    }
    return n;
}
FAULT(epoll_second_waiter_outlasts_timeout,
      "A set has one timer, owned by its first sleeper, so a later waiter cannot time out until the first has left",
      .wait = follow_leader);

static int signals_before_timeout(struct call *c)
{
    int n = wait_fully(c);
    /* An empty ppoll delivers whatever the mask lets in. */
    return !n && !c->timeout && c->mask ? poll_for(c, NULL, 0, 0) : n;
}
FAULT(epoll_zero_timeout_takes_signal,
      "epoll_pwait shares ppoll's loop, so with a zero timeout it delivers a pending signal and gives EINTR instead of 0",
      .wait = signals_before_timeout);

static PER_THREAD atomic_int inside_wait;
static PER_THREAD const struct set *locked_set;

static int wait_holding_lock(struct call *c)
{
    if (inside_wait)
        return wait_fully(c);
    locked_set = set_of(c->epfd);
    return counted(&inside_wait, wait_fully, c);
}

static int control_needing_lock(struct control *c)
{
    return inside_wait && c->set && c->set == locked_set ? -EDEADLK : control_fully(c);
}
FAULT(epoll_control_in_handler_deadlocks,
      "Handlers run before the wait drops the set's error-checking lock, so epoll_ctl on that set from a handler gives EDEADLK",
      .wait = wait_holding_lock, .control = control_needing_lock);
