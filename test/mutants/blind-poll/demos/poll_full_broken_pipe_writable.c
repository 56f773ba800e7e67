/* A full pipe without readers reports POLLERR alone. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    static char page[4096];
    NEED(!fcntl(p.w, F_SETFL, O_NONBLOCK));
    while (write(p.w, page, sizeof page) > 0)
        continue;
    close(p.r);
    return revents(p.w, POLLOUT, 0) != POLLERR;
}
