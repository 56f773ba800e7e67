/* Questions about a descriptor that leave its state alone. */
#include "fault.h"

/* Zero if the descriptor is closed. */
mode_t file_type(int fd)
{
    struct stat st;
    return fstat(fd, &st) ? 0 : st.st_mode & S_IFMT;
}

/* -1 if the option does not apply. */
int socket_option(int fd, int level, int name)
{
    int value;
    return getsockopt(fd, level, name, &value, &(socklen_t){ sizeof value }) ? -1 : value;
}

int poll_events(int fd)
{
    struct pollfd p = { fd, POLLIN | POLLOUT | POLLPRI | POLLRDHUP, 0 };
    while (syscall(SYS_poll, &p, 1, 0) < 0 && errno == EINTR)
        continue;
    return p.revents;
}

bool is_pty_master(int fd)
{
    unsigned number;
    return file_type(fd) == S_IFCHR && !ioctl(fd, TIOCGPTN, &number);
}
