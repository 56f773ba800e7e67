/* After a FIN the low-water mark no longer applies. */
#include "demo.h"

int main(void)
{
    struct sockaddr_in address;
    int listener = bound(SOCK_STREAM, &address), client = socket(AF_INET, SOCK_STREAM, 0);
    NEED(!listen(listener, 1) && !connect(client, &address, sizeof address));
    int server = accept(listener, NULL, NULL);
    NEED(!setsockopt(server, SOL_SOCKET, SO_RCVLOWAT, &(int){ 10 }, sizeof(int)));
    put(client);
    close(client);
    NEED(revents(server, POLLRDHUP, 2000));
    return revents(server, POLLIN, 0) != POLLIN;
}
