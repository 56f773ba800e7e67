/* Re-arming a ready item wakes a sleeper. */
#include "demo.h"

static int set;
static void rearm(int fd) { modify(set, fd, EPOLLIN | EPOLLONESHOT); }

int main(void)
{
    int fd = ready_pipe().r;
    set = set_with(fd, EPOLLIN | EPOLLONESHOT);
    NEED(collect(set, 0) == 1);
    later(200, rearm, fd);
    return collect(set, 1500) != 1;
}
