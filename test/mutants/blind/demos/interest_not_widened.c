/* A socket first waited on for input later wakes a writer. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    watch(s.r, 'r', 10);
    fill(s.r);
    later(200, drain, s.w);
    return !wakes(s.r, 'w');
}
