/* Sweeps an event across the timeout; count and bit must agree. */
#include "demo.h"

int main(void)
{
    int timer = timerfd_create(CLOCK_MONOTONIC, 0);
    for (int i = 0; i < 900; i++) {
        fd_set r = only(timer);
        arm(timer, 1000 + i % 300);
        if (select(timer + 1, &r, NULL, NULL, TV(1)) != FD_ISSET(timer, &r))
            return 1;
    }
    return 0;
}
