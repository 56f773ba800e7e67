/* A pipe from before the exec wakes the new program. */
#include "demo.h"

int main(void)
{
    enum { READER = 10, WRITER };
    if (fcntl(READER, F_GETFD) >= 0 && getenv("DEMO_AFTER_EXEC")) {
        later(200, put, WRITER);
        return !wakes(READER, 'r');
    }
    struct pair p = new_pipe();
    NEED(dup2(p.r, READER) == READER && dup2(p.w, WRITER) == WRITER);
    setenv("DEMO_AFTER_EXEC", "1", 1);
    execl("/proc/self/exe", "demo", NULL);
    return 2;
}
