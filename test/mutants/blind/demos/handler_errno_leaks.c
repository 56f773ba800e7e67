/* errno is set after the handler has run. */
#include "demo.h"

static void reap(int sig) { (void)sig; waitpid(-1, NULL, WNOHANG); }

int main(void)
{
    handle(SIGUSR1, reap, 0);
    block(SIGUSR1);
    later(50, signal_self, SIGUSR1);
    NEED(pselect(0, NULL, NULL, NULL, TS(3000), &no_signals) == -1);
    return errno != EINTR;
}
