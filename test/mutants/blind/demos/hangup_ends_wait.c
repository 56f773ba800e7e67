/* A hang-up is no exceptional condition, so the whole timeout must pass. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    later(50, shut, p.w);
    double start = now_ms();
    return watch(p.r, 'e', 600) != 0 || now_ms() - start < 590;
}
