/* A sleep without a timeout outlasts the previous call's timeout. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    later(150, put, p.w);
    watch(p.r, 'r', 600);
    get(p.r);
    later(900, put, p.w);
    return watch(p.r, 'r', -1) != 1;
}
