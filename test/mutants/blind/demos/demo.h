/* Shared by the demos. Exit status: 0 right, 1 fault seen, 2 set-up failed. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/timerfd.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#define NEED(x) do { if (!(x)) { perror(#x); exit(2); } } while (0)
#define TV(ms) (&(struct timeval){ (ms) / 1000, (ms) % 1000 * 1000 })
#define TS(ms) (&(struct timespec){ (ms) / 1000, (ms) % 1000 * 1000000L })

static inline double now_ms(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static inline void nap(int ms) { nanosleep(TS(ms), NULL); }
static inline void put(int fd) { NEED(write(fd, "x", 1) == 1); }
static inline void get(int fd) { char c; NEED(read(fd, &c, 1) == 1); }

static inline void fill(int socket)
{
    static char block[4096];
    while (send(socket, block, sizeof block, MSG_DONTWAIT) > 0)
        continue;
}

static inline void drain(int socket)
{
    static char block[4096];
    while (recv(socket, block, sizeof block, MSG_DONTWAIT) > 0)
        continue;
}

struct pair { int r, w; };

static inline struct pair new_pipe(void)
{
    int p[2];
    NEED(!pipe(p));
    return (struct pair){ p[0], p[1] };
}

static inline struct pair new_sockets(void)
{
    int p[2];
    NEED(!socketpair(AF_UNIX, SOCK_STREAM, 0, p));
    return (struct pair){ p[0], p[1] };
}

static inline int new_master(void)
{
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    NEED(master >= 0 && !unlockpt(master));
    return master;
}

static inline fd_set only(int fd)
{
    fd_set set;
    FD_ZERO(&set);
    FD_SET(fd, &set);
    return set;
}

/* Watches `fd` in one set ('r', 'w' or 'e'); a negative time means no timeout. */
static inline int watch(int fd, char which, int ms)
{
    fd_set set = only(fd);
    return select(fd + 1, which == 'r' ? &set : NULL, which == 'w' ? &set : NULL,
                  which == 'e' ? &set : NULL, ms < 0 ? NULL : TV(ms));
}

/* Whether an event that is about to happen ends the sleep well before its timeout. */
static inline bool wakes(int fd, char which)
{
    double start = now_ms();
    return watch(fd, which, 1200) == 1 && now_ms() - start < 1000;
}

struct job { int ms, argument; void (*action)(int); };

static inline void *do_job(void *p)
{
    struct job job = *(struct job *)p;
    free(p);
    nap(job.ms);
    job.action(job.argument);
    return NULL;
}

/* Runs action(argument) after `ms`, in a thread that takes no signals. */
static inline pthread_t later(int ms, void (*action)(int), int argument)
{
    struct job *job = malloc(sizeof *job);
    NEED(job);
    *job = (struct job){ ms, argument, action };
    sigset_t all, old;
    pthread_t thread;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    NEED(!pthread_create(&thread, NULL, do_job, job));
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    return thread;
}

static volatile sig_atomic_t caught;
static const sigset_t no_signals;
static inline void count(int sig) { (void)sig; caught++; }
static inline void signal_self(int sig) { kill(getpid(), sig); }

static inline void handle(int sig, void (*handler)(int), int flags)
{
    NEED(!sigaction(sig, &(struct sigaction){ .sa_handler = handler, .sa_flags = flags }, NULL));
}

/* Returns the new mask. */
static inline sigset_t block(int sig)
{
    sigset_t set;
    pthread_sigmask(SIG_BLOCK, NULL, &set);
    sigaddset(&set, sig);
    pthread_sigmask(SIG_SETMASK, &set, NULL);
    return set;
}

static inline void arm(int timer, long us)
{
    NEED(!timerfd_settime(timer, 0, &(struct itimerspec){ .it_value = { 0, us * 1000 } }, NULL));
}

static inline int exit_status(pid_t child)
{
    int status;
    NEED(waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}

static inline void spin_us(int us)
{
    for (double end = now_ms() + us / 1e3; now_ms() < end;)
        continue;
}

static inline double ms_of(struct timeval tv) { return tv.tv_sec * 1e3 + tv.tv_usec / 1e3; }

static inline void alarm_in(long us)
{
    NEED(!setitimer(ITIMER_REAL, &(struct itimerval){ .it_value = { 0, us } }, NULL));
}

static inline int new_timer(void)
{
    int timer = timerfd_create(CLOCK_MONOTONIC, 0);
    NEED(timer >= 0);
    return timer;
}

static inline int new_slave(int master)
{
    int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    NEED(slave >= 0);
    return slave;
}

/* An IPv4 socket bound to a free loopback port. */
static inline int new_bound(int type)
{
    struct sockaddr_in at = { .sin_family = AF_INET, .sin_addr = { htonl(INADDR_LOOPBACK) } };
    int fd = socket(AF_INET, type, 0);
    NEED(fd >= 0 && !bind(fd, (struct sockaddr *)&at, sizeof at));
    return fd;
}

static inline int connect_to(int fd, int target)
{
    struct sockaddr_in at;
    NEED(!getsockname(target, (struct sockaddr *)&at, &(socklen_t){ sizeof at }));
    return connect(fd, (struct sockaddr *)&at, sizeof at);
}

static inline void set_option(int fd, int level, int name, int value)
{
    NEED(!setsockopt(fd, level, name, &value, sizeof value));
}
