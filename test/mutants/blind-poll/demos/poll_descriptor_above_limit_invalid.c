/* Lowering the limit leaves open descriptors valid. */
#include "demo.h"

int main(void)
{
    NEED(dup2(ready_pipe().r, 100) == 100);
    limit_files(50);
    return revents(100, POLLIN, 0) != POLLIN;
}
