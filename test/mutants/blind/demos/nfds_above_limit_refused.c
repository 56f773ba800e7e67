/* nfds may exceed the limit on open files. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    fd_set sets[4] = { only(p.w) };
    NEED(!setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 256, 256 }));
    return select(4 * FD_SETSIZE, NULL, sets, NULL, TV(0)) != 1;
}
