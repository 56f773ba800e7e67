/* An event late in a long sleep is noticed at once. */
#include "demo.h"

static _Atomic double written;
static void put_and_note(int fd) { written = now_ms(); put(fd); }

int main(void)
{
    struct pair p = new_pipe();
    later(2100, put_and_note, p.w);
    return watch(p.r, 'r', 5000) != 1 || now_ms() - written > 200;
}
