/* A queued value reaches the handler. */
#include "demo.h"

static void note(int sig, siginfo_t *info, void *context)
{
    (void)sig, (void)context;
    caught = info->si_code == SI_QUEUE && info->si_value.sival_int == 7;
}

int main(void)
{
    sigaction(SIGUSR1, &(struct sigaction){ .sa_sigaction = note, .sa_flags = SA_SIGINFO }, NULL);
    block(SIGUSR1);
    NEED(!sigqueue(getpid(), SIGUSR1, (union sigval){ .sival_int = 7 }));
    NEED(pselect(0, NULL, NULL, NULL, TS(1000), &no_signals) == -1);
    return !caught;
}
