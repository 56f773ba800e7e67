/* Faults in what is written to the timeout. */
#include "fault.h"

static bool has_timeval(const struct call *call) { return call->timeval && has_positive_timeout(call); }
static bool has_timespec(const struct call *call) { return call->timespec && has_positive_timeout(call); }
static bool has_invalid_timeval(const struct call *call) { return call->timeval && call->invalid_timeout; }

static void keep_timeout(struct call *call) { store_timeval(call, call->limit); }
static void zero_timeout(struct call *call) { store_timeval(call, 0); }
static void drop_fraction(struct call *call) { call->timeval->tv_usec = 0; }

static void subtract_twice(struct call *call)
{
    nanos left = 2 * time_left(call) - call->limit;
    store_timeval(call, left > 0 ? left : 0);
}

static void subtract_without_borrow(struct call *call)
{
    if (call->timeval->tv_usec * MICROSECOND > call->limit % SECOND) {
        call->timeval->tv_sec++;
        call->timeval->tv_usec -= 1000000;
    }
}

static void store_overshoot(struct call *call)
{
    nanos overshoot = now() - call->started - call->limit;
    store_timeval(call, SECOND - overshoot % SECOND);
    call->timeval->tv_sec = -1 - overshoot / SECOND;
}

static void update_timespec(struct call *call)
{
    struct timespec *timeout = (struct timespec *)call->timespec;
    nanos left = time_left(call);
    if (is_writable_memory(timeout, sizeof *timeout))
        *timeout = (struct timespec){left / SECOND, left % SECOND};
}

static bool sleeps_on_timeval(const struct call *call) { return has_timeval(call) && asks_for_nothing(call); }
static bool has_timespec_and_mask(const struct call *call) { return has_timespec(call) && has_mask(call); }

static void store_milliseconds(struct call *call) { call->timeval->tv_usec /= 1000; }
static void keep_seconds(struct call *call) { call->timeval->tv_sec = call->limit / SECOND; }
static void store_duration(struct call *call) { store_timeval(call, fault->duration); }

/* Read from the timeval, so that a timeout which the kernel left alone is not counted down. */
static nanos stored_time(const struct call *call)
{
    return call->timeval->tv_sec * SECOND + call->timeval->tv_usec * MICROSECOND;
}

static void wrap_time_left(struct call *call) { store_timeval(call, stored_time(call) % fault->duration); }

static void subtract_three_quarters(struct call *call)
{
    store_timeval(call, call->limit - (call->limit - stored_time(call)) * 3 / 4);
}

static void subtract_more(struct call *call)
{
    nanos left = stored_time(call) - fault->duration;
    store_timeval(call, left > 0 ? left : 0);
}

const struct fault time_left_faults[] = {
    {"time-left-unwritten-when-ready", "select leaves the timeout alone when a descriptor is ready",
     .when = has_timeval, .after = keep_timeout, .on = READY},
    {"time-left-unwritten-on-timeout", "select leaves the timeout alone when it expires",
     .when = has_timeval, .after = keep_timeout, .on = TIMED_OUT},
    {"time-left-unwritten-on-eintr", "select leaves the timeout alone on EINTR",
     .when = has_timeval, .after = keep_timeout, .on = INTERRUPTED},
    {"time-left-zero-when-ready", "select zeroes the timeout when a descriptor is ready",
     .when = has_timeval, .after = zero_timeout, .on = READY},
    {"rejected-timeout-zeroed", "select zeroes a timeout that it rejects",
     .odd_arguments = true, .when = has_invalid_timeval, .after = zero_timeout, .on = INVALID},
    {"time-left-subtracted-twice", "the time slept is taken off twice",
     .when = has_timeval, .after = subtract_twice, .on = READY | INTERRUPTED},
    {"time-left-in-whole-seconds", "the time left loses its microseconds",
     .when = has_timeval, .after = drop_fraction, .on = READY | INTERRUPTED},
    {"time-left-without-borrow", "tv_usec goes negative instead of borrowing a second",
     .when = has_timeval, .after = subtract_without_borrow, .on = READY | INTERRUPTED},
    {"time-left-negative-on-timeout", "oversleeping leaves a negative time",
     .when = has_timeval, .after = store_overshoot, .on = TIMED_OUT},
    {"pselect-writes-time-left-on-eintr", "pselect writes the time left on EINTR",
     .when = has_timespec, .after = update_timespec, .on = INTERRUPTED},
    {"time-left-unwritten-after-sleep", "an interrupted select with nothing to watch leaves the timeout alone",
     .when = sleeps_on_timeval, .after = keep_timeout, .on = INTERRUPTED},
    {"time-left-in-milliseconds", "tv_usec receives milliseconds",
     .when = has_timeval, .after = store_milliseconds, .on = READY | INTERRUPTED},
    {"time-left-keeps-seconds", "only tv_usec is written back on EINTR",
     .when = has_timeval, .after = keep_seconds, .on = INTERRUPTED},
    {"time-left-residue-on-timeout", "an expired timeout is left at one microsecond",
     .when = has_timeval, .after = store_duration, .on = TIMED_OUT, .duration = MICROSECOND},
    {"time-left-wraps-at-32-bits", "the time left is kept as 32-bit microseconds, about 71 minutes",
     .when = has_timeval, .after = wrap_time_left, .on = READY | INTERRUPTED, .duration = MICROSECOND << 32},
    {"time-left-undercharged", "only three quarters of the time slept is taken off",
     .when = has_timeval, .after = subtract_three_quarters, .on = READY | INTERRUPTED},
    {"time-left-20-milliseconds-short", "20 ms more than the time slept is taken off",
     .when = has_timeval, .after = subtract_more, .on = READY | INTERRUPTED, .duration = 20 * MILLISECOND},
    {"masked-pselect-writes-time-left", "pselect with a mask zeroes its timeout when it expires",
     .when = has_timespec_and_mask, .after = update_timespec, .on = TIMED_OUT},
    {0},
};
