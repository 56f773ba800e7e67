/* A fired one-shot item reports nothing at all. */
#include "demo.h"

int main(void)
{
    struct pair p = ready_pipe();
    int set = set_with(p.r, EPOLLIN | EPOLLONESHOT);
    NEED(collect(set, 0) == 1);
    close(p.w);
    return collect(set, 0) != 0;
}
