#include "system.h"
#include "engine.h"
#include "names.h"

#include <dirent.h>
#ifndef SC_NO_RLIMIT
#include <sys/resource.h>
#endif
#ifndef SC_NO_LINUX
#include <sys/prctl.h>
#endif

#define USUAL_DESCRIPTOR_LIMIT 1024
#define BLIND_CLOSE_LIMIT 4096

#ifdef SC_OWN_SYSCALL
#include <stdarg.h>

long sc_syscall(long number, ...) {
  long value, a[6];
  va_list list;
  int at;
  va_start(list, number);
  for (at = 0; at < 6; at++) a[at] = va_arg(list, long);
  va_end(list);
  __asm__ volatile("mov %5, %%r10; mov %6, %%r8; mov %7, %%r9; syscall"
                   : "=a"(value)
                   : "0"(number), "D"(a[0]), "S"(a[1]), "d"(a[2]), "r"(a[3]), "r"(a[4]), "r"(a[5])
                   : "rcx", "r8", "r9", "r10", "r11", "memory");
  if (value >= 0 || value < -4095) return value;
  errno = (int)-value;
  return -1;
}
#endif

long long sc_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * SC_NS_PER_S + now.tv_nsec;
}

struct timespec sc_timespec(long long nanoseconds) {
  struct timespec value;
  memset(&value, 0, sizeof value);
  value.tv_sec = (time_t)(nanoseconds / SC_NS_PER_S);
  value.tv_nsec = (long)(nanoseconds % SC_NS_PER_S);
  return value;
}

void sc_sleep(long long nanoseconds) {
  long long end = sc_now() + nanoseconds;
  for (; nanoseconds > 0; nanoseconds = end - sc_now()) {
    struct timespec span = sc_timespec(nanoseconds);
    nanosleep(&span, NULL);
  }
}

int sc_set_nonblocking(int fd, int on) {
  int flags = fcntl(fd, F_GETFL), wanted = on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK;
  if (flags < 0 || (wanted != flags && fcntl(fd, F_SETFL, wanted) < 0)) return -1;
  return (flags & O_NONBLOCK) != 0;
}

static void close_if_inherited(int fd, int spare_close_on_exec) {
  int flags = fd > 2 ? fcntl(fd, F_GETFD) : -1;
  if (flags >= 0 && !(spare_close_on_exec && flags & FD_CLOEXEC)) close(fd);
}

void sc_close_inherited(int spare_close_on_exec) {
  int fd, highest = BLIND_CLOSE_LIMIT;
#ifndef SC_NO_LINUX
  DIR *listing = opendir("/proc/self/fd");
  if (listing) {
    struct dirent *entry;
    for (highest = 0; (entry = readdir(listing));)
      if (atoi(entry->d_name) > highest) highest = atoi(entry->d_name);
    closedir(listing);
  }
#endif
  for (fd = 3; fd <= highest; fd++) close_if_inherited(fd, spare_close_on_exec);
}

int sc_allow_descriptors(long long count) {
#ifndef SC_NO_RLIMIT
  struct rlimit limit;
  if (getrlimit(RLIMIT_NOFILE, &limit) < 0 || limit.rlim_cur >= (rlim_t)count) return 0;
  limit.rlim_cur = (rlim_t)count;
  if (limit.rlim_max < limit.rlim_cur) limit.rlim_max = limit.rlim_cur;
  return setrlimit(RLIMIT_NOFILE, &limit);
#else
  (void)count;
  return 0;
#endif
}

void sc_default_signals(void) {
#ifndef SC_NO_SIGNALS
  sigset_t none;
  int number;
  for (number = 1; number <= sc_last_signal(); number++)
    if (number != SIGKILL && number != SIGSTOP) signal(number, number == SIGPIPE ? SIG_IGN : SIG_DFL);
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
#endif
}

void sc_default_limits(void) {
#ifndef SC_NO_RLIMIT
  struct rlimit limit = {0, 0};
  setrlimit(RLIMIT_CORE, &limit);
  sc_allow_descriptors(USUAL_DESCRIPTOR_LIMIT);
  if (getrlimit(RLIMIT_NOFILE, &limit) < 0) return;
  limit.rlim_cur = limit.rlim_max < USUAL_DESCRIPTOR_LIMIT ? limit.rlim_max : USUAL_DESCRIPTOR_LIMIT;
  setrlimit(RLIMIT_NOFILE, &limit);
#endif
}

#ifndef SC_NO_FORK
pid_t (*sc_fork_function)(void) = fork;

void sc_die_with_parent(void) {
#ifndef SC_NO_LINUX
  prctl(PR_SET_PDEATHSIG, (unsigned long)SIGKILL, 0UL, 0UL, 0UL);
#endif
}

pid_t sc_fork(void) {
  pid_t parent = getpid(), child = sc_fork_function();
  if (child == 0) sc_die_with_parent();
  if (child == 0 && getppid() != parent) _exit(0);
  return child;
}

int sc_reap(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  return status;
}
#endif

static char scratch_name[64];

static int make_scratch_in(const char *parent) {
  int attempt;
  if (!parent || chdir(parent) < 0) return -1;
  for (attempt = 0; attempt < 16; attempt++) {
    strcpy(scratch_name, "selectcheck-");
    sc_format_int(scratch_name + strlen(scratch_name), sc_now() + getpid() + attempt);
    if (mkdir(scratch_name, 0700) == 0 && chdir(scratch_name) == 0) return 0;
    if (errno != EEXIST) break;
  }
  scratch_name[0] = '\0';
  return -1;
}

int sc_scratch_open(void) {
  if (make_scratch_in(getenv("TMPDIR")) == 0 || make_scratch_in("/tmp") == 0) return 0;
  return make_scratch_in(".");
}

void sc_scratch_close(void) {
  DIR *listing = scratch_name[0] ? opendir(".") : NULL;
  struct dirent *entry;
  if (!listing) return;
  while ((entry = readdir(listing)))
    if (entry->d_name[0] != '.') unlink(entry->d_name);
  closedir(listing);
  if (chdir("..") == 0) rmdir(scratch_name);
}
