/* The interposed functions. Calls with invalid arguments, or with sets larger
 * than an fd_set, go to the C library untouched and so keep its behaviour. */
#include "fault.h"
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

extern const struct fault *const __start_select_faults[], *const __stop_select_faults[];
const struct fault *active;

static void *next_select, *next_pselect, *next_close, *next_dup2, *next_recvmsg;

/* Looked up on demand as well, since other constructors may run before ours. */
static void *resolve(void **slot, const char *name)
{
    if (!*slot)
        *slot = dlsym(RTLD_NEXT, name);
    return *slot;
}
#define RESOLVE(f) resolve(&next_##f, #f)
#define REAL(f) ((__typeof__(&f))RESOLVE(f))

__attribute__((constructor)) static void choose_fault(void)
{
    int saved_errno = errno;
    RESOLVE(select), RESOLVE(pselect), RESOLVE(close), RESOLVE(dup2), RESOLVE(recvmsg);
    const char *name = getenv("SELECT_FAULT");
    if (!name || !strcmp(name, "none"))
        return;
    bool list = !strcmp(name, "list");
    for (const struct fault *const *f = __start_select_faults; f < __stop_select_faults; f++) {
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
    if (active->start)
        active->start();
    if (active->forked)
        pthread_atfork(NULL, NULL, active->forked);
    errno = saved_errno;
}

static bool load_sets(struct call *c, int nfds, fd_set *r, fd_set *w, fd_set *e)
{
    if (nfds < 0 || nfds > FD_SETSIZE)
        return false;
    *c = (struct call){ .nfds = nfds, .bytes = (nfds + 63) / 64 * 8, .user = { r, w, e } };
    EACH_CLASS(k) {
        if (!c->user[k])
            continue;
        if (!can_write(c->user[k], c->bytes))
            return false;
        memcpy(&c->in[k], c->user[k], c->bytes);
    }
    return true;
}

static bool load_timeval(struct call *c, struct timeval *tv)
{
    /* The C library carries excess microseconds, but reads only 32 bits of them. */
    if (!can_write(tv, sizeof *tv) || tv->tv_sec < 0 || tv->tv_usec < 0 || tv->tv_usec > INT_MAX)
        return false;
    c->timed = true;
    c->left.tv_nsec = tv->tv_usec % 1000000 * US;
    return !__builtin_add_overflow(tv->tv_sec, tv->tv_usec / 1000000, &c->left.tv_sec);
}

static bool load_timespec(struct call *c, const struct timespec *ts)
{
    if (!can_read(ts, sizeof *ts) || ts->tv_sec < 0 || ts->tv_nsec < 0 || ts->tv_nsec >= SEC)
        return false;
    c->timed = true;
    c->left = *ts;
    return true;
}

static int run(struct call *c, int saved_errno)
{
    int n = active->call ? active->call(c) : scan_then(c, active->sleep);
    EACH_CLASS(k)
        if (n >= 0 && c->user[k])
            memcpy(c->user[k], &c->out[k], c->bytes);
    if (c->held)
        pthread_sigmask(SIG_SETMASK, &c->outer_mask, NULL);
    errno = n < 0 ? -n : saved_errno;
    return n < 0 ? -1 : n;
}

static bool refused(int nfds)
{
    int error = active && active->vet ? active->vet(nfds) : 0;
    if (error)
        errno = error;
    return error;
}

int select(int nfds, fd_set *r, fd_set *w, fd_set *e, struct timeval *tv)
{
    int saved_errno = errno;
    struct call c;
    if (refused(nfds))
        return -1;
    if (!active || !load_sets(&c, nfds, r, w, e) || (tv && !load_timeval(&c, tv))) {
        errno = saved_errno;
        return REAL(select)(nfds, r, w, e, tv);
    }
    int n = run(&c, saved_errno);
    if (tv)
        *tv = (struct timeval){ c.left.tv_sec, c.left.tv_nsec / US };
    return n;
}

int pselect(int nfds, fd_set *r, fd_set *w, fd_set *e, const struct timespec *ts, const sigset_t *mask)
{
    int saved_errno = errno;
    struct call c;
    if (refused(nfds))
        return -1;
    if (!active || !load_sets(&c, nfds, r, w, e) || (ts && !load_timespec(&c, ts)) ||
        (mask && !can_read(mask, KERNEL_SIGSET_SIZE))) {
        errno = saved_errno;
        return REAL(pselect)(nfds, r, w, e, ts, mask);
    }
    sigset_t copy = { 0 };
    if (mask) {
        memcpy(&copy, mask, KERNEL_SIGSET_SIZE);
        c.mask = &copy;
    }
    return run(&c, saved_errno);
}

/* The remaining functions are only observed. */

static void notify(void (*hook)(int), int fd)
{
    int saved_errno = errno;
    if (hook && fd >= 0 && fd < FD_SETSIZE)
        hook(fd);
    errno = saved_errno;
}

int close(int fd)
{
    if (active)
        notify(active->closed, fd);
    return REAL(close)(fd);
}

int dup2(int from, int to)
{
    int result = REAL(dup2)(from, to);
    if (active && result >= 0 && from != to)
        notify(active->closed, to);
    return result;
}

ssize_t recvmsg(int fd, struct msghdr *message, int flags)
{
    ssize_t result = REAL(recvmsg)(fd, message, flags);
    if (result < 0 || !active || !active->received)
        return result;
    for (struct cmsghdr *h = CMSG_FIRSTHDR(message); h; h = CMSG_NXTHDR(message, h))
        if (h->cmsg_level == SOL_SOCKET && h->cmsg_type == SCM_RIGHTS)
            for (size_t i = 0; CMSG_LEN((i + 1) * sizeof(int)) <= h->cmsg_len; i++)
                notify(active->received, ((int *)CMSG_DATA(h))[i]);
    return result;
}
