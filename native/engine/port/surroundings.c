/* What the probe inherits from its launcher, and the system's settings that cases rest on.
 * What a process can put back to the usual is put back. The rest is noted, so that the steps which need it can skip. */
#include "port.h"

#define USUAL_TIMER_SLACK 50000L
#define ENOUGH_QUEUED_SIGNALS 128
#define ENOUGH_FILE_BYTES (1L << 20)
#define ENOUGH_MESSAGE_BYTES (512L << 10)
#define ENOUGH_STACK_BYTES (1L << 20)
#define ENOUGH_DESCRIPTORS 48
#define LARGE_TCP_BUFFER (1L << 20)
#define USUAL_TCP_BUFFER (128 << 10)
/* From the kernel's ABI: not every libc has them in a header. */
#define LINUX_STICKY_TIMEOUTS 0x4000000L
#define LINUX_SET_TIMERSLACK 29
#define LINUX_GET_TIMERSLACK 30
#define LINUX_TCP_NOTSENT_LOWAT 25

sc_surroundings sc_around;

#if !defined(SC_NO_TIMERS) && !defined(SC_PORT)
/* They outlive exec. */
static void stop_timers(void) {
  struct itimerval none;
  memset(&none, 0, sizeof none);
  setitimer(ITIMER_REAL, &none, NULL);
#ifndef SC_NO_LINUX
  setitimer(ITIMER_VIRTUAL, &none, NULL);
  setitimer(ITIMER_PROF, &none, NULL);
#endif
}
#else
#define stop_timers() (void)0
#endif

#if !defined(SC_NO_SIGNALS) && !defined(SC_PORT)
/* One that is blocked and pending would end the probe once the mask is emptied. A request to end still does. */
static void discard_pending_signals(void) {
  sigset_t pending;
  int number;
  sigemptyset(&pending);
  if (sigpending(&pending) < 0) return;
  for (number = 1; number <= sc_last_signal(); number++)
    if (number != SIGTERM && sigismember(&pending, number) == 1) sc_set_disposition(number, SIG_IGN, 0);
}
#else
#define discard_pending_signals() (void)0
#endif

#if !defined(SC_NO_RLIMIT) && !defined(SC_NO_LINUX)
/* Raises the soft limit towards `enough`. Returns the limit, or `enough` if it is no less. */
static long raise_limit(int resource, long enough) {
  struct rlimit limit = {RLIM_INFINITY, RLIM_INFINITY};
  if (getrlimit(resource, &limit) < 0 || limit.rlim_cur >= (rlim_t)enough) return enough;
  limit.rlim_cur = limit.rlim_max < (rlim_t)enough ? limit.rlim_max : (rlim_t)enough;
  if (setrlimit(resource, &limit) < 0) getrlimit(resource, &limit);
  return limit.rlim_cur < (rlim_t)enough ? (long)limit.rlim_cur : enough;
}

/* A sandbox may report a limit of 0, and queue signals all the same. */
static int is_queue_limit_kept(long limit) {
#if !defined(SC_NO_SIGNALS) && defined(SIGRTMIN)
  sigset_t one, before;
  long sent = 0;
  sigemptyset(&one);
  sigaddset(&one, SIGRTMIN);
  if (sigprocmask(SIG_BLOCK, &one, &before) < 0) return 1;
  while (sent <= limit && syscall(__NR_tkill, syscall(__NR_gettid), (long)SIGRTMIN) == 0) sent++;
  sc_set_disposition(SIGRTMIN, SIG_IGN, 0);
  sigprocmask(SIG_SETMASK, &before, NULL);
  return sent <= limit;
#else
  return limit >= 0;
#endif
}

static void raise_limits(void) {
#ifdef RLIMIT_SIGPENDING
  long queued = raise_limit(RLIMIT_SIGPENDING, ENOUGH_QUEUED_SIGNALS);
  sc_around.has_short_signal_queue = queued < ENOUGH_QUEUED_SIGNALS && is_queue_limit_kept(queued);
  raise_limit(RLIMIT_MSGQUEUE, ENOUGH_MESSAGE_BYTES);
#else
  (void)is_queue_limit_kept;
#endif
  raise_limit(RLIMIT_STACK, ENOUGH_STACK_BYTES);
  sc_around.has_few_descriptors = raise_limit(RLIMIT_NOFILE, ENOUGH_DESCRIPTORS) < ENOUGH_DESCRIPTORS;
  sc_around.has_small_files = raise_limit(RLIMIT_FSIZE, LONG_MAX) < ENOUGH_FILE_BYTES;
}
#else
#define raise_limits() (void)0
#endif

#ifndef SC_NO_LINUX
static void reset_linux_process(void) {
  long persona = syscall(__NR_personality, 0xffffffffUL);
  if (persona != -1 && persona & LINUX_STICKY_TIMEOUTS) syscall(__NR_personality, persona & ~LINUX_STICKY_TIMEOUTS);
  if (syscall(__NR_prctl, (long)LINUX_GET_TIMERSLACK, 0L, 0L, 0L, 0L) > USUAL_TIMER_SLACK)
    syscall(__NR_prctl, (long)LINUX_SET_TIMERSLACK, USUAL_TIMER_SLACK, 0L, 0L, 0L);
  syscall(__NR_umask, 077L);
}

/* The number in that column of a sysctl, or `usual` where it cannot be read. */
static long long network_setting(const char *name, int column, long long usual) {
  char path[64] = "/proc/sys/net/", text[64];
  const char *at = text;
  long long value = 0;
  int fd = open(strcat(path, name), O_RDONLY);
  long length = fd < 0 ? -1 : (long)read(fd, text, sizeof text - 1);
  sc_abandon(fd);
  text[length < 0 ? 0 : length] = '\0';
  for (; *at && column > 0; at++) column -= *at == '\t';
  if (*at < '0' || *at > '9') return usual;
  while (*at >= '0' && *at <= '9' && value <= INT_MAX) value = value * 10 + (*at++ - '0');
  return value;
}

static void read_network_settings(void) {
  sc_around.moves_urgent_mark = network_setting("ipv4/tcp_stdurg", 0, 0) != 0;
  sc_around.always_uses_syncookies = network_setting("ipv4/tcp_syncookies", 0, 1) == 2;
  sc_around.limits_unsent_data = network_setting("ipv4/tcp_notsent_lowat", 0, INT_MAX) < INT_MAX;
  sc_around.has_large_tcp_buffers =
      network_setting("ipv4/tcp_rmem", 1, 0) > LARGE_TCP_BUFFER || network_setting("ipv4/tcp_wmem", 1, 0) > LARGE_TCP_BUFFER;
  sc_around.has_short_backlog = network_setting("core/somaxconn", 0, SC_USUAL_BACKLOG) < SC_USUAL_BACKLOG;
}
#else
#define reset_linux_process() (void)0
#define read_network_settings() (void)0
#endif

void sc_settle_in(void) {
  stop_timers();
  discard_pending_signals();
  raise_limits();
  reset_linux_process();
  read_network_settings();
}

#ifndef SC_NO_SOCKETS
void sc_undo_tcp_settings(int fd) {
#ifndef SC_NO_LINUX
  if (sc_around.limits_unsent_data) sc_set_option(fd, IPPROTO_TCP, LINUX_TCP_NOTSENT_LOWAT, INT_MAX);
  /* Such buffers go on making room long after they were filled. */
  if (sc_around.has_large_tcp_buffers) {
    sc_set_option(fd, SOL_SOCKET, SO_RCVBUF, USUAL_TCP_BUFFER);
    sc_set_option(fd, SOL_SOCKET, SO_SNDBUF, USUAL_TCP_BUFFER);
  }
#else
  (void)fd;
#endif
}
#endif
