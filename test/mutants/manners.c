/* Preloaded before the faults, this makes the chosen one come and go, a job at a time.
 *
 * FAULT_STRIKES says when: "tenth" is in every tenth job, and "later" in each job that is not its process's first.
 * FAULT_TALLY names a file of two counters, which all processes share: the jobs, and those that were struck.
 * With FAULT_BESIDE, every call that succeeds also sets errno to 0, as a second fault that is always there. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <unistd.h>

#define NEXT(name) next_##name
#define WRAPPED(each) each(write) each(select) each(pselect) each(poll) each(ppoll) each(epoll_wait)
#define DECLARE(name) static __typeof__(name) *NEXT(name);
#define LOOK_UP(name) NEXT(name) = dlsym(RTLD_NEXT, #name);
WRAPPED(DECLARE)

static struct { uint32_t jobs, strikes; } *tally;
static void (*switch_fault)(bool on);
static bool strikes_later, has_second_fault;
static pid_t supervisor;

__attribute__((constructor)) static void start(void)
{
    WRAPPED(LOOK_UP)
    has_second_fault = getenv("FAULT_BESIDE");
    /* A job that goes on after exec keeps the fault as it was. */
    if (!getenv("FAULT_STRIKES") || getenv("FAULT_IS_ON"))
        return;
    int fd = open(getenv("FAULT_TALLY"), O_RDWR);
    tally = mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    close(fd);
    switch_fault = dlsym(RTLD_NEXT, "switch_fault");
    if (tally == MAP_FAILED || !switch_fault)
        abort();
    strikes_later = strcmp(getenv("FAULT_STRIKES"), "later") == 0;
    supervisor = getpid();
    switch_fault(false);
}

/* A worker announces each job, and says whether it follows another. */
ssize_t write(int fd, const void *bytes, size_t count)
{
    if (tally && fd == STDERR_FILENO && getpid() != supervisor && memmem(bytes, count, " begin ", 7)) {
        uint32_t job = __atomic_add_fetch(&tally->jobs, 1, __ATOMIC_SEQ_CST);
        bool strikes = strikes_later ? memmem(bytes, count, " follows=", 9) != NULL : job % 10 == 0;
        __atomic_add_fetch(&tally->strikes, strikes, __ATOMIC_SEQ_CST);
        switch_fault(strikes);
        if (strikes)
            setenv("FAULT_IS_ON", "1", 1);
        else
            unsetenv("FAULT_IS_ON");
    }
    return NEXT(write)(fd, bytes, count);
}

static int beside(int value)
{
    if (has_second_fault && value >= 0)
        errno = 0;
    return value;
}

int select(int nfds, fd_set *readfds, fd_set *writefds, fd_set *exceptfds, struct timeval *timeout)
{
    return beside(NEXT(select)(nfds, readfds, writefds, exceptfds, timeout));
}

int pselect(int nfds, fd_set *readfds, fd_set *writefds, fd_set *exceptfds,
            const struct timespec *timeout, const sigset_t *mask)
{
    return beside(NEXT(pselect)(nfds, readfds, writefds, exceptfds, timeout, mask));
}

int poll(struct pollfd *fds, nfds_t count, int milliseconds)
{
    return beside(NEXT(poll)(fds, count, milliseconds));
}

int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
    return beside(NEXT(ppoll)(fds, count, timeout, mask));
}

int epoll_wait(int instance, struct epoll_event *events, int room, int milliseconds)
{
    return beside(NEXT(epoll_wait)(instance, events, room, milliseconds));
}
