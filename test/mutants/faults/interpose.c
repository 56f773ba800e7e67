/* Puts the fault that SELECT_FAULT names between a program and libc's select and pselect. */
#include "fault.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/personality.h>

static const struct fault control = {.name = "none", .odd_arguments = true};
const struct fault *fault = &control;

static const struct fault *const tables[] = {
    process_faults,
    set_faults, nfds_faults, error_faults, timeout_faults, time_left_faults,
    poll_method_faults,
    file_faults, socket_faults, waking_faults, signal_faults, mask_faults,
    thread_faults, memory_faults, side_effect_faults, history_faults,
    poll_faults, epoll_faults, NULL,
};

#define FOR_EACH_FAULT(entry) \
    for (const struct fault *const *table = tables; *table; table++) \
        for (const struct fault *entry = *table; entry->name; entry++)

static __typeof__(select) *real_select;
static __typeof__(pselect) *real_pselect;

static const struct fault *find_fault(const char *name)
{
    if (strcmp(name, control.name) == 0)
        return &control;
    FOR_EACH_FAULT(entry)
        if (strcmp(name, entry->name) == 0)
            return entry;
    return NULL;
}

/* With SELECT_FAULT=in-forks, the process that loads the library has no fault. It sets SELECT_FAULT
   anew, and what it forks from then on has that one. So Node can test through the addon unhurt. */
static void choose_fault_in_fork(void)
{
    const char *name = getenv("SELECT_FAULT");
    if (name && find_fault(name))
        fault = find_fault(name);
}

static const struct fault *chosen;

/* For manners.c, which makes a fault come and go. */
void switch_fault(bool on)
{
    fault = on ? chosen : &control;
}

/* At load, because dlsym and getenv are not safe in a signal handler. */
__attribute__((constructor)) static void choose_fault(void)
{
    real_select = dlsym(RTLD_NEXT, "select");
    real_pselect = dlsym(RTLD_NEXT, "pselect");

    const char *name = getenv("SELECT_FAULT") ?: "";
    if (strcmp(name, "list") == 0) {
        FOR_EACH_FAULT(entry)
            printf("%s\t%s\n", entry->name, entry->description);
        fflush(stdout);
        _exit(0);
    }
    if (strcmp(name, "in-forks") == 0) {
        pthread_atfork(NULL, NULL, choose_fault_in_fork);
        return;
    }
    fault = chosen = find_fault(name);
    if (!fault) {
        fprintf(stderr, "SELECT_FAULT: no fault is named '%s'; use 'none', or 'list' to see them\n", name);
        abort();
    }
}

#define SETS_OF(call) \
    (fd_set *)(call)->sets[READ_SET], (fd_set *)(call)->sets[WRITE_SET], \
        (fd_set *)(call)->sets[EXCEPT_SET]

/* The real function, with the arguments as they now stand. */
void forward(struct call *call)
{
    call->result = call->function == SELECT
        ? real_select(call->nfds, SETS_OF(call), call->timeval)
        : real_pselect(call->nfds, SETS_OF(call), call->timespec, call->mask);
    call->error = errno;
    call->owes_time_left = false;
}

/* A real wait of another length. The caller's time left is written when the fault is done. */
void wait_for(struct call *call, nanos limit)
{
    nanos seconds = limit / SECOND;
    struct timespec timeout = {seconds > LONG_MAX ? LONG_MAX : seconds, limit % SECOND};
    call->result =
        real_pselect(call->nfds, SETS_OF(call), limit == FOREVER ? NULL : &timeout, call->mask);
    call->error = errno;
    call->owes_time_left = true;
}

/* Without the mask, so that looking does not let a pending signal in. */
void poll_once(struct call *call)
{
    const sigset_t *mask = call->mask;
    call->mask = NULL;
    wait_for(call, 0);
    call->mask = mask;
}

/* Finishes the call if it need not wait; otherwise leaves the sets as they came. */
bool settled_at_once(struct call *call)
{
    if (!may_block(call)) {
        forward(call);
        return true;
    }
    poll_once(call);
    if (call->result != 0)
        return true;
    restore_sets(call);
    return false;
}

/* Waits as usual, except that it gives up with a count of 0 once `stop` holds. */
void wait_in_slices(struct call *call, nanos slice, bool (*stop)(const struct call *))
{
    const sigset_t *given = call->mask;
    sigset_t all, original, waiting = mask_while_waiting(call);
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &original); /* no signal may slip between two slices */
    call->mask = &waiting;
    nanos left;
    do {
        restore_sets(call);
        left = time_left(call);
        wait_for(call, left == FOREVER || left > slice ? slice : left);
    } while (call->result == 0 && left != 0 && !(stop && stop(call)));
    call->mask = given;
    pthread_sigmask(SIG_SETMASK, &original, NULL);
}

void fail(struct call *call, int error)
{
    call->result = -1;
    call->error = error;
}

void refuse(struct call *call)
{
    fail(call, fault->error);
}

enum outcome outcome_of(const struct call *call)
{
    if (call->result >= 0)
        return call->result > 0 ? READY : TIMED_OUT;
    switch (call->error) {
    case EINTR: return INTERRUPTED;
    case EBADF: return BAD_FD;
    case EINVAL: return INVALID;
    case EFAULT: return BAD_ADDRESS;
    default: return OTHER_ERROR;
    }
}

static bool fault_applies(const struct call *call, bool ordinary_arguments)
{
    return (ordinary_arguments || fault->odd_arguments)
        && (!fault->only || fault->only == call->function)
        && (!fault->when || fault->when(call));
}

static bool has_sticky_timeouts(void)
{
    return personality(0xffffffff) & STICKY_TIMEOUTS; /* this value only asks */
}

static int perform(struct call *call)
{
    int errno_on_entry = errno;
    if (!real_select) /* another library's constructor got here first */
        choose_fault();

    bool applies = fault_applies(call, note_arguments(call));
    if (applies && fault->instead)
        fault->instead(call);
    else
        forward(call);
    if (call->owes_time_left && call->timeval && has_positive_timeout(call) && !has_sticky_timeouts())
        store_timeval(call, call->result == 0 ? 0 : time_left(call));
    if (applies && fault->after && (!fault->on || fault->on & outcome_of(call)))
        fault->after(call);

    errno = call->result == -1 ? call->error : errno_on_entry;
    return call->result;
}

int select(int nfds, fd_set *readfds, fd_set *writefds, fd_set *exceptfds, struct timeval *timeout)
{
    struct call call = {
        .function = SELECT,
        .nfds = nfds,
        .sets = {(word *)readfds, (word *)writefds, (word *)exceptfds},
        .timeval = timeout,
    };
    return perform(&call);
}

int pselect(int nfds, fd_set *readfds, fd_set *writefds, fd_set *exceptfds,
            const struct timespec *timeout, const sigset_t *mask)
{
    struct call call = {
        .function = PSELECT,
        .nfds = nfds,
        .sets = {(word *)readfds, (word *)writefds, (word *)exceptfds},
        .timespec = timeout,
        .mask = mask,
    };
    return perform(&call);
}
