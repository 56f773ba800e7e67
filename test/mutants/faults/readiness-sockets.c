/* Faults in the readiness of sockets. */
#include "fault.h"

#include <netinet/in.h>
#include <netinet/tcp.h>

static int tcp_state(int fd)
{
    struct tcp_info info;
    socklen_t size = sizeof info;
    return is_tcp(fd) && getsockopt(fd, IPPROTO_TCP, TCP_INFO, &info, &size) == 0 ? info.tcpi_state : -1;
}

static bool is_established(int fd) { return tcp_state(fd) == TCP_ESTABLISHED; }
static bool is_connecting(int fd) { return tcp_state(fd) == TCP_SYN_SENT; }
static bool is_shut_for_reading(int fd) { return is_socket(fd) && events_of(fd) & POLLRDHUP; }
static bool is_unconnected(int fd) { return tcp_state(fd) == TCP_CLOSE && !has_error(fd) && !is_shut_for_reading(fd); }
static bool is_half_closed(int fd) { return is_shut_for_reading(fd) && !has_hung_up(fd); }
static bool is_tcp_at_end(int fd) { return tcp_state(fd) == TCP_CLOSE_WAIT && bytes_queued(fd) == 0; }
static bool is_unix_at_end(int fd) { return is_unix_socket(fd) && is_half_closed(fd) && bytes_queued(fd) == 0; }
static bool is_locally_shut_for_reading(int fd) { return is_established(fd) && is_shut_for_reading(fd); }
static bool is_tcp_listener(int fd) { return tcp_state(fd) == TCP_LISTEN; }
static bool has_tcp_error(int fd) { return is_tcp(fd) && has_error(fd); }
static bool has_udp_error(int fd) { return is_udp(fd) && has_error(fd); }
static bool has_urgent_data(int fd) { return is_socket(fd) && events_of(fd) & POLLPRI; }
static bool keeps_urgent_data_inline(int fd) { return socket_option(fd, SO_OOBINLINE) == 1; }
static bool has_data_below_mark(int fd) { return socket_option(fd, SO_RCVLOWAT) > 1 && bytes_queued(fd) > 0; }
static bool is_unix_datagram(int fd) { return is_unix_socket(fd) && socket_option(fd, SO_TYPE) == SOCK_DGRAM; }

static bool is_locally_shut_for_writing(int fd)
{
    int state = tcp_state(fd);
    return state == TCP_FIN_WAIT1 || state == TCP_FIN_WAIT2;
}

static bool is_ipv6_listener(int fd) { return is_listener(fd) && socket_option(fd, SO_DOMAIN) == AF_INET6; }

static bool is_seqpacket_at_end(int fd)
{
    return socket_option(fd, SO_TYPE) == SOCK_SEQPACKET && is_shut_for_reading(fd) && bytes_queued(fd) == 0;
}

const struct fault socket_faults[] = {
    {"full-tcp-socket-writable", "a TCP socket with a full send buffer is writable",
     .instead = always_ready, .fds = is_established, .sets = IN_WRITE},
    {"full-unix-datagram-writable", "a Unix datagram socket whose peer is full is writable",
     .instead = always_ready, .fds = is_unix_datagram, .sets = IN_WRITE},
    {"connecting-socket-writable", "a socket is writable while its connect is in progress",
     .instead = always_ready, .fds = is_connecting, .sets = IN_WRITE},
    {"unconnected-socket-idle", "a TCP socket that was never connected is not ready",
     .instead = never_ready, .fds = is_unconnected},
    {"listener-writable", "a TCP listener is writable",
     .instead = always_ready, .fds = is_tcp_listener, .sets = IN_WRITE},
    {"tcp-end-of-file-not-readable", "a drained TCP socket is not readable after the peer's FIN",
     .instead = never_ready, .fds = is_tcp_at_end, .sets = IN_READ},
    {"unix-end-of-file-not-readable", "a drained Unix socket is not readable after the peer's SHUT_WR",
     .instead = never_ready, .fds = is_unix_at_end, .sets = IN_READ},
    {"own-read-shutdown-not-readable", "a TCP socket is not readable after its own SHUT_RD",
     .instead = never_ready, .fds = is_locally_shut_for_reading, .sets = IN_READ},
    {"own-write-shutdown-not-writable", "a TCP socket is not writable after its own SHUT_WR",
     .instead = never_ready, .fds = is_locally_shut_for_writing, .sets = IN_WRITE},
    {"half-closed-socket-not-writable", "a socket shut for reading is no longer writable",
     .instead = never_ready, .fds = is_half_closed, .sets = IN_WRITE},
    {"shutdown-exceptional", "a socket shut for reading is exceptional",
     .instead = always_ready, .fds = is_shut_for_reading, .sets = IN_EXCEPT},
    {"tcp-error-not-writable", "a refused or reset connection is not writable",
     .instead = never_ready, .fds = has_tcp_error, .sets = IN_WRITE},
    {"udp-error-not-readable", "a UDP socket with a pending error is not readable",
     .instead = never_ready, .fds = has_udp_error, .sets = IN_READ},
    {"socket-error-exceptional", "a socket with a pending error is exceptional",
     .instead = always_ready, .fds = has_socket_error, .sets = IN_EXCEPT},
    {"inline-urgent-data-not-exceptional", "urgent data is not exceptional under SO_OOBINLINE",
     .instead = never_ready, .fds = keeps_urgent_data_inline, .sets = IN_EXCEPT},
    {"urgent-data-readable", "urgent data alone is readable",
     .instead = always_ready, .fds = has_urgent_data, .sets = IN_READ},
    {"low-water-mark-ignored", "a socket with less than SO_RCVLOWAT queued is readable",
     .instead = always_ready, .fds = has_data_below_mark, .sets = IN_READ},
    {"empty-datagram-not-readable", "an empty datagram is not readable",
     .instead = never_ready, .fds = has_empty_datagram, .sets = IN_READ},
    {"ipv6-listener-not-readable", "an IPv6 listener with a request is not readable",
     .instead = never_ready, .fds = is_ipv6_listener, .sets = IN_READ},
    {"seqpacket-end-of-file-not-readable", "a drained SOCK_SEQPACKET socket is not readable after its peer closes",
     .instead = never_ready, .fds = is_seqpacket_at_end, .sets = IN_READ},
    {0},
};
