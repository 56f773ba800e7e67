/* An empty pipe is not readable, however it was obtained. */
#include "demo.h"

int main(void)
{
    struct pair s = new_sockets(), p = new_pipe();
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))] = { 0 };
    char byte = 0;
    struct msghdr message = { .msg_iov = &(struct iovec){ &byte, 1 }, .msg_iovlen = 1,
                              .msg_control = control, .msg_controllen = sizeof control };
    struct cmsghdr *h = CMSG_FIRSTHDR(&message);
    *h = (struct cmsghdr){ .cmsg_len = CMSG_LEN(sizeof(int)), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS };
    memcpy(CMSG_DATA(h), &p.r, sizeof p.r);
    NEED(sendmsg(s.w, &message, 0) == 1 && recvmsg(s.r, &message, 0) == 1);
    int received;
    memcpy(&received, CMSG_DATA(h), sizeof received);
    return watch(received, 'r', 20) != 0;
}
