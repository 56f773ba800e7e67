/* A refused connect leaves its error for SO_ERROR. */
#include "demo.h"

int main(void)
{
    /* The port is our own: bound, but not listening. */
    struct sockaddr_in address = { .sin_family = AF_INET, .sin_addr = { htonl(INADDR_LOOPBACK) } };
    socklen_t size = sizeof address;
    int bound = socket(AF_INET, SOCK_STREAM, 0), s = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0), error;
    NEED(!bind(bound, (void *)&address, size) && !getsockname(bound, (void *)&address, &size));
    NEED(connect(s, (void *)&address, size) < 0 && errno == EINPROGRESS);
    NEED(watch(s, 'w', 2000) == 1);
    NEED(!getsockopt(s, SOL_SOCKET, SO_ERROR, &error, &(socklen_t){ sizeof error }));
    return error != ECONNREFUSED;
}
