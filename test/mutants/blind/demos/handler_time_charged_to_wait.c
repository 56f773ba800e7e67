/* The time left is fixed before the handler runs. */
#include "demo.h"

static void slow(int sig)
{
    (void)sig;
    nap(1500);
}

int main(void)
{
    handle(SIGALRM, slow, 0);
    struct timeval left = { 5, 0 };
    alarm_in(200000);
    NEED(select(0, NULL, NULL, NULL, &left) == -1);
    return ms_of(left) < 3500;
}
