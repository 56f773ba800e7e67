/* A new call after EINTR gets its whole timeout. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    handle(SIGALRM, count, 0);
    alarm_in(400000);
    NEED(watch(p.r, 'r', 1000) == -1);
    double start = now_ms();
    NEED(watch(p.r, 'r', 1000) == 0);
    return now_ms() - start < 999;
}
