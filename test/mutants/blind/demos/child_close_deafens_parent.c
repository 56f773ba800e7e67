/* A child's close concerns only the child. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    watch(p.r, 'r', 10);
    pid_t child = fork();
    if (!child)
        _exit(close(p.r));
    NEED(!exit_status(child));
    later(200, put, p.w);
    return !wakes(p.r, 'r');
}
