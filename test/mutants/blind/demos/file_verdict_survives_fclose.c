/* An empty pipe is not readable, whatever had its number before. */
#include "demo.h"

int main(void)
{
    FILE *file = tmpfile();
    NEED(file);
    int fd = fileno(file);
    NEED(watch(fd, 'r', 0) == 1);
    fclose(file);
    NEED(new_pipe().r == fd);
    return watch(fd, 'r', 0) != 0;
}
