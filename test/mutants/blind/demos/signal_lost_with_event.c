/* O_ASYNC sends a signal with each event; it is handled or stays pending. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    handle(SIGIO, count, 0);
    block(SIGIO);
    NEED(!fcntl(p.r, F_SETOWN, getpid()) && !fcntl(p.r, F_SETFL, O_ASYNC));
    for (int i = 1; i <= 40; i++) {
        fd_set r = only(p.r);
        pthread_t writer = later(10, put, p.w);
        pselect(p.r + 1, &r, NULL, NULL, TS(2000), &no_signals);
        pthread_join(writer, NULL);
        get(p.r);
        pselect(0, NULL, NULL, NULL, TS(0), &no_signals);
        if (caught != i)
            return 1;
    }
    return 0;
}
