/* Faults that touch memory which the call was not given. */
#include "fault.h"

static bool fits_fd_set(const struct call *call) { return call->nfds <= FD_SETSIZE; }
static bool ends_on_word(const struct call *call) { return call->nfds > 0 && call->nfds % WORD_BITS == 0; }
static bool has_timespec(const struct call *call) { return call->timespec != NULL; }

static void require_readable(struct call *call, size_t size)
{
    FOR_EACH_SET(call, set)
        if (!is_readable_memory(call->sets[set], size)) {
            fail(call, EFAULT);
            return;
        }
    forward(call);
}

static void read_whole_set(struct call *call) { require_readable(call, sizeof(fd_set)); }
static void read_extra_word(struct call *call) { require_readable(call, bytes_for(call->nfds + 1)); }

/* Skips what cannot be written, so that the only symptom is the overwriting. */
static void zero_if_writable(void *address, size_t size)
{
    if (is_writable_memory(address, size))
        memset(address, 0, size);
}

static void zero_rest_of_set(struct call *call)
{
    size_t used = bytes_for(call->nfds);
    FOR_EACH_SET(call, set)
        if (fault->sets & 1 << set)
            zero_if_writable((char *)call->sets[set] + used, sizeof(fd_set) - used);
}

static void zero_extra_word(struct call *call)
{
    FOR_EACH_SET(call, set)
        zero_if_writable(call->sets[set] + call->nfds / WORD_BITS, sizeof(word));
}

static void rewrite_timespec(struct call *call)
{
    volatile struct timespec *timeout = (struct timespec *)call->timespec;
    timeout->tv_sec = timeout->tv_sec;
}

const struct fault memory_faults[] = {
    {"reads-whole-fd-set", "all of an fd_set is read whatever nfds is",
     .when = fits_fd_set, .instead = read_whole_set},
    {"reads-extra-word", "one word too many is read when nfds is a multiple of 64",
     .when = ends_on_word, .instead = read_extra_word},
    {"writes-whole-fd-set", "all of an fd_set is written when a descriptor is ready, whatever nfds is",
     .when = fits_fd_set, .after = zero_rest_of_set, .on = READY, .sets = IN_ANY},
    {"timeout-zeroes-whole-fd-set", "a timeout clears all of each fd_set, whatever nfds is",
     .when = fits_fd_set, .after = zero_rest_of_set, .on = TIMED_OUT, .sets = IN_ANY},
    {"writes-extra-word", "one word too many is written when nfds is a multiple of 64",
     .when = ends_on_word, .after = zero_extra_word, .on = READY | TIMED_OUT},
    {"const-timeout-rewritten", "pselect writes its timeout back unchanged, which crashes if it is read-only",
     .when = has_timespec, .after = rewrite_timespec},
    {0},
};
