/* A fresh FIFO is not at end-of-file. */
#include "demo.h"

int main(void)
{
    char folder[] = "/tmp/fifo-XXXXXX";
    NEED(mkdtemp(folder) && !chdir(folder) && !mkfifo("fifo", 0600));
    int fd = open("fifo", O_RDONLY | O_NONBLOCK);
    unlink("fifo");
    rmdir(folder);
    NEED(fd >= 0);
    return watch(fd, 'r', 20) != 0;
}
