/* A flush on the slave is an exception on a master in packet mode. */
#include "demo.h"

static void flush(int fd) { tcflush(fd, TCIOFLUSH); }

int main(void)
{
    int master = new_master(), slave = new_slave(master);
    NEED(!ioctl(master, TIOCPKT, &(int){ 1 }));
    later(200, flush, slave);
    return !wakes(master, 'e');
}
