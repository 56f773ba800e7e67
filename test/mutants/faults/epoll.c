/* Faults of epoll_create1, epoll_ctl and epoll_wait. */
#include "fault.h"

#include <dlfcn.h>
#include <sys/epoll.h>

const struct fault epoll_faults[] = {
    {.name = "epoll-error-must-be-asked", "EPOLLERR is reported only to a member that asks for it (gVisor)"},
    {.name = "epoll-nested-wakes-once", "an inner instance wakes the outer one only once (gVisor)"},
    {.name = "epoll-edge-repeats", "an edge-triggered member is reported again with no new edge (Nanos)"},
    {.name = "epoll-one-shot-ignored", "a one-shot member stays armed"},
    {.name = "epoll-data-32-bits", "the upper half of the data is lost"},
    {.name = "epoll-modify-adds", "EPOLL_CTL_MOD of what is no member adds it"},
    {.name = "epoll-accepts-files", "adding a regular file seems to succeed"},
    {.name = "epoll-circle-is-einval", "a circle of instances gives EINVAL"},
    {.name = "epoll-always-cloexec", "every instance is close-on-exec"},
    {.name = "epoll-drops-overflow", "events beyond maxevents are taken and thrown away"},
    {0},
};

static __typeof__(epoll_create1) *real_create;
static __typeof__(epoll_ctl) *real_control;
static __typeof__(epoll_wait) *real_wait;

__attribute__((constructor)) static void find_epoll(void)
{
    real_create = dlsym(RTLD_NEXT, "epoll_create1");
    real_control = dlsym(RTLD_NEXT, "epoll_ctl");
    real_wait = dlsym(RTLD_NEXT, "epoll_wait");
}

int epoll_create1(int flags)
{
    return real_create(flags | (is_active("epoll-always-cloexec") ? EPOLL_CLOEXEC : 0));
}

static bool has_asked_for_errors;

int epoll_ctl(int instance, int operation, int fd, struct epoll_event *given)
{
    if (strncmp(fault->name, "epoll-", 6) != 0 || !is_readable_memory(given, sizeof *given))
        return real_control(instance, operation, fd, given);
    struct epoll_event event = *given;
    has_asked_for_errors = event.events & EPOLLERR;
    if (is_active("epoll-nested-wakes-once") && is_epoll(fd))
        event.events |= EPOLLONESHOT;
    if (is_active("epoll-edge-repeats"))
        event.events &= ~EPOLLET;
    if (is_active("epoll-one-shot-ignored"))
        event.events &= ~EPOLLONESHOT;
    if (is_active("epoll-data-32-bits"))
        event.data.u64 = event.data.u32;
    if (real_control(instance, operation, fd, &event) == 0)
        return 0;
    if (errno == ENOENT && operation == EPOLL_CTL_MOD && is_active("epoll-modify-adds"))
        return real_control(instance, EPOLL_CTL_ADD, fd, &event);
    if (errno == ELOOP && is_active("epoll-circle-is-einval"))
        errno = EINVAL;
    return errno == EPERM && is_active("epoll-accepts-files") ? 0 : -1;
}

int epoll_wait(int instance, struct epoll_event *events, int room, int milliseconds)
{
    int count = real_wait(instance, events, room, milliseconds), kept = 0;
    struct epoll_event surplus[8];
    if (count > 0 && count == room && is_active("epoll-drops-overflow"))
        real_wait(instance, surplus, 8, 0);
    if (count <= 0 || has_asked_for_errors || !is_active("epoll-error-must-be-asked"))
        return count;
    for (int at = 0; at < count; at++)
        if ((events[at].events &= ~EPOLLERR))
            events[kept++] = events[at];
    return kept;
}
