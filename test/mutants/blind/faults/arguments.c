/* Faults that need unusual but legal arguments. */
#include "fault.h"

/* The timeout is held as an int of milliseconds, as poll wants it. */
static int clamp_to_poll_range(struct call *c)
{
    if (c->timed && left_ns(c) > INT_MAX * MS)
        c->left = (struct timespec){ INT_MAX / 1000, INT_MAX % 1000 * MS };
    return wait_fully(c);
}
FAULT(long_timeout_clamped,
      "A timeout above 24.8 days is cut to that, and the time left is reported from the cut value.",
      .call = clamp_to_poll_range);

/* The scans respect nfds, but subscription goes by whole words. */
static int subscribe_whole_words(struct call *c)
{
    fd_set extra[CLASSES] = { 0 };
    EACH_CLASS(k)
        for (int fd = c->nfds; fd % 64; fd++)
            if (FD_ISSET(fd, &c->in[k]) && identity(fd))
                FD_SET(fd, &extra[k]);
    return wait_with_extras(c, extra);
}
FAULT(bits_above_nfds_wake,
      "A ready descriptor whose bit is set just above nfds ends the sleep early with 0.",
      .sleep = subscribe_whole_words);

static int fetch_whole_sets(struct call *c)
{
    EACH_CLASS(k)
        if (c->nfds && c->user[k] && !can_read(c->user[k], sizeof(fd_set)))
            return -EFAULT;
    return wait_fully(c);
}
FAULT(short_set_read_in_full,
      "A set allocated just large enough for nfds gives EFAULT when it lies at the end of a mapping.",
      .call = fetch_whole_sets);

FAULT(large_nfds_clamped,
      "nfds is cut to FD_SETSIZE, so in larger sets the higher descriptors are neither watched nor cleared.",
      .clamps_nfds = true);

/* Sets that turn out empty take a short cut to a plain sleep, which has no mask. */
static int sleep_plainly_if_empty(struct call *c)
{
    EACH_WATCHED(c, fd)
        return wait_fully(c);
    if (c->user[READ] || c->user[WRITE] || c->user[EXCEPT])
        c->mask = NULL;
    return wait_fully(c);
}
FAULT(empty_sets_skip_mask,
      "pselect ignores its mask when it is given sets and all of them are empty.",
      .call = sleep_plainly_if_empty);
