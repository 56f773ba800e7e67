/* An item lives as long as its open file description. */
#include "demo.h"

int main(void)
{
    int fd = ready_pipe().r, set = set_with(fd, EPOLLIN);
    NEED(dup(fd) >= 0 && dup2(new_pipe().r, fd) == fd);
    return collect(set, 0) != 1;
}
