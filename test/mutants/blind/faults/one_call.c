/* Faults that a single call shows. */
#include "fault.h"
#include <poll.h>

/* poll reports POLLHUP unasked, and select has no bit for it outside readfds. */
static int sleep_in_poll(struct call *c)
{
    int count = 0;
    EACH_WATCHED(c, fd)
        count++;
    struct pollfd list[count + 1], *p = list;
    EACH_WATCHED(c, fd)
        *p++ = (struct pollfd){ fd, (FD_ISSET(fd, &c->in[READ]) ? POLLIN : 0) |
                                    (FD_ISSET(fd, &c->in[WRITE]) ? POLLOUT : 0) |
                                    (FD_ISSET(fd, &c->in[EXCEPT]) ? POLLPRI : 0), 0 };
    hold_signals(c);
    int n = blocking_syscall(SYS_ppoll, (long)list, count, c->timed ? (long)&c->left : 0,
                             (long)c->mask, KERNEL_SIGSET_SIZE, 0);
    if (n == -EINTR)
        return n;
    for (int i = 0; i < count; i++)
        if (list[i].revents & POLLHUP)
            return scan(c);
    return wait_fully(c);
}
FAULT(hangup_ends_wait,
      "A hang-up on a descriptor watched only for writing or exceptions ends the wait early with 0.",
      .sleep = sleep_in_poll);

/* The wake-up is translated by an if/else-if chain. */
static int keep_first_class(struct call *c)
{
    int n = wait_fully(c);
    for (int k = WRITE; n > 0 && k < CLASSES; k++)
        EACH_IN(c, &c->out[k], fd)
            if (classes_of(c->out, fd) & ((1u << k) - 1)) {
                FD_CLR(fd, &c->out[k]);
                n--;
            }
    return n;
}
FAULT(wake_reports_one_class,
      "A descriptor that becomes ready in several ways at once during the sleep is reported in only one set.",
      .sleep = keep_first_class);

/* The sleep fetches one array of events and never asks whether there are more. */
static int keep_one_batch(struct call *c)
{
    enum { BATCH = 32 };
    int n = wait_fully(c), seen = 0;
    EACH_WATCHED(c, fd)
        if (n > 0 && classes_of(c->out, fd) && ++seen > BATCH) {
            n -= __builtin_popcount(classes_of(c->out, fd));
            EACH_CLASS(k)
                FD_CLR(fd, &c->out[k]);
        }
    return n;
}
FAULT(wake_batch_capped,
      "When more than 32 descriptors become ready together during the sleep, only 32 are reported.",
      .sleep = keep_one_batch);

/* The subtraction repairs a negative fraction but does not borrow the second. */
static int subtract_without_borrow(struct call *c)
{
    long fraction = c->left.tv_nsec;
    bool sleeps = !scan(c);
    int n = wait_fully(c);
    if (sleeps && c->timed && c->left.tv_nsec > fraction && c->left.tv_sec < LONG_MAX)
        c->left.tv_sec++;
    return n;
}
FAULT(time_left_no_borrow,
      "After a sleep, the time left is a second too long whenever the subtraction needs a borrow.",
      .call = subtract_without_borrow);

static int narrow_the_mask(struct call *c)
{
    sigset_t narrow = { 0 };
    if (c->mask) {
        memcpy(&narrow, c->mask, sizeof(uint32_t));
        c->mask = &narrow;
    }
    return wait_fully(c);
}
FAULT(mask_loses_realtime,
      "pselect keeps only 32 bits of its mask, so real-time signals that it should block get in.",
      .call = narrow_the_mask);
