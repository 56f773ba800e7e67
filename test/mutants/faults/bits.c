/* Edits the sets while keeping the count, the timeout and the other descriptors right. */
#include "fault.h"

size_t bytes_for(int nfds)
{
    return ((size_t)nfds + WORD_BITS - 1) / WORD_BITS * sizeof(word);
}

bool has_bit(const word *bits, int fd)
{
    return bits[fd / WORD_BITS] >> fd % WORD_BITS & 1;
}

void put_bit(word *bits, int fd, bool value)
{
    if (has_bit(bits, fd) != value)
        bits[fd / WORD_BITS] ^= (word)1 << fd % WORD_BITS;
}

bool was_asked(const struct call *call, int set, int fd)
{
    return fd < call->tracked && has_bit(call->asked[set], fd);
}

/* Linux leaves bits past the descriptor table set and uncounted; those are not reports. */
bool is_reported(const struct call *call, int set, int fd)
{
    return call->result > 0 && call->sets[set] && has_bit(call->sets[set], fd) && !is_closed(fd);
}

/* Asked for, and matched by the fault's `sets` and `fds`. */
bool is_targeted(const struct call *call, int set, int fd)
{
    return was_asked(call, set, fd) && (fault->sets ?: IN_ANY) & 1 << set
        && (!fault->fds || fault->fds(fd));
}

bool asks_for_target(const struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            return true;
    return false;
}

bool asks_for_nothing(const struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (was_asked(call, set, fd))
            return false;
    return true;
}

void report(struct call *call, int set, int fd)
{
    if (call->sets[set] && !has_bit(call->sets[set], fd)) {
        put_bit(call->sets[set], fd, true);
        call->result++;
    }
}

void withdraw(struct call *call, int set, int fd)
{
    if (is_reported(call, set, fd)) {
        put_bit(call->sets[set], fd, false);
        call->result--;
    }
}

void restore_sets(struct call *call)
{
    FOR_EACH_SET(call, set)
        memcpy(call->sets[set], call->asked[set], bytes_for(call->tracked));
}

void clear_sets(struct call *call)
{
    FOR_EACH_SET(call, set)
        memset(call->sets[set], 0, bytes_for(call->tracked));
}

/* Targets are not reported, and the wait goes on for the others. */
void never_ready(struct call *call)
{
    word watched[SET_COUNT][TRACKED_WORDS];
    memcpy(watched, call->asked, sizeof watched);

    forward(call);
    while (call->result > 0) {
        FOR_EACH_BIT(call, set, fd)
            if (is_reported(call, set, fd) && is_targeted(call, set, fd)) {
                withdraw(call, set, fd);
                put_bit(watched[set], fd, false);
            }
        if (call->result > 0)
            return;
        FOR_EACH_SET(call, set)
            memcpy(call->sets[set], watched[set], bytes_for(call->tracked));
        wait_for(call, time_left(call));
    }
    if (call->result < 0)
        restore_sets(call);
}

/* Targets are reported whatever the kernel says of them. */
void always_ready(struct call *call)
{
    if (asks_for_target(call))
        poll_once(call);
    else
        forward(call);
    if (call->result < 0)
        return;
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            report(call, set, fd);
}

/* Targets are taken out before the kernel sees them. */
void ignore_targets(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            put_bit(call->sets[set], fd, false);
    forward(call);
    if (call->result < 0)
        restore_sets(call);
}
