/* poll: the array, its limits, and what changes during the wait. */
#include "fault.h"

static int bounded_by_limit(struct call *c)
{
    struct rlimit limit;
    getrlimit(RLIMIT_NOFILE, &limit);
    bool any = false;
    EACH_ENTRY(c, p)
        any |= p->fd >= 0 && (rlim_t)p->fd >= limit.rlim_cur;
    if (!any)
        return poll_fully(c);
    scan_now(c);
    EACH_ENTRY(c, p)
        if (p->fd >= 0 && (rlim_t)p->fd >= limit.rlim_cur)
            p->revents = POLLNVAL;
    return count_ready(c);
}
FAULT(poll_descriptor_above_limit_invalid,
      "Descriptors are range-checked against RLIMIT_NOFILE, so one opened before the limit was lowered gets POLLNVAL",
      .poll = bounded_by_limit);

static int copy_back_everything(struct call *c)
{
    struct pollfd *copy = copy_entries(c);
    if (!copy)
        return poll_fully(c);
    int n = poll_for(c, copy, c->nfds, left_ns(c));
    /* A signal handler runs after the copy would have been made, so its changes stay. */
    if (store_results(c, copy) < 0)
        n = -EFAULT;
    else if (n >= 0)
        memcpy(c->fds, copy, c->nfds * sizeof *copy);
    free_entries(c, copy);
    return n;
}
FAULT(poll_copies_back_whole_entries,
      "The array is marshalled in and out as one block, which undoes another thread's change to fd or events during the wait",
      .poll = copy_back_everything);

#define GROUP 64 /* as many handles as one host wait takes */

static int only_waking_group(struct call *c)
{
    if (c->nfds <= GROUP || !c->timeout)
        return poll_fully(c);
    int n = scan_now(c);
    if (n || (n = poll_fully(c)) <= 0)
        return n;
    nfds_t first = 0;
    while (first < c->nfds && !c->fds[first].revents)
        first++;
    for (nfds_t i = (first / GROUP + 1) * GROUP; i < c->nfds; i++)
        c->fds[i].revents = 0;
    return count_ready(c);
}
FAULT(poll_wake_rescans_one_group,
      "Long arrays are waited on in groups of 64, and after a sleep only the first group with an event is reported",
      .poll = only_waking_group);

static int validate_once(struct call *c)
{
    int n = c->timeout ? scan_now(c) : 0;
    if (n)
        return n;
    struct pollfd *copy = c->timeout ? copy_entries(c) : NULL;
    if (!copy)
        return poll_fully(c);
    for (;;) {
        n = poll_for(c, copy, c->nfds, left_ns(c));
        for (nfds_t i = 0; i < c->nfds; i++)
            if (copy[i].revents & POLLNVAL)
                copy[i] = (struct pollfd){ .fd = -1 };
        int ready = store_results(c, copy);
        if (ready < 0)
            n = ready;
        if (n <= 0 || (n = ready))
            break;
    }
    free_entries(c, copy);
    return n;
}
FAULT(poll_close_during_wait_not_invalid,
      "Descriptors are validated only on entry, so one closed during the sleep comes back with no bits instead of POLLNVAL",
      .poll = validate_once);

#define QUEUE_SLOTS 8
static atomic_int queued[MAX_FD];

static void empty_queues(void)
{
    for (int fd = 0; fd < MAX_FD; fd++)
        if (queued[fd])
            queued[fd] = 0;
}

static void reset_after_fork(void) { pthread_atfork(NULL, NULL, empty_queues); }

static int fixed_queue(struct call *c)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    int fd = c->nfds == 1 ? c->fds->fd : -1;
    if (fd < 0 || fd >= MAX_FD || !c->timeout)
        return poll_fully(c);
    pthread_once(&once, reset_after_fork);
    if (queued[fd] < QUEUE_SLOTS)
        return counted(&queued[fd], poll_fully, c);
    int n = scan_now(c);
    if (n || (n = poll_for(c, NULL, 0, left_ns(c))))
        return n;
    return poll_for(c, c->fds, 1, 0);
}
FAULT(poll_ninth_waiter_not_woken,
      "One-entry polls park in eight slots of the descriptor, so a ninth thread sees the event only when its timeout ends",
      .poll = fixed_queue);
