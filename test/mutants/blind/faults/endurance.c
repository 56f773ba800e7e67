/* Faults that need many calls, many sleepers or a long wait. */
#include "fault.h"
#include <sys/timerfd.h>

/* The early return for EINTR skips closing the sleep's timer. It is made only
 * then, so that it cannot disturb descriptor numbers at any other time. */
static int leak_timer(struct call *c)
{
    int n = wait_fully(c);
    if (n == -EINTR && c->timed)
        timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);
    return n;
}
FAULT(interrupt_leaks_descriptor,
      "Every timed sleep that a signal interrupts leaks one descriptor.",
      .sleep = leak_timer);

/* Set during a sleep, so that its destructor sees threads that end in one. */
static pthread_key_t asleep;
static _Atomic int slots_taken;

static void take_slot(void *unused) { (void)unused; slots_taken++; }
static void free_slot(void *unused) { (void)unused; slots_taken--; }
static void free_at_thread_end(void) { pthread_key_create(&asleep, free_slot); }
static void lose_at_thread_end(void) { pthread_key_create(&asleep, take_slot); }

static void empty_table(void)
{
    slots_taken = 0;
    pthread_setspecific(asleep, NULL);
}

/* A sleeper that finds the table full goes to sleep all the same. */
static int sleep_in_table(struct call *c)
{
    enum { SLOTS = 64 };
    if (!pthread_getspecific(asleep) && ++slots_taken > SLOTS) {
        slots_taken--;
        return wait_deaf(c, deaf_to_all, NULL);
    }
    pthread_setspecific(asleep, &asleep);
    int n = wait_fully(c);
    if (pthread_getspecific(asleep))    /* unless a nested call gave it back */
        slots_taken--;
    pthread_setspecific(asleep, NULL);
    return n;
}
FAULT(waiter_table_overflows,
      "A thread that starts to sleep while 64 others are asleep is not woken by its descriptors.",
      .sleep = sleep_in_table, .start = free_at_thread_end, .forked = empty_table);

/* No cleanup handler returns the wait block to its pool. */
static int sleep_without_cleanup(struct call *c)
{
    enum { POOL = 32 };
    if (slots_taken >= POOL)
        return -ENOMEM;
    pthread_setspecific(asleep, &asleep);
    int n = wait_fully(c);
    pthread_setspecific(asleep, NULL);
    return n;
}
FAULT(cancellation_drains_pool,
      "Once 32 threads have been cancelled in their sleep, every call that must sleep fails with ENOMEM.",
      .sleep = sleep_without_cleanup, .start = lose_at_thread_end, .forked = empty_table);

static PER_THREAD uint64_t ticket;

/* The wake-up carries 16 bits of the ticket and is compared with all of it. */
static int match_ticket(struct call *c)
{
    return (uint16_t)ticket == ticket ? wait_fully(c) : wait_deaf(c, deaf_to_all, NULL);
}

static int draw_ticket(struct call *c)
{
    ticket++;
    return scan_then(c, match_ticket);
}
FAULT(ticket_outgrows_tag,
      "After a thread has made 65536 calls, descriptors no longer wake its sleeps.",
      .call = draw_ticket);

/* To save power, an idle waiter is moved from the event queue to a slow poll. */
static int demote_idle_waiter(struct call *c)
{
    hold_signals(c);
    int n = wait_at_most(c, 2 * SEC), nfds = c->nfds;
    while (!n && left_ns(c)) {
        c->nfds = 0;
        n = wait_at_most(c, 500 * MS);
        c->nfds = nfds;
        if (!n)
            n = scan(c);
    }
    return n;
}
FAULT(long_sleep_polls_slowly,
      "After two seconds asleep, the call looks at its descriptors only twice a second.",
      .sleep = demote_idle_waiter);
