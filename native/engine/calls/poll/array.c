/* poll's own arguments: the array and its length. */
#include "../calls.h"

#ifndef SC_ONLY_SELECT
#ifndef SC_NO_POLL
#define LONGEST_ARRAY (1L << 17)
#ifdef POLLPRI
#define DECLARED_PRI POLLPRI
#else
#define DECLARED_PRI 0
#endif
#ifdef POLLRDHUP
#define DECLARED_RDHUP POLLRDHUP
#else
#define DECLARED_RDHUP 0
#endif
#ifdef POLLRDNORM
#define DECLARED_RDNORM POLLRDNORM
#else
#define DECLARED_RDNORM 0
#endif
#ifdef POLLWRNORM
#define DECLARED_WRNORM POLLWRNORM
#else
#define DECLARED_WRNORM 0
#endif
#ifdef POLLRDBAND
#define DECLARED_RDBAND POLLRDBAND
#else
#define DECLARED_RDBAND 0
#endif
#ifdef POLLWRBAND
#define DECLARED_WRBAND POLLWRBAND
#else
#define DECLARED_WRBAND 0
#endif

/* A system may give two events one bit: POLLWRNORM is POLLOUT on MIPS and the BSDs, and NuttX has several such pairs.
 * The bit then goes by the name that comes first here, and the later name counts as missing. */
#define CLAIM(name, bits, previous)                       \
  BIT_##name = (bits) & TAKEN_##previous ? 0 : (bits),    \
  SHARED_##name = SHARED_##previous | ((bits) & TAKEN_##previous), TAKEN_##name = TAKEN_##previous | (bits)
enum {
  TAKEN_NONE = 0,
  SHARED_NONE = 0,
  CLAIM(IN, POLLIN, NONE),
  CLAIM(OUT, POLLOUT, IN),
  CLAIM(ERR, POLLERR, OUT),
  CLAIM(HUP, POLLHUP, ERR),
  CLAIM(NVAL, POLLNVAL, HUP),
  CLAIM(PRI, DECLARED_PRI, NVAL),
  CLAIM(RDHUP, DECLARED_RDHUP, PRI),
  CLAIM(RDNORM, DECLARED_RDNORM, RDHUP),
  CLAIM(WRNORM, DECLARED_WRNORM, RDNORM),
  CLAIM(RDBAND, DECLARED_RDBAND, WRNORM),
  CLAIM(WRBAND, DECLARED_WRBAND, RDBAND),
  MEANINGLESS_BITS = 0x7FFF & ~TAKEN_WRBAND,
  /* These come unasked, so leaving a name out of the question does not say which event is meant. */
  AMBIGUOUS_BITS = SHARED_WRBAND & (POLLERR | POLLHUP | POLLNVAL)
};

static const sc_event_name poll_event_names[] = {
    {"IN", BIT_IN},   {"RDNORM", BIT_RDNORM}, {"RDBAND", BIT_RDBAND}, {"PRI", BIT_PRI},
    {"OUT", BIT_OUT}, {"WRNORM", BIT_WRNORM}, {"WRBAND", BIT_WRBAND}, {"ERR", BIT_ERR},
    {"HUP", BIT_HUP}, {"RDHUP", BIT_RDHUP},   {"NVAL", BIT_NVAL},     {"OTHER", MEANINGLESS_BITS},
};

/* Past the list, the array is made up to nfds with descriptors of -1. */
static struct pollfd pollfd_as_given(const sc_call *call, size_t index) {
  struct pollfd given = {-1, POLLIN, 0};
  if (index < sc_watched_count(call)) {
    given.fd = sc_watched_at(call, index).fd;
    given.events = (short)sc_watched_at(call, index).events;
  }
  if (call->is_stale) given.revents = MEANINGLESS_BITS;
  return given;
}

/* A raw entry's array may be unaligned. */
static struct pollfd pollfd_as_it_is(const sc_call *call, size_t index) {
  struct pollfd present;
  memcpy(&present, call->regions[SC_EVENTS].data + index * sizeof present, sizeof present);
  return present;
}

static size_t readable_pollfds(const sc_call *call) { return call->regions[SC_EVENTS].readable / sizeof(struct pollfd); }

static int build_array(sc_call *call, const sc_op *op) {
  sc_region *array = &call->regions[SC_EVENTS];
  size_t at, length;
  if (!BIT_PRI && sc_arg(op, "exceptional")) return sc_lacks("PRI");
  if (sc_open_watched(call, op, poll_event_names) < 0) return -1;
  length = sc_watched_count(call);
  call->arguments.nfds = sc_arg_int(op, "count", (long long)length);
  call->is_strict = sc_arg(op, "strict") != NULL;
  call->is_stale = sc_arg(op, "exact") != NULL;
  if (call->arguments.nfds > (long long)length && call->arguments.nfds <= LONGEST_ARRAY) length = (size_t)call->arguments.nfds;
  if (sc_arg_is(op, "events-at", "none")) return 0;
  if (sc_region_open(array, length * sizeof(struct pollfd), op, "events-at") < 0) return -1;
  for (at = 0; at < length; at++) {
    struct pollfd given = pollfd_as_given(call, at);
    memcpy(array->data + at * sizeof given, &given, sizeof given);
  }
  call->arguments.events = array->data;
  return 0;
}

static void describe_array(sc_line *line, const sc_call *call) {
  sc_line_watched(line, call, (size_t)call->arguments.nfds, poll_event_names);
}

static int describe_revents(sc_line *line, const sc_call *call) {
  sc_event_list list;
  size_t at;
  int is_overwritten = 0, harmless = call->is_strict ? 0 : POLLERR | POLLHUP | POLLNVAL;
  sc_list_start(&list, line, "events", poll_event_names);
  for (at = 0; at < readable_pollfds(call); at++) {
    struct pollfd given = pollfd_as_given(call, at), present = pollfd_as_it_is(call, at);
    int is_passed = at < (size_t)call->arguments.nfds;
    is_overwritten |= present.fd != given.fd || (present.events ^ given.events) & ~harmless || (!is_passed && present.revents != given.revents);
    if (is_passed && call->value > 0 && present.revents & AMBIGUOUS_BITS) sc_lacks("distinct-events");
    if (is_passed && (at < sc_watched_count(call) || (present.revents && call->value >= 0)))
      sc_list_add(&list, given.fd, (unsigned short)present.revents);
  }
  sc_list_end(&list);
  return is_overwritten;
}

static int has_pollout(const sc_call *call, int fd) {
  size_t at;
  for (at = 0; at < readable_pollfds(call); at++)
    if (pollfd_as_it_is(call, at).fd == fd && pollfd_as_it_is(call, at).revents & (POLLOUT | BIT_WRNORM)) return 1;
  return 0;
}

const sc_family sc_poll_family = {NULL, build_array, NULL, describe_array, describe_revents, has_pollout};
#else
const sc_family sc_poll_family = {NULL, NULL, NULL, NULL, NULL, NULL};
#endif
#endif
