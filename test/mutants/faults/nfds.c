/* Faults in which descriptor numbers are examined. */
#include "fault.h"

static bool is_negative(const struct call *call) { return call->nfds < 0; }
static bool is_setsize(const struct call *call) { return call->nfds == FD_SETSIZE; }
static bool exceeds_setsize(const struct call *call) { return call->nfds > FD_SETSIZE; }
static bool overflows_rounding(const struct call *call) { return call->nfds > INT_MAX - (WORD_BITS - 1); }
static bool ends_inside_word(const struct call *call) { return call->nfds % WORD_BITS != 0; }

static bool exceeds_file_limit(const struct call *call)
{
    struct rlimit limit;
    return call->nfds > 0 && getrlimit(RLIMIT_NOFILE, &limit) == 0 && (rlim_t)call->nfds > limit.rlim_cur;
}

static void take_as_zero(struct call *call)
{
    call->nfds = 0;
    forward(call);
}

static void drop_partial_word(struct call *call)
{
    call->nfds -= call->nfds % WORD_BITS;
    forward(call);
}

static void examine_one_more(struct call *call)
{
    if (!is_closed(call->nfds))
        call->nfds++;
    forward(call);
}

static bool has_closed_bit_past_nfds(const struct call *call)
{
    for (int fd = call->nfds; fd % WORD_BITS; fd++)
        FOR_EACH_SET(call, set)
            if (has_bit(call->asked[set], fd) && is_closed(fd))
                return true;
    return false;
}

static void stop_at_empty_word(struct call *call)
{
    bool started = false, stopped = false;
    for (size_t i = 0; i < bytes_for(call->tracked) / sizeof(word); i++) {
        word any = call->asked[READ_SET][i] | call->asked[WRITE_SET][i] | call->asked[EXCEPT_SET][i];
        stopped |= started && !any;
        started |= any != 0;
        if (stopped)
            FOR_EACH_SET(call, set)
                call->sets[set][i] = 0;
    }
    forward(call);
    if (call->result < 0)
        restore_sets(call);
}

/* What `1 << 31` does to a 64-bit word. */
static void sign_extend_bit_31(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (fd % WORD_BITS == 31 && is_reported(call, set, fd))
            call->sets[set][fd / WORD_BITS] |= ~(word)UINT32_MAX;
}

static bool is_fd_zero(int fd) { return fd == 0; }
static bool is_last_in_set(int fd) { return fd == FD_SETSIZE - 1; }
static bool ends_word(int fd) { return fd % WORD_BITS == WORD_BITS - 1; }
static bool is_past_first_word(int fd) { return fd >= WORD_BITS; }

static bool is_past_one_byte(int fd) { return fd > UINT8_MAX; }
static bool exceeds_16_bits(const struct call *call) { return call->nfds > UINT16_MAX; }

static bool is_negative_without_sets(const struct call *call)
{
    return is_negative(call) && !call->sets[READ_SET] && !call->sets[WRITE_SET] && !call->sets[EXCEPT_SET];
}

static void narrow_to_16_bits(struct call *call)
{
    call->nfds = (uint16_t)call->nfds;
    forward(call);
}

static void report_writable_past_nfds(struct call *call)
{
    for (int fd = call->nfds; fd % WORD_BITS; fd++)
        if (has_bit(call->asked[WRITE_SET], fd) && events_of(fd) & POLLOUT)
            report(call, WRITE_SET, fd);
}

const struct fault nfds_faults[] = {
    {"negative-nfds-is-zero", "a negative nfds is taken as 0",
     .odd_arguments = true, .when = is_negative, .instead = take_as_zero},
    {"nfds-1024-refused", "nfds of exactly FD_SETSIZE is EINVAL",
     .when = is_setsize, .instead = refuse, .error = EINVAL},
    {"nfds-above-1024-refused", "nfds above FD_SETSIZE is EINVAL",
     .odd_arguments = true, .when = exceeds_setsize, .instead = refuse, .error = EINVAL},
    {"nfds-above-rlimit-refused", "nfds above RLIMIT_NOFILE is EINVAL",
     .odd_arguments = true, .when = exceeds_file_limit, .instead = refuse, .error = EINVAL},
    {"nfds-int-max-overflows", "rounding nfds up to a word overflows near INT_MAX and gives EINVAL",
     .odd_arguments = true, .when = overflows_rounding, .instead = refuse, .error = EINVAL},
    {"oversized-set-loses-last-word", "nfds above FD_SETSIZE is rounded down to a whole word",
     .odd_arguments = true, .when = exceeds_setsize, .instead = drop_partial_word},
    {"nfds-inclusive", "descriptor number nfds is examined too",
     .when = ends_inside_word, .instead = examine_one_more},
    {"closed-bit-past-nfds-refused", "a closed descriptor past nfds in the last word is EBADF",
     .when = has_closed_bit_past_nfds, .instead = refuse, .error = EBADF},
    {"scan-stops-at-empty-word", "descriptors after a gap of one empty word are not examined",
     .instead = stop_at_empty_word},
    {"bit-31-sign-extended", "reporting bit 31 of a word sets the 32 bits above it",
     .after = sign_extend_bit_31, .on = READY},
    {"fd-0-never-ready", "descriptor 0 is taken for an empty slot",
     .instead = never_ready, .fds = is_fd_zero},
    {"fd-1023-never-ready", "the last descriptor of an fd_set is never ready",
     .instead = never_ready, .fds = is_last_in_set},
    {"last-bit-of-word-lost", "descriptors 63, 127 and so on are never ready",
     .instead = never_ready, .fds = ends_word},
    {"except-set-is-one-word", "descriptors from 64 up are never exceptional",
     .instead = never_ready, .fds = is_past_first_word, .sets = IN_EXCEPT},
    {"write-set-ends-at-256", "descriptors from 256 up are never writable",
     .instead = never_ready, .fds = is_past_one_byte, .sets = IN_WRITE},
    {"high-descriptor-does-not-wake", "descriptors from 64 up are seen on entry but do not end the wait",
     .instead = miss_wakeup, .fds = is_past_first_word},
    {"nfds-wraps-at-16-bits", "nfds is narrowed to 16 bits, so a limit such as 65536 examines nothing",
     .odd_arguments = true, .when = exceeds_16_bits, .instead = narrow_to_16_bits},
    {"negative-nfds-accepted-without-sets", "nfds is not validated when all sets are null",
     .odd_arguments = true, .when = is_negative_without_sets, .instead = take_as_zero},
    {"write-set-not-cut-at-nfds", "writable descriptors past nfds in the last word are reported",
     .after = report_writable_past_nfds, .on = READY | TIMED_OUT},
    {0},
};
