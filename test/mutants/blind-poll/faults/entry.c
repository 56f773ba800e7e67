/* The interposed functions. Calls with invalid arguments, and calls that the
 * active fault has no hook for, go to the C library untouched. */
#include "fault.h"
#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

extern const struct fault *const __start_poll_faults[], *const __stop_poll_faults[];
extern void __chk_fail(void) __attribute__((noreturn));
static const struct fault *active;

#define INTERPOSED(X)                                                          \
    X(poll) X(ppoll) X(epoll_create) X(epoll_create1) X(epoll_ctl)             \
    X(epoll_wait) X(epoll_pwait) X(epoll_pwait2) X(close) X(close_range)       \
    X(dup) X(dup2) X(dup3) X(fcntl) X(read) X(recv)
#define DECLARE(f) static void *next_##f;
INTERPOSED(DECLARE)

/* Looked up on demand as well, since other constructors may run before ours. */
static void *resolve(void **slot, const char *name)
{
    if (!*slot)
        *slot = dlsym(RTLD_NEXT, name);
    return *slot;
}
#define RESOLVE(f) resolve(&next_##f, #f);
#define REAL(f) ((__typeof__(&f))resolve(&next_##f, #f))

__attribute__((constructor)) static void choose_fault(void)
{
    int saved_errno = errno;
    INTERPOSED(RESOLVE)
    errno = saved_errno;
    const char *name = getenv("SELECT_FAULT");
    if (!name || !strcmp(name, "none"))
        return;
    bool list = !strcmp(name, "list");
    for (const struct fault *const *f = __start_poll_faults; f < __stop_poll_faults; f++) {
        if (list)
            dprintf(1, "%s\t%s\n", (*f)->name, (*f)->description);
        else if (!strcmp(name, (*f)->name))
            active = *f;
    }
    if (list)
        _exit(0);
    if (!active) {
        dprintf(2, "unknown SELECT_FAULT: %s\n", name);
        _exit(2);
    }
    pthread_atfork(NULL, NULL, mirror_fork);
}

static int finish(int result, int saved_errno)
{
    errno = result < 0 ? -result : saved_errno;
    return result < 0 ? -1 : result;
}

static int64_t from_ms(int ms) { return ms < 0 ? FOREVER : ms * MS; }

/* Copies in the optional timespec and mask; false if the kernel would refuse them. */
static bool load(struct call *c, const struct timespec *ts, const sigset_t *mask)
{
    c->start = now_ns();
    if (ts) {
        if (!can_read(ts, sizeof *ts) || ts->tv_sec < 0 || ts->tv_nsec < 0 || ts->tv_nsec >= SEC)
            return false;
        c->timeout = ts->tv_sec >= FOREVER / SEC ? FOREVER : ts->tv_sec * SEC + ts->tv_nsec;
    }
    if (mask) {
        if (!can_read(mask, KERNEL_SIGSET_SIZE))
            return false;
        c->mask = memcpy(&c->mask_copy, mask, KERNEL_SIGSET_SIZE);
    }
    return true;
}

static bool array_valid(const struct call *c)
{
    struct rlimit limit;
    return !getrlimit(RLIMIT_NOFILE, &limit) && c->nfds <= limit.rlim_cur &&
           can_write(c->fds, c->nfds * sizeof *c->fds);
}

/* Runs the fault's hook, or returns false if the call is left to the C library. */
static bool intercept(struct call c, const struct timespec *ts, const sigset_t *mask, int *result)
{
    bool polls = c.function == POLL || c.function == PPOLL;
    int (*hook)(struct call *) = !active ? NULL : polls ? active->poll : active->wait;
    if (!hook)
        return false;
    int saved_errno = errno;
    bool valid = load(&c, ts, mask) &&
                 (polls ? array_valid(&c)
                        : set_of(c.epfd) && c.maxevents > 0 &&
                              c.maxevents <= INT_MAX / (int)sizeof *c.events);
    if (!valid) {
        errno = saved_errno;
        return false;
    }
    pthread_testcancel();
    int n = hook(&c);
    if (c.held)
        pthread_sigmask(SIG_SETMASK, &c.outer_mask, NULL);
    *result = finish(n, saved_errno);
    return true;
}

/* The C library declares the array write-only, although the calls read it. */
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"

int poll(struct pollfd *fds, nfds_t nfds, int ms)
{
    struct call c = { POLL, .timeout = from_ms(ms), .fds = fds, .nfds = nfds };
    int n;
    return intercept(c, NULL, NULL, &n) ? n : REAL(poll)(fds, nfds, ms);
}

int ppoll(struct pollfd *fds, nfds_t nfds, const struct timespec *ts, const sigset_t *mask)
{
    struct call c = { PPOLL, .timeout = FOREVER, .fds = fds, .nfds = nfds };
    int n;
    return intercept(c, ts, mask, &n) ? n : REAL(ppoll)(fds, nfds, ts, mask);
}

int __poll_chk(struct pollfd *fds, nfds_t nfds, int ms, size_t size)
{
    if (size / sizeof *fds < nfds)
        __chk_fail();
    return poll(fds, nfds, ms);
}

int __ppoll_chk(struct pollfd *fds, nfds_t nfds, const struct timespec *ts, const sigset_t *mask,
                size_t size)
{
    if (size / sizeof *fds < nfds)
        __chk_fail();
    return ppoll(fds, nfds, ts, mask);
}

int epoll_wait(int epfd, struct epoll_event *events, int max, int ms)
{
    struct call c = { EPOLL_WAIT, .timeout = from_ms(ms), .epfd = epfd, .events = events, .maxevents = max };
    int n;
    return intercept(c, NULL, NULL, &n) ? n : REAL(epoll_wait)(epfd, events, max, ms);
}

int epoll_pwait(int epfd, struct epoll_event *events, int max, int ms, const sigset_t *mask)
{
    struct call c = { EPOLL_PWAIT, .timeout = from_ms(ms), .epfd = epfd, .events = events, .maxevents = max };
    int n;
    return intercept(c, NULL, mask, &n) ? n : REAL(epoll_pwait)(epfd, events, max, ms, mask);
}

int epoll_pwait2(int epfd, struct epoll_event *events, int max, const struct timespec *ts,
                 const sigset_t *mask)
{
    struct call c = { EPOLL_PWAIT2, .timeout = FOREVER, .epfd = epfd, .events = events, .maxevents = max };
    int n;
    return intercept(c, ts, mask, &n) ? n : REAL(epoll_pwait2)(epfd, events, max, ts, mask);
}

static int created(int epfd)
{
    if (!active || epfd < 0)
        return epfd;
    int saved_errno = errno;
    if (active->created)
        epfd = active->created(epfd);
    mirror_create(epfd);
    return finish(epfd, saved_errno);
}

int epoll_create(int size) { return created(REAL(epoll_create)(size)); }
int epoll_create1(int flags) { return created(REAL(epoll_create1)(flags)); }

int epoll_ctl(int epfd, int op, int fd, struct epoll_event *event)
{
    int saved_errno = errno;
    if (!active || active->poll || (op != EPOLL_CTL_DEL && !can_read(event, sizeof *event))) {
        errno = saved_errno;
        return REAL(epoll_ctl)(epfd, op, fd, event);
    }
    struct control c = { epfd, op, fd, .set = set_of(epfd) };
    c.item = item_of(c.set, fd);
    if (op != EPOLL_CTL_DEL)
        c.event = *event;
    return finish(active->control ? active->control(&c) : control_fully(&c), saved_errno);
}

/* The remaining functions are only observed. */

static void notify(void (*hook)(int), int fd)
{
    int saved_errno = errno;
    if (hook && fd >= 0 && fd < MAX_FD)
        hook(fd);
    errno = saved_errno;
}

int close(int fd)
{
    if (active) {
        pthread_testcancel(); /* a cancelled close leaves the descriptor open */
        notify(active->closing, fd);
        mirror_close(fd);
    }
    return REAL(close)(fd);
}

int close_range(unsigned first, unsigned last, int flags)
{
    int result = REAL(close_range)(first, last, flags);
    if (active && !result && !(flags & CLOSE_RANGE_CLOEXEC))
        for (unsigned fd = first; fd <= last && fd < (unsigned)fd_bound; fd++)
            mirror_close(fd);
    return result;
}

static int duplicated(int from, int to)
{
    if (active && to >= 0 && to != from)
        mirror_dup(from, to);
    return to;
}

static void replacing(int from, int to)
{
    if (active && active->replacing && from != to && REAL(fcntl)(from, F_GETFD) >= 0)
        notify(active->replacing, to);
}

int dup(int from) { return duplicated(from, REAL(dup)(from)); }

int dup2(int from, int to)
{
    replacing(from, to);
    return duplicated(from, REAL(dup2)(from, to));
}

int dup3(int from, int to, int flags)
{
    if (!(flags & ~O_CLOEXEC))
        replacing(from, to);
    return duplicated(from, REAL(dup3)(from, to, flags));
}

int fcntl(int fd, int command, ...)
{
    va_list rest;
    va_start(rest, command);
    int result = REAL(fcntl)(fd, command, va_arg(rest, void *));
    va_end(rest);
    return command == F_DUPFD || command == F_DUPFD_CLOEXEC ? duplicated(fd, result) : result;
}
int fcntl64(int fd, int command, ...) __attribute__((alias("fcntl")));

ssize_t read(int fd, void *buffer, size_t size)
{
    ssize_t n = REAL(read)(fd, buffer, size);
    if (active && n > 0)
        notify(active->read, fd);
    return n;
}

ssize_t recv(int fd, void *buffer, size_t size, int flags)
{
    ssize_t n = REAL(recv)(fd, buffer, size, flags);
    if (active && n > 0 && !(flags & MSG_PEEK))
        notify(active->read, fd);
    return n;
}
