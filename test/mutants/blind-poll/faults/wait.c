/* Ways to reach the kernel that keep the time left, the mask and cancellation right. */
#include "fault.h"

int64_t now_ns(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * SEC + t.tv_nsec;
}

/* A timeout never decays to zero, as epoll ignores signals when it is zero. */
int64_t left_ns(const struct call *c)
{
    if (!c->timeout || c->timeout == FOREVER)
        return c->timeout;
    int64_t left = c->start + c->timeout - now_ns();
    return left > 0 ? left : 1;
}

struct timespec to_timespec(int64_t ns) { return (struct timespec){ ns / SEC, ns % SEC }; }

/* For calls that wait more than once: until the call returns, signals get in
 * only during a wait, so that none is handled unnoticed between two of them. */
void hold_signals(struct call *c)
{
    if (c->held)
        return;
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &c->outer_mask);
    c->held = true;
    if (!c->mask)
        c->mask = &c->outer_mask;
}

/* A cancellation point, made as the C library makes its own. Leaves errno alone. */
static long blocking_syscall(long number, long a, long b, long c, long d, long e, long f)
{
    int type;
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, &type);
    register long r10 __asm__("r10") = d, r8 __asm__("r8") = e, r9 __asm__("r9") = f;
    __asm__ volatile("syscall" : "+a"(number)
                     : "D"(a), "S"(b), "d"(c), "r"(r10), "r"(r8), "r"(r9)
                     : "rcx", "r11", "memory");
    pthread_setcanceltype(type, NULL);
    return number;
}

static int to_ms(int64_t ns) { return ns == FOREVER ? -1 : (ns + MS - 1) / MS; }

int poll_for(struct call *c, struct pollfd *fds, nfds_t nfds, int64_t ns)
{
    /* Unlike ppoll, poll counts the time that the process spends stopped. */
    if (c->function == POLL && !c->mask)
        return blocking_syscall(SYS_poll, (long)fds, nfds, to_ms(ns), 0, 0, 0);
    struct timespec ts = to_timespec(ns);
    return blocking_syscall(SYS_ppoll, (long)fds, nfds, ns == FOREVER ? 0 : (long)&ts,
                            (long)c->mask, KERNEL_SIGSET_SIZE, 0);
}

/* Exactly what Linux does. */
int poll_fully(struct call *c) { return poll_for(c, c->fds, c->nfds, left_ns(c)); }

short poll_now(int fd, short events)
{
    struct pollfd entry = { fd, events, 0 };
    syscall(SYS_poll, &entry, 1, 0);
    return entry.revents;
}

/* Mapped rather than allocated, so as to be safe in signal handlers. NULL on failure. */
struct pollfd *copy_entries(const struct call *c)
{
    size_t size = c->nfds * sizeof *c->fds;
    void *copy = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return copy == MAP_FAILED ? NULL : memcpy(copy, c->fds, size);
}

void free_entries(const struct call *c, struct pollfd *copy) { munmap(copy, c->nfds * sizeof *copy); }

int count_ready(const struct call *c)
{
    int n = 0;
    EACH_ENTRY(c, p)
        n += p->revents != 0;
    return n;
}

/* Returns the count. The array is checked again, as it may have gone during the wait. */
int store_results(struct call *c, const struct pollfd *copy)
{
    if (!can_write(c->fds, c->nfds * sizeof *copy))
        return -EFAULT;
    for (nfds_t i = 0; i < c->nfds; i++)
        c->fds[i].revents = copy[i].revents;
    return count_ready(c);
}

/* Fills in revents without waiting and without applying the call's mask. */
int scan_now(struct call *c)
{
    syscall(SYS_poll, c->fds, c->nfds, 0);
    return count_ready(c);
}

static void count_down(void *counter)
{
    atomic_int *count = counter;
    if (atomic_fetch_sub(count, 1) <= 0) /* reset by fork in the meantime */
        ++*count;
}

/* Raises `count` while `body` runs, however the thread leaves it. */
int counted(atomic_int *count, int (*body)(struct call *), struct call *c)
{
    struct _pthread_cleanup_buffer cleanup;
    ++*count;
    _pthread_cleanup_push(&cleanup, count_down, (void *)count);
    int n = body(c);
    _pthread_cleanup_pop(&cleanup, true);
    return n;
}

/* Neither wakes for nor reports the maskable bits that `deaf` picks from a result. */
int poll_deaf(struct call *c, deaf_fn *deaf)
{
    struct pollfd *copy = copy_entries(c);
    if (!copy)
        return poll_fully(c);
    int n;
    for (;;) {
        n = poll_for(c, copy, c->nfds, left_ns(c));
        for (nfds_t i = 0; i < c->nfds; i++) {
            short missed = copy[i].revents ? deaf(c, &copy[i]) : 0;
            copy[i].events &= ~missed;
            copy[i].revents &= ~missed;
        }
        int ready = store_results(c, copy);
        if (ready < 0)
            n = ready;
        if (n <= 0 || (n = ready))
            break;
    }
    free_entries(c, copy);
    return n;
}

int wait_for(struct call *c, struct epoll_event *events, int maxevents, int64_t ns)
{
    if (c->function != EPOLL_PWAIT2)
        return blocking_syscall(SYS_epoll_pwait, c->epfd, (long)events, maxevents, to_ms(ns),
                                (long)c->mask, KERNEL_SIGSET_SIZE);
    struct timespec ts = to_timespec(ns);
    return blocking_syscall(SYS_epoll_pwait2, c->epfd, (long)events, maxevents,
                            ns == FOREVER ? 0 : (long)&ts, (long)c->mask, KERNEL_SIGSET_SIZE);
}

/* Exactly what Linux does. */
int wait_fully(struct call *c) { return wait_for(c, c->events, c->maxevents, left_ns(c)); }

/* Drops the events of known items that `keep` rejects, and waits on if none is left. */
int wait_filtered(struct call *c, keep_fn *keep)
{
    for (;;) {
        int n = wait_fully(c), kept = 0;
        EACH_EVENT(c, n, e) {
            struct item *it = item_reported(set_of(c->epfd), e);
            if (!it || keep(it, e))
                c->events[kept++] = *e;
        }
        if (n <= 0 || kept)
            return kept ? kept : n;
        hold_signals(c);
    }
}

/* Changes the kernel's set without telling the mirror. */
int kernel_control(int epfd, int op, int fd, struct epoll_event event)
{
    return syscall(SYS_epoll_ctl, epfd, op, fd, &event) ? -errno : 0;
}

/* Exactly what Linux does. The mirror is told first where success is certain,
 * because a woken thread may look at the item before the kernel call returns. */
int control_fully(struct control *c)
{
    bool certain = c->op == EPOLL_CTL_MOD && c->item &&
                   !((c->item->event.events | c->event.events) & EPOLLEXCLUSIVE);
    if (certain)
        mirror_control(c);
    int result = kernel_control(c->epfd, c->op, c->fd, c->event);
    if (!result && !certain)
        mirror_control(c);
    return result;
}
