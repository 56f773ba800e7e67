/* One write wakes eighty sleepers. */
#include "demo.h"

static _Atomic int late;
static void sleeper(int fd) { late += !wakes(fd, 'r'); }

int main(void)
{
    struct pair p = new_pipe();
    pthread_t threads[80];
    for (int i = 0; i < 80; i++)
        threads[i] = later(0, sleeper, p.r);
    nap(400);
    put(p.w);
    for (int i = 0; i < 80; i++)
        pthread_join(threads[i], NULL);
    return late > 0;
}
