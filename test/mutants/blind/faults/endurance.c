/* Faults that need many calls, many sleepers or a long wait. */
#include "fault.h"
#include <stdatomic.h>

static int sleep_deaf(struct call *c) { return wait_deaf(c, deaf_to_all, NULL); }
static int take_ticket(struct call *c)
{
    static _Atomic uint16_t tickets;
    return (int16_t)tickets++ < 0 ? scan_then(c, sleep_deaf) : wait_fully(c);
}
FAULT(call_ticket_turns_negative,
      "Each call takes a 16-bit ticket, and the waker skips negative ones as free slots, so "
      "descriptors do not wake calls 32769 to 65536 of a process.",
      .call = take_ticket);

enum { TIMERS = 2048 };
static _Atomic int64_t timer_expiry[TIMERS];
static void drop_timers(void)
{
    for (int i = 0; i < TIMERS; i++)
        timer_expiry[i] = 0;
}
static int abandon_timer(struct call *c)
{
    if (!c->timed)
        return wait_fully(c);
    int64_t now = now_ns();
    int slot = 0;
    while (slot < TIMERS && timer_expiry[slot] > now)
        slot++;
    if (slot == TIMERS)
        return -ENOMEM;
    int n = wait_fully(c);
    if (n > 0)
        timer_expiry[slot] = now_ns() + left_ns(c);
    return n;
}
FAULT(unexpired_timers_fill_table,
      "A sleep that a descriptor ends leaves its timer to run out in a table of 2048, so after "
      "that many quick sleeps with long timeouts, timed sleeps fail with ENOMEM.",
      .sleep = abandon_timer, .forked = drop_timers);

enum { BATCH = 32, COUNT_BITS = 8 };
static bool past_batch(int fd, int class, void *asleep_since)
{
    /* The time of the latest event in us, above the number of sleepers it has woken. */
    static _Atomic int64_t batches[CLASSES][FD_SETSIZE];
    int64_t old = batches[class][fd], next;
    do {
        if (old >> COUNT_BITS < *(int64_t *)asleep_since)
            next = now_ns() / US << COUNT_BITS | 1;
        else if (old % (1 << COUNT_BITS) < BATCH)
            next = old + 1;
        else
            return true;
    } while (!atomic_compare_exchange_weak(&batches[class][fd], &old, next));
    return false;
}
static int sleep_in_crowd(struct call *c)
{
    int64_t since = now_ns() / US;
    return wait_deaf(c, past_batch, &since);
}
FAULT(one_batch_of_sleepers_woken,
      "The waker copies waiters to an array of 32 so as to wake them outside its lock, and never "
      "goes back for more, so further threads on the same descriptor sleep on.",
      .sleep = sleep_in_crowd);

static int sleep_in_slices(struct call *c)
{
    if (!c->mask)
        return wait_fully(c);
    int n = wait_at_most(c, 3 * SEC);
    if (n || !left_ns(c))
        return n;
    c->mask = NULL;
    return wait_fully(c);
}
FAULT(mask_dropped_after_first_slice,
      "The runtime surfaces after 3 s to feed a watchdog and resumes through the code of plain "
      "select, so from then on pselect waits under the thread's own mask.",
      .sleep = sleep_in_slices);

static int narrow_elapsed(struct call *c)
{
    struct timespec asked = c->left;
    int64_t start = now_ns();
    int n = wait_fully(c);
    int64_t elapsed = now_ns() - start;
    if (n && elapsed > UINT32_MAX) {
        c->left = asked;
        charge(c, (uint32_t)elapsed);
    }
    return n;
}
FAULT(elapsed_time_wraps,
      "The time slept is held in 32 bits of nanoseconds, so a wait that is cut short after more "
      "than 4.29 s reports too much time left.",
      .call = narrow_elapsed);
