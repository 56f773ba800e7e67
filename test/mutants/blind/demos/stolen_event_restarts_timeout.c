/* Input that comes and goes must not prolong the wait. */
#include "demo.h"

static struct pair p;

static void come_and_go(int times)
{
    while (times--) {
        put(p.w);
        usleep(100);
        get(p.r);
        nap(30);
    }
}

int main(void)
{
    p = new_pipe();
    for (int i = 0; i < 10; i++) {
        pthread_t thief = later(200, come_and_go, 3);
        double start = now_ms();
        if (watch(p.r, 'r', 300) == 0 && now_ms() - start > 490)
            return 1;
        pthread_join(thief, NULL);
    }
    return 0;
}
