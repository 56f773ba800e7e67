/* One write makes two distant entries ready at once. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    struct pollfd entries[100];
    for (int i = 0; i < 100; i++)
        entries[i] = (struct pollfd){ i % 99 ? -1 : p.r, POLLIN, 0 };
    later(200, put, p.w);
    return poll(entries, 100, 5000) != 2;
}
