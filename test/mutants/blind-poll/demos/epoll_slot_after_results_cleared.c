/* Slots beyond the count are left alone. */
#include "demo.h"

int main(void)
{
    got[1].data.u64 = 99;
    NEED(collect(set_with(ready_pipe().r, EPOLLIN), 0) == 1);
    return got[1].data.u64 != 99;
}
