/* A port to Tiny, written from docs/porting.md. -DTINY_THREADS gives it threads. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <tiny.h>

#define SC_PORT_NAME "Tiny 1.0"
#define SC_NAME(name) tiny_##name
#define SC_SET_NAME(name) TINY_##name
#define SC_SET_TYPE tiny_set
#define SC_TIMEVAL struct tiny_timeval
#if TINY_SET_START > 0
#define SC_SET_START TINY_SET_START
#endif

#define SC_HAS_SOCKETS
#define SC_HAS_NONBLOCKING
#define SC_HAS_URGENT_DATA

long long sc_port_start(void) { return 1; }

long long sc_port_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000000LL + now.tv_nsec;
}

void sc_port_sleep(long long nanoseconds) {
  struct timespec span = {nanoseconds / 1000000000, nanoseconds % 1000000000};
  nanosleep(&span, NULL);
}

int sc_port_output(const char *text, size_t length) {
  return fwrite(text, length, 1, stdout) == 1 && fflush(stdout) == 0 ? 0 : -1;
}

#ifdef TINY_THREADS
#define SC_HAS_THREADS

void *sc_port_start_thread(void *(*run)(void *), void *argument) {
  pthread_t *thread = malloc(sizeof *thread);
  if (thread && (errno = pthread_create(thread, NULL, run, argument)) == 0) return thread;
  free(thread);
  return NULL;
}

void sc_port_join_thread(void *thread) {
  pthread_join(*(pthread_t *)thread, NULL);
  free(thread);
}
#endif
