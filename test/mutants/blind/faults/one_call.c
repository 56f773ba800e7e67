/* Faults that a single call shows. */
#include "fault.h"

static int hangup_as_writable(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_IN(c, &c->in[WRITE], fd)
        if (poll_events(fd) & POLLHUP)
            FD_SET(fd, &forced[WRITE]);
    return report_as_ready(c, forced);
}
FAULT(hangup_counts_as_writable,
      "One mask, POLLHUP|POLLERR, is added to both directions, so a descriptor that has hung up "
      "before the call is writable even where Linux says not, as at a pipe's read end.",
      .call = hangup_as_writable);

static bool only_in_error(int fd, int class)
{
    return class == READ && (poll_events(fd) & (POLLIN | POLLHUP | POLLERR)) == POLLERR;
}
static int error_unreadable(struct call *c) { return wait_hiding(c, only_in_error); }
FAULT(bare_error_not_readable,
      "The translation from poll maps POLLERR to the write set only, so a descriptor with an "
      "error but neither data nor hang-up is not readable.",
      .call = error_unreadable);

static int ready_beats_closed(struct call *c)
{
    int n = wait_fully(c);
    if (n != -EBADF)
        return n;
    EACH_WATCHED(c, fd)
        if (!identity(fd))
            EACH_CLASS(k)
                FD_CLR(fd, &c->in[k]);
    n = scan(c);
    return n ? n : -EBADF;
}
FAULT(ready_descriptor_hides_ebadf,
      "POLLNVAL is looked for only when the count is zero, so a closed descriptor is silently "
      "dropped if another one is ready.",
      .call = ready_beats_closed);

static int hangup_ends_wait(struct call *c)
{
    /* The first scan was empty, so nobody asked about this condition. */
    EACH_WATCHED(c, fd)
        if (!FD_ISSET(fd, &c->in[READ]) && poll_events(fd) & POLLHUP)
            return scan(c);
    return wait_fully(c);
}
FAULT(unasked_hangup_returns_zero,
      "poll reports a hang-up unasked and the wrapper does not wait again, so the call returns 0 "
      "at once if a descriptor outside the read set has already hung up.",
      .sleep = hangup_ends_wait);

static int ebadf_without_time(struct call *c)
{
    int n = wait_fully(c);
    if (n == -EBADF)
        c->left = (struct timespec){ 0, 0 };
    return n;
}
FAULT(ebadf_zeroes_time_left,
      "The time left starts as zero and is filled in by the wait, which a closed descriptor "
      "skips, so EBADF comes with a zeroed timeval.",
      .call = ebadf_without_time);
