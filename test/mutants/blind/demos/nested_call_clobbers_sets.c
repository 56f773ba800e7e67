/* The sets are unchanged after EINTR, whatever the handler calls. */
#include "demo.h"

static struct pair other;
static void look_at_other(int sig) { (void)sig; watch(other.r, 'r', 0); }

int main(void)
{
    struct pair p = new_pipe();
    other = new_pipe();
    handle(SIGUSR1, look_at_other, 0);
    block(SIGUSR1);
    later(100, signal_self, SIGUSR1);
    fd_set r = only(p.r);
    NEED(pselect(p.r + 1, &r, NULL, NULL, TS(3000), &no_signals) == -1);
    return !FD_ISSET(p.r, &r);
}
