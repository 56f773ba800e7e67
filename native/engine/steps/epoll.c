/* epoll_create and epoll_ctl, as calls under test. */
#include "steps.h"

#if !defined(SC_NO_EVENTS) && !defined(SC_ONLY_SELECT)
#include <sys/epoll.h>

/* The line is sent first, so that a crash or a hang can be laid to the step. */
static const sc_entry *enter_control(const sc_op *op) {
  if (sc_round_of(op) < 0) sc_tell(op, "enter");
  return sc_entry_of(sc_running.job);
}

SC_OP(epoll_create) {
  const sc_entry *entry = enter_control(op);
  long long flags = sc_arg_is(op, "flags", "CLOEXEC")    ? O_CLOEXEC
                    : sc_arg_is(op, "flags", "NONBLOCK") ? O_NONBLOCK
                                                         : sc_arg_int(op, "flags", 0);
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", sc_epoll_create(entry, sc_arg(op, "size") != NULL, (int)sc_arg_int(op, "size", flags)));
}

SC_OP(epoll_ctl) {
  const sc_entry *entry = enter_control(op);
  const char *members = sc_arg(op, "member"), *names = sc_arg(op, "events");
  int operation = (int)sc_arg_int(op, "operation", EPOLL_CTL_ADD), instance = (int)sc_arg_number(op, "on"), status = 0;
  long long fd = members ? sc_scan_number(&members) : -1, last = fd;
  sc_watched member;
  SC_UNUSED_RESULT;
  if (members && *members++ == ':') last = sc_scan_number(&members);
  member.events = (uint32_t)sc_scan_events(&names, sc_epoll_events, 1);
  for (; fd <= last && fd <= INT_MAX && status == 0; fd++) {
    member.fd = (int)fd;
    status = sc_epoll_control(entry, instance, operation, member, sc_arg_int(op, "data", fd), op);
  }
  return status;
}

const sc_step sc_epoll_steps[] = {{"epoll-create", sc_op_epoll_create}, {"epoll-ctl", sc_op_epoll_ctl}, {NULL, NULL}};
#else
const sc_step sc_epoll_steps[] = {{NULL, NULL}};
#endif
