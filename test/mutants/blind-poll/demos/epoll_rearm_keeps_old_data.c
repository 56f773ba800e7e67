/* Re-arming replaces the user data. */
#include "demo.h"

int main(void)
{
    int fd = ready_pipe().r, set = set_with(fd, EPOLLIN | EPOLLONESHOT);
    NEED(collect(set, 0) == 1 && !control(set, EPOLL_CTL_MOD, fd, EPOLLIN | EPOLLONESHOT, 99));
    NEED(collect(set, 0) == 1);
    return got[0].data.u64 != 99;
}
