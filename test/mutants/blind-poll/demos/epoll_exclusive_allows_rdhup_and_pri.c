/* EPOLLRDHUP cannot go with EPOLLEXCLUSIVE. */
#include "demo.h"

int main(void)
{
    return !control(epoll_create1(0), EPOLL_CTL_ADD, new_sockets().r, EPOLLIN | EPOLLRDHUP | EPOLLEXCLUSIVE, 0);
}
