/* A record of length zero can be read. */
#include "demo.h"

int main(void)
{
    int s[2];
    NEED(!socketpair(AF_UNIX, SOCK_SEQPACKET, 0, s) && send(s[1], "", 0, 0) == 0);
    return watch(s[0], 'r', 50) != 1;
}
