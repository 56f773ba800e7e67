/* The mask applies even with nothing to watch. */
#include "demo.h"

int main(void)
{
    fd_set r;
    FD_ZERO(&r);
    handle(SIGUSR1, count, 0);
    block(SIGUSR1);
    raise(SIGUSR1);
    return pselect(1, &r, NULL, NULL, TS(100), &no_signals) != -1;
}
