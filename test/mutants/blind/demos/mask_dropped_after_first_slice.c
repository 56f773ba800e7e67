/* The mask still lets a signal in after several seconds. */
#include "demo.h"

int main(void)
{
    handle(SIGUSR1, count, 0);
    block(SIGUSR1);
    later(3500, signal_self, SIGUSR1);
    return pselect(0, NULL, NULL, NULL, TS(5000), &no_signals) != -1;
}
