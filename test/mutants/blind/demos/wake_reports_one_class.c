/* The peer's close makes a full socket both readable and writable. */
#include "demo.h"

int main(void)
{
    int partial = 0;
    for (int i = 0; i < 5; i++) {
        struct pair s = new_sockets();
        fill(s.r);
        later(80, shut, s.w);
        fd_set r = only(s.r), w = r;
        partial += select(s.r + 1, &r, &w, NULL, TV(2000)) != 2;
    }
    return partial >= 3;
}
