/* An ignored signal is discarded and the wait goes on. */
#include "demo.h"

int main(void)
{
    block(SIGWINCH);
    raise(SIGWINCH);
    return ppoll(NULL, 0, TS(50), &no_signals) != 0;
}
