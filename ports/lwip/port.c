/* A port of selectcheck to lwIP's own select and sockets, over its loopback interface.
 * Here lwIP runs on a POSIX host, which lends the clock, the console and the threads. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <lwip/init.h>
#include <lwip/sockets.h>
#include <lwip/tcpip.h>

/* select is lwip_select, read is lwip_read, and so on. */
#define SC_NAME(name) lwip_##name
#define SC_PORT_NAME "lwIP " LWIP_VERSION_STRING

#define SC_HAS_SOCKETS
#define SC_HAS_IPV6
#define SC_HAS_NONBLOCKING
#define SC_HAS_POLL
#define SC_HAS_THREADS

long long sc_port_start(void) {
  tcpip_init(NULL, NULL);
  return 1; /* the clock counts single nanoseconds */
}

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
