/* Only the words that nfds covers need exist. */
#include "demo.h"

int main(void)
{
    struct pair p = new_pipe();
    char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    NEED(pages != MAP_FAILED && !mprotect(pages + 4096, 4096, PROT_NONE) && p.w < 64);
    unsigned long *word = (unsigned long *)(pages + 4096) - 1;
    *word = 1UL << p.w;
    return select(p.w + 1, NULL, (fd_set *)word, NULL, TV(0)) != 1;
}
