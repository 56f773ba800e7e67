/* A call made by the handler has no effect on the outer time left. */
#include "demo.h"

static void nested(int sig)
{
    (void)sig;
    select(0, NULL, NULL, NULL, TV(1));
}

int main(void)
{
    handle(SIGALRM, nested, 0);
    struct timeval left = { 5, 0 };
    alarm_in(200000);
    NEED(select(0, NULL, NULL, NULL, &left) == -1);
    return ms_of(left) < 3500;
}
