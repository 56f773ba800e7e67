/* Sweeps a timer's expiry across the start of the call. */
#include "demo.h"

int main(void)
{
    int timer = new_timer();
    for (int i = 0; i < 1000; i++) {
        arm(timer, 1 + i % 100);
        if (!wakes(timer, 'r'))
            return 1;
    }
    return 0;
}
