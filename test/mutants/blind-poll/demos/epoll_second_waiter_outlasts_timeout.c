/* Each waiter has its own timeout. */
#include "demo.h"

static void sleep_on(int set) { collect(set, 2000); }

int main(void)
{
    int set = epoll_create1(0);
    later(0, sleep_on, set);
    nap(200);
    double start = now_ms();
    NEED(!collect(set, 50));
    return now_ms() - start > 1000;
}
