/* A lock outlives a select on its file. */
#include "demo.h"

int main(void)
{
    FILE *file = tmpfile();
    NEED(file && !lockf(fileno(file), F_LOCK, 0));
    NEED(watch(fileno(file), 'r', 0) == 1);
    pid_t child = fork();
    if (!child)
        _exit(lockf(fileno(file), F_TEST, 0) == 0);
    return exit_status(child);
}
