/* Two sets can swap roles after DEL. */
#include "demo.h"

int main(void)
{
    int inner = epoll_create1(0), outer = set_with(inner, EPOLLIN);
    NEED(!control(outer, EPOLL_CTL_DEL, inner, 0, 0));
    return control(inner, EPOLL_CTL_ADD, outer, EPOLLIN, 0) != 0;
}
