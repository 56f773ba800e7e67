/* A half-close is an edge of its own. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    int set = set_with(s.r, EPOLLIN | EPOLLRDHUP | EPOLLET);
    put(s.w);
    NEED(collect(set, 0) == 1 && !shutdown(s.w, SHUT_WR));
    return collect(set, 100) != 1;
}
