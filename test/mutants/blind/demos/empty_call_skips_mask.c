/* Even a call with nothing to wait for lets a pending signal in. */
#include "demo.h"

int main(void)
{
    handle(SIGUSR1, count, 0);
    block(SIGUSR1);
    raise(SIGUSR1);
    return !(pselect(0, NULL, NULL, NULL, TS(0), &no_signals) == -1 && caught == 1);
}
