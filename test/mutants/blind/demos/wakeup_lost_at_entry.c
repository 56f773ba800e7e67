/* Sweeps a timer's expiry across the start of the call. */
#include "demo.h"

int main(void)
{
    int timer = timerfd_create(CLOCK_MONOTONIC, 0);
    for (int i = 0; i < 600; i++) {
        arm(timer, 1 + i % 100);
        if (!wakes(timer, 'r'))
            return 1;
    }
    return 0;
}
