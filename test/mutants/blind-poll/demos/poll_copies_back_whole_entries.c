/* Only revents is written. */
#include "demo.h"

static struct pollfd entry;

static void change(int writer)
{
    entry.events |= POLLPRI;
    put(writer);
}

int main(void)
{
    struct pair p = new_pipe();
    entry = (struct pollfd){ p.r, POLLIN, 0 };
    later(200, change, p.w);
    NEED(poll(&entry, 1, 5000) == 1);
    return entry.events != (POLLIN | POLLPRI);
}
