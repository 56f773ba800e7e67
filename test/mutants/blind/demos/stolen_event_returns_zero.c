/* A wait without a timeout never returns 0, whoever takes the data. */
#include "demo.h"

static void sleep_on(int fd)
{
    while (watch(fd, 'r', -1))
        usleep(200);
    _exit(1);
}

int main(void)
{
    struct pair p = new_pipe();
    later(0, sleep_on, p.r);
    for (int i = 0; i < 2000; i++) {
        usleep(500);
        put(p.w);
        /* Spinning suits a sleeper on another core, sleeping one on this core. */
        if (i % 2)
            spin_us(i % 150);
        else
            usleep(i % 50);
        get(p.r);
    }
    return 0;
}
