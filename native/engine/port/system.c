/* Sleeping, descriptors, signals and limits, on any port. */
#include "port.h"

#define USUAL_DESCRIPTOR_LIMIT 1024

static const char *volatile refusing_function;
static volatile int refusing_errno;

int sc_note_outcome(const char *function, long value) {
  if (value >= 0) return (int)value;
  SC_STORE(refusing_errno, errno);
  SC_STORE(refusing_function, function);
  return -1;
}

const char *sc_take_refusal(int error) {
  const char *function = SC_LOAD(refusing_function);
  if (function) SC_STORE(refusing_function, (const char *)NULL);
  return SC_LOAD(refusing_errno) == error ? function : NULL;
}

void sc_sleep(long long nanoseconds) {
  long long end = sc_port_now() + nanoseconds;
  for (; nanoseconds > 0; nanoseconds = end - sc_port_now()) sc_port_sleep(nanoseconds);
}

void sc_format_int(char out[24], long long value) {
  unsigned long long rest = value < 0 ? 0 - (unsigned long long)value : (unsigned long long)value;
  char digits[24];
  int count = 0;
  do digits[count++] = (char)('0' + rest % 10);
  while (rest /= 10);
  if (value < 0) *out++ = '-';
  while (count) *out++ = digits[--count];
  *out = '\0';
}

int sc_write_all(int fd, const char *bytes, size_t count) {
  while (count > 0) {
    long written = (long)write(fd, bytes, count);
    if (written >= 0) {
      bytes += written;
      count -= (size_t)written;
    } else if (errno == EAGAIN) {
      sc_port_sleep(SC_NS_PER_MS);
    } else if (errno != EINTR) {
      return -1;
    }
  }
  return 0;
}

int sc_set_nonblocking(int fd, int on) {
#ifndef SC_NO_NONBLOCKING
  int flags = fcntl(fd, F_GETFL, 0), wanted = on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK;
  if (flags < 0 || (wanted != flags && fcntl(fd, F_SETFL, wanted) < 0)) return -1;
  return (flags & O_NONBLOCK) != 0;
#else
  (void)fd, (void)on;
  errno = ENOSYS;
  return -1;
#endif
}

int sc_is_open(int fd) {
#ifdef SC_SET_START
  /* The numbers below are some other part of the system's, so no case may count on one being free. */
  if (fd >= 0 && fd < SC_SET_START) return 1;
#endif
#ifndef SC_NO_NONBLOCKING
  /* Not F_GETFD, which fewer systems have. */
  return fcntl(fd, F_GETFL, 0) >= 0 ? 1 : errno == EBADF ? 0 : -1;
#else
  (void)fd;
  return -1;
#endif
}

int sc_has_standard_input;

int sc_is_new_descriptor(int fd) { return fd > 0 || (fd == 0 && !sc_has_standard_input); }

volatile int sc_abandon_error;

int sc_abandon(int fd) {
  int error = errno;
  if (fd >= 0 && close(fd) < 0) {
    int refusal = errno;
    if (sc_is_open(fd) > 0) SC_STORE(sc_abandon_error, refusal);
  }
  errno = error;
  return -1;
}

int sc_last_signal(void) {
#if defined(SIGRTMAX) && !defined(SC_NO_SIGNALS)
  return SIGRTMAX;
#else
  return 31;
#endif
}

#ifndef SC_NO_SIGNALS
int sc_change_mask(int how, const sigset_t *set, sigset_t *old) {
#ifdef SC_PTHREADS
  return (errno = pthread_sigmask(how, set, old)) ? -1 : 0;
#else
  return sigprocmask(how, set, old);
#endif
}

int sc_set_disposition(int number, void (*handler)(int), int flags) {
  struct sigaction action;
  memset(&action, 0, sizeof action);
  sigemptyset(&action.sa_mask);
  action.sa_handler = handler;
  action.sa_flags = flags;
  return sigaction(number, &action, NULL);
}
#endif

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

#if defined(SC_NO_SIGNALS) && defined(__linux__) && defined(__GNUC__) && !defined(SC_PORT)
/* Linux raises SIGPIPE even for a probe that does without signals. The libc may have neither header nor function. */
#define LINUX_SIGPIPE 13
#define LINUX_SIG_IGN 1L
extern long sc_libc_signal(int number, long handler) __asm__("signal") __attribute__((weak));
#endif

void sc_default_signals(void) {
#ifndef SC_NO_SIGNALS
  sigset_t none;
  int number;
  for (number = 1; number <= sc_last_signal(); number++)
    if (number != SIGKILL && number != SIGSTOP) sc_set_disposition(number, number == SIGPIPE ? SIG_IGN : SIG_DFL, 0);
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
#elif defined(LINUX_SIGPIPE)
  if (sc_libc_signal) sc_libc_signal(LINUX_SIGPIPE, LINUX_SIG_IGN);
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
