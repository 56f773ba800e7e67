/* Faults that give the right answer but change something. Raw calls avoid cancellation points. */
#include "fault.h"

#include <sys/epoll.h>

static void for_each_reported_target(struct call *call, void (*change)(int fd))
{
    for (int fd = 0; fd < call->tracked; fd++)
        FOR_EACH_SET(call, set)
            if (is_reported(call, set, fd) && is_targeted(call, set, fd)) {
                change(fd);
                break;
            }
}

static void read_byte(int fd)
{
    char byte;
    if (bytes_queued(fd) > 0)
        syscall(SYS_read, fd, &byte, 1);
}

static void read_counter(int fd)
{
    uint64_t counter;
    if (events_of(fd) & POLLIN)
        syscall(SYS_read, fd, &counter, sizeof counter);
}

static void receive(int fd, int flags)
{
    char byte;
    syscall(SYS_recvfrom, fd, &byte, 1, flags | MSG_DONTWAIT, NULL, NULL);
}

static void receive_datagram(int fd) { receive(fd, 0); }
static void receive_urgent_byte(int fd) { receive(fd, MSG_OOB); }
static void fetch_error(int fd) { socket_option(fd, SO_ERROR); }
static void set_nonblocking(int fd) { fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) | O_NONBLOCK); }
static void duplicate_and_close(int fd) { syscall(SYS_close, dup(fd)); }

static void consume_byte(struct call *call) { for_each_reported_target(call, read_byte); }
static void consume_counter(struct call *call) { for_each_reported_target(call, read_counter); }
static void consume_datagram(struct call *call) { for_each_reported_target(call, receive_datagram); }
static void consume_urgent_byte(struct call *call) { for_each_reported_target(call, receive_urgent_byte); }
static void consume_error(struct call *call) { for_each_reported_target(call, fetch_error); }
static void leave_nonblocking(struct call *call) { for_each_reported_target(call, set_nonblocking); }
static void release_locks(struct call *call) { for_each_reported_target(call, duplicate_and_close); }

static void leak_descriptor(struct call *call)
{
    (void)call;
    epoll_create1(EPOLL_CLOEXEC);
}

static bool lacks_free_descriptor(const struct call *call)
{
    (void)call;
    int fd = epoll_create1(EPOLL_CLOEXEC);
    if (fd >= 0)
        syscall(SYS_close, fd);
    return fd < 0;
}

const struct fault side_effect_faults[] = {
    {"consumes-pipe-byte", "finding a pipe readable takes a byte from it",
     .after = consume_byte, .fds = is_pipe, .sets = IN_READ},
    {"consumes-eventfd", "finding an eventfd readable resets it",
     .after = consume_counter, .fds = is_eventfd, .sets = IN_READ},
    {"consumes-empty-datagram", "a zero-length read, used as a test, takes an empty datagram",
     .after = consume_datagram, .fds = has_empty_datagram, .sets = IN_READ},
    {"consumes-urgent-byte", "finding a socket exceptional takes its urgent byte",
     .after = consume_urgent_byte, .fds = is_socket, .sets = IN_EXCEPT},
    {"consumes-socket-error", "reporting a socket clears its pending error",
     .after = consume_error, .fds = has_socket_error},
    {"releases-record-locks", "a regular file is duplicated and closed, which drops the caller's locks",
     .after = release_locks, .fds = is_regular_file},
    {"leaves-nonblocking", "a ready descriptor is left with O_NONBLOCK set",
     .after = leave_nonblocking},
    {"leaks-descriptor-on-failure", "EINTR and EBADF leak an epoll descriptor",
     .after = leak_descriptor, .on = INTERRUPTED | BAD_FD},
    {"needs-free-descriptor", "the call is EMFILE when no descriptor can be opened",
     .when = lacks_free_descriptor, .instead = refuse, .error = EMFILE},
    {0},
};
