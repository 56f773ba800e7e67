/* Takes note of a call's arguments without trusting any pointer. */
#include "fault.h"

#include <sys/uio.h>
#include <time.h>

/* The kernel copies the range onto itself, so a bad address is an error and not a crash. */
bool is_writable_memory(void *address, size_t size)
{
    struct iovec range = {address, size};
    return process_vm_readv(gettid(), &range, 1, &range, 1, 0) == (ssize_t)size;
}

bool is_readable_memory(const void *address, size_t size)
{
    word scratch[TRACKED_WORDS + 1];
    struct iovec to = {scratch, sizeof scratch}, from = {(void *)address, size};
    return process_vm_readv(gettid(), &to, 1, &from, 1, 0) == (ssize_t)size;
}

static bool note_sets(struct call *call)
{
    if (call->nfds < 0 || call->nfds > TRACKED_FDS)
        return false;
    size_t size = bytes_for(call->nfds);
    FOR_EACH_SET(call, set) {
        if (!is_writable_memory(call->sets[set], size))
            return false;
        for (int earlier = 0; earlier < set; earlier++)
            if (call->sets[earlier] == call->sets[set])
                return false;
        memcpy(call->asked[set], call->sets[set], size);
    }
    call->tracked = call->nfds;
    return true;
}

static bool note_timeout(struct call *call)
{
    call->limit = FOREVER;
    if (call->timeval) {
        if (!is_writable_memory(call->timeval, sizeof *call->timeval))
            return false;
        struct timeval given = *call->timeval;
        if (given.tv_usec != (int32_t)given.tv_usec) /* its meaning depends on the libc */
            return false;
        call->invalid_timeout = given.tv_sec < 0 || given.tv_usec < 0;
        if (!call->invalid_timeout)
            call->limit = given.tv_sec * SECOND + given.tv_usec * MICROSECOND;
    } else if (call->timespec) {
        if (!is_readable_memory(call->timespec, sizeof *call->timespec))
            return false;
        struct timespec given = *call->timespec;
        call->invalid_timeout = given.tv_sec < 0 || given.tv_nsec < 0 || given.tv_nsec >= SECOND;
        if (!call->invalid_timeout)
            call->limit = given.tv_sec * SECOND + given.tv_nsec;
    }
    return !call->invalid_timeout;
}

/* Tells whether the arguments are ordinary, so that a fault may use them freely. */
bool note_arguments(struct call *call)
{
    bool ordinary = note_sets(call);
    ordinary &= note_timeout(call);
    ordinary &= !call->mask || is_readable_memory(call->mask, sizeof *call->mask);
    call->started = now();
    return ordinary;
}

nanos now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * SECOND + time.tv_nsec;
}

nanos time_left(const struct call *call)
{
    if (!has_timeout(call))
        return FOREVER;
    nanos left = call->started + call->limit - now();
    return left > 0 ? left : 0;
}

void store_timeval(struct call *call, nanos value)
{
    nanos seconds = value / SECOND;
    call->timeval->tv_sec = seconds > LONG_MAX ? LONG_MAX : seconds;
    call->timeval->tv_usec = value % SECOND / MICROSECOND;
}

bool has_timeout(const struct call *call) { return call->limit != FOREVER; }
bool has_zero_timeout(const struct call *call) { return call->limit == 0; }
bool has_positive_timeout(const struct call *call) { return call->limit > 0; }
bool has_no_timeout(const struct call *call) { return !call->timeval && !call->timespec; }
bool has_mask(const struct call *call) { return call->mask != NULL; }
bool may_block(const struct call *call) { return call->limit != 0; }
