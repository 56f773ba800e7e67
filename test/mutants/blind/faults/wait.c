/* Ways to scan and to wait that keep the time left, the mask and cancellation right. */
#include "fault.h"

int64_t now_ns(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * SEC + t.tv_nsec;
}

/* Saturates low enough that adding the current time cannot overflow. */
int64_t left_ns(const struct call *c)
{
    if (!c->timed || c->left.tv_sec >= INT64_MAX / 2 / SEC)
        return INT64_MAX / 2;
    return c->left.tv_sec * SEC + c->left.tv_nsec;
}

void charge(struct call *c, int64_t ns)
{
    c->left.tv_sec -= ns / SEC;
    c->left.tv_nsec -= ns % SEC;
    if (c->left.tv_nsec < 0) {
        c->left.tv_nsec += SEC;
        c->left.tv_sec--;
    }
    if (c->left.tv_sec < 0)
        c->left = (struct timespec){ 0, 0 };
}

/* Stands for the bookkeeping that the modelled design does at this point. */
void work_for(struct call *c, int64_t ns)
{
    int64_t start = now_ns();
    while (now_ns() - start < ns)
        continue;
    charge(c, now_ns() - start);
}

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
long blocking_syscall(long number, long a, long b, long c, long d, long e, long f)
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

static int kernel_select(struct call *c, struct timespec *timeout, const sigset_t *mask)
{
    struct { const sigset_t *set; size_t size; } sixth = { mask, KERNEL_SIGSET_SIZE };
    memcpy(c->out, c->in, sizeof c->out);
    return blocking_syscall(SYS_pselect6, c->nfds, (long)&c->out[READ], (long)&c->out[WRITE],
                            (long)&c->out[EXCEPT], (long)timeout, (long)&sixth);
}

/* Exactly what Linux does. */
int wait_fully(struct call *c)
{
    return kernel_select(c, c->timed ? &c->left : NULL, c->mask);
}

int wait_at_most(struct call *c, int64_t ns)
{
    if (ns >= left_ns(c))
        return wait_fully(c);
    struct timespec slice = { ns / SEC, ns % SEC };
    int n = kernel_select(c, &slice, c->mask);
    charge(c, ns - (slice.tv_sec * SEC + slice.tv_nsec));
    return n;
}

/* Looks once, without sleeping and without letting in any blocked signal. */
int scan(struct call *c)
{
    int n;
    do
        n = kernel_select(c, &(struct timespec){ 0, 0 }, NULL);
    while (n == -EINTR);
    return n;
}

/* Brings a result up to date, but keeps it if nothing is ready any more. */
int rescan(struct call *c, int otherwise)
{
    fd_set before[CLASSES];
    memcpy(before, c->out, sizeof before);
    int n = scan(c);
    if (n > 0)
        return n;
    memcpy(c->out, before, sizeof before);
    return otherwise;
}

int scan_then(struct call *c, step_fn *sleep)
{
    if (!sleep || !left_ns(c))
        return wait_fully(c);
    int64_t start = now_ns();
    int n = wait_at_most(c, 0);
    charge(c, now_ns() - start);
    return n ? n : sleep(c);
}

/* Sleeps through the events that `deaf` picks. They are still reported once
 * something else, or the timeout, ends the sleep. */
int wait_deaf(struct call *c, deaf_fn *deaf, void *context)
{
    fd_set wanted[CLASSES];
    memcpy(wanted, c->in, sizeof wanted);
    bool heard = false, missed = false;
    int n = 0;
    while (!heard && (n = wait_fully(c)) > 0)
        EACH_CLASS(k)
            EACH_IN(c, &c->out[k], fd) {
                if (deaf(fd, k, context)) {
                    hold_signals(c);    /* only now, to leave other calls as they are */
                    FD_CLR(fd, &c->in[k]);
                    missed = true;
                } else {
                    heard = true;
                }
            }
    memcpy(c->in, wanted, sizeof wanted);
    return n >= 0 && missed ? rescan(c, n) : n;
}

bool deaf_to_all(int fd, int class, void *context)
{
    (void)fd, (void)class, (void)context;
    return true;
}

/* The context is an array of one set for each class. */
bool deaf_to_sets(int fd, int class, void *context)
{
    const fd_set *sets = context;
    return FD_ISSET(fd, &sets[class]);
}

/* The ordinary call, except that what `hidden` picks is never reported. */
int wait_hiding(struct call *c, bool (*hidden)(int fd, int class))
{
    for (;;) {
        int n = wait_fully(c);
        if (n <= 0)
            return n;
        struct call rest = *c;
        EACH_CLASS(k)
            EACH_IN(c, &c->out[k], fd)
                if (hidden(fd, k)) {
                    FD_CLR(fd, &c->out[k]);
                    FD_CLR(fd, &rest.in[k]);
                    n--;
                }
        if (n)
            return n;
        /* The hidden state may turn into a visible one, so look again soon. */
        hold_signals(c);
        rest.mask = c->mask;
        n = wait_at_most(&rest, 5 * MS);
        c->left = rest.left;
        if (n < 0 || (!n && !left_ns(c)))
            return n;
    }
}

/* Also wakes for `extra`: open descriptors, not asked for and never reported. */
int wait_with_extras(struct call *c, const fd_set extra[CLASSES])
{
    struct call wider = *c;
    EACH_CLASS(k)
        for (int fd = 0; fd < FD_SETSIZE; fd++) {
            if (FD_ISSET(fd, &extra[k])) {
                FD_SET(fd, &wider.in[k]);
                if (fd >= wider.nfds)
                    wider.nfds = fd + 1;
            } else if (fd >= c->nfds) {
                FD_CLR(fd, &wider.in[k]);
            }
        }
    int n = wait_fully(&wider);
    c->left = wider.left;
    memcpy(c->out, wider.out, sizeof c->out);
    EACH_CLASS(k)
        EACH_IN(&wider, &extra[k], fd)
            if (n > 0 && FD_ISSET(fd, &c->out[k])) {
                FD_CLR(fd, &c->out[k]);
                n--;
            }
    return n;
}

/* The ordinary call, except that whatever is in `forced` counts as ready. */
int report_as_ready(struct call *c, const fd_set forced[CLASSES])
{
    static const fd_set nothing[CLASSES];
    if (!memcmp(forced, nothing, sizeof nothing))
        return wait_fully(c);
    int n = scan(c);
    EACH_CLASS(k)
        EACH_IN(c, &forced[k], fd)
            if (n >= 0 && !FD_ISSET(fd, &c->out[k])) {
                FD_SET(fd, &c->out[k]);
                n++;
            }
    return n;
}

/* One bit for each set that holds `fd`. */
unsigned classes_of(const fd_set sets[CLASSES], int fd)
{
    unsigned classes = 0;
    EACH_CLASS(k)
        classes |= FD_ISSET(fd, &sets[k]) << k;
    return classes;
}

/* Tells apart the files that one number has referred to; zero if it is closed. */
uint64_t identity(int fd)
{
    struct stat st;
    return fstat(fd, &st) ? 0 : (st.st_dev << 40 ^ st.st_ino) | 1ULL << 63;
}
