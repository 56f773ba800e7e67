/* Faults in which one call leaves something behind that spoils a later one. */
#include "fault.h"

enum { TIMER_SLOTS = 64 };

static void resume_interrupted_timeout(struct call *call)
{
    static PER_THREAD nanos unfinished;
    if (unfinished > 0 && unfinished < call->limit)
        wait_for(call, unfinished);
    else
        forward(call);
    unfinished = outcome_of(call) == INTERRUPTED ? time_left(call) : 0;
}

static void leave_timer_running(struct call *call)
{
    static PER_THREAD nanos deadline;
    if (has_no_timeout(call) && deadline) /* one that expired between the calls is still pending */
        wait_for(call, deadline > call->started ? deadline - call->started : 0);
    else
        forward(call);
    deadline = call->result > 0 && has_positive_timeout(call) ? call->started + call->limit : 0;
}

static void leak_timer_slot(struct call *call)
{
    static PER_THREAD int leaked;
    if (leaked == TIMER_SLOTS) {
        fail(call, ENOMEM);
        return;
    }
    forward(call);
    leaked += call->result == 0;
}

static void repeat_interruption(struct call *call)
{
    static PER_THREAD bool was_interrupted;
    if (was_interrupted) {
        was_interrupted = false;
        if (!settled_at_once(call))
            fail(call, EINTR);
        return;
    }
    forward(call);
    was_interrupted = outcome_of(call) == INTERRUPTED;
}

/* Shared, because a table this large in every thread would crowd small stacks. */
static struct { ino_t inode; unsigned sets; bool writable; } previous[FD_SETSIZE];

static void remember_call(struct call *call)
{
    memset(previous, 0, sizeof previous);
    FOR_EACH_BIT(call, set, fd)
        if (fd < FD_SETSIZE && was_asked(call, set, fd)) {
            previous[fd].inode = inode_of(fd);
            previous[fd].sets |= 1 << set;
            previous[fd].writable = is_reported(call, WRITE_SET, fd) && events_of(fd) & POLLOUT;
        }
}

static bool was_open(int fd) { return fd < FD_SETSIZE && previous[fd].inode; }
static bool was_watched(int fd) { return was_open(fd) && previous[fd].inode == inode_of(fd); }
static bool was_writable(int fd) { return was_watched(fd) && previous[fd].writable; }
static bool was_only_read(int fd) { return was_watched(fd) && previous[fd].sets == IN_READ; }
static bool was_closed_since(int fd) { return was_open(fd) && is_closed(fd); }

static void return_for_dropped_descriptor(struct call *call)
{
    for (int fd = 0; fd < FD_SETSIZE; fd++)
        if (was_only_read(fd) && !was_asked(call, READ_SET, fd) && events_of(fd) & POLLIN) {
            wait_for(call, 0);
            return;
        }
    forward(call);
}

static PER_THREAD int first_capacity;

static bool is_past_first_capacity(int fd) { return fd >= first_capacity; }

static void keep_first_capacity(struct call *call)
{
    first_capacity = first_capacity ?: (int)bytes_for(call->nfds) * CHAR_BIT;
    never_ready(call);
}

static void miss_wakeup_in_child(struct call *call)
{
    static _Atomic pid_t first_caller;
    if (!first_caller)
        first_caller = getpid();
    if (first_caller == getpid())
        forward(call);
    else
        miss_wakeup(call);
}

static void reuse_last_mask(struct call *call)
{
    static PER_THREAD sigset_t last;
    static PER_THREAD bool known;
    if (call->mask) {
        last = *call->mask;
        known = true;
    } else if (known) {
        call->mask = &last;
    }
    forward(call);
}

static void cache_mask_by_address(struct call *call)
{
    static PER_THREAD const sigset_t *address;
    static PER_THREAD sigset_t cached;
    if (call->mask != address) {
        address = call->mask;
        cached = *address;
    }
    call->mask = &cached;
    forward(call);
}

static void restore_first_saved_mask(struct call *call)
{
    static PER_THREAD sigset_t saved;
    static PER_THREAD bool known;
    if (!known)
        saved = thread_mask();
    known = true;
    forward(call);
    pthread_sigmask(SIG_SETMASK, &saved, NULL);
}

const struct fault history_faults[] = {
    {"interrupted-timeout-resumed", "the call after EINTR waits only for what the interrupted one had left",
     .instead = resume_interrupted_timeout},
    {"stale-timer-ends-endless-wait", "the timer of a call that ended early ends the next wait with a null timeout",
     .instead = leave_timer_running},
    {"timer-slots-leak", "after 64 timeouts have expired, a timed call is ENOMEM",
     .when = has_positive_timeout, .instead = leak_timer_slot},
    {"eintr-repeats", "the call after EINTR gives EINTR again if it would wait",
     .instead = repeat_interruption},
    {"writability-cached", "a descriptor that was writable in the last call is reported once more when full",
     .instead = always_ready, .fds = was_writable, .sets = IN_WRITE, .after = remember_call},
    {"added-write-interest-missed", "a descriptor that the last call watched only for reading is not writable",
     .instead = never_ready, .fds = was_only_read, .sets = IN_WRITE, .after = remember_call},
    {"validation-cached", "a descriptor that was closed since the last call watched it is skipped",
     .instead = ignore_targets, .fds = was_closed_since, .after = remember_call},
    {"dropped-descriptor-ends-wait", "a readable descriptor that only the last call watched makes this one return 0",
     .instead = return_for_dropped_descriptor, .after = remember_call},
    {"buffer-sized-by-first-call", "descriptors in words that the thread's first call did not need are never ready",
     .instead = keep_first_capacity, .fds = is_past_first_capacity},
    {"child-does-not-wake", "descriptors do not end a wait in the child of a process that has made a call",
     .instead = miss_wakeup_in_child},
    {"null-mask-reuses-last", "a null mask stands for the last one given",
     .only = PSELECT, .instead = reuse_last_mask},
    {"mask-cached-by-address", "a mask that changed in place since the last call is not read again",
     .when = has_mask, .instead = cache_mask_by_address},
    {"first-saved-mask-restored", "every call with a mask restores the one that the first call saved",
     .when = has_mask, .instead = restore_first_saved_mask},
    {0},
};
