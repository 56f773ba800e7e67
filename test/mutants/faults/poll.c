/* Faults of poll and ppoll. Both go through one function, which looks at the fault's name. */
#include "fault.h"

#include <dlfcn.h>

/* glibc declares the array as one that the call only writes. */
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"

enum { MOST_ENTRIES = 64 };

const struct fault poll_faults[] = {
    {.name = "poll-ignores-rdnorm", "POLLRDNORM alone is never answered (gVisor)"},
    {.name = "poll-no-rdhup", "a peer's shutdown gives no POLLRDHUP (WSL)"},
    {.name = "poll-no-hup", "the other end's close gives POLLIN in place of POLLHUP (Graphene)"},
    {.name = "poll-merges-repeats", "entries for one descriptor get each other's events (Cygwin)"},
    {.name = "poll-negative-is-invalid", "a negative descriptor gets POLLNVAL (Occlum)"},
    {.name = "poll-raw-keeps-timeout", "the ppoll system call does not write the time left (FEX)"},
    {.name = "poll-leaves-revents", "the revents of an idle entry is not cleared"},
    {.name = "poll-counts-bits", "the count is of bits, not of entries"},
    {.name = "poll-closed-is-ebadf", "a closed descriptor fails the whole call"},
    {.name = "poll-only-minus-one", "a negative timeout other than -1 is refused"},
    {.name = "poll-ignores-mask", "ppoll does not install its mask"},
    {0},
};

static __typeof__(poll) *real_poll;
static __typeof__(ppoll) *real_ppoll;
static long (*real_syscall)(long, ...);

__attribute__((constructor)) static void find_poll(void)
{
    real_poll = dlsym(RTLD_NEXT, "poll");
    real_ppoll = dlsym(RTLD_NEXT, "ppoll");
    real_syscall = dlsym(RTLD_NEXT, "syscall");
}

bool is_active(const char *name)
{
    return strcmp(fault->name, name) == 0;
}

struct poll_call {
    struct pollfd *fds;
    nfds_t count;
    int milliseconds;
    const struct timespec *timeout;
    const sigset_t *mask;
    bool is_ppoll;
};

static int forward_poll(const struct poll_call *call)
{
    if (!real_poll)
        find_poll();
    if (call->is_ppoll)
        return real_ppoll(call->fds, call->count, call->timeout, is_active("poll-ignores-mask") ? NULL : call->mask);
    if (call->milliseconds < -1 && is_active("poll-only-minus-one"))
        return errno = EINVAL, -1;
    return real_poll(call->fds, call->count, call->milliseconds);
}

static short spoiled(const struct pollfd *fds, nfds_t count, nfds_t at, short stale)
{
    short events = fds[at].revents;
    if (is_active("poll-no-rdhup"))
        return events & ~POLLRDHUP;
    if (is_active("poll-no-hup") && events & POLLHUP)
        return (events & ~POLLHUP) | (fds[at].events & POLLIN);
    if (is_active("poll-ignores-rdnorm") && !(fds[at].events & POLLIN))
        return events & ~POLLRDNORM;
    if (is_active("poll-negative-is-invalid") && fds[at].fd < 0)
        return POLLNVAL;
    if (is_active("poll-leaves-revents") && !events)
        return stale;
    for (nfds_t other = 0; other < count && is_active("poll-merges-repeats"); other++)
        events |= fds[other].fd == fds[at].fd ? fds[other].revents : 0;
    return events;
}

static int perform_poll(const struct poll_call *call)
{
    struct pollfd *fds = call->fds;
    short stale[MOST_ENTRIES];
    if (strncmp(fault->name, "poll-", 5) != 0 || call->count > MOST_ENTRIES
        || !is_writable_memory(fds, call->count * sizeof *fds))
        return forward_poll(call);
    for (nfds_t at = 0; at < call->count; at++)
        stale[at] = fds[at].revents;
    int result = forward_poll(call);
    for (nfds_t at = 0; result >= 0 && at < call->count; at++) {
        short true_events = fds[at].revents;
        if (true_events & POLLNVAL && is_active("poll-closed-is-ebadf"))
            return errno = EBADF, -1;
        fds[at].revents = spoiled(fds, call->count, at, stale[at]);
        if (is_active("poll-counts-bits") && true_events)
            result += __builtin_popcount(true_events) - 1;
        else if (!is_active("poll-leaves-revents"))
            result += !true_events - !fds[at].revents;
    }
    return result;
}

int poll(struct pollfd *fds, nfds_t count, int milliseconds)
{
    return perform_poll(&(struct poll_call){.fds = fds, .count = count, .milliseconds = milliseconds});
}

int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
    return perform_poll(&(struct poll_call){.fds = fds, .count = count, .timeout = timeout, .mask = mask, .is_ppoll = true});
}

/* The raw entries go through this function of the libc's. */
long syscall(long number, ...)
{
    long given[6];
    struct timespec copy;
    __builtin_va_list list;
    __builtin_va_start(list, number);
    for (int at = 0; at < 6; at++)
        given[at] = __builtin_va_arg(list, long);
    __builtin_va_end(list);
    if (!real_syscall)
        find_poll();
    if (number == SYS_ppoll && is_active("poll-raw-keeps-timeout") && is_readable_memory((void *)given[2], sizeof copy))
        given[2] = (long)memcpy(&copy, (void *)given[2], sizeof copy);
    return real_syscall(number, given[0], given[1], given[2], given[3], given[4], given[5]);
}
