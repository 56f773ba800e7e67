/* A pipe's read end is not writable, even at end of file. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    close(p.w);
    return watch(p.r, 'w', 0) != 0;
}
