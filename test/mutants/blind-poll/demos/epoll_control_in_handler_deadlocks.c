/* A handler may change the set whose wait it interrupted. */
#include "demo.h"

static int set, fd;
static volatile sig_atomic_t result = -1;
static void add_item(int sig) { result = control(set, EPOLL_CTL_ADD, fd, EPOLLIN, sig); }

int main(void)
{
    set = epoll_create1(0);
    fd = new_pipe().r;
    handle(SIGUSR1, add_item, 0);
    block(SIGUSR1);
    raise(SIGUSR1);
    NEED(epoll_pwait(set, got, 1, 1000, &no_signals) == -1);
    return result != 0;
}
