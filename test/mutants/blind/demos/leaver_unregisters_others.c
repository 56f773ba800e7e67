/* Another thread's timeout does not affect this sleeper. */
#include "demo.h"

static void watch_briefly(int fd) { watch(fd, 'r', 20); }

int main(void)
{
    struct pair p = new_pipe();
    later(150, watch_briefly, p.r);
    later(450, put, p.w);
    return !wakes(p.r, 'r');
}
