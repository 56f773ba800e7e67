/* What a fault is, and the faithful building blocks that faults are made of. */
#ifndef FAULT_H
#define FAULT_H
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* Exported by glibc. Unlike pthread_cleanup_push, these also run on siglongjmp. */
void _pthread_cleanup_push(struct _pthread_cleanup_buffer *, void (*)(void *), void *);
void _pthread_cleanup_pop(struct _pthread_cleanup_buffer *, int execute);

#pragma GCC visibility push(hidden)

#define US 1000LL
#define MS 1000000LL
#define SEC 1000000000LL
#define FOREVER (INT64_MAX / 2) /* low enough to add the current time to */
#define KERNEL_SIGSET_SIZE 8
#define MAX_FD 65536            /* higher descriptors are not tracked */
#define SETS_PER_FD 8           /* nor are further registrations of one descriptor */
/* Initial-exec storage never allocates, so it is safe inside signal handlers. */
#define PER_THREAD __thread __attribute__((tls_model("initial-exec")))

enum function { POLL, PPOLL, EPOLL_WAIT, EPOLL_PWAIT, EPOLL_PWAIT2 };

/* One waiting call. Its timeout, mask and poll array are known to be valid. */
struct call {
    enum function function;
    int64_t start, timeout;     /* in nanoseconds */
    const sigset_t *mask;       /* in force while waiting; NULL for the thread's own */
    sigset_t mask_copy;
    bool held;                  /* see hold_signals() */
    sigset_t outer_mask;

    struct pollfd *fds;
    nfds_t nfds;

    int epfd, maxevents;
    struct epoll_event *events; /* unchecked: only slots the kernel filled are safe */
};

/* An epoll instance created by this process or inherited through fork. */
struct set {
    atomic_int references, sleepers, closed_items;
    atomic_bool has_deferred;
    atomic_bool had_non_level;  /* some item was edge-triggered or one-shot */
    unsigned generation;        /* tells apart the users of this record */
};

/* A registration, mirrored from successful epoll_ctl calls. */
struct item {
    struct set *_Atomic set;
    unsigned generation;
    int fd;
    struct epoll_event event;
    bool inherited, shares_data;
    /* Left to the active fault, and zero after EPOLL_CTL_ADD. */
    atomic_bool marked;
    _Atomic int64_t note;
};

/* One call of epoll_ctl, with a readable event. */
struct control {
    int epfd, op, fd;
    struct epoll_event event;
    struct set *set;            /* NULL if unknown */
    struct item *item;          /* as it was before the call; NULL if unknown */
};

/* Hooks that return a number give the call's result, or a negated errno. */
struct fault {
    const char *name, *description;
    int (*poll)(struct call *);
    int (*wait)(struct call *);
    int (*control)(struct control *);
    int (*created)(int epfd);
    void (*closing)(int fd);    /* before close */
    void (*replacing)(int fd);  /* before dup2 or dup3 takes the number */
    void (*read)(int fd);       /* after read or recv returned data */
};

#define FAULT(id, text, ...)                                                   \
    static const struct fault fault_##id = {                                   \
        .name = #id, .description = text, __VA_ARGS__ };                       \
    static const struct fault *const entry_##id                                \
        __attribute__((used, section("poll_faults"))) = &fault_##id

#define EACH_ENTRY(c, p) for (struct pollfd *p = (c)->fds; p < (c)->fds + (c)->nfds; p++)
#define EACH_EVENT(c, n, e) for (struct epoll_event *e = (c)->events; e - (c)->events < (n); e++)
#define EACH_ITEM_OF(number, it)                                               \
    for (struct item *it = next_item(number, NULL); it; it = next_item(number, it))

/* memory.c */
bool can_read(const void *p, size_t size);
bool can_write(void *p, size_t size);

/* wait.c */
int64_t now_ns(void);
int64_t left_ns(const struct call *c);
struct timespec to_timespec(int64_t ns);
void hold_signals(struct call *c);
int poll_for(struct call *c, struct pollfd *fds, nfds_t nfds, int64_t ns);
int poll_fully(struct call *c);
short poll_now(int fd, short events);
typedef short deaf_fn(const struct call *c, const struct pollfd *entry);
int poll_deaf(struct call *c, deaf_fn *deaf);
struct pollfd *copy_entries(const struct call *c);
void free_entries(const struct call *c, struct pollfd *copy);
int count_ready(const struct call *c);
int store_results(struct call *c, const struct pollfd *copy);
int scan_now(struct call *c);
int counted(atomic_int *count, int (*body)(struct call *), struct call *c);
int wait_for(struct call *c, struct epoll_event *events, int maxevents, int64_t ns);
int wait_fully(struct call *c);
typedef bool keep_fn(struct item *it, const struct epoll_event *event);
int wait_filtered(struct call *c, keep_fn *keep);
int kernel_control(int epfd, int op, int fd, struct epoll_event event);
int control_fully(struct control *c);

/* mirror.c */
extern atomic_int fd_bound;
struct set *set_of(int epfd);
int descriptor_of(const struct set *set);
struct item *next_item(int fd, struct item *previous);
struct item *item_of(const struct set *set, int fd);
struct item *item_reported(const struct set *set, const struct epoll_event *event);
bool is_level(const struct item *it);
bool is_plain_edge(const struct item *it);
void mirror_create(int epfd);
void mirror_control(const struct control *c);
void mirror_dup(int from, int to);
void mirror_close(int fd);
void mirror_fork(void);

#pragma GCC visibility pop
#endif
