/* A sleep carries on after a stop. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    pid_t child = fork();
    NEED(child >= 0);
    if (!child)
        _exit(watch(p.r, 'r', 3000) != 1);
    nap(300);
    kill(child, SIGSTOP);
    waitpid(child, NULL, WUNTRACED);
    kill(child, SIGCONT);
    nap(300);
    put(p.w);
    return exit_status(child);
}
