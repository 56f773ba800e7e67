/* A pty master is no longer hung up once its slave is open again. */
#include "demo.h"

int main(void)
{
    int master = new_master();
    close(new_slave(master));
    NEED(watch(master, 'r', 500) == 1);
    new_slave(master);
    return watch(master, 'r', 0) != 0;
}
