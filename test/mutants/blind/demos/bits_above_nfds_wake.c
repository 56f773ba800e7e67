/* Descriptors from nfds upwards are ignored. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe(), above = new_pipe();
    put(above.w);
    fd_set r = only(p.r);
    FD_SET(above.r, &r);
    later(300, put, p.w);
    return select(p.r + 1, &r, NULL, NULL, TV(3000)) != 1;
}
