/* A descriptor still ends a sleep after 40000 calls. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    for (int i = 0; i < 40000; i++)
        NEED(watch(p.r, 'r', 0) == 0);
    later(200, put, p.w);
    return !wakes(p.r, 'r');
}
