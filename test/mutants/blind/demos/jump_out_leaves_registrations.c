/* The pipe of an abandoned call does not shorten the next one. */
#include "demo.h"

static sigjmp_buf out;
static void jump(int sig) { siglongjmp(out, sig); }

int main(void)
{
    static struct pair old, idle;
    old = new_pipe();
    idle = new_pipe();
    handle(SIGALRM, jump, 0);
    if (!sigsetjmp(out, 1)) {
        alarm_in(200000);
        watch(old.r, 'r', -1);
        return 2;
    }
    put(old.w);
    double start = now_ms();
    NEED(watch(idle.r, 'r', 400) == 0);
    return now_ms() - start < 399;
}
