/* Faults in which an earlier call changes a later one. */
#include "fault.h"

static int keep_first_registration(struct call *c)
{
    static PER_THREAD fd_set armed[CLASSES];
    static PER_THREAD uint32_t file[FD_SETSIZE];
    fd_set unarmed[CLASSES] = { 0 };
    for (int fd = 0; fd < FD_SETSIZE; fd++) {
        unsigned wanted = fd < c->nfds ? classes_of(c->in, fd) : 0;
        uint32_t now = wanted ? identity(fd) : 0;
        bool registered = wanted && classes_of(armed, fd) && file[fd] == now;
        file[fd] = now;
        EACH_CLASS(k) {
            if (!registered)
                FD_CLR(fd, &armed[k]);
            if (wanted >> k & 1 && !FD_ISSET(fd, &armed[k]))
                FD_SET(fd, registered ? &unarmed[k] : &armed[k]);
        }
    }
    return wait_deaf(c, deaf_to_sets, unarmed);
}
FAULT(added_class_not_armed,
      "A thread's epoll set is kept between sleeps and EEXIST is taken for success, so a "
      "descriptor carried over from the last sleep wakes only for the sets it was in at first.",
      .sleep = keep_first_registration);

static bool unpollable[FD_SETSIZE];
static void forget_unpollable(int fd) { unpollable[fd] = false; }
static int trust_unpollable(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_WATCHED(c, fd) {
        if (file_type(fd) == S_IFREG)
            unpollable[fd] = true;
        else if (unpollable[fd])
            for (int k = READ; k <= WRITE; k++)
                if (FD_ISSET(fd, &c->in[k]))
                    FD_SET(fd, &forced[k]);
    }
    return report_as_ready(c, forced);
}
FAULT(file_verdict_survives_fclose,
      "Regular files, which epoll refuses, are cached by number as always ready. Only close and "
      "dup2 clear the cache, so after fclose, dup3 or close_range the next owner is always ready.",
      .call = trust_unpollable, .closed = forget_unpollable);

static int resume_deadline(struct call *c)
{
    static PER_THREAD struct { int64_t asked, left; int nfds; fd_set in[CLASSES]; } restart;
    int64_t asked = left_ns(c);
    if (c->timed && asked && asked == restart.asked && c->nfds == restart.nfds &&
        !memcmp(c->in, restart.in, sizeof c->in))
        charge(c, asked - restart.left);
    restart.asked = 0;
    int n = wait_fully(c);
    if (n == -EINTR && c->timed) {
        restart.asked = asked;
        restart.left = left_ns(c);
        restart.nfds = c->nfds;
        memcpy(restart.in, c->in, sizeof c->in);
    }
    return n;
}
FAULT(retry_inherits_old_deadline,
      "The restart record is not cleared when EINTR reaches the caller, so a new call with the "
      "same sets and timeout is taken for a restart and gets only the old call's remainder.",
      .call = resume_deadline);

static uint64_t ended[FD_SETSIZE];
static void forget_end(int fd) { ended[fd] = 0; }
static int latch_end(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_IN(c, &c->in[READ], fd)
        if (ended[fd] && ended[fd] == identity(fd))
            FD_SET(fd, &forced[READ]);
    int n = report_as_ready(c, forced);
    if (n > 0)
        EACH_IN(c, &c->out[READ], fd)
            if (poll_events(fd) & POLLHUP && (file_type(fd) == S_IFIFO || is_pty_master(fd)))
                ended[fd] = identity(fd);
    return n;
}
FAULT(hangup_latched_after_reopen,
      "A hang-up is cached as final, so a FIFO or pty master once reported at end of file stays "
      "readable after its other side is opened again.",
      .call = latch_end, .closed = forget_end);

static _Atomic uint64_t dead_waiter[FD_SETSIZE];
static void forget_dead_waiter(int fd) { dead_waiter[fd] = 0; }
static void leave_entries(void *call)
{
    struct call *c = call;
    EACH_WATCHED(c, fd)
        dead_waiter[fd] = identity(fd);
}
static bool goes_to_dead_waiter(int fd, int class, void *context)
{
    (void)class, (void)context;
    uint64_t file = dead_waiter[fd];
    dead_waiter[fd] = 0;
    return file && file == identity(fd);
}
static int sleep_in_queue(struct call *c)
{
    int n;
    pthread_cleanup_push(leave_entries, c);
    n = wait_deaf(c, goes_to_dead_waiter, NULL);
    pthread_cleanup_pop(0);
    return n;
}
FAULT(cancelled_waiter_takes_wakeup,
      "A thread cancelled in its sleep stays at the head of each descriptor's queue of waiters, "
      "and the next wake-up goes to it instead of a living sleeper.",
      .sleep = sleep_in_queue, .closed = forget_dead_waiter);
