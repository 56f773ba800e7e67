/* A wait goes on after a stop and a continue. */
#include "demo.h"

int main(void)
{
    pid_t child = fork();
    NEED(child >= 0);
    if (!child)
        _exit(select(0, NULL, NULL, NULL, TV(1200)) != 0);
    nap(400);
    kill(child, SIGSTOP);
    NEED(waitpid(child, NULL, WUNTRACED) == child);
    kill(child, SIGCONT);
    return exit_status(child);
}
