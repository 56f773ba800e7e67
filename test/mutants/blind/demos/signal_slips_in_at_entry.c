/* Sweeps a signal across the start of the call. */
#include "demo.h"

int main(void)
{
    handle(SIGALRM, count, 0);
    block(SIGALRM);
    for (int i = 0; i < 600; i++) {
        setitimer(ITIMER_REAL, &(struct itimerval){ .it_value = { 0, 1 + i % 100 } }, NULL);
        if (pselect(0, NULL, NULL, NULL, TS(1000), &no_signals) == 0)
            return 1;
    }
    return 0;
}
