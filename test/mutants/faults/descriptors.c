/* Tells a descriptor's kind and state without changing it or acting on a cancellation. */
#include "fault.h"

#include <linux/magic.h>
#include <netinet/in.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/vfs.h>

enum { MEMORY_DEVICE_MAJOR = 1 };

ino_t inode_of(int fd)
{
    struct stat status;
    return fstat(fd, &status) == 0 ? status.st_ino : 0;
}

int events_of(int fd)
{
    struct pollfd entry = {fd, POLLIN | POLLOUT | POLLPRI | POLLRDHUP, 0};
    syscall(SYS_poll, &entry, 1, 0);
    return entry.revents;
}

int bytes_queued(int fd)
{
    int bytes;
    return ioctl(fd, FIONREAD, &bytes) == 0 ? bytes : -1;
}

int socket_option(int fd, int option)
{
    int value;
    socklen_t size = sizeof value;
    return getsockopt(fd, SOL_SOCKET, option, &value, &size) == 0 ? value : -1;
}

static mode_t file_type(int fd)
{
    struct stat status;
    return fstat(fd, &status) == 0 ? status.st_mode & S_IFMT : 0;
}

static long file_system(int fd)
{
    struct statfs status;
    return fstatfs(fd, &status) == 0 ? status.f_type : 0;
}

static bool is_anonymous(int fd, const char *kind)
{
    if (file_system(fd) != ANON_INODE_FS_MAGIC)
        return false;
    char link[32], target[64] = "";
    snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
    return readlink(link, target, sizeof target - 1) > 0 && strstr(target, kind);
}

static int access_mode(int fd) { return fcntl(fd, F_GETFL) & O_ACCMODE; }

bool is_memory_device(int fd)
{
    struct stat status;
    return fstat(fd, &status) == 0 && S_ISCHR(status.st_mode)
        && major(status.st_rdev) == MEMORY_DEVICE_MAJOR;
}

bool is_pty_master(int fd)
{
    unsigned number;
    return is_terminal(fd) && ioctl(fd, TIOCGPTN, &number) == 0;
}

bool is_closed(int fd) { return fcntl(fd, F_GETFD) < 0; }
bool is_nonblocking(int fd) { return !is_closed(fd) && fcntl(fd, F_GETFL) & O_NONBLOCK; }
bool is_proc_file(int fd) { return file_system(fd) == PROC_SUPER_MAGIC; }
bool is_regular_file(int fd) { return file_type(fd) == S_IFREG && !is_proc_file(fd); }
bool is_pipe(int fd) { return file_type(fd) == S_IFIFO; }
bool is_pipe_reader(int fd) { return is_pipe(fd) && access_mode(fd) == O_RDONLY; }
bool is_pipe_writer(int fd) { return is_pipe(fd) && access_mode(fd) == O_WRONLY; }
bool is_named_fifo(int fd) { return is_pipe(fd) && file_system(fd) != PIPEFS_MAGIC; }
/* A hung-up terminal answers EIO. */
bool is_terminal(int fd) { return file_type(fd) == S_IFCHR && (isatty(fd) || errno == EIO); }
bool is_socket(int fd) { return file_type(fd) == S_IFSOCK; }
bool is_unix_socket(int fd) { return socket_option(fd, SO_DOMAIN) == AF_UNIX; }
bool is_tcp(int fd) { return socket_option(fd, SO_PROTOCOL) == IPPROTO_TCP; }
bool is_udp(int fd) { return socket_option(fd, SO_PROTOCOL) == IPPROTO_UDP; }
bool is_listener(int fd) { return socket_option(fd, SO_ACCEPTCONN) == 1; }
bool is_eventfd(int fd) { return is_anonymous(fd, "eventfd"); }
bool is_epoll(int fd) { return is_anonymous(fd, "eventpoll"); }
bool is_timerfd(int fd) { return is_anonymous(fd, "timerfd"); }
bool is_directory(int fd) { return file_type(fd) == S_IFDIR; }
bool has_hung_up(int fd) { return events_of(fd) & POLLHUP; }
bool has_error(int fd) { return events_of(fd) & POLLERR; }
bool has_socket_error(int fd) { return is_socket(fd) && has_error(fd); }

bool has_empty_datagram(int fd)
{
    return socket_option(fd, SO_TYPE) == SOCK_DGRAM && bytes_queued(fd) == 0
        && (events_of(fd) & (POLLIN | POLLERR | POLLRDHUP)) == POLLIN;
}
