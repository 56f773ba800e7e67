/* Sweeps a signal across the start of the call; each must interrupt it. */
#include "demo.h"

int main(void)
{
    handle(SIGALRM, count, 0);
    block(SIGALRM);
    for (int i = 0; i < 1000; i++) {
        alarm_in(1 + i % 100);
        if (pselect(0, NULL, NULL, NULL, TS(1000), &no_signals) != -1)
            return 1;
    }
    return 0;
}
