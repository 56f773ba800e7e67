/* Faults that need something to happen just as the call enters or leaves. */
#include "fault.h"

#define BOOKKEEPING (30 * US)
#define HANDOVER (500 * US)

static bool came_too_early(int fd, int class, void *early)
{
    return FD_ISSET(fd, &((fd_set *)early)[class]);
}

/* Scans first and subscribes afterwards: an edge in between is never seen. */
static int subscribe_after_scan(struct call *c)
{
    hold_signals(c);
    work_for(c, BOOKKEEPING);
    if (scan(c) <= 0)
        return wait_fully(c);
    fd_set early[CLASSES];
    memcpy(early, c->out, sizeof early);
    return wait_deaf(c, came_too_early, early);
}
FAULT(wakeup_lost_at_entry,
      "An event in the few microseconds between the first scan and the sleep does not wake the call.",
      .sleep = subscribe_after_scan);

/* Signals already pending were dealt with by the first scan; later ones were not. */
static int unmask_then_sleep(struct call *c)
{
    if (!c->mask)
        return wait_fully(c);
    pthread_sigmask(SIG_SETMASK, c->mask, &c->outer_mask);
    c->held = true;
    work_for(c, BOOKKEEPING);
    return wait_fully(c);
}
FAULT(signal_slips_in_at_entry,
      "A signal that arrives just after pselect starts runs its handler without ending the wait.",
      .sleep = unmask_then_sleep);

/* A poller thread hands the event over; if it is gone by then, the call starts afresh. */
static int retry_from_the_top(struct call *c)
{
    struct timespec whole = c->left;
    hold_signals(c);
    for (;; c->left = whole) {
        int n = wait_fully(c);
        if (n <= 0)
            return n;
        syscall(SYS_nanosleep, &(struct timespec){ 0, HANDOVER }, NULL);
        charge(c, HANDOVER);
        if ((n = scan(c)))
            return n > 0 ? n : wait_fully(c);
    }
}
FAULT(stolen_event_restarts_timeout,
      "When someone else consumes the event that woke the call, the whole timeout starts again.",
      .sleep = retry_from_the_top);

/* The count is settled by the timer, but callbacks fill the sets until unhooked. */
static int unhook_after_counting(struct call *c)
{
    int n = wait_fully(c);
    if (!n) {
        work_for(c, BOOKKEEPING);
        rescan(c, 0);
    }
    return n;
}
FAULT(late_event_uncounted,
      "An event that comes just as the timeout expires has its bit set although the call returns 0.",
      .sleep = unhook_after_counting);

/* Signals are read from a signalfd in the same batch, and descriptors win. */
static int prefer_descriptors(struct call *c)
{
    int n = wait_fully(c);
    if (n > 0)
        take_pending(c);
    return n;
}
FAULT(signal_lost_with_event,
      "A signal that reaches a sleeping pselect together with a descriptor event is discarded.",
      .sleep = prefer_descriptors);
