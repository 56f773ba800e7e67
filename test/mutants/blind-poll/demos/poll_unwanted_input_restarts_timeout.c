/* Input that nobody asked about leaves the deadline alone. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    later(900, put, s.w);
    double start = now_ms();
    NEED(!revents(s.r, POLLPRI, 1200));
    return now_ms() - start > 1900;
}
