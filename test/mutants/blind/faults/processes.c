/* Faults around fork, exec, passed descriptors and job control. */
#include "fault.h"
#include <sys/epoll.h>
#include <sys/mman.h>

static uint64_t file_of[FD_SETSIZE];
static void forget(int fd) { file_of[fd] = 0; }

static bool is_noted(int fd, int class, void *context)
{
    (void)class, (void)context;
    return file_of[fd] && file_of[fd] == identity(fd);
}

/* An inherited epoll instance is shared, so a child's EPOLL_CTL_DEL hits its
 * parent. The shared page plays the part of that instance. */
static pid_t registrant[FD_SETSIZE];
static volatile pid_t *deleted_for;

static void map_instance(void)
{
    deleted_for = mmap(NULL, sizeof registrant, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (deleted_for == MAP_FAILED)
        _exit(2);
}

static void delete_on_close(int fd)
{
    if (is_noted(fd, 0, NULL) && registrant[fd] != getpid())
        deleted_for[fd] = registrant[fd];
    else
        forget(fd);
}

static bool was_deleted(int fd, int class, void *context)
{
    (void)class, (void)context;
    return deleted_for[fd] == getpid();
}

static int register_once(struct call *c)
{
    EACH_WATCHED(c, fd)
        if (!is_noted(fd, 0, NULL)) {
            file_of[fd] = identity(fd);
            registrant[fd] = getpid();
            if (deleted_for[fd] == registrant[fd])
                deleted_for[fd] = 0;
        }
    return wait_deaf(c, was_deleted, NULL);
}
FAULT(child_close_deafens_parent,
      "When a forked child closes its copy of a descriptor the parent has slept on, it stops waking the parent.",
      .sleep = register_once, .start = map_instance, .closed = delete_on_close);

/* Wake-ups are set up when a descriptor is made, and by hand for the first three. */
static void note_inherited(void)
{
    for (int fd = 3; fd < FD_SETSIZE; fd++)
        file_of[fd] = identity(fd);
}

static int sleep_without_inherited(struct call *c) { return wait_deaf(c, is_noted, NULL); }
FAULT(inherited_across_exec_never_wakes,
      "A descriptor above 2 that the program inherited across exec does not wake a sleep.",
      .sleep = sleep_without_inherited, .start = note_inherited, .closed = forget);

static void note_received(int fd) { file_of[fd] = identity(fd); }

/* A received descriptor has no recorded type, and the default is a plain file. */
static int take_received_for_files(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    for (int k = READ; k <= WRITE; k++)
        EACH_IN(c, &c->in[k], fd)
            if (is_noted(fd, k, NULL))
                FD_SET(fd, &forced[k]);
    return report_as_ready(c, forced);
}
FAULT(passed_descriptor_always_ready,
      "A descriptor received through SCM_RIGHTS is always reported readable and writable.",
      .call = take_received_for_files, .received = note_received, .closed = forget);

/* Holds the sleep's epoll descriptor plus one, to close it on cancellation too. */
static pthread_key_t instance;
static void close_instance(void *value) { syscall(SYS_close, (intptr_t)value - 1); }
static void make_instance_key(void) { pthread_key_create(&instance, close_instance); }

/* Unlike select, epoll_wait is not restarted after a stop. */
static int sleep_in_epoll(struct call *c)
{
    static const unsigned events[CLASSES] = { EPOLLIN, EPOLLOUT, EPOLLPRI };
    if (pthread_getspecific(instance))      /* nested in a handler */
        return wait_fully(c);
    hold_signals(c);
    intptr_t ep = epoll_create1(EPOLL_CLOEXEC);
    if (ep < 0)
        return wait_fully(c);
    pthread_setspecific(instance, (void *)(ep + 1));
    bool complete = true;
    EACH_WATCHED(c, fd) {
        struct epoll_event wanted = { .events = EPOLLET };
        EACH_CLASS(k)
            wanted.events |= FD_ISSET(fd, &c->in[k]) ? events[k] : 0;
        complete &= !epoll_ctl(ep, EPOLL_CTL_ADD, fd, &wanted);
    }
    int n = 0;
    while (complete && !n && left_ns(c)) {
        struct epoll_event event;
        int64_t start = now_ns();
        n = blocking_syscall(SYS_epoll_pwait2, ep, (long)&event, 1, c->timed ? (long)&c->left : 0,
                             (long)c->mask, KERNEL_SIGSET_SIZE);
        charge(c, now_ns() - start);
        if (n > 0)
            n = scan(c);
    }
    pthread_setspecific(instance, NULL);
    syscall(SYS_close, ep);
    return n > 0 || n == -EINTR ? n : wait_fully(c);
}
FAULT(stop_and_continue_interrupts,
      "Stopping and continuing the process ends a sleep with EINTR although no handler ran.",
      .sleep = sleep_in_epoll, .start = make_instance_key);

static bool is_background_terminal(int fd)
{
    int number;
    pid_t foreground = tcgetpgrp(fd);
    /* A master answers tcgetpgrp too, but is nobody's controlling terminal. */
    return foreground > 0 && foreground != getpgrp() && ioctl(fd, TIOCGPTN, &number) < 0;
}

/* The readiness test shares the job-control check of the terminal's read path. */
static int check_job_control(struct call *c)
{
    EACH_IN(c, &c->in[READ], fd)
        if (is_background_terminal(fd)) {
            sigset_t blocked;
            pthread_sigmask(SIG_BLOCK, NULL, &blocked);
            if (!sigismember(&blocked, SIGTTIN))
                raise(SIGTTIN);
            break;
        }
    return wait_fully(c);
}
FAULT(background_watch_raises_ttin,
      "A background process that watches its controlling terminal for input gets SIGTTIN.",
      .call = check_job_control);
