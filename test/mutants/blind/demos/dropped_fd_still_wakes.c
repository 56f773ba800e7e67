/* A descriptor no longer watched has no effect. */
#include "demo.h"

int main(void)
{
    struct pair old = new_pipe(), p = new_pipe();
    watch(old.r, 'r', 10);
    later(200, put, old.w);
    double start = now_ms();
    return watch(p.r, 'r', 800) != 0 || now_ms() - start < 790;
}
