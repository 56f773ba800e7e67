/* A background job sees that its terminal has input. */
#include "demo.h"

int main(void)
{
    int master = new_master();
    pid_t leader = fork();
    NEED(leader >= 0);
    if (leader)
        return exit_status(leader);
    int slave = new_slave(master);
    NEED(setsid() > 0 && !ioctl(slave, TIOCSCTTY, 0) && write(master, "x\n", 2) == 2);
    pid_t job = fork();
    NEED(job >= 0);
    if (job)
        return exit_status(job);
    NEED(!setpgid(0, 0));
    return watch(slave, 'r', 500) != 1;
}
