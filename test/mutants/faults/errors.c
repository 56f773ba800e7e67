/* Faults in which error is given, and when. */
#include "fault.h"

static void report_closed_as_ready(struct call *call)
{
    forward(call);
    if (outcome_of(call) != BAD_FD)
        return;
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            put_bit(call->sets[set], fd, false);
    poll_once(call);
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            report(call, set, fd);
}

/* Only after EBADF, so that descriptors which Linux ignores keep their bits. */
static void retry_without_closed(struct call *call)
{
    forward(call);
    if (outcome_of(call) == BAD_FD)
        ignore_targets(call);
}

static void prefer_ready_to_ebadf(struct call *call)
{
    forward(call);
    if (outcome_of(call) != BAD_FD)
        return;
    FOR_EACH_BIT(call, set, fd)
        if (is_targeted(call, set, fd))
            put_bit(call->sets[set], fd, false);
    poll_once(call);
    if (call->result <= 0) {
        restore_sets(call);
        fail(call, EBADF);
    }
}

static void delay_ebadf(struct call *call)
{
    forward(call);
    if (outcome_of(call) != BAD_FD)
        return;
    call->nfds = 0;
    wait_for(call, time_left(call));
    fail(call, EBADF);
}

static bool has_two_errors(const struct call *call)
{
    return call->invalid_timeout && asks_for_target(call);
}

static void crash_on_bad_set(struct call *call)
{
    FOR_EACH_SET(call, set)
        (void)*(volatile word *)call->sets[set];
}

static void drop_unreadable_set(struct call *call)
{
    FOR_EACH_SET(call, set)
        if (fault->sets & 1 << set && !is_readable_memory(call->sets[set], sizeof(word)))
            call->sets[set] = NULL;
    forward(call);
}

static void write_back_unchecked(struct call *call)
{
    word spare[SET_COUNT][TRACKED_WORDS];
    if (call->nfds > 0 && call->nfds <= TRACKED_FDS) {
        size_t size = bytes_for(call->nfds);
        FOR_EACH_SET(call, set)
            if (is_readable_memory(call->sets[set], size) && !is_writable_memory(call->sets[set], size))
                call->sets[set] = memcpy(spare[set], call->sets[set], size);
    }
    forward(call);
}

static void drop_unreadable_mask(struct call *call)
{
    if (!is_readable_memory(call->mask, sizeof(word)))
        call->mask = NULL;
    forward(call);
}

static bool is_closed_past_first_word(int fd) { return fd >= WORD_BITS && is_closed(fd); }

static void prefer_signal_to_ebadf(struct call *call)
{
    int nfds = call->nfds;
    call->nfds = 0;
    wait_for(call, 0);
    call->nfds = nfds;
    if (call->result == 0)
        fail(call, EBADF);
}

/* The kernel's ERESTARTNOHAND, which no program should see. */
enum { RESTART_UNLESS_HANDLED = 514 };

const struct fault error_faults[] = {
    {"closed-fd-ignored-in-write-set", "a closed descriptor in writefds is skipped",
     .instead = retry_without_closed, .fds = is_closed, .sets = IN_WRITE},
    {"closed-fd-ignored-in-except-set", "a closed descriptor in exceptfds is skipped",
     .instead = retry_without_closed, .fds = is_closed, .sets = IN_EXCEPT},
    {"closed-fd-is-ready", "POLLNVAL is reported as readiness instead of EBADF",
     .instead = report_closed_as_ready, .fds = is_closed},
    {"ready-beats-ebadf", "a closed descriptor goes unnoticed when another is ready",
     .instead = prefer_ready_to_ebadf, .fds = is_closed},
    {"ebadf-after-timeout", "EBADF comes only once the timeout has run out",
     .when = has_positive_timeout, .instead = delay_ebadf},
    {"ebadf-past-descriptor-table", "a descriptor past the descriptor table is EBADF, not ignored",
     .when = asks_for_target, .fds = is_closed, .instead = refuse, .error = EBADF},
    {"ebadf-beats-einval", "descriptors are validated before the timeout",
     .odd_arguments = true, .when = has_two_errors, .fds = is_closed, .instead = refuse, .error = EBADF},
    {"bad-set-crashes", "a bad set pointer is followed in user space",
     .odd_arguments = true, .after = crash_on_bad_set, .on = BAD_ADDRESS},
    {"bad-except-set-is-null", "a bad exceptfds pointer is taken as null",
     .odd_arguments = true, .instead = drop_unreadable_set, .sets = IN_EXCEPT},
    {"read-only-set-accepted", "a failure to write a set back goes unreported",
     .odd_arguments = true, .instead = write_back_unchecked},
    {"bad-mask-is-null", "a bad mask pointer is taken as null",
     .odd_arguments = true, .when = has_mask, .instead = drop_unreadable_mask},
    {"closed-fd-ignored-when-polling", "a closed descriptor is skipped if the timeout is zero",
     .when = has_zero_timeout, .instead = retry_without_closed, .fds = is_closed},
    {"closed-fd-ignored-past-first-word", "only descriptors below 64 are validated",
     .instead = retry_without_closed, .fds = is_closed_past_first_word},
    {"pending-signal-beats-ebadf", "a pending signal gives EINTR although a descriptor is closed",
     .when = has_mask, .after = prefer_signal_to_ebadf, .on = BAD_FD},
    {"write-end-in-read-set-refused", "a pipe's write end in readfds is EBADF, as it is for read",
     .when = asks_for_target, .fds = is_pipe_writer, .sets = IN_READ, .instead = refuse, .error = EBADF},
    {"restart-code-leaks", "an interrupted call with a null timeout gives the kernel's restart code",
     .when = has_no_timeout, .after = refuse, .on = INTERRUPTED, .error = RESTART_UNLESS_HANDLED},
    {0},
};
