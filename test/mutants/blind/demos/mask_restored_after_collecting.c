/* Sweeps a signal across the wake-up; a call that succeeds runs no handler. */
#include "demo.h"

int main(void)
{
    int timer = new_timer();
    handle(SIGALRM, count, 0);
    block(SIGALRM);
    for (int i = 0; i < 1000; i++) {
        fd_set set = only(timer);
        caught = 0;
        arm(timer, 300);
        alarm_in(300 + i % 100);
        if (pselect(timer + 1, &set, NULL, NULL, NULL, &no_signals) == 1 && caught)
            return 1;
        while (!caught)
            sigsuspend(&no_signals);
    }
    return 0;
}
