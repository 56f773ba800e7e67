/* pselect still works after a handler has jumped out of it. */
#include "demo.h"

static sigjmp_buf back;
static void jump(int sig) { siglongjmp(back, sig); }

int main(void)
{
    handle(SIGUSR1, jump, 0);
    block(SIGUSR1);
    if (!sigsetjmp(back, 1)) {
        raise(SIGUSR1);
        pselect(0, NULL, NULL, NULL, TS(1000), &no_signals);
        return 2;
    }
    handle(SIGUSR1, count, 0);
    raise(SIGUSR1);
    return pselect(0, NULL, NULL, NULL, TS(100), &no_signals) != -1;
}
