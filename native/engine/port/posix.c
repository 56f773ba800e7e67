/* The default port. */
#include "port.h"

#ifndef SC_PORT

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

struct timespec sc_timespec(long long nanoseconds) {
  struct timespec value;
  memset(&value, 0, sizeof value);
  value.tv_sec = (time_t)(nanoseconds / SC_NS_PER_S);
  value.tv_nsec = (long)(nanoseconds % SC_NS_PER_S);
  return value;
}

/* Returns -1 where the clock does not work. */
long long sc_port_now(void) {
#ifndef SC_NO_CLOCK_GETTIME
  struct timespec now;
  now.tv_nsec = -1;
  return clock_gettime(CLOCK_MONOTONIC, &now) < 0 || now.tv_nsec < 0 ? -1 : now.tv_sec * SC_NS_PER_S + now.tv_nsec;
#elif defined(SC_OWN_SYSCALL)
  const long monotonic = 1;
  long now[2];
  return syscall(__NR_clock_gettime, monotonic, now) < 0 ? -1 : now[0] * SC_NS_PER_S + now[1];
#else
  struct timeval now;
  return gettimeofday(&now, NULL) < 0 ? -1 : now.tv_sec * SC_NS_PER_S + now.tv_usec * 1000LL;
#endif
}

long long sc_port_start(void) {
  struct timespec tick = sc_timespec(1000);
#ifndef SC_NO_DUP
  /* A closed 0 or 2 would hand its number to the first descriptor that a case opens. */
  int fd;
  for (fd = 0; fd <= 2; fd += 2)
    if (!sc_is_open(fd) && open("/dev/null", O_RDWR) < 0) dup2(1, fd);
#endif
  sc_has_standard_input = sc_is_open(0) > 0;
#ifndef SC_NO_CLOCK_GETTIME
  clock_getres(CLOCK_MONOTONIC, &tick);
#endif
  return sc_port_now() < 0 ? -1 : tick.tv_sec * SC_NS_PER_S + tick.tv_nsec;
}

void sc_port_sleep(long long nanoseconds) {
  struct timespec span = sc_timespec(nanoseconds);
  nanosleep(&span, NULL);
}

int sc_port_output(const char *text, size_t length) { return sc_write_all(1, text, length); }

#ifndef SC_NO_THREADS
#define STACK_BYTES (1024 * 1024)
#define STACK_ALIGNMENT 65536
#define MOST_THREADS 160

/* One for each level of nesting and each sleeper. Threads are joined in the reverse order of their starting.
 * The stacks are kept, since mapping one costs more than a case does. */
static struct posix_thread {
  pthread_t id;
  void *stack;
} posix_threads[MOST_THREADS];
static int threads_running;

void *sc_port_start_thread(void *(*run)(void *), void *argument) {
  struct posix_thread *thread = &posix_threads[threads_running];
  pthread_attr_t attributes;
  int error;
  errno = EINVAL;
  if (threads_running == MOST_THREADS) return NULL;
  threads_running++;
  pthread_attr_init(&attributes);
  if (thread->stack || posix_memalign(&thread->stack, STACK_ALIGNMENT, STACK_BYTES) == 0)
    pthread_attr_setstack(&attributes, thread->stack, STACK_BYTES);
  error = pthread_create(&thread->id, &attributes, run, argument);
  pthread_attr_destroy(&attributes);
  if (!error) return thread;
  threads_running--;
  errno = error;
  return NULL;
}

pthread_t sc_pthread_of(void *thread) { return ((struct posix_thread *)thread)->id; }

void sc_port_join_thread(void *thread) {
  errno = pthread_join(sc_pthread_of(thread), NULL);
  threads_running--;
}
#endif

#endif
