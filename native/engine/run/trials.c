/* What the target offers, found by trying it. A call that succeeds and does nothing does not count:
 * a case that relied on it would blame select. */
#include "run.h"

static int opens(long fd) { return sc_is_new_descriptor((int)fd) && close((int)fd) == 0; }

SC_TRIAL(channel) {
  int ends[2];
  return sc_open_channel((sc_channel_kind)argument, ends) == 0 && (opens(ends[0]) & opens(ends[1]));
}

/* Any descriptor that is the probe's to play with. */
static int open_sample(int ends[2]) {
  if (sc_open_channel(sc_channel_in_use, ends) == 0) return 0;
#ifndef SC_NO_FILES
  ends[1] = -1;
  return ends[0] = sc_has_capability("files") ? open("sample", O_RDWR | O_CREAT, 0600) : -1;
#else
  return -1;
#endif
}

int sc_close_sample(const int ends[2], int answer) {
  sc_abandon(ends[0]);
  sc_abandon(ends[1]);
  return answer;
}

SC_TRIAL(nonblocking) {
  int ends[2];
  if (open_sample(ends) < 0) return 0;
  return sc_close_sample(ends, sc_set_nonblocking(ends[0], 1) == 0 && sc_set_nonblocking(ends[0], 0) == 1);
}

SC_TRIAL(census) {
  int ends[2];
  return open_sample(ends) >= 0 && sc_close_sample(ends, sc_is_open(ends[0]) > 0);
}

#ifndef SC_NO_DUP
SC_TRIAL(dup) {
  int ends[2], copy, works;
  if (open_sample(ends) < 0) return 0;
  copy = dup(ends[0]);
  works = opens(copy) && dup2(ends[0], copy) == copy && opens(copy);
  return sc_close_sample(ends, works);
}
#endif

SC_TRIAL(close) {
  int ends[2];
  if (open_sample(ends) < 0) return 1;
  sc_close_sample(ends, 0);
  return sc_is_open(ends[0]) <= 0;
}

#ifndef SC_NO_POLL
/* Whether poll can be leant on: it tells a ready descriptor from an idle one. */
SC_TRIAL(poll) {
  struct pollfd watched = {0, POLLOUT, 0};
  int ends[2], works;
  if (open_sample(ends) < 0) return 0;
  watched.fd = ends[ends[1] >= 0];
  works = poll(&watched, 1, 0) == 1 && watched.revents == POLLOUT;
  if (works && ends[1] >= 0) {
    watched.fd = ends[0], watched.events = POLLIN, watched.revents = 0;
    works = poll(&watched, 1, 0) == 0 && watched.revents == 0;
  }
  return sc_close_sample(ends, works);
}
#endif

const sc_trial sc_descriptor_trials[] = {
#ifdef SC_HAS_CHANNEL
    {"channels", NULL, try_channel, SC_BY_PORT},
#endif
    {"channels", NULL, try_channel, SC_BY_PIPE},
    {"channels", NULL, try_channel, SC_BY_SOCKET_PAIR},
    {"channels", NULL, try_channel, SC_BY_TCP},
    {"channels", NULL, try_channel, SC_BY_UDP},
    {"pipes", NULL, try_channel, SC_BY_PIPE},
    {"unix-sockets", NULL, try_channel, SC_BY_SOCKET_PAIR},
    {"nonblocking", NULL, try_nonblocking, 0},
    {"descriptor-census", NULL, try_census, 0},
#ifndef SC_NO_DUP
    {"dup", NULL, try_dup, 0},
#endif
    {"close", NULL, try_close, 0},
#ifndef SC_NO_POLL
    {"poll", NULL, try_poll, 0},
#endif
    {NULL, NULL, NULL, 0},
};

#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
/* Some targets accept mprotect and enforce nothing. */
SC_TRIAL(memory_protection) {
  size_t size = (size_t)sysconf(_SC_PAGESIZE);
  void *page = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  int ends[2] = {-1, -1}, enforced;
  if (page == MAP_FAILED) return 0;
  enforced = sc_open_channel(sc_channel_in_use, ends) == 0 && mprotect(page, size, PROT_NONE) == 0 &&
             write(ends[1], page, 1) < 0;
  munmap(page, size);
  return (opens(ends[0]) & opens(ends[1])) && enforced;
}
#endif

#ifndef SC_NO_RLIMIT
SC_TRIAL(rlimit) {
  struct rlimit usual = {0, 0}, lower, seen = {0, 0};
  int works;
  if (getrlimit(RLIMIT_NOFILE, &usual) < 0 || usual.rlim_cur == 0) return 0;
  lower = usual;
  lower.rlim_cur = usual.rlim_cur > 64 ? 64 : usual.rlim_cur - 1;
  works = setrlimit(RLIMIT_NOFILE, &lower) == 0 && getrlimit(RLIMIT_NOFILE, &seen) == 0 && seen.rlim_cur == lower.rlim_cur;
  return setrlimit(RLIMIT_NOFILE, &usual) == 0 && works;
}
#endif

#ifndef SC_NO_FIFOS
SC_TRIAL(fifos) {
  unlink("trial");
  return mkfifo("trial", 0600) == 0 && mkfifo("trial", 0600) < 0;
}
#endif

#ifndef SC_NO_SOCKETS
static int try_datagrams(int family) {
  sc_address address;
  int fd = socket(family, SOCK_DGRAM, 0);
  int works = fd >= 0 && sc_bind_loopback(fd, family, &address) == 0 && connect(fd, &address.as.any, address.length) == 0;
  return opens(fd) && works;
}

/* A stack may have TCP and no UDP. */
SC_TRIAL(loopback) {
  sc_address addresses[2];
  int ends[2];
  if ((argument == AF_INET && sc_channel_in_use == SC_BY_TCP) || try_datagrams(argument)) return 1;
  return sc_loopback_pair(argument, SOCK_STREAM, ends, addresses) == 0 && (opens(ends[0]) & opens(ends[1]));
}
#endif

#ifndef SC_NO_PTYS
SC_TRIAL(ptys) { return opens(sc_open_pty_master()); }
#endif

#ifndef SC_NO_EVENTS
SC_TRIAL(eventfd) { return opens(syscall(__NR_eventfd2, 0L, 0L)); }
SC_TRIAL(inotify) { return opens(syscall(__NR_inotify_init1, 0L)) || errno == EMFILE; }

SC_TRIAL(timerfd) {
  long fd = syscall(__NR_timerfd_create, (long)CLOCK_MONOTONIC, 0L);
  return sc_arms_timers((int)fd) & opens(fd);
}

/* Whether a case can lean on epoll. Its own cases run wherever it is there at all. */
SC_TRIAL(epoll) {
  const int writable = 4;
  int ends[2];
  if (!opens(syscall(__NR_epoll_create1, 0L))) return 0;
  return sc_open_channel(sc_channel_in_use, ends) < 0 || sc_close_sample(ends, sc_epoll_once(ends[1], writable) != 0);
}

SC_TRIAL(signalfd) {
  const uint64_t no_signals[2] = {0, 0};
  return opens(syscall(__NR_signalfd4, -1L, no_signals, (long)(sc_last_signal() + 1) / 8, 0L));
}
#endif

#ifndef SC_NO_LINUX
SC_TRIAL(proc) { return opens(open("/proc/self/status", O_RDONLY)); }
#ifdef __NR_memfd_create
SC_TRIAL(memfd) { return opens(syscall(__NR_memfd_create, "selectcheck", 0L)); }
#endif
#ifdef __NR_pidfd_open
SC_TRIAL(pidfd) { return opens(syscall(__NR_pidfd_open, (long)getpid(), 0L)); }
#endif
#endif

const sc_trial sc_system_trials[] = {
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
    {"memory-protection", NULL, try_memory_protection, 0},
#endif
#ifndef SC_NO_RLIMIT
    {"rlimit", NULL, try_rlimit, 0},
#endif
#ifndef SC_NO_FIFOS
    {"fifos", "files", try_fifos, 0},
#endif
#ifndef SC_NO_SOCKETS
    {"ipv4", NULL, try_loopback, AF_INET},
#endif
#ifndef SC_NO_IPV6
    {"ipv6", NULL, try_loopback, AF_INET6},
#endif
#ifndef SC_NO_PTYS
    {"ptys", NULL, try_ptys, 0},
#endif
#ifndef SC_NO_EVENTS
    {"eventfd", NULL, try_eventfd, 0},
    {"timerfd", NULL, try_timerfd, 0},
    {"signalfd", NULL, try_signalfd, 0},
    {"inotify", NULL, try_inotify, 0},
    {"epoll", NULL, try_epoll, 0},
#endif
#ifndef SC_NO_LINUX
    {"proc", NULL, try_proc, 0},
#ifdef __NR_memfd_create
    {"memfd", NULL, try_memfd, 0},
#endif
#ifdef __NR_pidfd_open
    {"pidfd", NULL, try_pidfd, 0},
#endif
#endif
    {NULL, NULL, NULL, 0},
};
