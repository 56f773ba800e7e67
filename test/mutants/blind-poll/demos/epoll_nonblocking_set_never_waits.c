/* O_NONBLOCK has no effect on the wait. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    int set = set_with(p.r, EPOLLIN);
    NEED(!fcntl(set, F_SETFL, O_NONBLOCK));
    later(200, put, p.w);
    return collect(set, 5000) != 1;
}
