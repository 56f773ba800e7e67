#include "capabilities.h"
#include "entries.h"
#include "helper.h"
#include "sockets.h"

#include <sys/utsname.h>
#ifndef SC_NO_MMAP
#include <sys/mman.h>
#endif
#ifndef SC_NO_RLIMIT
#include <sys/resource.h>
#endif
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

#define TRIAL_SECONDS 20
#define MAX_CAPABILITIES 32

static const char *found[MAX_CAPABILITIES];
static size_t found_count;

int sc_has_capability(const char *name) {
  size_t at;
  for (at = 0; at < found_count; at++)
    if (strcmp(found[at], name) == 0) return 1;
  return 0;
}

static void note(const char *name, int works) {
  if (works && found_count < MAX_CAPABILITIES) found[found_count++] = name;
}

static int opens(long fd) { return fd >= 0 && close((int)fd) == 0; }

static int try_pipes(void) {
  int ends[2];
  return pipe(ends) == 0 && opens(ends[0]) && opens(ends[1]);
}

#ifndef SC_NO_FORK
static int try_nothing(void) { return 1; }

/* In a child, so that a trial that crashes or hangs costs only its capability. */
static int try_in_child(int (*trial)(void)) {
  pid_t child = sc_fork();
  if (child == 0) {
    alarm(TRIAL_SECONDS);
    _exit(!trial());
  }
  return child > 0 && sc_reap(child) == 0;
}
#endif

#ifndef SC_NO_SIGNALS
static int try_apart(int (*trial)(void)) {
#ifndef SC_NO_FORK
  if (sc_has_capability("fork")) return try_in_child(trial);
#endif
  return trial();
}

static volatile sig_atomic_t trial_signals;

static void count_trial_signal(int number) {
  (void)number;
  trial_signals++;
}

static int try_signals(void) {
  int works = signal(SIGUSR1, count_trial_signal) != SIG_ERR && raise(SIGUSR1) == 0 && trial_signals == 1;
  signal(SIGUSR1, SIG_DFL);
  return works;
}
#endif

#ifndef SC_NO_THREADS
static void *return_at_once(void *argument) { return argument; }

static volatile sig_atomic_t is_cancellable;

/* Asynchronously, so that the request arrives as it does for a thread that is blocked. */
static void *sleep_until_cancelled(void *argument) {
  int old;
  pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, &old);
  is_cancellable = 1;
  sc_sleep(TRIAL_SECONDS * SC_NS_PER_S);
  return argument;
}

static int try_threads(void) {
  pthread_t thread;
  return sc_start_thread(&thread, return_at_once, &thread) == 0 && sc_join_thread(thread) == &thread;
}

static int try_cancellation(void) {
  pthread_t thread;
  if (sc_start_thread(&thread, sleep_until_cancelled, NULL) < 0) return 0;
  while (!is_cancellable) sc_sleep(SC_NS_PER_MS / 10);
  return pthread_cancel(thread) == 0 && sc_join_thread(thread) == PTHREAD_CANCELED;
}
#endif

#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
/* Some targets accept mprotect and enforce nothing. */
static int try_memory_protection(void) {
  size_t size = (size_t)sysconf(_SC_PAGESIZE);
  void *page = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  int ends[2], enforced;
  if (page == MAP_FAILED || pipe(ends) < 0) return 0;
  enforced = mprotect(page, size, PROT_NONE) == 0 && write(ends[1], page, 1) < 0;
  munmap(page, size);
  return opens(ends[0]) && opens(ends[1]) && enforced;
}
#endif

#ifndef SC_NO_SOCKETS
static int try_unix_sockets(void) {
  int ends[2];
  return socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && opens(ends[0]) && opens(ends[1]);
}

static int try_loopback(int family) {
  sc_address address;
  int fd = socket(family, SOCK_DGRAM, 0);
  int works = fd >= 0 && sc_bind_loopback(fd, family, &address) == 0 &&
              connect(fd, &address.as.any, address.length) == 0;
  return opens(fd) && works;
}
#endif

static void try_linux_descriptors(void) {
#ifndef SC_NO_LINUX
  const uint64_t no_signals[2] = {0, 0};
  note("proc", opens(open("/proc/self/status", O_RDONLY)));
  note("eventfd", opens(syscall(__NR_eventfd2, 0L, 0L)));
  note("timerfd", opens(syscall(__NR_timerfd_create, (long)CLOCK_MONOTONIC, 0L)));
  note("signalfd", opens(syscall(__NR_signalfd4, -1L, no_signals, (long)(sc_last_signal() + 1) / 8, 0L)));
  note("inotify", opens(syscall(__NR_inotify_init1, 0L)));
  note("epoll", opens(syscall(__NR_epoll_create1, 0L)));
#ifdef __NR_memfd_create
  note("memfd", opens(syscall(__NR_memfd_create, "selectcheck", 0L)));
#endif
#ifdef __NR_pidfd_open
  note("pidfd", opens(syscall(__NR_pidfd_open, (long)getpid(), 0L)));
#endif
#endif
}

static void try_capabilities(int has_scratch) {
#ifndef SC_NO_FORK
  note("fork", try_in_child(try_nothing));
#endif
#ifndef SC_NO_THREADS
  note("threads", try_apart(try_threads));
  note("cancellation", sc_has_capability("threads") && try_apart(try_cancellation));
#endif
#ifndef SC_NO_SIGNALS
  note("signals", try_apart(try_signals));
  /* Only with a second thread or process can anything happen during a call. */
  note("concurrency", sc_has_capability("fork") || sc_has_capability("threads"));
#endif
#if !defined(SC_NO_MMAP) && defined(MAP_ANONYMOUS)
  note("memory-protection", try_memory_protection());
#endif
#ifndef SC_NO_RLIMIT
  {
    struct rlimit limit;
    note("rlimit", getrlimit(RLIMIT_NOFILE, &limit) == 0 && setrlimit(RLIMIT_NOFILE, &limit) == 0);
  }
#endif
  note("pipes", try_pipes());
  note("channels", try_pipes());
  note("files", has_scratch);
  note("fifos", has_scratch && mkfifo("trial", 0600) == 0);
#ifndef SC_NO_SOCKETS
  note("unix-sockets", try_unix_sockets());
  note("ipv4", try_loopback(AF_INET));
  note("ipv6", try_loopback(AF_INET6));
#endif
#ifndef SC_NO_PTYS
  note("ptys", opens(open("/dev/ptmx", O_RDWR | O_NOCTTY)));
#endif
  try_linux_descriptors();
  note("fortify", sc_macros_are_fortified());
}

static void add_identity(sc_line *line) {
  struct utsname system;
  if (uname(&system) >= 0) {
    sc_line_text(line, "system", system.sysname);
    sc_line_text(line, "release", system.release);
    sc_line_text(line, "machine", system.machine);
  }
#if defined(__GLIBC__)
  sc_line_text(line, "libc", "glibc ");
  sc_line_add(line, gnu_get_libc_version());
#elif defined(__dietlibc__)
  sc_line_text(line, "libc", "dietlibc");
#elif defined(__BIONIC__)
  sc_line_text(line, "libc", "bionic");
#elif defined(__DEFINED_sigset_t) /* musl names itself nowhere; its headers leave this mark */
  sc_line_text(line, "libc", "musl");
#endif
#ifdef __VERSION__
  sc_line_text(line, "compiler", __VERSION__);
#endif
}

void sc_say_hello(int has_scratch) {
  struct timespec tick = sc_timespec(1);
  const sc_entry *entry;
  sc_line line;
  size_t at;
  try_capabilities(has_scratch);
  clock_getres(CLOCK_MONOTONIC, &tick);
  sc_line_start(&line, NULL, "hello");
  sc_line_int(&line, "version", SC_PROTOCOL);
  add_identity(&line);
  sc_line_int(&line, "bits", 8 * sizeof(long));
  sc_line_int(&line, "setsize", FD_SETSIZE);
  sc_line_int(&line, "tick", tick.tv_sec * SC_NS_PER_S + tick.tv_nsec);
  sc_line_key(&line, "entries");
  for (entry = sc_entries; entry->name; entry++) {
    sc_line_item(&line);
    sc_line_add(&line, entry->name);
  }
  sc_line_key(&line, "capabilities");
  for (at = 0; at < found_count; at++) {
    sc_line_item(&line);
    sc_line_add(&line, found[at]);
  }
  sc_line_send(&line);
}
