/* A counter at its maximum is not writable. */
#include "demo.h"
#include <sys/eventfd.h>

int main(void)
{
    int fd = eventfd(0, 0);
    NEED(fd >= 0 && !eventfd_write(fd, (eventfd_t)-2));
    return watch(fd, 'w', 0) != 0;
}
