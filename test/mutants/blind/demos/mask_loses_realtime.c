/* A real-time signal in the mask stays pending. */
#include "demo.h"

int main(void)
{
    handle(SIGRTMIN, count, 0);
    sigset_t mask = block(SIGRTMIN);
    raise(SIGRTMIN);
    return pselect(0, NULL, NULL, NULL, TS(20), &mask) != 0 || caught;
}
