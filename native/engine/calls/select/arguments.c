/* select's own arguments: nfds and the three sets. */
#include "../calls.h"

#define MAX_SET_BITS (1L << 20)

static const struct {
  const char *name, *placement;
} set_keys[] = {{"read", "read-at"}, {"write", "write-at"}, {"except", "except-at"}};

/* Walks "3,s0,10:70", adding to `set` if there is one. Returns the highest member, or -1. */
static long long walk_members(const char *list, sc_region *set, int raw) {
  long long highest = -1;
  char item[48];
  while (sc_next_item(&list, item, sizeof item)) {
    const char *at = item;
    long long fd = sc_scan_number(&at), last = fd;
    if (*at++ == ':') last = sc_scan_number(&at);
    if (last > highest) highest = last;
    for (; set && fd <= last; fd++) sc_set_add(set, raw, fd);
  }
  return highest;
}

static int build_sets(sc_call *call, const sc_op *op) {
  long long highest = -1, bits = sc_arg(op, "size") ? sc_arg_number(op, "size") : FD_SETSIZE;
  int at, raw = SC_IS_RAW(call->entry);
  for (at = SC_READ; at <= SC_EXCEPT; at++) {
    long long last = walk_members(sc_arg(op, set_keys[at].name), NULL, raw);
    if (last > highest) highest = last;
  }
  call->arguments.nfds = sc_arg(op, "nfds") ? sc_arg_number(op, "nfds") : highest + 1;
  if (call->arguments.nfds != (raw ? (long)call->arguments.nfds : (int)call->arguments.nfds))
    return sc_lacks("64-bit-arguments");
  if (highest >= bits || bits > MAX_SET_BITS) return sc_lacks("larger-FD_SETSIZE");
  for (at = SC_READ; at <= SC_EXCEPT; at++) {
    const char *members = sc_arg(op, set_keys[at].name), *placement = set_keys[at].placement;
    int home = sc_arg_is(op, placement, "as-read") ? SC_READ : sc_arg_is(op, placement, "as-write") ? SC_WRITE : at;
    call->region_of_set[at] = home;
    if (members && home == at) {
      if (sc_set_open(&call->regions[at], raw, bits, op, placement) < 0) return -1;
      if (!sc_call_reuse(call, op, at)) walk_members(members, &call->regions[at], raw);
    }
    call->arguments.sets[at] = call->regions[home].data;
  }
  /* A port's sets may have no room for a member. */
  return SC_LOAD(sc_running.is_stopped) ? -1 : 0;
}

static void describe_sets(sc_line *line, const sc_call *call) {
  int at;
  for (at = SC_READ; at <= SC_EXCEPT; at++)
    sc_line_set(line, set_keys[at].name, &call->regions[call->region_of_set[at]], SC_IS_RAW(call->entry));
}

static int describe_sets_left(sc_line *line, const sc_call *call) {
  describe_sets(line, call);
  return 0;
}

static int is_in_write_set(const sc_call *call, int fd) {
  return sc_set_has(&call->regions[call->region_of_set[SC_WRITE]], SC_IS_RAW(call->entry), (size_t)fd);
}

const sc_family sc_select_family = {NULL, build_sets, NULL, describe_sets, describe_sets_left, is_in_write_set};
