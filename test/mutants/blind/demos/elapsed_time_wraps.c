/* After 4.6 s of 10, about 5.4 s are left. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    fd_set set = only(p.r);
    struct timeval left = { 10, 0 };
    later(4600, put, p.w);
    NEED(select(p.r + 1, &set, NULL, NULL, &left) == 1);
    return ms_of(left) > 7000;
}
