/* The parent's set outlives the child's descriptor. */
#include "demo.h"

int main(void)
{
    int set = set_with(ready_pipe().r, EPOLLIN);
    pid_t child = fork();
    NEED(child >= 0);
    if (!child)
        _exit(close(set));
    NEED(!exit_status(child));
    return collect(set, 0) != 1;
}
