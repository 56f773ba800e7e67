/* A number freed by fclose works for its next file. */
#include "demo.h"

int main(void)
{
    struct pair old = new_pipe();
    watch(old.r, 'r', 10);
    fclose(fdopen(old.r, "r"));
    struct pair p = new_pipe();
    NEED(p.r == old.r);
    later(200, put, p.w);
    return !wakes(p.r, 'r');
}
