/* Linux takes sets of any size. */
#include "demo.h"

int main(void)
{
    enum { HIGH = 1100 };
    struct rlimit limit;
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = limit.rlim_max;
    NEED(!setrlimit(RLIMIT_NOFILE, &limit) && dup2(new_pipe().w, HIGH) == HIGH);
    unsigned long words[32] = { [HIGH / 64] = 1UL << HIGH % 64 };
    return select(HIGH + 1, NULL, (fd_set *)words, NULL, TV(0)) != 1;
}
