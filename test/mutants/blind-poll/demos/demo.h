/* Shared by the demos. Exit status: 0 right, 1 fault seen, 2 set-up failed. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <poll.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/timerfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define NEED(x) do { if (!(x)) { perror(#x); exit(2); } } while (0)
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
static inline void shut(int fd) { close(fd); }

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

static inline struct pair ready_pipe(void)
{
    struct pair p = new_pipe();
    put(p.w);
    return p;
}

/* Binds a new socket to a free loopback port. */
static inline int bound(int type, struct sockaddr_in *address)
{
    int fd = socket(AF_INET, type, 0);
    *address = (struct sockaddr_in){ .sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK) };
    NEED(!bind(fd, address, sizeof *address) && !getsockname(fd, address, &(socklen_t){ sizeof *address }));
    return fd;
}

static inline void limit_files(rlim_t soft)
{
    struct rlimit limit;
    NEED(!getrlimit(RLIMIT_NOFILE, &limit));
    limit.rlim_cur = soft;
    NEED(!setrlimit(RLIMIT_NOFILE, &limit));
}

/* Uses up the descriptor table and returns the last descriptor. */
static inline int fill_table(void)
{
    limit_files(32);
    int last = -1;
    for (int fd; (fd = dup(0)) >= 0;)
        last = fd;
    return last;
}

static inline int revents(int fd, short events, int ms)
{
    struct pollfd entry = { fd, events, 0 };
    NEED(poll(&entry, 1, ms) >= 0);
    return entry.revents;
}

static inline int control(int set, int op, int fd, uint32_t events, uint64_t data)
{
    return epoll_ctl(set, op, fd, &(struct epoll_event){ events, { .u64 = data } });
}

static inline void add(int set, int fd, uint32_t events) { NEED(!control(set, EPOLL_CTL_ADD, fd, events, fd)); }
static inline void modify(int set, int fd, uint32_t events) { NEED(!control(set, EPOLL_CTL_MOD, fd, events, fd)); }

static inline int set_with(int fd, uint32_t events)
{
    int set = epoll_create1(0);
    add(set, fd, events);
    return set;
}

static struct epoll_event got[8];
static inline int collect(int set, int ms) { return epoll_wait(set, got, 8, ms); }
