/* One write wakes every poller. */
#include "demo.h"

static void await(int fd) { revents(fd, POLLIN, 2500); }

int main(void)
{
    struct pair p = new_pipe();
    pthread_t threads[12];
    for (int i = 0; i < 12; i++)
        threads[i] = later(i * 20, await, p.r);
    nap(500);
    double start = now_ms();
    put(p.w);
    for (int i = 0; i < 12; i++)
        pthread_join(threads[i], NULL);
    return now_ms() - start > 1000;
}
