/* A refused MOD changes nothing. */
#include "demo.h"

int main(void)
{
    int fd = ready_pipe().r, set = set_with(fd, EPOLLIN);
    NEED(control(set, EPOLL_CTL_MOD, fd, EPOLLIN | EPOLLEXCLUSIVE, 0) == -1);
    return collect(set, 0) != 1;
}
