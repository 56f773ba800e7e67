/* With a zero timeout epoll does not look at signals. */
#include "demo.h"

int main(void)
{
    handle(SIGUSR1, count, 0);
    block(SIGUSR1);
    raise(SIGUSR1);
    return epoll_pwait(epoll_create1(0), got, 1, 0, &no_signals) != 0;
}
