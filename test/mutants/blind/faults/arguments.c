/* Faults that need odd but legal arguments. */
#include "fault.h"
#include <sys/resource.h>

static int merge_aliases(struct call *c)
{
    int n = wait_fully(c);
    if (n > 0)
        EACH_CLASS(k)
            for (int earlier = 0; earlier < k; earlier++)
                if (c->user[k] && c->user[k] == c->user[earlier])
                    EACH_IN(c, &c->out[earlier], fd)
                        FD_SET(fd, &c->out[k]);
    return n;
}
FAULT(aliased_sets_get_union,
      "All sets are cleared and then ready bits are set in place, so one fd_set passed twice "
      "holds the union of the results, where Linux leaves the last one.",
      .call = merge_aliases);

static int keep_tail(struct call *c)
{
    int n = wait_fully(c);
    EACH_CLASS(k)
        for (int fd = c->nfds; fd < (int)c->bytes * 8; fd++)
            if (FD_ISSET(fd, &c->in[k]))
                FD_SET(fd, &c->out[k]);
    return n;
}
FAULT(bits_past_nfds_survive,
      "Results are stored bit by bit below nfds, so bits above it in the last word stay set, "
      "where Linux clears them.",
      .call = keep_tail);

static int clamp_to_milliseconds(struct call *c)
{
    if (c->timed && left_ns(c) > INT_MAX * MS)
        c->left = (struct timespec){ INT_MAX / 1000, INT_MAX % 1000 * MS };
    return wait_fully(c);
}
FAULT(huge_timeout_comes_back_clamped,
      "The timeout is clamped to poll's INT_MAX milliseconds and the time left derived from "
      "that, so a timeout of a month or more comes back as 24.8 days.",
      .call = clamp_to_milliseconds);

static int check_against_limit(int nfds)
{
    struct rlimit limit;
    /* Programs pass FD_SETSIZE whatever the limit, so a port would soon allow that much. */
    return nfds > FD_SETSIZE && !getrlimit(RLIMIT_NOFILE, &limit) && (rlim_t)nfds > limit.rlim_cur
           ? EINVAL : 0;
}
FAULT(nfds_above_limit_refused,
      "Sets larger than an fd_set go to poll with one entry per number, so an nfds above both "
      "FD_SETSIZE and RLIMIT_NOFILE gives EINVAL, where Linux trims it.",
      .vet = check_against_limit);

static int skip_empty_call(struct call *c)
{
    EACH_WATCHED(c, fd)
        return wait_fully(c);
    if (!left_ns(c))
        c->mask = NULL;
    return wait_fully(c);
}
FAULT(empty_call_skips_mask,
      "A call with no descriptors and a zero timeout returns by a short cut, so pselect used "
      "only to let pending signals in delivers none.",
      .call = skip_empty_call);
