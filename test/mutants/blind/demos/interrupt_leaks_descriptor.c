/* Interrupted sleeps leave the lowest free number alone. */
#include "demo.h"

int main(void)
{
    int lowest = open("/dev/null", O_RDONLY);
    close(lowest);
    handle(SIGALRM, count, 0);
    ualarm(10000, 10000);
    for (int i = 0; i < 10; i++)
        select(0, NULL, NULL, NULL, TV(1000));
    ualarm(0, 0);
    return open("/dev/null", O_RDONLY) != lowest;
}
