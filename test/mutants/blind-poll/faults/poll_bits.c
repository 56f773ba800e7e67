/* poll: the event bits of particular descriptor states. */
#include "fault.h"
#include <linux/magic.h>
#include <netinet/in.h>
#include <sys/vfs.h>

static int socket_option(int fd, int name)
{
    int value;
    return getsockopt(fd, SOL_SOCKET, name, &value, &(socklen_t){ sizeof value }) ? -1 : value;
}

static bool is_tcp(int fd) { return socket_option(fd, SO_PROTOCOL) == IPPROTO_TCP; }

/* The inode of a pipe or FIFO; zero for anything else. */
static ino_t pipe_inode(int fd)
{
    struct stat st;
    return !fstat(fd, &st) && S_ISFIFO(st.st_mode) ? st.st_ino : 0;
}

static int broken_pipe_writable(struct call *c)
{
    int n = poll_fully(c);
    if (n > 0)
        EACH_ENTRY(c, p)
            if (p->revents & POLLERR && pipe_inode(p->fd))
                p->revents |= p->events & (POLLOUT | POLLWRNORM);
    return n;
}
FAULT(poll_full_broken_pipe_writable,
      "Writability is computed as 'a write would not block', so a full pipe without readers reports POLLOUT beside POLLERR",
      .poll = broken_pipe_writable);

static short below_low_water(const struct call *c, const struct pollfd *p)
{
    (void)c;
    int queued;
    bool short_tail = p->revents & (POLLIN | POLLRDNORM) && is_tcp(p->fd) &&
                      !ioctl(p->fd, FIONREAD, &queued) && queued > 0 &&
                      queued < socket_option(p->fd, SO_RCVLOWAT) &&
                      poll_now(p->fd, POLLRDHUP) & POLLRDHUP;
    return short_tail ? POLLIN | POLLRDNORM : 0;
}
static int low_water_first(struct call *c) { return poll_deaf(c, below_low_water); }
FAULT(poll_low_water_hides_final_bytes,
      "End of stream is looked at only when the queue is empty, so a TCP socket with fewer than SO_RCVLOWAT bytes before the FIN is not readable",
      .poll = low_water_first);

static short packet_status(const struct call *c, const struct pollfd *p)
{
    (void)c;
    int on;
    return p->revents & POLLPRI && isatty(p->fd) && !ioctl(p->fd, TIOCGPKT, &on) && on ? POLLPRI : 0;
}
static int no_packet_status(struct call *c) { return poll_deaf(c, packet_status); }
FAULT(poll_pty_status_lacks_pri,
      "Packet-mode status bytes go in the ordinary input queue, so a pty master reports them without POLLPRI",
      .poll = no_packet_status);

static short reset_state(const struct call *c, const struct pollfd *p)
{
    (void)c;
    return p->revents & POLLERR && p->revents & POLLHUP && is_tcp(p->fd) ? POLLRDHUP : 0;
}
static int reset_without_rdhup(struct call *c) { return poll_deaf(c, reset_state); }
FAULT(poll_reset_lacks_rdhup,
      "The error branch returns before the shutdown state is examined, so an aborted TCP connection lacks POLLRDHUP until its error is read",
      .poll = reset_without_rdhup);

static _Atomic ino_t hung_up[MAX_FD];

static void forget_hangup(int fd) { hung_up[fd] = 0; }

static bool latched(int fd)
{
    return fd >= 0 && fd < MAX_FD && hung_up[fd] && hung_up[fd] == pipe_inode(fd);
}

static int latch_hangup(struct call *c)
{
    bool any = false;
    EACH_ENTRY(c, p)
        any |= latched(p->fd);
    int n = any ? scan_now(c) : poll_fully(c);
    if (!any && n <= 0)
        return n;
    EACH_ENTRY(c, p) {
        struct statfs fs;
        if (latched(p->fd))
            p->revents |= POLLHUP;
        else if (p->revents & POLLHUP && p->fd < MAX_FD && !fstatfs(p->fd, &fs) &&
                 fs.f_type != PIPEFS_MAGIC)
            hung_up[p->fd] = pipe_inode(p->fd);
    }
    return count_ready(c);
}
FAULT(poll_fifo_hangup_latched,
      "A hangup is cached as final, so a named FIFO once seen with POLLHUP keeps it after a new writer opens",
      .poll = latch_hangup, .closing = forget_hangup, .replacing = forget_hangup);
