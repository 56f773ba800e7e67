/* A call that fails at once uses up almost no time. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    close(p.r);
    fd_set set = only(p.r);
    struct timeval left = { 10, 0 };
    NEED(select(p.r + 1, &set, NULL, NULL, &left) == -1 && errno == EBADF);
    return left.tv_sec < 5;
}
