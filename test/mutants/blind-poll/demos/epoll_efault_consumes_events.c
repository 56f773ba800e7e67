/* An event that could not be copied stays queued. */
#include "demo.h"

int main(void)
{
    int set = set_with(ready_pipe().r, EPOLLIN | EPOLLET);
    void *sealed = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    NEED(epoll_wait(set, sealed, 1, 0) == -1 && errno == EFAULT);
    return collect(set, 0) != 1;
}
