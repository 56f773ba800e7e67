/* Faults in what ends a wait, and in what one call remembers for the next. */
#include "fault.h"

#include <time.h>

/* Targets are seen on entry and when the timeout expires, but do not end the wait. */
void miss_wakeup(struct call *call)
{
    if (settled_at_once(call))
        return;
    never_ready(call);
    if (call->result == 0) {
        restore_sets(call);
        poll_once(call);
    }
}

static void wake_late(struct call *call)
{
    if (settled_at_once(call))
        return;
    wait_for(call, time_left(call));
    if (call->result > 0) {
        nanos delay = fault->duration - (now() - call->started) % fault->duration;
        if (has_timeout(call) && delay > time_left(call))
            delay = time_left(call);
        nanosleep(&(struct timespec){delay / SECOND, delay % SECOND}, NULL);
    }
}

/* poll reports POLLHUP and POLLERR unasked; a port that does not wait again returns 0 early. */
static void return_on_unasked_event(struct call *call)
{
    if (asks_for_target(call))
        poll_once(call);
    else
        forward(call);
}

static void return_on_later_unasked_hang_up(struct call *call)
{
    if (asks_for_target(call))
        forward(call);
    else
        wait_in_slices(call, fault->duration, asks_for_target);
}

static bool watches_without_reading(const struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (was_asked(call, set, fd) && !was_asked(call, READ_SET, fd))
            return may_block(call);
    return false;
}

static void spin(struct call *call) { wait_in_slices(call, 0, NULL); }

/* What each descriptor was when a call last reported it. */
static struct { ino_t inode; int queued; } reported[TRACKED_FDS];

static bool is_unchanged_since_report(int fd)
{
    return reported[fd].inode == inode_of(fd) && reported[fd].queued == bytes_queued(fd)
        && reported[fd].queued > 0;
}

static void remember_reports(struct call *call)
{
    for (int fd = 0; fd < call->tracked; fd++)
        if (is_reported(call, READ_SET, fd)) {
            reported[fd].inode = inode_of(fd);
            reported[fd].queued = bytes_queued(fd);
        }
}

/* The file that each number stood for in the last call that watched it. */
static ino_t registered[TRACKED_FDS];

static bool is_reused_number(int fd) { return registered[fd] && registered[fd] != inode_of(fd); }

static void remember_files(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (was_asked(call, set, fd))
            registered[fd] = inode_of(fd);
}

static bool has_no_data(int fd) { return bytes_queued(fd) <= 0; }
static bool is_ended_pipe(int fd) { return is_pipe(fd) && has_hung_up(fd) && has_no_data(fd); }
static bool is_broken_pipe(int fd) { return is_pipe(fd) && has_error(fd); }
static bool is_ended_socket(int fd) { return is_socket(fd) && events_of(fd) & POLLRDHUP && has_no_data(fd); }

enum { WAIT_OBJECTS = 64 };

static PER_THREAD int last_waited_on;

static bool is_past_wait_objects(int fd) { return fd > last_waited_on; }

static void wait_on_first_objects(struct call *call)
{
    int watched = 0;
    for (int fd = 0; fd < call->tracked && watched < WAIT_OBJECTS; fd++) {
        watched += was_asked(call, READ_SET, fd) || was_asked(call, WRITE_SET, fd) || was_asked(call, EXCEPT_SET, fd);
        last_waited_on = fd;
    }
    miss_wakeup(call);
}

static bool watches_both_ways(const struct call *call)
{
    for (int fd = 0; fd < call->tracked; fd++)
        if (was_asked(call, READ_SET, fd) && was_asked(call, WRITE_SET, fd))
            return true;
    return false;
}

static bool mixes_pipes_and_sockets(const struct call *call)
{
    bool pipes = false, sockets = false;
    FOR_EACH_BIT(call, set, fd)
        if (was_asked(call, set, fd)) {
            pipes |= is_pipe(fd);
            sockets |= is_socket(fd);
        }
    return pipes && sockets;
}

const struct fault waking_faults[] = {
    {"pipe-space-does-not-wake", "a pipe that becomes writable does not end the wait",
     .instead = miss_wakeup, .fds = is_pipe, .sets = IN_WRITE},
    {"socket-space-does-not-wake", "a socket that becomes writable does not end the wait",
     .instead = miss_wakeup, .fds = is_socket, .sets = IN_WRITE},
    {"exception-does-not-wake", "an exceptional condition does not end the wait",
     .instead = miss_wakeup, .sets = IN_EXCEPT},
    {"last-writer-closing-does-not-wake", "end of file on a pipe does not end the wait",
     .instead = miss_wakeup, .fds = is_ended_pipe},
    {"last-reader-closing-does-not-wake", "a pipe that breaks does not end the wait",
     .instead = miss_wakeup, .fds = is_broken_pipe},
    {"shutdown-does-not-wake", "end of file on a socket does not end the wait",
     .instead = miss_wakeup, .fds = is_ended_socket},
    {"socket-error-does-not-wake", "an error on a socket does not end the wait",
     .instead = miss_wakeup, .fds = has_socket_error},
    {"connection-does-not-wake", "a request to a listener does not end the wait",
     .instead = miss_wakeup, .fds = is_listener},
    {"terminal-does-not-wake", "a terminal does not end the wait",
     .instead = miss_wakeup, .fds = is_terminal},
    {"wakes-once-a-second", "readiness during the wait is noticed only once a second",
     .instead = wake_late, .duration = SECOND},
    {"polls-every-50-milliseconds", "readiness during the wait is noticed only every 50 ms",
     .instead = wake_late, .duration = 50 * MILLISECOND},
    {"untimed-call-polls-every-50-milliseconds", "with a null timeout, readiness is noticed only every 50 ms",
     .when = has_no_timeout, .instead = wake_late, .duration = 50 * MILLISECOND},
    {"unasked-hang-up-returns-early", "a hung-up descriptor in exceptfds makes the call return 0 at once",
     .when = may_block, .instead = return_on_unasked_event, .fds = has_hung_up, .sets = IN_EXCEPT},
    {"later-unasked-hang-up-returns-early", "a hang-up during the wait ends it even if no set takes it",
     .when = watches_without_reading, .instead = return_on_later_unasked_hang_up, .fds = has_hung_up,
     .sets = IN_WRITE | IN_EXCEPT, .duration = 10 * MILLISECOND},
    {"wait-spins", "the call burns processor time instead of sleeping",
     .when = has_positive_timeout, .instead = spin},
    {"edge-triggered", "unread data is reported only once",
     .instead = never_ready, .fds = is_unchanged_since_report, .sets = IN_READ, .after = remember_reports},
    {"reused-number-stale", "a number that now stands for another file is missed by the next call",
     .instead = never_ready, .fds = is_reused_number, .after = remember_files},
    {"only-64-watched-wake", "only the lowest 64 watched descriptors can end the wait",
     .instead = wait_on_first_objects, .fds = is_past_wait_objects},
    {"two-way-wait-misses-space", "with a descriptor in readfds and writefds, space does not end the wait",
     .when = watches_both_ways, .instead = miss_wakeup, .sets = IN_WRITE},
    {"pipe-beside-socket-does-not-wake", "a pipe does not end a wait that also watches a socket",
     .when = mixes_pipes_and_sockets, .instead = miss_wakeup, .fds = is_pipe},
    {"datagram-does-not-wake", "a UDP datagram does not end the wait",
     .instead = miss_wakeup, .fds = is_udp, .sets = IN_READ},
    {"timerfd-does-not-wake", "a timerfd that expires does not end the wait",
     .instead = miss_wakeup, .fds = is_timerfd},
    {0},
};
