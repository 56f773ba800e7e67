/* A reset shuts down the receiving side too. */
#include "demo.h"

int main(void)
{
    struct sockaddr_in address;
    int listener = bound(SOCK_STREAM, &address), client = socket(AF_INET, SOCK_STREAM, 0);
    NEED(!listen(listener, 1) && !connect(client, &address, sizeof address));
    int server = accept(listener, NULL, NULL);
    NEED(!setsockopt(client, SOL_SOCKET, SO_LINGER, &(struct linger){ 1, 0 }, sizeof(struct linger)));
    close(client);
    NEED(revents(server, 0, 2000));
    nap(20);
    return !(revents(server, POLLRDHUP, 0) & POLLRDHUP);
}
