/* Reading is not an input edge. */
#include "demo.h"

int main(void)
{
    struct pair p = ready_pipe();
    put(p.w);
    int set = set_with(p.r, EPOLLIN | EPOLLET);
    NEED(collect(set, 0) == 1);
    get(p.r);
    return collect(set, 0) != 0;
}
