/* Sweeps an event across the timeout; the set and the count must agree. */
#include "demo.h"

int main(void)
{
    int timer = new_timer();
    for (int i = 0; i < 1500; i++) {
        fd_set set = only(timer);
        arm(timer, 300 + i % 250);
        int n = select(timer + 1, &set, NULL, NULL, &(struct timeval){ 0, 300 });
        if (n != FD_ISSET(timer, &set))
            return 1;
    }
    return 0;
}
