/* Shutting a listener down wakes the thread that waits on it. */
#include "demo.h"

static void stop(int fd) { shutdown(fd, SHUT_RDWR); }

int main(void)
{
    int listener = new_bound(SOCK_STREAM);
    NEED(!listen(listener, 1));
    later(200, stop, listener);
    return !wakes(listener, 'r');
}
