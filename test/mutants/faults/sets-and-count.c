/* Faults in what the sets and the return value say. */
#include "fault.h"

enum { EVENT_BATCH = 64 };

static void keep_asked_bits(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            put_bit(call->sets[set], fd, true);
}

static void keep_bits_after_waking(struct call *call)
{
    if (settled_at_once(call))
        return;
    forward(call);
    if (call->result > 0)
        restore_sets(call);
}

static void count_descriptors(struct call *call)
{
    int surplus = 0;
    for (int fd = 0; fd < call->tracked; fd++) {
        int bits = 0;
        FOR_EACH_SET(call, set)
            bits += is_reported(call, set, fd);
        surplus += bits > 1 ? bits - 1 : 0;
    }
    call->result -= surplus;
}

static void count_targets_out(struct call *call)
{
    int uncounted = 0;
    FOR_EACH_BIT(call, set, fd)
        uncounted += is_reported(call, set, fd) && is_targeted(call, set, fd);
    call->result -= uncounted;
}

static void count_failed_socket_once(struct call *call)
{
    for (int fd = 0; fd < call->tracked; fd++)
        if (is_reported(call, READ_SET, fd) && is_reported(call, WRITE_SET, fd) && has_socket_error(fd))
            call->result--;
}

static void count_in_a_byte(struct call *call) { call->result = (uint8_t)call->result; }

static void report_at_most(struct call *call, int room)
{
    for (int fd = 0; fd < call->tracked; fd++) {
        bool ready = false;
        FOR_EACH_SET(call, set)
            ready |= is_reported(call, set, fd);
        if (ready && room-- <= 0)
            FOR_EACH_SET(call, set)
                withdraw(call, set, fd);
    }
}

static void report_one_batch(struct call *call) { report_at_most(call, EVENT_BATCH); }

static void prefer_reading(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd) && is_reported(call, READ_SET, fd))
            withdraw(call, set, fd);
}

static void report_unasked_writability(struct call *call)
{
    for (int fd = 0; fd < call->tracked; fd++)
        if (is_reported(call, READ_SET, fd) && events_of(fd) & POLLOUT)
            report(call, WRITE_SET, fd);
}

static void clear_closed_bits(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (was_asked(call, set, fd) && is_closed(fd))
            put_bit(call->sets[set], fd, false);
}

static bool lacks_write_set(const struct call *call) { return !call->sets[WRITE_SET]; }

static void keep_words_past_first(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (fd >= WORD_BITS && was_asked(call, set, fd))
            put_bit(call->sets[set], fd, true);
}

static void keep_idle_words(struct call *call)
{
    FOR_EACH_SET(call, set) {
        size_t words = bytes_for(call->tracked) / sizeof(word);
        word any = 0;
        for (size_t i = 0; i < words; i++)
            any |= call->sets[set][i];
        for (size_t i = 0; any && i < words; i++)
            call->sets[set][i] = call->sets[set][i] ?: call->asked[set][i];
    }
}

static bool is_in_upper_half(int fd) { return fd % WORD_BITS >= WORD_BITS / 2; }

static bool becomes_ready_later(struct call *call)
{
    if (settled_at_once(call))
        return false;
    forward(call);
    return call->result > 0;
}

static void report_only_the_waker(struct call *call)
{
    if (becomes_ready_later(call))
        report_at_most(call, 1);
}

static void count_descriptors_after_waking(struct call *call)
{
    if (becomes_ready_later(call))
        count_descriptors(call);
}

static void report_each_pipe_once(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (is_reported(call, set, fd) && is_pipe(fd))
            for (int later = fd + 1; later < call->tracked; later++)
                if (is_reported(call, set, later) && is_pipe(later) && inode_of(later) == inode_of(fd))
                    withdraw(call, set, later);
}

static void report_unasked_error(struct call *call)
{
    for (int fd = 0; fd < call->tracked; fd++)
        if (is_reported(call, WRITE_SET, fd) && has_error(fd))
            report(call, READ_SET, fd);
}

static void hide_pipes_behind_sockets(struct call *call)
{
    bool socket_ready = false;
    FOR_EACH_BIT(call, set, fd)
        socket_ready |= is_reported(call, set, fd) && is_socket(fd);
    FOR_EACH_BIT(call, set, fd)
        if (socket_ready && is_reported(call, set, fd) && is_pipe(fd))
            withdraw(call, set, fd);
}

static void clear_except_set(struct call *call)
{
    if (call->sets[EXCEPT_SET])
        memset(call->sets[EXCEPT_SET], 0, bytes_for(call->tracked));
}

static void clear_sets_before_bad_one(struct call *call)
{
    FOR_EACH_SET(call, set) {
        for (int fd = 0; fd < call->tracked; fd++)
            if (was_asked(call, set, fd) && is_closed(fd))
                return;
        memset(call->sets[set], 0, bytes_for(call->tracked));
    }
}

const struct fault set_faults[] = {
    {"timeout-keeps-read-set", "readfds is not cleared on timeout",
     .after = keep_asked_bits, .on = TIMED_OUT, .sets = IN_READ},
    {"timeout-keeps-except-set", "exceptfds is not cleared on timeout",
     .after = keep_asked_bits, .on = TIMED_OUT, .sets = IN_EXCEPT},
    {"pselect-sleep-keeps-sets", "pselect does not clear the sets when a positive timeout expires",
     .only = PSELECT, .when = has_positive_timeout, .after = restore_sets, .on = TIMED_OUT},
    {"ready-keeps-idle-write-bits", "idle descriptors stay in writefds when another is ready",
     .after = keep_asked_bits, .on = READY, .sets = IN_WRITE},
    {"waking-keeps-idle-bits", "the sets are not written back when the call had to wait",
     .instead = keep_bits_after_waking},
    {"count-is-descriptors", "a descriptor that is ready in two sets counts once",
     .after = count_descriptors, .on = READY},
    {"count-failed-socket-once", "a socket with an error counts once for readfds and writefds",
     .after = count_failed_socket_once, .on = READY},
    {"count-omits-except-set", "bits in exceptfds are set but not counted",
     .after = count_targets_out, .on = READY, .sets = IN_EXCEPT},
    {"count-wraps-at-256", "the count is kept in one byte",
     .after = count_in_a_byte, .on = READY},
    {"only-64-ready-reported", "one batch of 64 ready descriptors is reported, and no more",
     .after = report_one_batch, .on = READY},
    {"readable-hides-writable", "a readable descriptor is not also reported writable",
     .after = prefer_reading, .on = READY, .sets = IN_WRITE},
    {"readable-hides-exceptional", "a readable descriptor is not also reported exceptional",
     .after = prefer_reading, .on = READY, .sets = IN_EXCEPT},
    {"unasked-write-bit", "a readable descriptor that is also writable is added to writefds unasked",
     .after = report_unasked_writability, .on = READY},
    {"eintr-clears-sets", "the sets are cleared on EINTR",
     .after = clear_sets, .on = INTERRUPTED},
    {"einval-clears-sets", "the sets are cleared before the timeout is validated",
     .odd_arguments = true, .after = clear_sets, .on = INVALID},
    {"ebadf-clears-closed-bit", "EBADF takes the closed descriptor out of its set",
     .after = clear_closed_bits, .on = BAD_FD},
    {"null-write-set-hides-except-set", "exceptfds is not examined when writefds is null",
     .when = lacks_write_set, .instead = never_ready, .sets = IN_EXCEPT},
    {"except-set-unsupported", "any bit in exceptfds is ENOSYS",
     .when = asks_for_target, .sets = IN_EXCEPT, .instead = refuse, .error = ENOSYS},
    {"timeout-clears-first-word-only", "descriptors from 64 up stay in the sets on timeout",
     .after = keep_words_past_first, .on = TIMED_OUT},
    {"idle-words-not-written", "in a set with a ready descriptor, words without one keep their bits",
     .after = keep_idle_words, .on = READY},
    {"count-omits-upper-half-of-word", "bits 32 to 63 of a word are set but not counted",
     .after = count_targets_out, .on = READY, .fds = is_in_upper_half},
    {"waking-reports-one-descriptor", "of several descriptors that end a wait together, one is reported",
     .instead = report_only_the_waker},
    {"waking-counts-descriptors", "a descriptor that ends a wait in two sets counts once",
     .instead = count_descriptors_after_waking},
    {"duplicate-reported-once", "of two ready descriptors for one pipe, only the lower is reported",
     .after = report_each_pipe_once, .on = READY},
    {"unasked-read-bit-on-error", "a descriptor in writefds with an error is added to readfds unasked",
     .after = report_unasked_error, .on = READY},
    {"ready-socket-hides-pipes", "ready pipes are left out when a socket is ready too",
     .after = hide_pipes_behind_sockets, .on = READY},
    {"eintr-clears-except-set", "exceptfds alone is cleared on EINTR",
     .after = clear_except_set, .on = INTERRUPTED},
    {"ebadf-clears-earlier-sets", "the sets before the one with the closed descriptor are cleared",
     .after = clear_sets_before_bad_one, .on = BAD_FD},
    {0},
};
