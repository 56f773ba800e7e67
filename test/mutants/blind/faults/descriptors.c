/* Faults of particular kinds of descriptor. */
#include "fault.h"
#include <netinet/in.h>
#include <stdio.h>

static int queued_bytes(int fd)
{
    int bytes;
    return ioctl(fd, FIONREAD, &bytes) ? -1 : bytes;
}

static int any_byte_will_do(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_IN(c, &c->in[READ], fd)
        if (socket_option(fd, SOL_SOCKET, SO_RCVLOWAT) > 1 &&
            socket_option(fd, SOL_SOCKET, SO_PROTOCOL) == IPPROTO_TCP && queued_bytes(fd) > 0)
            FD_SET(fd, &forced[READ]);
    return report_as_ready(c, forced);
}
FAULT(first_scan_ignores_low_water,
      "A fast path asks only whether the receive buffer is empty, so a TCP socket that holds "
      "fewer bytes than SO_RCVLOWAT on entry is readable.",
      .call = any_byte_will_do);

static bool packet_status(int fd, int class, void *context)
{
    (void)context;
    return class == EXCEPT && is_pty_master(fd);
}
static int miss_packet_status(struct call *c) { return wait_deaf(c, packet_status, NULL); }
FAULT(packet_status_wakes_readers_only,
      "A status change on a pty in packet mode is announced with the key POLLIN alone, so a "
      "sleeper that has the master only in the exception set is not woken.",
      .sleep = miss_packet_status);

static bool is_eventfd(int fd)
{
    char path[40], target[32] = "";
    snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
    return readlink(path, target, sizeof target - 1) > 0 && !strcmp(target, "anon_inode:[eventfd]");
}
static int counter_never_full(struct call *c)
{
    fd_set forced[CLASSES] = { 0 };
    EACH_IN(c, &c->in[WRITE], fd)
        if (!(poll_events(fd) & POLLOUT) && is_eventfd(fd))
            FD_SET(fd, &forced[WRITE]);
    return report_as_ready(c, forced);
}
FAULT(full_eventfd_writable,
      "The eventfd limit is taken to be 2^64-1 rather than 2^64-2, so a full counter, on which "
      "a write would block, is writable.",
      .call = counter_never_full);

static bool empty_record(int fd, int class)
{
    return class == READ && socket_option(fd, SOL_SOCKET, SO_TYPE) == SOCK_SEQPACKET &&
           !queued_bytes(fd) && !(poll_events(fd) & (POLLERR | POLLHUP | POLLRDHUP));
}
static int count_bytes_not_records(struct call *c) { return wait_hiding(c, empty_record); }
FAULT(empty_seqpacket_not_readable,
      "SOCK_SEQPACKET shares the stream sockets' test, which counts bytes, so a queued record "
      "of length zero does not make the socket readable.",
      .call = count_bytes_not_records);

static bool stopped_listening(int fd, int class, void *listeners)
{
    (void)class;
    return FD_ISSET(fd, (fd_set *)listeners) && poll_events(fd) & POLLHUP;
}
static int wait_for_connections(struct call *c)
{
    fd_set listeners = { 0 };
    EACH_WATCHED(c, fd)
        if (socket_option(fd, SOL_SOCKET, SO_ACCEPTCONN) == 1)
            FD_SET(fd, &listeners);
    return wait_deaf(c, stopped_listening, &listeners);
}
FAULT(listener_shutdown_does_not_wake,
      "Waiters on a listening socket are queued on its backlog, which only new connections "
      "signal, so shutting the socket down does not wake them.",
      .sleep = wait_for_connections);
