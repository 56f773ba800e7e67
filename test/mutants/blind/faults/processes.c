/* Faults of inherited, shared and passed descriptors, and of job control. */
#include "fault.h"
#include <sys/mman.h>

/* The kernel gives up restarting a wait when it cannot store the time left, so
 * timeouts go to it through a read-only view of this ring. */
enum { SLOTS = 1024 };
static struct ring { _Atomic unsigned next; struct timespec slot[SLOTS]; } *ring, *read_only;
static void map_ring(void)
{
    ring = mmap(NULL, sizeof *ring, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    read_only = mremap(ring, 0, sizeof *ring, MREMAP_MAYMOVE);
    if (read_only == MAP_FAILED || mprotect(read_only, sizeof *ring, PROT_READ))
        _exit(2);
}
static int sleep_unrestarted(struct call *c)
{
    struct { const sigset_t *set; size_t size; } sixth = { c->mask, KERNEL_SIGSET_SIZE };
    unsigned i = ring->next++ % SLOTS;
    ring->slot[i] = c->timed ? c->left : (struct timespec){ INT_MAX, 0 };
    memcpy(c->out, c->in, sizeof c->out);
    int64_t start = now_ns();
    int n = blocking_syscall(SYS_pselect6, c->nfds, (long)&c->out[READ], (long)&c->out[WRITE],
                             (long)&c->out[EXCEPT], (long)&read_only->slot[i], (long)&sixth);
    charge(c, now_ns() - start);
    return n;
}
FAULT(stop_and_continue_gives_eintr,
      "The sleep is one that the kernel never restarts, like epoll_wait, so stopping and "
      "continuing the process fails it with EINTR although no handler ran.",
      .sleep = sleep_unrestarted, .start = map_ring);

static int watch_duplicates(struct call *c)
{
    EACH_WATCHED(c, fd) {
        int copy = file_type(fd) == S_IFREG ? fcntl(fd, F_DUPFD_CLOEXEC, 0) : -1;
        if (copy >= 0)
            syscall(SYS_close, copy);
    }
    return wait_fully(c);
}
FAULT(record_locks_released,
      "Files are examined through private duplicates, and closing one releases the process's "
      "fcntl locks, so another process can lock a file that was only watched.",
      .call = watch_duplicates);

static bool background_input(int fd, int class)
{
    pid_t group;
    return class == READ && file_type(fd) == S_IFCHR && !is_pty_master(fd) &&
           (group = tcgetpgrp(fd)) > 0 && group != getpgrp();
}
static int obey_job_control(struct call *c) { return wait_hiding(c, background_input); }
FAULT(background_job_sees_no_input,
      "The terminal's readiness test shares read's job-control check, so the controlling "
      "terminal is never readable for a background process group.",
      .call = obey_job_control);

static uint64_t monitored[FD_SETSIZE];
static bool orphaned[FD_SETSIZE];
static void unmonitor(int fd) { monitored[fd] = orphaned[fd] = false; }
static void lose_monitor(void)
{
    for (int fd = 0; fd < FD_SETSIZE; fd++)
        orphaned[fd] = monitored[fd];
}
static bool is_orphaned(int fd, int class, void *context)
{
    (void)class, (void)context;
    return orphaned[fd];
}
static int sleep_on_monitor(struct call *c)
{
    EACH_WATCHED(c, fd) {
        uint64_t file = identity(fd);
        orphaned[fd] &= monitored[fd] == file;
        monitored[fd] = file;
    }
    return wait_deaf(c, is_orphaned, NULL);
}
FAULT(child_trusts_parents_monitor,
      "A descriptor is handed to a monitor thread at its first sleep. A child inherits the "
      "record but not the thread, so descriptors that the parent slept on never wake it.",
      .sleep = sleep_on_monitor, .forked = lose_monitor, .closed = unmonitor);

static uint64_t foreign[FD_SETSIZE];
static void note_foreign(int fd) { foreign[fd] = identity(fd); }
static void forget_foreign(int fd) { foreign[fd] = 0; }
static int assume_room(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_IN(c, &c->in[WRITE], fd)
        if (foreign[fd] && foreign[fd] == identity(fd) && (fcntl(fd, F_GETFL) & O_ACCMODE) != O_RDONLY)
            FD_SET(fd, &forced[WRITE]);
    return report_as_ready(c, forced);
}
FAULT(passed_descriptor_always_writable,
      "A descriptor that arrives by SCM_RIGHTS gets a generic stream wrapper with no view of "
      "buffer space, so it is writable even when full.",
      .call = assume_room, .received = note_foreign, .closed = forget_foreign);
