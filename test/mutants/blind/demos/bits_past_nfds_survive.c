/* The last word of a set is stored whole. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    put(p.w);
    fd_set set = only(p.r);
    FD_SET(p.w, &set);
    NEED(select(p.r + 1, &set, NULL, NULL, TV(0)) == 1);
    return FD_ISSET(p.w, &set);
}
