/* A wait keeps its set alive. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    int set = set_with(p.r, EPOLLIN);
    later(200, shut, set);
    later(600, put, p.w);
    return collect(set, 5000) != 1;
}
