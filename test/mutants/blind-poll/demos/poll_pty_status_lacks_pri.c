/* A flush on the slave is priority data for a packet-mode master. */
#include "demo.h"

#include <termios.h>

int main(void)
{
    int master = new_master(), slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    NEED(slave >= 0 && !ioctl(master, TIOCPKT, &(int){ 1 }) && !tcflush(slave, TCIFLUSH));
    return revents(master, POLLPRI, 300) != POLLPRI;
}
