/* Closing without DEL frees the item. */
#include "demo.h"

int main(void)
{
    int set = epoll_create1(0);
    for (int i = 0; i < 5000; i++) {
        int fd = eventfd(0, 0);
        if (control(set, EPOLL_CTL_ADD, fd, EPOLLIN, i))
            return 1;
        close(fd);
    }
    return 0;
}
