/* Child processes, and what a process inherits. */
#include "port.h"

#include "../engine.h"

#define BLIND_CLOSE_LIMIT 4096

void sc_close_inherited(int spare_close_on_exec) {
#if !defined(SC_NO_DUP) && !defined(SC_PORT)
  int fd, highest = BLIND_CLOSE_LIMIT;
#if !defined(SC_NO_LINUX) && !defined(SC_NO_FILES)
  DIR *listing = opendir("/proc/self/fd");
  if (listing) {
    struct dirent *entry;
    for (highest = 0; (entry = readdir(listing));)
      if (atoi(entry->d_name) > highest) highest = atoi(entry->d_name);
    closedir(listing);
  }
#endif
  for (fd = 3; fd <= highest; fd++) {
    int flags = fcntl(fd, F_GETFD, 0);
    if (flags >= 0 && !(spare_close_on_exec && flags & FD_CLOEXEC)) close(fd);
  }
#else
  (void)spare_close_on_exec;
#endif
}

#ifndef SC_NO_FORK
static int (*other_fork)(void);

void sc_fork_with(int (*function)(void)) { other_fork = function; }

pid_t sc_fork(void) {
  pid_t parent = getpid(), child = other_fork ? other_fork() : fork();
  if (child != 0) return child;
#ifndef SC_NO_LINUX
  prctl(PR_SET_PDEATHSIG, (unsigned long)SIGKILL, 0UL, 0UL, 0UL);
#endif
  if (getppid() != parent) _exit(0);
  return 0;
}

int sc_reap(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    if (errno != EINTR) return errno == ECHILD ? 0 : -1;
  return status;
}
#endif
