/* Watching a terminal is not reading it. */
#include "demo.h"

int main(void)
{
    int master = new_master();
    pid_t leader = fork();
    if (leader)
        return exit_status(leader);
    NEED(setsid() > 0);
    int terminal = open(ptsname(master), O_RDWR);
    NEED(terminal >= 0);
    pid_t job = fork();
    if (job)
        return exit_status(job);
    NEED(!setpgid(0, 0));
    handle(SIGTTIN, count, 0);
    return watch(terminal, 'r', 20) != 0 || caught;
}
