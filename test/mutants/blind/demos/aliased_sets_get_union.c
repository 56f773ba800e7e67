/* A set passed for both reading and writing holds the write results. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    put(p.w);
    fd_set set = only(p.r);
    FD_SET(p.w, &set);
    fd_set *volatile alias = &set;      /* hides the aliasing from -Wrestrict */
    NEED(select(p.w + 1, &set, alias, NULL, TV(0)) == 2);
    return FD_ISSET(p.r, &set);
}
