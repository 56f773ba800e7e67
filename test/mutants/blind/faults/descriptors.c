/* Faults tied to a kind of descriptor, or to one of its states or options. */
#include "fault.h"

static bool has_type(int fd, mode_t type)
{
    struct stat st;
    return !fstat(fd, &st) && (st.st_mode & S_IFMT) == type;
}

/* Sockets are waited for by the same routine as recv, with its time limit. */
static int obey_receive_timeout(struct call *c)
{
    int64_t limit = left_ns(c);
    EACH_IN(c, &c->in[READ], fd) {
        struct timeval tv;
        if (getsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &tv, &(socklen_t){ sizeof tv }) || tv.tv_sec > INT_MAX)
            continue;
        int64_t ns = tv.tv_sec * SEC + tv.tv_usec * US;
        if (ns && ns < limit)
            limit = ns;
    }
    return wait_at_most(c, limit);
}
FAULT(receive_timeout_caps_wait,
      "SO_RCVTIMEO on a socket watched for reading ends the wait with 0 when that time has passed.",
      .sleep = obey_receive_timeout);

/* The outcome of a connect is learnt from SO_ERROR, and reading that clears it. */
static int read_socket_error(struct call *c)
{
    int n = wait_fully(c), error;
    EACH_IN(c, &c->out[WRITE], fd)
        if (n > 0)
            getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &(socklen_t){ sizeof error });
    return n;
}
FAULT(socket_error_consumed,
      "Reporting a socket as writable clears its pending error, so a refused connect looks successful.",
      .call = read_socket_error);

static bool is_packet_status(int fd, int class, void *context)
{
    int on = 0;
    (void)context;
    return class == EXCEPT && !ioctl(fd, TIOCGPKT, &on) && on;
}

/* A change of status wakes the master's readers only. */
static int miss_packet_status(struct call *c) { return wait_deaf(c, is_packet_status, NULL); }
FAULT(packet_status_never_wakes,
      "A status change on a packet-mode pseudoterminal does not wake a sleep that watches it in exceptfds.",
      .sleep = miss_packet_status);

/* tee says whether a read would give end-of-file, and consumes nothing. */
static bool empty_without_writer(int fd)
{
    int sink[2];
    if (pipe2(sink, O_CLOEXEC))
        return false;
    long copied = syscall(SYS_tee, fd, sink[1], 1, SPLICE_F_NONBLOCK);
    syscall(SYS_close, sink[0]);
    syscall(SYS_close, sink[1]);
    return copied == 0;
}

/* Tests for "no writer now" where Linux tests for "a writer has gone". */
static int count_writers_only(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_IN(c, &c->in[READ], fd)
        if (has_type(fd, S_IFIFO) && empty_without_writer(fd))
            FD_SET(fd, &forced[READ]);
    return report_as_ready(c, forced);
}
FAULT(fifo_ready_before_first_writer,
      "A FIFO that no writer has opened yet is reported readable.",
      .call = count_writers_only);

/* Files are pinned by a duplicate, and any close drops the process's locks. */
static int pin_with_duplicates(struct call *c)
{
    EACH_WATCHED(c, fd)
        if (has_type(fd, S_IFREG))
            syscall(SYS_close, fcntl(fd, F_DUPFD_CLOEXEC, 0));
    return wait_fully(c);
}
FAULT(record_locks_released,
      "Watching a regular file releases the fcntl record locks that the process holds on it.",
      .call = pin_with_duplicates);
