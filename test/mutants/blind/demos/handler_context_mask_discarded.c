/* The mask in the handler's context is the one in force afterwards. */
#include "demo.h"

static void edit_mask(int sig, siginfo_t *info, void *context)
{
    (void)sig, (void)info;
    sigaddset(&((ucontext_t *)context)->uc_sigmask, SIGUSR2);
}

int main(void)
{
    struct sigaction action = { .sa_sigaction = edit_mask, .sa_flags = SA_SIGINFO };
    NEED(!sigaction(SIGUSR1, &action, NULL));
    block(SIGUSR1);
    raise(SIGUSR1);
    NEED(pselect(0, NULL, NULL, NULL, TS(1000), &no_signals) == -1);
    sigset_t after = block(SIGUSR1);
    return !sigismember(&after, SIGUSR2);
}
