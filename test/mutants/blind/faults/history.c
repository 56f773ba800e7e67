/* Faults of designs that keep registrations or timers from one sleep to the next. */
#include "fault.h"

/* The cached interest list of the process. */
static struct { uint64_t file; unsigned classes; } registered[FD_SETSIZE];

static void forget(int fd) { registered[fd].file = 0; }
static void forget_all(void) { memset(registered, 0, sizeof registered); }

static bool is_another_file(int fd, int class, void *context)
{
    (void)class, (void)context;
    return registered[fd].file && registered[fd].file != identity(fd);
}

/* Only close and dup2 invalidate the cache; there are other ways to free a number. */
static int trust_cached_numbers(struct call *c)
{
    EACH_WATCHED(c, fd)
        if (!registered[fd].file)
            registered[fd].file = identity(fd);
    return wait_deaf(c, is_another_file, NULL);
}
FAULT(stale_after_hidden_close,
      "A number that was slept on and then reused after fclose, dup3 or close_range no longer wakes a sleep.",
      .sleep = trust_cached_numbers, .closed = forget, .forked = forget_all);

static bool is_new_class(int fd, int class, void *context)
{
    (void)context;
    return registered[fd].file && !(registered[fd].classes & 1u << class);
}

/* EEXIST from EPOLL_CTL_ADD is taken for success, and no EPOLL_CTL_MOD follows. */
static int add_but_never_modify(struct call *c)
{
    EACH_WATCHED(c, fd) {
        uint64_t file = identity(fd);
        if (registered[fd].file != file) {
            registered[fd].classes = classes_of(c->in, fd);
            registered[fd].file = file;
        }
    }
    return wait_deaf(c, is_new_class, NULL);
}
FAULT(interest_not_widened,
      "A descriptor wakes later sleeps only for the sets it was in when it was first slept on.",
      .sleep = add_but_never_modify, .closed = forget, .forked = forget_all);

/* Edge-triggered read interest is withdrawn one sleep too late. */
static int withdraw_late(struct call *c)
{
    static PER_THREAD fd_set previous;
    fd_set extra[CLASSES] = { 0 };
    for (int fd = 0; fd < FD_SETSIZE; fd++) {
        int queued = 0;
        if (fd < c->nfds && FD_ISSET(fd, &c->in[READ])) {
            FD_SET(fd, &previous);
            registered[fd].file = identity(fd);
        } else if (FD_ISSET(fd, &previous)) {
            FD_CLR(fd, &previous);
            if (registered[fd].file && registered[fd].file == identity(fd) &&
                !ioctl(fd, FIONREAD, &queued) && !queued)
                FD_SET(fd, &extra[READ]);
        }
    }
    return wait_with_extras(c, extra);
}
FAULT(dropped_fd_still_wakes,
      "Input on a descriptor that only the thread's previous sleep watched ends the present sleep with 0.",
      .sleep = withdraw_late, .closed = forget, .forked = forget_all);

static PER_THREAD int64_t timer_expiry;
static void disarm(void) { timer_expiry = 0; }

/* Timed sleeps set the thread's timer anew, which hides that nobody stops it. */
static int reuse_timer(struct call *c)
{
    int64_t now = now_ns();
    if (!c->timed)
        return timer_expiry > now ? wait_at_most(c, timer_expiry - now) : wait_fully(c);
    timer_expiry = now + left_ns(c);
    return wait_fully(c);
}
FAULT(timer_left_armed,
      "The timeout of a sleep that ended early later makes a sleep without a timeout return 0.",
      .sleep = reuse_timer, .forked = disarm);

static _Atomic unsigned char departures[FD_SETSIZE];

static bool someone_left(int fd, int class, void *at_entry)
{
    (void)class;
    return departures[fd] != ((unsigned char *)at_entry)[fd];
}

/* Threads share one registration for each descriptor, with no reference count. */
static int share_registration(struct call *c)
{
    unsigned char at_entry[FD_SETSIZE];
    EACH_WATCHED(c, fd)
        at_entry[fd] = departures[fd];
    int n = wait_deaf(c, someone_left, at_entry);
    /* An event on the descriptor itself has already reached all its sleepers. */
    EACH_WATCHED(c, fd)
        if (n <= 0 || !classes_of(c->out, fd))
            departures[fd]++;
    return n;
}
FAULT(leaver_unregisters_others,
      "A thread that gives up waiting on a descriptor stops it from waking the other threads asleep on it.",
      .sleep = share_registration);
