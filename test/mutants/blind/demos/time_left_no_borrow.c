/* The time left cannot exceed the timeout. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    fd_set r = only(p.r);
    struct timeval tv = { 3, 0 };
    later(200, put, p.w);
    NEED(select(p.r + 1, &r, NULL, NULL, &tv) == 1);
    return tv.tv_sec >= 3;
}
