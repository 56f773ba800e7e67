/* Faults in cancellation, and in calls that overlap in threads or signal handlers. */
#include "fault.h"

#include <stdatomic.h>

static void ignore_cancellation(struct call *call)
{
    int state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    forward(call);
    pthread_setcancelstate(state, NULL);
}

static void cancel_on_entry_only(struct call *call)
{
    pthread_testcancel();
    ignore_cancellation(call);
}

static void cancel_only_if_waiting(struct call *call)
{
    int state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    bool settled = settled_at_once(call);
    pthread_setcancelstate(state, NULL);
    if (!settled)
        forward(call);
}

static void cancel_although_disabled(struct call *call)
{
    int state;
    pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, &state);
    forward(call);
    pthread_setcancelstate(state, NULL);
}

static void leave_cancellation_asynchronous(struct call *call)
{
    (void)call;
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
}

static void unlock(void *mutex) { pthread_mutex_unlock(mutex); }

static void forward_holding(struct call *call, pthread_mutex_t *mutex)
{
    pthread_mutex_lock(mutex);
    pthread_cleanup_push(unlock, mutex);
    wait_for(call, time_left(call));
    pthread_cleanup_pop(true);
}

static void take_turns(struct call *call)
{
    static pthread_mutex_t lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
    forward_holding(call, &lock);
}

static void deadlock_in_handler(struct call *call)
{
    static PER_THREAD pthread_mutex_t lock;
    forward_holding(call, &lock);
}

/* The effect of a static buffer, without its races: a call that another overlapped
   comes back with the other's result. */
static void share_result_buffer(struct call *call)
{
    static word latest[SET_COUNT][TRACKED_WORDS];
    static atomic_uint finished;
    static atomic_int latest_thread;

    unsigned finished_before = finished;
    forward(call);
    bool overlapped = finished != finished_before && latest_thread != gettid();
    FOR_EACH_SET(call, set) {
        if (call->result >= 0 && overlapped)
            memcpy(call->sets[set], latest[set], bytes_for(call->tracked));
        else
            memcpy(latest[set], call->sets[set], bytes_for(call->tracked));
    }
    latest_thread = gettid();
    finished++;
}

/* One waiter per descriptor: the thread that came last displaces the others. */
static atomic_int waiter[TRACKED_FDS];

static bool has_other_waiter(int fd) { return waiter[fd] != gettid(); }

static void displace_other_waiters(struct call *call)
{
    if (settled_at_once(call))
        return;
    FOR_EACH_BIT(call, set, fd)
        if (was_asked(call, set, fd))
            waiter[fd] = gettid();
    never_ready(call);
}

/* Each slice validates the descriptors again. */
static void notice_close(struct call *call) { wait_in_slices(call, fault->duration, NULL); }

const struct fault thread_faults[] = {
    {"pselect-not-cancellable", "pselect is not a cancellation point",
     .only = PSELECT, .instead = ignore_cancellation},
    {"cancelled-on-entry-only", "a cancellation that arrives during the wait does not end it",
     .instead = cancel_on_entry_only},
    {"cancelled-only-if-waiting", "a pending cancellation is missed when the call need not wait",
     .instead = cancel_only_if_waiting},
    {"cancelled-although-disabled", "a thread that disabled cancellation is cancelled",
     .instead = cancel_although_disabled},
    {"cancellation-left-asynchronous", "the cancellation type is not restored",
     .after = leave_cancellation_asynchronous},
    {"threads-take-turns", "a waiting thread holds up calls in every other thread",
     .instead = take_turns},
    {"handler-call-deadlocks", "a call from a handler that interrupted another call never returns",
     .instead = deadlock_in_handler},
    {"threads-share-result-buffer", "a call receives the sets of one that finished meanwhile in another thread",
     .instead = share_result_buffer},
    {"only-last-waiter-wakes", "of the threads waiting on a descriptor, only the last is woken",
     .instead = displace_other_waiters, .fds = has_other_waiter},
    {"close-ends-wait", "closing a descriptor in another thread ends the wait with EBADF",
     .when = may_block, .instead = notice_close, .duration = 10 * MILLISECOND},
    {0},
};
