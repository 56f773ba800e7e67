/* An SA_RESETHAND handler interrupts like any other. */
#include "demo.h"

int main(void)
{
    handle(SIGUSR1, count, SA_RESETHAND);
    block(SIGUSR1);
    later(200, signal_self, SIGUSR1);
    return pselect(0, NULL, NULL, NULL, TS(1200), &no_signals) != -1;
}
