/* Each call restores the mask that it found. */
#include "demo.h"

static void nested(int sig)
{
    (void)sig;
    ppoll(NULL, 0, TS(0), &no_signals);
}

int main(void)
{
    handle(SIGUSR1, nested, 0);
    block(SIGUSR1);
    sigset_t mask = block(SIGUSR2);
    raise(SIGUSR1);
    NEED(ppoll(NULL, 0, TS(1000), &no_signals) == -1);
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    return !sigismember(&mask, SIGUSR2);
}
