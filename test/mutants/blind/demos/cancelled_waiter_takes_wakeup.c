/* A cancelled sleeper leaves nothing behind. */
#include "demo.h"

static void sleep_on(int fd) { watch(fd, 'r', -1); }

int main(void)
{
    struct pair p = new_pipe();
    pthread_t thread = later(0, sleep_on, p.r);
    nap(300);
    pthread_cancel(thread);
    pthread_join(thread, NULL);
    later(200, put, p.w);
    return !wakes(p.r, 'r');
}
