/* A sleep still wakes after many calls. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    for (int i = 0; i < 70000; i++)
        watch(p.r, 'r', 0);
    later(200, put, p.w);
    return !wakes(p.r, 'r');
}
