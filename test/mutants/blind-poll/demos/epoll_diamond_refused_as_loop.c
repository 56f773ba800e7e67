/* Two paths to one set are not a cycle. */
#include "demo.h"

int main(void)
{
    int bottom = epoll_create1(0), left = set_with(bottom, EPOLLIN), right = set_with(bottom, EPOLLIN);
    return control(set_with(left, EPOLLIN), EPOLL_CTL_ADD, right, EPOLLIN, 0) != 0;
}
