/* Having slept on a socket for input does not stop a wait for room. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    NEED(watch(s.w, 'r', 50) == 0);
    fill(s.w);
    later(200, drain, s.r);
    return !wakes(s.w, 'w');
}
