/* Faults that take a second process, a session or a handler with flags to show. */
#include "fault.h"

#include <termios.h>

static pid_t first_sleeper;

/* As if a helper thread, started by the first call that slept, had stayed behind in the parent. */
static void deaf_after_fork(struct call *call)
{
    if (!first_sleeper)
        first_sleeper = getpid();
    if (first_sleeper == getpid())
        forward(call);
    else if (!settled_at_once(call)) {
        clear_sets(call);
        forward(call);
    }
}

static void check_job_control(struct call *call)
{
    FOR_EACH_BIT(call, set, fd)
        if (set == READ_SET && was_asked(call, set, fd) && tcgetsid(fd) == getsid(0) && !is_pty_master(fd)
            && tcgetpgrp(fd) != getpgrp())
            raise(SIGTTIN);
    forward(call);
}

static void without_flag(struct call *call, int flag)
{
    struct sigaction action, former;
    bool has_flag = sigaction(SIGUSR1, NULL, &former) == 0 && former.sa_flags & flag;
    action = former;
    action.sa_flags &= ~flag;
    if (has_flag)
        sigaction(SIGUSR1, &action, NULL);
    forward(call);
    if (has_flag)
        sigaction(SIGUSR1, &former, NULL);
}

static void without_alternate_stack(struct call *call) { without_flag(call, SA_ONSTACK); }
static void without_reset(struct call *call) { without_flag(call, SA_RESETHAND); }
static void without_nodefer(struct call *call) { without_flag(call, SA_NODEFER); }

static PER_THREAD int depth;
static PER_THREAD char *frame;

/* A call from a handler lies deeper in the stack than the call that it interrupts; one after a jump does not. */
static void stay_busy_after_jump(struct call *call)
{
    char *here = __builtin_frame_address(0), *outer = frame;
    if (depth > 0 && here + 4096 > frame) {
        fail(call, EBUSY);
        return;
    }
    depth++, frame = here;
    forward(call);
    depth--, frame = outer;
}

const struct fault process_faults[] = {
    {"deaf-after-fork", "once a process has slept in a call, no descriptor wakes its child",
     .when = may_block, .instead = deaf_after_fork},
    {"background-gets-sigttin", "a background job that watches its terminal gets SIGTTIN",
     .instead = check_job_control},
    {"handler-on-wrong-stack", "a handler that interrupts the wait ignores SA_ONSTACK",
     .instead = without_alternate_stack},
    {"handler-not-reset", "a handler that interrupts the wait ignores SA_RESETHAND",
     .instead = without_reset},
    {"handler-deferred", "a handler that interrupts the wait ignores SA_NODEFER",
     .instead = without_nodefer},
    {"busy-after-jump", "after a handler has jumped out of a call, the thread's calls fail",
     .instead = stay_busy_after_jump},
    {0},
};
