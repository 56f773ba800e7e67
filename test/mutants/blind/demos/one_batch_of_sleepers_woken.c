/* One byte wakes all of 48 sleepers. */
#include "demo.h"

static void sleep_on(int fd) { watch(fd, 'r', 3000); }

int main(void)
{
    struct pair p = new_pipe();
    pthread_t threads[48];
    for (int i = 0; i < 48; i++)
        threads[i] = later(0, sleep_on, p.r);
    nap(500);
    double start = now_ms();
    put(p.w);
    for (int i = 0; i < 48; i++)
        pthread_join(threads[i], NULL);
    return now_ms() - start > 1500;
}
