/* What the target offers, found by trying it. A call that succeeds and does nothing does not count:
 * a case that relied on it would blame select. */
#include "run.h"

static int opens(long fd) { return fd >= 0 && close((int)fd) == 0; }

static int try_channel(sc_channel_kind kind) {
  int ends[2];
  return sc_open_channel(kind, ends) == 0 && (opens(ends[0]) & opens(ends[1]));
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

static void try_descriptor_calls(void) {
  int ends[2];
  if (open_sample(ends) < 0) {
    sc_note_capability("close", 1);
    return;
  }
  sc_note_capability("nonblocking", sc_set_nonblocking(ends[0], 1) == 0 && sc_set_nonblocking(ends[0], 0) == 1);
  sc_note_capability("descriptor-census", sc_is_open(ends[0]) > 0);
#ifndef SC_NO_DUP
  {
    int copy = dup(ends[0]);
    sc_note_capability("dup", copy >= 0 && dup2(ends[0], copy) == copy);
    sc_abandon(copy);
  }
#endif
  sc_abandon(ends[0]);
  sc_abandon(ends[1]);
  sc_note_capability("close", sc_is_open(ends[0]) <= 0);
}

#ifndef SC_NO_POLL
/* Whether poll can be leant on: it tells a ready descriptor from an idle one. */
static int try_poll(void) {
  struct pollfd watched = {0, POLLOUT, 0};
  int ends[2], works;
  if (open_sample(ends) < 0) return 0;
  watched.fd = ends[ends[1] >= 0];
  works = poll(&watched, 1, 0) == 1 && watched.revents == POLLOUT;
  if (works && ends[1] >= 0) {
    watched.fd = ends[0], watched.events = POLLIN, watched.revents = 0;
    works = poll(&watched, 1, 0) == 0 && watched.revents == 0;
  }
  sc_abandon(ends[0]);
  sc_abandon(ends[1]);
  return works;
}
#endif

void sc_try_poll(void) {
#ifndef SC_NO_POLL
  sc_note_capability("poll", sc_try_briefly(try_poll));
#endif
}

#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
/* Some targets accept mprotect and enforce nothing. */
static int try_memory_protection(void) {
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

#ifndef SC_NO_SOCKETS
static int try_datagrams(int family) {
  sc_address address;
  int fd = socket(family, SOCK_DGRAM, 0);
  int works = fd >= 0 && sc_bind_loopback(fd, family, &address) == 0 && connect(fd, &address.as.any, address.length) == 0;
  return opens(fd) && works;
}

/* A stack may have TCP and no UDP. */
static int try_loopback(int family) {
  sc_address addresses[2];
  int ends[2];
  if (try_datagrams(family)) return 1;
  return sc_loopback_pair(family, SOCK_STREAM, ends, addresses) == 0 && (opens(ends[0]) & opens(ends[1]));
}
#endif

static void try_linux(void) {
#ifndef SC_NO_EVENTS
  const uint64_t no_signals[2] = {0, 0};
  sc_note_capability("eventfd", opens(syscall(__NR_eventfd2, 0L, 0L)));
  sc_note_capability("timerfd", opens(syscall(__NR_timerfd_create, (long)CLOCK_MONOTONIC, 0L)));
  sc_note_capability("signalfd", opens(syscall(__NR_signalfd4, -1L, no_signals, (long)(sc_last_signal() + 1) / 8, 0L)));
  sc_note_capability("inotify", opens(syscall(__NR_inotify_init1, 0L)) || errno == EMFILE);
  sc_note_capability("epoll", opens(syscall(__NR_epoll_create1, 0L)));
#endif
#ifndef SC_NO_LINUX
  sc_note_capability("linux", 1);
  sc_note_capability("proc", opens(open("/proc/self/status", O_RDONLY)));
#ifdef __NR_memfd_create
  sc_note_capability("memfd", opens(syscall(__NR_memfd_create, "selectcheck", 0L)));
#endif
#ifdef __NR_pidfd_open
  sc_note_capability("pidfd", opens(syscall(__NR_pidfd_open, (long)getpid(), 0L)));
#endif
#endif
}

static const sc_entry *entry_on_trial;

/* True only for a plain ENOSYS. A crash or a hang is for the cases to find. */
static int answers_enosys(void) {
  int64_t zero_timeout[2] = {0, 0};
  sc_arguments arguments;
  memset(&arguments, 0, sizeof arguments);
  arguments.timeout = zero_timeout;
  arguments.instance = -1;
  return entry_on_trial->call(&arguments) < 0 && errno == ENOSYS;
}

/* Tried when a job first asks, since each trial costs a process. */
int sc_is_unimplemented(const sc_entry *entry) {
  static struct {
    const sc_entry *entry;
    int answer;
  } tried[SC_MOST_ENTRIES];
  size_t at = 0;
  if (entry->kind == SC_LIBC) return 0;
  while (at + 1 < SC_COUNT(tried) && tried[at].entry && tried[at].entry != entry) at++;
  if (tried[at].entry != entry) {
    tried[at].entry = entry_on_trial = entry;
    tried[at].answer = sc_try_briefly(answers_enosys);
  }
  return tried[at].answer;
}

int sc_try_capabilities(int has_scratch) {
  int kind = SC_BY_PORT, was_short;
  while (kind < SC_NO_CHANNEL && !try_channel((sc_channel_kind)kind)) kind++;
  sc_channel_in_use = (sc_channel_kind)kind;
  sc_note_capability("channels", kind < SC_NO_CHANNEL);
  sc_note_capability("pipes", try_channel(SC_BY_PIPE));
  sc_note_capability("unix-sockets", try_channel(SC_BY_SOCKET_PAIR));
  sc_note_capability("files", has_scratch);
  try_descriptor_calls();
  was_short = sc_try_concurrency();
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  sc_note_capability("memory-protection", try_memory_protection());
#endif
#ifndef SC_NO_RLIMIT
  {
    struct rlimit limit;
    sc_note_capability("rlimit", getrlimit(RLIMIT_NOFILE, &limit) == 0 && setrlimit(RLIMIT_NOFILE, &limit) == 0);
  }
#endif
#ifndef SC_NO_FIFOS
  sc_note_capability("fifos", has_scratch && mkfifo("trial", 0600) == 0);
#endif
#ifndef SC_NO_SOCKETS
  sc_note_capability("ipv4", kind == SC_BY_TCP || try_loopback(AF_INET));
#endif
#ifndef SC_NO_IPV6
  sc_note_capability("ipv6", try_loopback(AF_INET6));
#endif
#ifndef SC_NO_PTYS
  sc_note_capability("ptys", opens(sc_open_pty_master()));
#endif
  try_linux();
  sc_note_capability("exec", sc_running.run_body_after_exec != NULL); /* a case may still find that it fails */
  sc_note_capability("fortify", sc_macros_are_fortified());
  return was_short;
}
