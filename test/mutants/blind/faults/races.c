/* Faults that need an event in a short window at one edge of the sleep. */
#include "fault.h"

#define WINDOW (50 * US)

static int arm_late(struct call *c)
{
    fd_set missed[CLASSES];
    work_for(c, WINDOW);
    if (scan(c) <= 0)
        return wait_fully(c);
    memcpy(missed, c->out, sizeof missed);
    return wait_deaf(c, deaf_to_sets, missed);
}
FAULT(event_lost_before_sleep,
      "The waiter is queued after the first scan and does not scan again, so an event in the "
      "50 us between them does not end the sleep.",
      .sleep = arm_late);

/* Works under the call's mask, where a handler can run without ending any wait. */
static void work_unmasked(struct call *c)
{
    sigset_t outer;
    if (!c->mask)
        return;
    pthread_sigmask(SIG_SETMASK, c->mask, &outer);
    work_for(c, WINDOW);
    pthread_sigmask(SIG_SETMASK, &outer, NULL);
}

static int unmask_early(struct call *c)
{
    work_unmasked(c);
    return wait_fully(c);
}
FAULT(signal_lost_before_sleep,
      "pselect deals with signals already pending, then sets the mask and sleeps in two steps. "
      "A signal in the 50 us between them is handled and the sleep goes on.",
      .sleep = unmask_early);

static int remask_late(struct call *c)
{
    int n = wait_fully(c);
    if (n >= 0)
        work_unmasked(c);
    return n;
}
FAULT(mask_restored_after_collecting,
      "After a sleep, pselect collects its results before it restores the mask, so a signal in "
      "those 50 us is handled although the call does not fail with EINTR.",
      .sleep = remask_late);

static int trust_wakeup(struct call *c)
{
    int n = wait_fully(c);
    if (n <= 0)
        return n;
    work_for(c, 2 * WINDOW);
    struct call again = *c;
    if (scan(&again))
        return n;
    memset(c->out, 0, sizeof c->out);
    return 0;
}
FAULT(stolen_event_returns_zero,
      "The sleeper scans once more 100 us after a helper thread saw the event and returns "
      "whatever it finds: 0, long before the timeout, if another reader was quicker.",
      .sleep = trust_wakeup);

static int count_before_sets(struct call *c)
{
    int n = wait_fully(c);
    if (n)
        return n;
    work_for(c, WINDOW);
    if (scan(c) < 0)
        memset(c->out, 0, sizeof c->out);
    return 0;
}
FAULT(late_event_set_but_not_counted,
      "A timeout fixes the count while notifications still write to the sets, so an event in "
      "the next 50 us leaves its bit set in a call that returns 0.",
      .sleep = count_before_sets);
