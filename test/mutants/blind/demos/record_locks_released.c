/* A locked file stays locked against others after it was watched. */
#include "demo.h"

int main(void)
{
    FILE *file = tmpfile();
    NEED(file);
    int fd = fileno(file);
    struct flock lock = { .l_type = F_WRLCK };
    NEED(!fcntl(fd, F_SETLK, &lock) && watch(fd, 'r', 0) == 1);
    pid_t child = fork();
    NEED(child >= 0);
    if (!child)
        _exit(fcntl(fd, F_SETLK, &lock) == 0);
    return exit_status(child);
}
