/* One free slot is enough. */
#include "demo.h"

int main(void)
{
    close(fill_table());
    return epoll_create1(0) < 0;
}
