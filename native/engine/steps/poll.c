/* Steps that ask poll. */
#include "steps.h"

/* Of its patience, a settle that cannot look spends this part. */
#define BLIND_SHARE 10

#ifndef SC_NO_POLL
#ifndef POLLPRI
#define POLLPRI 0
#endif

static const struct {
  const char *name;
  short bit;
} poll_events[] = {
    {"POLLIN", POLLIN}, {"POLLOUT", POLLOUT}, {"POLLPRI", POLLPRI}, {"POLLHUP", POLLHUP}, {"POLLERR", POLLERR},
};

/* Where two of those names are one bit, it does not say which sets are meant. */
#define SHARED_BITS \
  ((POLLPRI & (POLLIN | POLLOUT | POLLHUP | POLLERR)) | (POLLHUP & (POLLIN | POLLOUT | POLLERR)) | (POLLERR & (POLLIN | POLLOUT)))

static int has_settled(const sc_op *op) {
  struct pollfd watched = {0, 0, 0};
  size_t at;
  short wanted;
  watched.fd = sc_fd(op, "fd");
  for (at = 0; at < SC_COUNT(poll_events); at++)
    if (sc_arg_is(op, "until", poll_events[at].name)) watched.events = poll_events[at].bit;
  wanted = watched.events;
  /* macOS reports nothing of an entry that asks for neither input nor output. */
  if (wanted == POLLERR || wanted == POLLHUP) watched.events |= POLLIN;
  return poll(&watched, 1, 0) >= 0 && watched.revents & wanted;
}

SC_OP(poll) {
  struct pollfd watched = {0, POLLIN | POLLOUT | POLLPRI, 0};
  size_t at;
  watched.fd = sc_fd(op, "fd");
  if (sc_arg_is(op, "with", "epoll")) watched.revents = (short)sc_epoll_once(watched.fd, watched.events);
  else if (poll(&watched, 1, 0) < 0) return -1;
  if (watched.revents < 0) return -1;
  if (watched.revents & SHARED_BITS) return sc_lacks("distinct-events");
  sc_line_key(result, "events");
  for (at = 0; at < SC_COUNT(poll_events); at++) {
    if (!(watched.revents & poll_events[at].bit)) continue;
    sc_line_item(result);
    sc_line_add(result, poll_events[at].name);
  }
  return 0;
}
#else
#define has_settled(op) 0
#endif

/* Waits for an event that another part of the system delivers in its own time. Without a sound poll it can only
 * let some time pass, and say that it saw nothing. */
SC_OP(settle) {
  int can_look = sc_has_capability("poll");
  long long began = sc_port_now(), end = began + sc_arg_int(op, "patience", 0) / (can_look ? 1 : BLIND_SHARE);
  SC_UNUSED_RESULT;
  while (!can_look || !has_settled(op)) {
    long long now = sc_port_now(), pause = (now - began) / 4;
    if (now > end) {
      sc_tell(op, "unsettled");
      break;
    }
    /* Less and less often: what takes long mostly never comes, and each look is dear in a sandbox. */
    sc_port_sleep(SC_NS_PER_MS / 4 + (pause < end - now ? pause : end - now));
  }
  return 0;
}

const sc_step sc_poll_steps[] = {
    {"settle", sc_op_settle},
#ifndef SC_NO_POLL
    {"poll", sc_op_poll},
#endif
    {NULL, NULL},
};
