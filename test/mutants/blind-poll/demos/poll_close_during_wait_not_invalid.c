/* The last scan finds the descriptor closed. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    later(200, shut, p.r);
    return revents(p.r, POLLIN, 800) != POLLNVAL;
}
