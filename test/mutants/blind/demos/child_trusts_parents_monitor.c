/* A child is woken by a pipe that its parent slept on. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    NEED(watch(p.r, 'r', 50) == 0);
    pid_t child = fork();
    NEED(child >= 0);
    if (!child)
        _exit(!wakes(p.r, 'r'));
    nap(300);
    put(p.w);
    return exit_status(child);
}
