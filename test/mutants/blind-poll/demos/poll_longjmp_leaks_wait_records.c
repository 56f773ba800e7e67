/* Jumping out of the call costs nothing, however often. */
#include "demo.h"

static sigjmp_buf out;
static void jump(int sig) { siglongjmp(out, sig); }

int main(void)
{
    static volatile int jumps;
    handle(SIGUSR1, jump, 0);
    block(SIGUSR1);
    sigsetjmp(out, 1);
    if (jumps++ < 40) {
        raise(SIGUSR1);
        ppoll(NULL, 0, TS(1000), &no_signals);
    }
    return poll(NULL, 0, 1) != 0;
}
