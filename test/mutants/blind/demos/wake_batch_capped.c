/* One write readies forty duplicates at once. */
#include "demo.h"

int main(void)
{
    /* A wake-up in the middle of a scan may rightly see only some, so try again. */
    for (int round = 0; round < 3; round++) {
        struct pair p = new_pipe();
        fd_set r = only(p.r);
        for (int i = 1; i < 40; i++)
            FD_SET(dup(p.r), &r);
        later(200, put, p.w);
        if (select(FD_SETSIZE, &r, NULL, NULL, TV(2000)) == 40)
            return 0;
    }
    return 1;
}
