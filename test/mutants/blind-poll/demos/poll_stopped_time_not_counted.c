/* The deadline of poll passes while the process is stopped. */
#include "demo.h"

int main(void)
{
    pid_t child = fork();
    NEED(child >= 0);
    if (!child)
        _exit(poll(NULL, 0, 1500));
    nap(200);
    kill(child, SIGSTOP);
    nap(1500);
    double start = now_ms();
    kill(child, SIGCONT);
    NEED(!exit_status(child));
    return now_ms() - start > 700;
}
