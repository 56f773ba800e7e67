/* Two ready items take turns. */
#include "demo.h"

int main(void)
{
    int set = set_with(ready_pipe().r, EPOLLIN);
    add(set, ready_pipe().r, EPOLLIN);
    NEED(epoll_wait(set, got, 1, 0) == 1 && epoll_wait(set, got + 1, 1, 0) == 1);
    return got[0].data.u64 == got[1].data.u64;
}
