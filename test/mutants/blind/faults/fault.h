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
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#pragma GCC visibility push(hidden)

#define US 1000LL
#define MS 1000000LL
#define SEC 1000000000LL
#define KERNEL_SIGSET_SIZE 8
/* Initial-exec storage never allocates, so it is safe inside signal handlers. */
#define PER_THREAD __thread __attribute__((tls_model("initial-exec")))

enum { READ, WRITE, EXCEPT, CLASSES };

/* One call of either function, with its arguments already found valid. */
struct call {
    int nfds;
    size_t bytes;               /* of each set that the caller must provide */
    fd_set *user[CLASSES];
    fd_set in[CLASSES], out[CLASSES];
    bool timed;
    struct timespec left;
    const sigset_t *mask;       /* in force while waiting; NULL for the thread's own */
    bool held;                  /* see hold_signals() */
    sigset_t outer_mask;
};

/* Returns the count, with the results in `out`, or a negated errno. */
typedef int step_fn(struct call *);

struct fault {
    const char *name, *description;
    step_fn *call;              /* replaces the whole call, or else... */
    step_fn *sleep;             /* ...only the wait after an empty first scan */
    int (*vet)(int nfds);       /* an errno with which to refuse the call, or zero */
    void (*start)(void);
    void (*forked)(void);       /* runs in the child */
    void (*closed)(int fd);     /* by close or dup2 */
    void (*received)(int fd);   /* by SCM_RIGHTS */
};

#define FAULT(id, text, ...)                                                   \
    static const struct fault fault_##id = {                                   \
        .name = #id, .description = text, __VA_ARGS__ };                       \
    static const struct fault *const entry_##id                                \
        __attribute__((used, section("select_faults"))) = &fault_##id

#define EACH_CLASS(k) for (int k = 0; k < CLASSES; k++)
#define EACH_IN(c, set, fd) for (int fd = 0; fd < (c)->nfds; fd++) if (FD_ISSET(fd, set))
#define EACH_WATCHED(c, fd) for (int fd = 0; fd < (c)->nfds; fd++) if (classes_of((c)->in, fd))

extern const struct fault *active;

/* memory.c */
bool can_read(const void *p, size_t size);
bool can_write(void *p, size_t size);

/* probe.c */
mode_t file_type(int fd);
int socket_option(int fd, int level, int name);
int poll_events(int fd);
bool is_pty_master(int fd);

/* wait.c */
int64_t now_ns(void);
int64_t left_ns(const struct call *c);
void charge(struct call *c, int64_t ns);
void work_for(struct call *c, int64_t ns);
void hold_signals(struct call *c);
long blocking_syscall(long number, long a, long b, long c, long d, long e, long f);
int wait_fully(struct call *c);
int wait_at_most(struct call *c, int64_t ns);
int scan(struct call *c);
int rescan(struct call *c, int otherwise);
int scan_then(struct call *c, step_fn *sleep);
typedef bool deaf_fn(int fd, int class, void *context);
int wait_deaf(struct call *c, deaf_fn *deaf, void *context);
deaf_fn deaf_to_all, deaf_to_sets;
int wait_hiding(struct call *c, bool (*hidden)(int fd, int class));
int wait_with_extras(struct call *c, const fd_set extra[CLASSES]);
int report_as_ready(struct call *c, const fd_set forced[CLASSES]);
unsigned classes_of(const fd_set sets[CLASSES], int fd);
uint64_t identity(int fd);

#pragma GCC visibility pop
#endif
