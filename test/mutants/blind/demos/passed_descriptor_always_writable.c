/* A full socket is still full after it was passed. */
#include "demo.h"

int main(void)
{
    struct pair full = new_sockets(), channel = new_sockets();
    fill(full.w);
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))] = { 0 };
    char byte = 0;
    struct msghdr message = { .msg_iov = &(struct iovec){ &byte, 1 }, .msg_iovlen = 1,
                              .msg_control = control, .msg_controllen = sizeof control };
    struct cmsghdr *header = CMSG_FIRSTHDR(&message);
    header->cmsg_len = CMSG_LEN(sizeof(int));
    header->cmsg_level = SOL_SOCKET;
    header->cmsg_type = SCM_RIGHTS;
    memcpy(CMSG_DATA(header), &full.w, sizeof(int));
    NEED(sendmsg(channel.w, &message, 0) == 1 && recvmsg(channel.r, &message, 0) == 1);
    int passed;
    memcpy(&passed, CMSG_DATA(header), sizeof passed);
    return watch(passed, 'w', 0) != 0;
}
