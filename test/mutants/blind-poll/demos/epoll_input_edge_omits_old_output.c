/* An edge reports the whole state. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    int set = set_with(s.r, EPOLLIN | EPOLLOUT | EPOLLET);
    NEED(collect(set, 0) == 1);
    put(s.w);
    NEED(collect(set, 0) == 1);
    return got[0].events != (EPOLLIN | EPOLLOUT);
}
