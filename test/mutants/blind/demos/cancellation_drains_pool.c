/* Cancelled sleepers use nothing up. */
#include "demo.h"

static void sleeper(int fd) { watch(fd, 'r', -1); }

int main(void)
{
    struct pair p = new_pipe();
    for (int i = 0; i < 80; i++) {
        pthread_t thread = later(0, sleeper, p.r);
        nap(10);
        pthread_cancel(thread);
        pthread_join(thread, NULL);
    }
    return watch(p.r, 'r', 10) != 0;
}
