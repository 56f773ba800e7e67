/* Nearly all of a month's timeout is left. */
#include "demo.h"

int main(void)
{
    enum { MONTH = 31 * 24 * 3600 };
    struct pair p = new_pipe();
    fd_set w = only(p.w);
    struct timeval tv = { MONTH, 0 };
    NEED(select(p.w + 1, NULL, &w, NULL, &tv) == 1);
    return tv.tv_sec < MONTH - 60;
}
