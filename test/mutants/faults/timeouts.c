/* Faults in how long the call waits and which timeouts it accepts. */
#include "fault.h"

static void truncate_to_unit(struct call *call) { wait_for(call, call->limit - call->limit % fault->duration); }
static void wait_fixed_time(struct call *call) { wait_for(call, fault->duration); }
static void drop_seconds(struct call *call) { wait_for(call, call->limit % SECOND); }
static void wrap_around(struct call *call) { wait_for(call, call->limit % fault->duration); }

static void round_up_to_unit(struct call *call)
{
    wait_for(call, (call->limit + fault->duration - 1) / fault->duration * fault->duration);
}

static void drop_microsecond_carry(struct call *call)
{
    wait_for(call, call->timeval->tv_sec * SECOND + call->timeval->tv_usec * MICROSECOND % SECOND);
}

static bool exceeds_duration(const struct call *call) { return call->limit > fault->duration; }
static bool is_below_duration(const struct call *call) { return call->limit > 0 && call->limit < fault->duration; }
static bool deadline_overflows(const struct call *call) { return (call->started + call->limit) / SECOND > LONG_MAX; }
static bool is_plain_sleep(const struct call *call) { return has_positive_timeout(call) && asks_for_nothing(call); }
static bool has_microsecond_carry(const struct call *call) { return call->timeval && call->timeval->tv_usec >= 1000000; }

static bool has_largest_fraction(const struct call *call)
{
    return call->timespec && call->timespec->tv_nsec == SECOND - 1;
}

static bool has_negative_seconds(const struct call *call)
{
    return call->invalid_timeout && (call->timeval ? call->timeval->tv_sec : call->timespec->tv_sec) < 0;
}

static bool has_negative_fraction(const struct call *call)
{
    return call->invalid_timeout && !has_negative_seconds(call)
        && (call->timeval ? call->timeval->tv_usec : call->timespec->tv_nsec) < 0;
}

static bool has_nanosecond_carry(const struct call *call)
{
    return call->invalid_timeout && !has_negative_seconds(call) && !has_negative_fraction(call);
}

static bool has_invalid_timeout(const struct call *call) { return call->invalid_timeout; }

static void carry_nanoseconds(struct call *call)
{
    wait_for(call, call->timespec->tv_sec * SECOND + call->timespec->tv_nsec);
}

static void validate_only_before_sleeping(struct call *call)
{
    if (call->tracked > 0) {
        poll_once(call);
        if (call->result > 0)
            return;
        restore_sets(call);
    }
    forward(call);
}

static void wait_a_tenth_less(struct call *call) { wait_for(call, call->limit * 9 / 10); }
static void wait_a_quarter_more(struct call *call) { wait_for(call, call->limit * 5 / 4); }
static void wait_longer(struct call *call) { wait_for(call, call->limit + fault->duration); }

static void shift_nanoseconds(struct call *call)
{
    wait_for(call, call->timespec->tv_sec * SECOND + (call->timespec->tv_nsec >> 10) * MICROSECOND);
}

static void wait_once_per_set(struct call *call)
{
    int sets_in_use = 0;
    FOR_EACH_SET(call, set)
        for (int fd = 0; fd < call->tracked; fd++)
            if (was_asked(call, set, fd)) {
                sets_in_use++;
                break;
            }
    wait_for(call, call->limit * (sets_in_use ?: 1));
}

static void wait_anew_after_unasked_hang_up(struct call *call)
{
    wait_in_slices(call, fault->duration, asks_for_target);
    if (call->result == 0 && time_left(call) != 0) {
        restore_sets(call);
        wait_for(call, call->limit);
    }
}

static bool may_meet_unasked_hang_up(const struct call *call)
{
    return has_positive_timeout(call) && (call->sets[WRITE_SET] || call->sets[EXCEPT_SET]) && !asks_for_target(call);
}

static bool is_endless_sleep(const struct call *call) { return has_no_timeout(call) && asks_for_nothing(call); }
static bool is_invalid_sleep(const struct call *call) { return call->invalid_timeout && call->nfds == 0; }

const struct fault timeout_faults[] = {
    {"timeout-truncated-to-milliseconds", "the timeout is rounded down to a millisecond",
     .when = has_positive_timeout, .instead = truncate_to_unit, .duration = MILLISECOND},
    {"tiny-timeout-polls", "a timeout below a millisecond is taken as zero",
     .when = is_below_duration, .instead = truncate_to_unit, .duration = MILLISECOND},
    {"timeout-rounded-up-to-seconds", "the timeout is rounded up to a whole second",
     .when = has_positive_timeout, .instead = round_up_to_unit, .duration = SECOND},
    {"pselect-drops-seconds", "pselect waits only for tv_nsec",
     .only = PSELECT, .when = has_positive_timeout, .instead = drop_seconds},
    {"null-timeout-expires", "a null timeout expires after one internal slice of 100 ms",
     .when = has_no_timeout, .instead = wait_fixed_time, .duration = 100 * MILLISECOND},
    {"empty-sets-do-not-sleep", "with nothing to watch, a timed call returns at once",
     .when = is_plain_sleep, .instead = wait_fixed_time, .duration = 0},
    {"milliseconds-wrap-at-32-bits", "the timeout is kept as 32-bit milliseconds",
     .when = has_positive_timeout, .instead = wrap_around, .duration = MILLISECOND << 32},
    {"seconds-wrap-at-32-bits", "tv_sec is narrowed to 32 bits",
     .when = has_positive_timeout, .instead = wrap_around, .duration = SECOND << 32},
    {"timeout-past-int-milliseconds-refused", "a timeout above INT_MAX ms, about 25 days, is EINVAL",
     .when = exceeds_duration, .duration = INT_MAX * MILLISECOND, .instead = refuse, .error = EINVAL},
    {"deadline-overflows", "now plus the largest timeout overflows and has already passed",
     .when = deadline_overflows, .instead = wait_fixed_time, .duration = 0},
    {"microsecond-carry-dropped", "whole seconds in tv_usec are lost",
     .when = has_microsecond_carry, .instead = drop_microsecond_carry},
    {"largest-nanoseconds-refused", "tv_nsec of 999,999,999 is rounded up to a second, then EINVAL",
     .when = has_largest_fraction, .instead = refuse, .error = EINVAL},
    {"nanosecond-carry-accepted", "tv_nsec of 1,000,000,000 or more is accepted",
     .odd_arguments = true, .when = has_nanosecond_carry, .instead = carry_nanoseconds},
    {"negative-seconds-block", "a negative tv_sec means no timeout, as it does for poll",
     .odd_arguments = true, .when = has_negative_seconds, .instead = wait_fixed_time, .duration = FOREVER},
    {"negative-fraction-polls", "a negative tv_usec or tv_nsec is taken as a zero timeout",
     .odd_arguments = true, .when = has_negative_fraction, .instead = wait_fixed_time, .duration = 0},
    {"ready-beats-invalid-timeout", "the timeout is validated only if nothing is ready",
     .odd_arguments = true, .when = has_invalid_timeout, .instead = validate_only_before_sleeping},
    {"timeout-a-tenth-short", "the wait lasts 0.9 of the timeout",
     .when = has_positive_timeout, .instead = wait_a_tenth_less},
    {"timeout-a-quarter-long", "the wait lasts 1.25 of the timeout",
     .when = has_positive_timeout, .instead = wait_a_quarter_more},
    {"timeout-50-milliseconds-long", "every positive timeout gains 50 ms",
     .when = has_positive_timeout, .instead = wait_longer, .duration = 50 * MILLISECOND},
    {"nanoseconds-divided-by-1024", "tv_nsec becomes microseconds by a shift, which is 2% short",
     .only = PSELECT, .when = has_positive_timeout, .instead = shift_nanoseconds},
    {"fraction-lost-beside-seconds", "the fraction is dropped when tv_sec is not zero",
     .when = exceeds_duration, .instead = truncate_to_unit, .duration = SECOND},
    {"zero-timeout-sleeps-a-tick", "a poll that finds nothing sleeps for 10 ms",
     .when = has_zero_timeout, .instead = wait_fixed_time, .duration = 10 * MILLISECOND},
    {"timeout-spent-per-set", "the timeout is waited out once for each set in use",
     .when = has_positive_timeout, .instead = wait_once_per_set},
    {"unasked-hang-up-restarts-timeout", "a hang-up that no set takes starts the timeout again",
     .when = may_meet_unasked_hang_up, .instead = wait_anew_after_unasked_hang_up, .fds = has_hung_up,
     .sets = IN_WRITE | IN_EXCEPT, .duration = 10 * MILLISECOND},
    {"endless-sleep-returns", "with nothing to watch and a null timeout, the call returns 0",
     .when = is_endless_sleep, .instead = wait_fixed_time, .duration = 0},
    {"sleep-accepts-invalid-timeout", "with nfds of 0, an invalid timeout is taken as zero",
     .odd_arguments = true, .when = is_invalid_sleep, .instead = wait_fixed_time, .duration = 0},
    {0},
};
