/* errno is set after the handler has returned. */
#include "demo.h"

static void reap(int sig)
{
    (void)sig;
    waitpid(-1, NULL, WNOHANG);     /* fails with ECHILD */
}

int main(void)
{
    handle(SIGALRM, reap, 0);
    alarm_in(200000);
    NEED(select(0, NULL, NULL, NULL, TV(3000)) == -1);
    return errno != EINTR;
}
