/* A hang-up is not exceptional, so the whole timeout passes. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    close(p.w);
    double start = now_ms();
    NEED(watch(p.r, 'e', 400) == 0);
    return now_ms() - start < 399;
}
