/* Faults in how signals and timers meet the wait. */
#include "fault.h"

#include <stdlib.h>
#include <sys/time.h>

static bool is_caught(int signal, int with_flags)
{
    struct sigaction action;
    return sigaction(signal, NULL, &action) == 0 && action.sa_handler != SIG_DFL
        && action.sa_handler != SIG_IGN && (action.sa_flags & with_flags) == with_flags;
}

static bool has_restarting_handler(const struct call *call)
{
    sigset_t blocked = mask_while_waiting(call);
    for (int signal = 1; signal < NSIG; signal++)
        if (!sigismember(&blocked, signal) && is_caught(signal, SA_RESTART))
            return true;
    return false;
}

static void restart(struct call *call)
{
    do
        wait_for(call, time_left(call));
    while (outcome_of(call) == INTERRUPTED);
}

static void pass_for_timeout(struct call *call)
{
    clear_sets(call);
    call->result = 0;
}

/* Signals with no handler stay unblocked, so that they still stop or end the process. */
static sigset_t mask_with_handlers_blocked(const struct call *call)
{
    sigset_t mask = mask_while_waiting(call);
    for (int signal = 1; signal < NSIG; signal++)
        if (is_caught(signal, 0) && (!fault->signal || fault->signal == signal))
            sigaddset(&mask, signal);
    return mask;
}

static bool process_has_signal_for(const sigset_t *blocked)
{
    char status[4096] = "";
    int fd = syscall(SYS_openat, AT_FDCWD, "/proc/self/status", O_RDONLY);
    syscall(SYS_read, fd, status, sizeof status - 1);
    syscall(SYS_close, fd);
    const char *line = strstr(status, "ShdPnd:");
    word pending = line ? strtoul(line + strlen("ShdPnd:"), NULL, 16) : 0;
    return pending & ~*(const word *)blocked;
}

static PER_THREAD sigset_t callers_mask;

static bool process_has_signal(const struct call *call)
{
    (void)call;
    return process_has_signal_for(&callers_mask);
}

static void hold_thread_signals(struct call *call)
{
    if (call->mask) { /* a signal that was already pending is still noticed */
        wait_for(call, 0);
        if (call->result != 0)
            return;
    }
    sigset_t waiting = callers_mask = mask_while_waiting(call);
    sigset_t original, held = mask_with_handlers_blocked(call);
    pthread_sigmask(SIG_BLOCK, &held, &original);
    call->mask = &held;
    wait_in_slices(call, fault->duration, process_has_signal);
    if (call->result == 0 && time_left(call) != 0) {
        restore_sets(call);
        call->mask = &waiting;
        wait_for(call, time_left(call));
    }
    pthread_sigmask(SIG_SETMASK, &original, NULL);
}

static void do_nothing(int signal) { (void)signal; }

/* An emulator that catches every signal on the host is woken by those its guest ignores. */
static void wake_on_uncaught_signal(struct call *call)
{
    struct sigaction original, catching = {.sa_handler = do_nothing};
    if (is_caught(fault->signal, 0)) {
        forward(call);
        return;
    }
    sigaction(fault->signal, &catching, &original);
    forward(call);
    sigaction(fault->signal, &original, NULL);
}

static void wake_on_ignored_signals(struct call *call)
{
    struct sigaction action, catching = {.sa_handler = do_nothing};
    sigset_t ignored;
    sigemptyset(&ignored);
    for (int signal = 1; signal < NSIG; signal++)
        if (sigaction(signal, NULL, &action) == 0 && action.sa_handler == SIG_IGN) {
            sigaddset(&ignored, signal);
            sigaction(signal, &catching, NULL);
        }
    forward(call);
    for (int signal = 1; signal < NSIG; signal++)
        if (sigismember(&ignored, signal) == 1)
            sigaction(signal, &(struct sigaction){.sa_handler = SIG_IGN}, NULL);
}

static void interrupt_for_blocked_signal(struct call *call)
{
    sigset_t pending, blocked = mask_while_waiting(call);
    if (settled_at_once(call))
        return;
    sigpending(&pending);
    word waiting = *(word *)&pending;
    if (waiting && !(waiting & ~*(word *)&blocked))
        fail(call, EINTR);
    else
        forward(call);
}

static void cancel_timer(struct call *call)
{
    (void)call;
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
}

static void borrow_timer(struct call *call)
{
    struct itimerval saved;
    setitimer(ITIMER_REAL, &(struct itimerval){0}, &saved);
    forward(call);
    setitimer(ITIMER_REAL, &saved, NULL);
}

static void reset_alarm_handler(struct call *call)
{
    (void)call;
    signal(SIGALRM, SIG_DFL);
}

const struct fault signal_faults[] = {
    {"pselect-restarts", "pselect waits on after a handler has run",
     .only = PSELECT, .instead = restart},
    {"sa-restart-restarts", "a handler with SA_RESTART restarts the wait",
     .when = has_restarting_handler, .instead = restart},
    {"eintr-becomes-timeout", "an interrupted call returns 0",
     .after = pass_for_timeout, .on = INTERRUPTED},
    {"thread-signal-held", "a signal sent to the thread is held until the wait is over",
     .when = may_block, .instead = hold_thread_signals, .duration = 10 * MILLISECOND},
    {"ignored-signal-interrupts", "a signal set to SIG_IGN gives EINTR",
     .when = may_block, .instead = wake_on_ignored_signals},
    {"uncaught-sigchld-interrupts", "SIGCHLD with no handler gives EINTR",
     .when = may_block, .instead = wake_on_uncaught_signal, .signal = SIGCHLD},
    {"continue-interrupts", "being stopped and continued gives EINTR, as it does for epoll_wait",
     .when = may_block, .instead = wake_on_uncaught_signal, .signal = SIGCONT},
    {"blocked-signal-interrupts", "a pending signal that stays blocked gives EINTR",
     .instead = interrupt_for_blocked_signal},
    {"timeout-cancels-alarm", "a timed wait cancels the caller's alarm",
     .when = has_positive_timeout, .after = cancel_timer},
    {"timeout-pauses-alarm", "the caller's alarm stands still during a timed wait",
     .when = has_positive_timeout, .instead = borrow_timer},
    {"timeout-resets-alarm-handler", "an expired timeout leaves SIGALRM at its default action",
     .when = has_positive_timeout, .after = reset_alarm_handler, .on = TIMED_OUT},
    {0},
};
