/* The floor for a suite that gives each result a process: that many bare forks, one after another. */
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int remaining = argc > 1 ? atoi(argv[1]) : 0;
  while (remaining-- > 0) {
    if (fork() == 0) _exit(0);
    wait(NULL);
  }
  return 0;
}
