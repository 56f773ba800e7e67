/* A write end without readers is in error, which counts as readable. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    close(p.r);
    return watch(p.w, 'r', 50) != 1;
}
