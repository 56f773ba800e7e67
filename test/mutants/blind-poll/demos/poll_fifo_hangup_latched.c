/* A new writer ends the hangup of a FIFO. */
#include "demo.h"

int main(void)
{
    char folder[] = "/tmp/fifo-XXXXXX";
    NEED(mkdtemp(folder) && !chdir(folder) && !mkfifo("fifo", 0600));
    int reader = open("fifo", O_RDONLY | O_NONBLOCK);
    close(open("fifo", O_WRONLY));
    int before = revents(reader, POLLIN, 0), writer = open("fifo", O_WRONLY);
    NEED(!unlink("fifo") && !rmdir(folder) && before == POLLHUP && writer >= 0);
    return revents(reader, POLLIN, 0) != 0;
}
