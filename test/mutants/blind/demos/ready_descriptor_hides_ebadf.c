/* A closed descriptor fails the call whatever else is ready. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    put(p.w);
    close(p.w);
    fd_set set = only(p.r);
    FD_SET(p.w, &set);
    return !(select(p.w + 1, &set, NULL, NULL, TV(0)) == -1 && errno == EBADF);
}
