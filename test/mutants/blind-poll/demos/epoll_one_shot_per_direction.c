/* An output event disarms input too. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    int set = set_with(s.r, EPOLLIN | EPOLLOUT | EPOLLONESHOT);
    NEED(collect(set, 0) == 1);
    put(s.w);
    return collect(set, 0) != 0;
}
