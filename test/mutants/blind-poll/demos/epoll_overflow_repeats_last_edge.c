/* Three edges make three events, whatever the batch size. */
#include "demo.h"

int main(void)
{
    int set = epoll_create1(0);
    for (int i = 0; i < 3; i++)
        add(set, ready_pipe().r, EPOLLIN | EPOLLET);
    NEED(epoll_wait(set, got, 2, 0) == 2);
    return collect(set, 0) != 1;
}
