/* Linux's descriptors for events. */
#include "steps.h"

#ifndef SC_NO_EVENTS
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>

/* From the kernel's ABI: not every libc has it in a header. */
#define SEMAPHORE_EVENTFD 1

SC_OP(eventfd) {
  int flags = sc_arg_int(op, "semaphore", 0) ? SEMAPHORE_EVENTFD : 0;
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", eventfd((unsigned)sc_arg_int(op, "value", 0), flags));
}

SC_OP(timerfd) {
  SC_UNUSED_RESULT;
  /* Raw, because dietlibc's wrapper fails. */
  return sc_bind(op, "as", (int)syscall(__NR_timerfd_create, (long)CLOCK_MONOTONIC, 0L));
}

SC_OP(arm) {
  struct itimerspec timer;
  SC_UNUSED_RESULT;
  timer.it_interval = sc_timespec(0);
  timer.it_value = sc_timespec(sc_arg_int(op, "after", 0));
  return timerfd_settime(sc_fd(op, "fd"), 0, &timer, NULL);
}

#ifndef SC_NO_SIGNALS
SC_OP(signalfd) {
  sigset_t set;
  SC_UNUSED_RESULT;
  return sc_arg_signals(op, "signals", &set) < 0 ? -1 : sc_bind(op, "as", signalfd(-1, &set, 0));
}
#endif

SC_OP(inotify) {
  char path[SC_PATH_MAX];
  int fd = sc_bind(op, "as", inotify_init());
  SC_UNUSED_RESULT;
  sc_arg_path(op, "file", path);
  return fd < 0 ? -1 : inotify_add_watch(fd, path, IN_MODIFY);
}

static int epoll_watching(int fd, unsigned events) {
  struct epoll_event wanted;
  int epoll = epoll_create(1);
  memset(&wanted, 0, sizeof wanted);
  wanted.events = events;
  return epoll < 0 || epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &wanted) == 0 ? epoll : sc_abandon(epoll);
}

SC_OP(epoll) {
  unsigned events = sc_arg_is(op, "for", "write") ? EPOLLOUT : EPOLLIN;
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", epoll_watching(sc_fd(op, "watch"), events));
}

/* The five events in use have the same values in poll and epoll. */
int sc_epoll_once(int fd, int events) {
  struct epoll_event event;
  int count, epoll = epoll_watching(fd, (unsigned)events);
  if (epoll < 0) return -1;
  count = epoll_wait(epoll, &event, 1, 0);
  sc_abandon(epoll);
  return count > 0 ? (int)event.events : count;
}
#else
int sc_epoll_once(int fd, int events) {
  (void)fd, (void)events;
  return sc_lacks("epoll");
}
#endif

const sc_step sc_event_steps[] = {
#ifndef SC_NO_EVENTS
    {"eventfd", sc_op_eventfd},
    {"timerfd", sc_op_timerfd},
    {"arm", sc_op_arm},
    {"inotify", sc_op_inotify},
    {"epoll", sc_op_epoll},
#ifndef SC_NO_SIGNALS
    {"signalfd", sc_op_signalfd},
#endif
#endif
    {NULL, NULL},
};
