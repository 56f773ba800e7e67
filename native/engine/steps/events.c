/* Linux's descriptors for events. */
#include "steps.h"

#ifndef SC_NO_EVENTS
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>

/* From the kernel's ABI: not every libc has them in a header. */
#define SEMAPHORE_EVENTFD 1
#define ABSOLUTE_TIMERFD 1
#define ONE_SHOT_MEMBER (1U << 30)
#define EDGE_TRIGGERED_MEMBER (1U << 31)

SC_OP(eventfd) {
  int flags = sc_arg_int(op, "semaphore", 0) ? SEMAPHORE_EVENTFD : 0;
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", eventfd((unsigned)sc_arg_int(op, "value", 0), flags));
}

int sc_arms_timers(int fd) {
  struct itimerspec hour, former;
  memset(&hour, 0, sizeof hour);
  former = hour;
  hour.it_value.tv_sec = 3600;
  return SC_NOTED(timerfd_settime, fd, 0, &hour, NULL) < 0 || SC_NOTED(timerfd_settime, fd, 0, &hour, &former) < 0 || former.it_value.tv_sec > 0;
}

static clockid_t timerfd_clocks[SC_SLOTS];

SC_OP(timerfd) {
  clockid_t clock = sc_arg_is(op, "clock", "realtime") ? CLOCK_REALTIME : CLOCK_MONOTONIC;
  SC_UNUSED_RESULT;
  timerfd_clocks[sc_slot(op, "as")] = clock;
  /* Raw, because dietlibc's wrapper fails. */
  return sc_bind(op, "as", (int)syscall(__NR_timerfd_create, (long)clock, 0L));
}

SC_OP(arm) {
  struct itimerspec timer;
  struct timespec from = {0};
  int is_absolute = sc_arg(op, "absolute") != NULL;
  SC_UNUSED_RESULT;
#ifdef SC_NO_CLOCK_GETTIME
  if (is_absolute) return sc_lacks("clock_gettime");
#else
  if (is_absolute && clock_gettime(timerfd_clocks[sc_slot(op, "fd")], &from) < 0) return -1;
#endif
  timer.it_interval = sc_timespec(sc_arg_int(op, "every", 0));
  timer.it_value = sc_timespec(from.tv_nsec + sc_arg_int(op, "after", 0));
  timer.it_value.tv_sec += from.tv_sec;
  return SC_NOTED(timerfd_settime, sc_fd(op, "fd"), is_absolute ? ABSOLUTE_TIMERFD : 0, &timer, NULL);
}

#ifndef SC_NO_SIGNALS
SC_OP(signalfd) {
  sigset_t set;
  SC_UNUSED_RESULT;
  return sc_arg_signals(op, "signals", &set) < 0 ? -1 : sc_bind(op, "as", signalfd(-1, &set, 0));
}

SC_OP(signalfd_mask) {
  sigset_t set;
  SC_UNUSED_RESULT;
  return sc_arg_signals(op, "signals", &set) < 0 ? -1 : signalfd(sc_fd(op, "fd"), &set, 0);
}
#endif

static int inotify_watches[SC_SLOTS];

SC_OP(inotify) {
  char path[SC_PATH_MAX];
  int fd = sc_bind(op, "as", inotify_init()), watch;
  SC_UNUSED_RESULT;
  sc_arg_path(op, "file", path);
  if (fd < 0) return -1;
  /* Watches are numbered from 1. */
  inotify_watches[sc_slot(op, "as")] = watch = SC_NOTED(inotify_add_watch, fd, path, IN_MODIFY);
  return watch == 0 ? sc_had_no_effect("inotify_add_watch") : watch;
}

SC_OP(unwatch) {
  int fd = sc_fd(op, "fd"), watch = inotify_watches[sc_slot(op, "fd")];
  SC_UNUSED_RESULT;
  if (inotify_rm_watch(fd, watch) < 0) return -1;
  return inotify_rm_watch(fd, watch) == 0 ? sc_had_no_effect("inotify_rm_watch") : 0;
}

static int epoll_watching(int fd, unsigned events) {
  struct epoll_event wanted;
  int epoll = SC_NOTED(epoll_create, 1);
  memset(&wanted, 0, sizeof wanted);
  wanted.events = events;
  if (epoll == 0 && !sc_is_new_descriptor(epoll)) return errno = EBADF, -1;
  return epoll < 0 || SC_NOTED(epoll_ctl, epoll, EPOLL_CTL_ADD, fd, &wanted) == 0 ? epoll : sc_abandon(epoll);
}

SC_OP(epoll) {
  unsigned events = sc_arg_is(op, "for", "write") ? EPOLLOUT : EPOLLIN;
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", epoll_watching(sc_fd(op, "watch"), events));
}

SC_OP(epoll_change) {
  struct epoll_event wanted;
  int change = sc_arg(op, "add") ? EPOLL_CTL_ADD : sc_arg(op, "modify") ? EPOLL_CTL_MOD : EPOLL_CTL_DEL;
  int member = sc_fd(op, change == EPOLL_CTL_ADD ? "add" : change == EPOLL_CTL_MOD ? "modify" : "delete");
  SC_UNUSED_RESULT;
  memset(&wanted, 0, sizeof wanted);
  wanted.events = sc_arg_is(op, "for", "write") ? EPOLLOUT : EPOLLIN;
  if (sc_arg_is(op, "trigger", "edge")) wanted.events |= EDGE_TRIGGERED_MEMBER;
  if (sc_arg_is(op, "trigger", "once")) wanted.events |= ONE_SHOT_MEMBER;
  return SC_NOTED(epoll_ctl, sc_fd(op, "fd"), change, member, &wanted);
}

SC_OP(epoll_take) {
  struct epoll_event events[8];
  SC_UNUSED_RESULT;
  return epoll_wait(sc_fd(op, "fd"), events, (int)SC_COUNT(events), 0);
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
    {"epoll-change", sc_op_epoll_change},
    {"epoll-take", sc_op_epoll_take},
    {"unwatch", sc_op_unwatch},
#ifndef SC_NO_SIGNALS
    {"signalfd", sc_op_signalfd},
    {"signalfd-mask", sc_op_signalfd_mask},
#endif
#endif
    {NULL, NULL},
};
