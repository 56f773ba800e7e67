/* One byte is not enough for a low-water mark of ten. */
#include "demo.h"

int main(void)
{
    int listener = new_bound(SOCK_STREAM), client = new_bound(SOCK_STREAM);
    NEED(!listen(listener, 1) && !connect_to(client, listener));
    int server = accept(listener, NULL, NULL);
    put(client);
    NEED(watch(server, 'r', 1000) == 1);
    set_option(server, SOL_SOCKET, SO_RCVLOWAT, 10);
    return watch(server, 'r', 0) != 0;
}
