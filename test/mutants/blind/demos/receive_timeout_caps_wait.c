/* SO_RCVTIMEO does not apply to select. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets();
    NEED(!setsockopt(s.r, SOL_SOCKET, SO_RCVTIMEO, TV(30), sizeof(struct timeval)));
    later(400, put, s.w);
    return watch(s.r, 'r', 3000) != 1;
}
