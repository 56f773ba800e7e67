/* An LD_PRELOAD library that makes Linux's select and pselect follow POSIX.1-2017:
   - nfds above FD_SETSIZE is EINVAL;
   - a descriptor that is not open is EBADF, even past the descriptor table;
   - regular files, and sockets with a pending error or at the urgent mark, are exceptional;
   - a failed call changes neither the sets nor the timeout. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/personality.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

typedef __int128 nanos; /* holds any timeout */
#define MICROSECOND ((nanos)1000)
#define SECOND ((nanos)1000000000)
#define FOREVER ((nanos)-1)
#define QUERY_PERSONALITY 0xffffffff
#define SOCKET_CHECK_INTERVAL (5000 * MICROSECOND)

enum { READ_SET, WRITE_SET, EXCEPT_SET, SET_COUNT, KERNEL_SIGSET_BYTES = 8 };

struct sets { fd_set of[SET_COUNT]; };

struct request {
    int nfds;
    fd_set *given[SET_COUNT];
    const sigset_t *mask;
    nanos limit;
    nanos started;
    struct sets asked;
};

static __typeof__(pselect) *real_pselect;

/* At load, because dlsym is not safe in a signal handler. */
__attribute__((constructor)) static void find_real_pselect(void)
{
    real_pselect = dlsym(RTLD_NEXT, "pselect");
}

static int fail(int error)
{
    errno = error;
    return -1;
}

static nanos now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * SECOND + time.tv_nsec;
}

static nanos time_left(const struct request *request)
{
    if (request->limit == FOREVER)
        return FOREVER;
    nanos left = request->started + request->limit - now();
    return left > 0 ? left : 0;
}

static struct timespec to_timespec(nanos time)
{
    return (struct timespec){time / SECOND > LONG_MAX ? LONG_MAX : time / SECOND, time % SECOND};
}

/* Through the kernel, so that a bad pointer stays EFAULT. Returns the bytes copied. */
static size_t copy(void *to, const void *from, size_t size)
{
    struct iovec local = {to, size}, remote = {(void *)from, size};
    ssize_t copied = process_vm_readv(gettid(), &local, 1, &remote, 1, 0);
    return copied > 0 ? copied : 0;
}

static bool is_closed(int fd) { return fcntl(fd, F_GETFD) < 0; }

static mode_t file_type(int fd)
{
    struct stat status;
    return fstat(fd, &status) == 0 ? status.st_mode & S_IFMT : 0;
}

/* poll shows a pending error without clearing it, unlike SO_ERROR. */
static bool is_exceptional_for_posix(int fd)
{
    mode_t type = file_type(fd);
    if (type != S_IFSOCK)
        return type == S_IFREG;
    struct pollfd entry = {.fd = fd};
    syscall(SYS_poll, &entry, 1, 0);
    /* A Unix listener claims to be at the mark whenever a request is waiting. */
    int listening = 0;
    getsockopt(fd, SOL_SOCKET, SO_ACCEPTCONN, &listening, &(socklen_t){sizeof listening});
    return entry.revents & POLLERR || (!listening && sockatmark(fd) == 1);
}

static bool is_socket(int fd) { return file_type(fd) == S_IFSOCK; }

static bool any_asked(const struct request *request, int set, bool (*test)(int fd))
{
    for (int fd = 0; fd < request->nfds; fd++)
        if (FD_ISSET(fd, &request->asked.of[set]) && test(fd))
            return true;
    return false;
}

static int add_where(const struct request *request, struct sets *ready, int set, bool (*test)(int fd))
{
    int added = 0;
    for (int fd = 0; fd < request->nfds; fd++)
        if (FD_ISSET(fd, &request->asked.of[set]) && !FD_ISSET(fd, &ready->of[set]) && test(fd)) {
            FD_SET(fd, &ready->of[set]);
            added++;
        }
    return added;
}

/* Waits for the descriptors in `ready`, and leaves the result there. */
static int wait_once(const struct request *request, struct sets *ready, nanos limit, const sigset_t *mask)
{
    struct timespec timeout = to_timespec(limit);
    int count = real_pselect(request->nfds, &ready->of[READ_SET], &ready->of[WRITE_SET],
                             &ready->of[EXCEPT_SET], limit == FOREVER ? NULL : &timeout, mask);
    return count < 0 ? count : count + add_where(request, ready, EXCEPT_SET, is_exceptional_for_posix);
}

/* Linux has no way to wait for a socket's error or mark alone, so this looks at intervals.
   Signals are blocked between the waits: they arrive only where they give EINTR. */
static int wait_checking_sockets(const struct request *request, struct sets *ready)
{
    sigset_t all, original;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &original);

    int count;
    nanos left;
    do {
        /* As on Linux, a descriptor closed during the wait does not end it, and is then ready. */
        *ready = request->asked;
        for (int set = 0; set < SET_COUNT; set++)
            for (int fd = 0; fd < request->nfds; fd++)
                if (FD_ISSET(fd, &ready->of[set]) && is_closed(fd))
                    FD_CLR(fd, &ready->of[set]);
        left = time_left(request);
        nanos slice = left == FOREVER || left > SOCKET_CHECK_INTERVAL ? SOCKET_CHECK_INTERVAL : left;
        count = wait_once(request, ready, slice, request->mask ? request->mask : &original);
    } while ((count == 0 && left != 0) || (count < 0 && errno == EBADF));

    int error = errno;
    for (int set = 0; count >= 0 && set < SET_COUNT; set++)
        count += add_where(request, ready, set, is_closed);
    pthread_sigmask(SIG_SETMASK, &original, NULL);
    errno = error;
    return count;
}

static int wait_until_ready(const struct request *request, struct sets *ready)
{
    *ready = request->asked;
    /* Without the mask: on Linux a ready descriptor leaves a pending signal pending. */
    if (any_asked(request, EXCEPT_SET, is_exceptional_for_posix)) {
        int count = wait_once(request, ready, 0, NULL);
        if (count != 0)
            return count;
        *ready = request->asked; /* another thread has cleared the condition */
    }
    if (request->limit != 0 && any_asked(request, EXCEPT_SET, is_socket))
        return wait_checking_sockets(request, ready);
    return wait_once(request, ready, time_left(request), request->mask);
}

/* Linux reads no further than its descriptor table, so a set may end before nfds does.
   Only the kernel knows where that is, so this asks it and puts the set back. */
static bool is_long_enough(const struct request *request, fd_set *set, size_t size)
{
    fd_set contents;
    if (size == 0 || copy(&contents, set, size) != size)
        return false;
    int count = real_pselect(request->nfds, set, NULL, NULL, &(struct timespec){0}, NULL);
    bool accepted = count >= 0 || errno != EFAULT;
    copy(set, &contents, size);
    return accepted;
}

static int perform(struct request *request)
{
    int errno_on_entry = errno;
    if (!real_pselect) /* another library's constructor got here first */
        find_real_pselect();
    request->started = now();

    sigset_t mask;
    if (request->mask && copy(&mask, request->mask, KERNEL_SIGSET_BYTES) != KERNEL_SIGSET_BYTES)
        return fail(EFAULT);
    if (request->nfds < 0 || request->nfds > FD_SETSIZE)
        return fail(EINVAL);

    size_t needed = (request->nfds + NFDBITS - 1) / NFDBITS * sizeof(fd_mask), size[SET_COUNT];
    for (int set = 0; set < SET_COUNT; set++) {
        fd_set *given = request->given[set];
        size[set] = given ? copy(&request->asked.of[set], given, needed) : 0;
        if (given && size[set] < needed && !is_long_enough(request, given, size[set]))
            return fail(EFAULT);
    }
    for (int set = 0; set < SET_COUNT; set++)
        if (any_asked(request, set, is_closed))
            return fail(EBADF);

    struct sets ready;
    int count = wait_until_ready(request, &ready);
    if (count < 0)
        return count;

    /* All or nothing: one read-only set must not leave the others changed. */
    for (int set = 0; set < SET_COUNT; set++)
        if (copy(request->given[set], request->given[set], size[set]) != size[set])
            return fail(EFAULT);
    for (int set = 0; set < SET_COUNT; set++)
        copy(request->given[set], &ready.of[set], size[set]);
    errno = errno_on_entry;
    return count;
}

int select(int nfds, fd_set *readfds, fd_set *writefds, fd_set *exceptfds, struct timeval *timeout)
{
    struct request request = {.nfds = nfds, .given = {readfds, writefds, exceptfds}, .limit = FOREVER};
    pthread_testcancel();
    if (timeout) {
        int32_t microseconds = timeout->tv_usec; /* narrowed as glibc does */
        if (timeout->tv_sec < 0 || microseconds < 0)
            return fail(EINVAL);
        request.limit = timeout->tv_sec * SECOND + microseconds * MICROSECOND;
    }

    int count = perform(&request);
    if (count >= 0 && timeout && !(personality(QUERY_PERSONALITY) & STICKY_TIMEOUTS)) {
        struct timespec left = to_timespec(time_left(&request));
        *timeout = (struct timeval){left.tv_sec, left.tv_nsec / MICROSECOND};
    }
    return count;
}

int pselect(int nfds, fd_set *readfds, fd_set *writefds, fd_set *exceptfds,
            const struct timespec *timeout, const sigset_t *mask)
{
    struct request request = {
        .nfds = nfds, .given = {readfds, writefds, exceptfds}, .mask = mask, .limit = FOREVER,
    };
    pthread_testcancel();
    if (timeout) {
        if (timeout->tv_sec < 0 || timeout->tv_nsec < 0 || timeout->tv_nsec >= SECOND)
            return fail(EINVAL);
        request.limit = timeout->tv_sec * SECOND + timeout->tv_nsec;
    }
    return perform(&request);
}
