/* Nearly all of a year's timeout is left after an immediate return. */
#include "demo.h"

int main(void)
{
    const long year = 365L * 24 * 3600;
    struct pair p = new_pipe();
    fd_set set = only(p.w);
    struct timeval left = { year, 0 };
    NEED(select(p.w + 1, NULL, &set, NULL, &left) == 1);
    return left.tv_sec < year - 60;
}
