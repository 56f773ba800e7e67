/* A flush of the slave is an exceptional condition on the master. */
#include "demo.h"

static void flush(int fd) { tcflush(fd, TCIOFLUSH); }

int main(void)
{
    int master = new_master(), slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    NEED(slave >= 0 && !ioctl(master, TIOCPKT, &(int){ 1 }));
    later(200, flush, slave);
    return !wakes(master, 'e');
}
