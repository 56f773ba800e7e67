/* An item added again is a new item. */
#include "demo.h"

int main(void)
{
    int fd = new_pipe().r, set = set_with(fd, EPOLLIN | EPOLLEXCLUSIVE);
    NEED(!control(set, EPOLL_CTL_DEL, fd, 0, 0));
    add(set, fd, EPOLLIN);
    return control(set, EPOLL_CTL_MOD, fd, EPOLLIN, 0) != 0;
}
