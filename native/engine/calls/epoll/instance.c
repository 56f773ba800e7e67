/* epoll's own arguments: the instance, its members, and the array for the events.
 * A wait that names no instance gets one of its own, whose members have their numbers as their data. */
#include "../calls.h"

#ifndef SC_ONLY_SELECT
#ifndef SC_NO_EVENTS
#include <sys/epoll.h>

#define USUAL_ROOM 8
#define MOST_ROOM (1L << 17)
#define UNWRITTEN 0x5A

/* The same on every ABI, and not all in every libc's header. */
const sc_event_name sc_epoll_events[] = {
    {"IN", 0x1},         {"RDNORM", 0x40},       {"RDBAND", 0x80},      {"PRI", 0x2},
    {"OUT", 0x4},        {"WRNORM", 0x100},      {"WRBAND", 0x200},     {"ERR", 0x8},
    {"HUP", 0x10},       {"RDHUP", 0x2000},      {"NVAL", 0x20},        {"EXCLUSIVE", 1U << 28},
    {"WAKEUP", 1U << 29}, {"ONESHOT", 1U << 30}, {"ET", 1U << 31},      {"OTHER", 0x03FF0000},
};

/* x86-64 packs it, to match 32-bit x86. */
struct kernel_epoll_event {
  uint32_t events;
  uint64_t data;
}
#ifdef __x86_64__
__attribute__((packed))
#endif
;

static size_t event_size(const sc_entry *entry) {
  return SC_IS_RAW(entry) ? sizeof(struct kernel_epoll_event) : sizeof(struct epoll_event);
}

static size_t data_offset(const sc_entry *entry) {
  return SC_IS_RAW(entry) ? offsetof(struct kernel_epoll_event, data) : offsetof(struct epoll_event, data);
}

static int create_instance(const sc_entry *entry, int has_size, int size_or_flags) {
#ifdef __NR_epoll_create
  if (has_size && SC_IS_RAW(entry)) return (int)syscall(__NR_epoll_create, (long)size_or_flags);
#endif
  if (has_size) return epoll_create(size_or_flags);
#ifndef SC_NO_EPOLL_CREATE1
  if (!SC_IS_RAW(entry)) return epoll_create1(size_or_flags);
#endif
  return (int)syscall(__NR_epoll_create1, (long)size_or_flags);
}

int sc_epoll_create(const sc_entry *entry, int has_size, int size_or_flags) {
  int fd;
  sc_note_activity(SC_CALLING);
  fd = create_instance(entry, has_size, size_or_flags);
  sc_note_activity(SC_BUSY);
  return fd;
}

int sc_epoll_control(const sc_entry *entry, int instance, int operation, sc_watched member, int64_t data, const sc_op *step) {
  static const sc_op plain = {"", "", 0};
  unsigned char given[sizeof(struct epoll_event) + sizeof(struct kernel_epoll_event)] = {0};
  sc_region event;
  void *pointer;
  int status, error;
  if (!step) step = &plain;
  if (sc_region_open(&event, event_size(entry), step, "event-at") < 0) return -1;
  memcpy(given, &member.events, sizeof member.events);
  memcpy(given + data_offset(entry), &data, sizeof data);
  memcpy(event.data, given, event.size);
  sc_region_seal(&event);
  pointer = sc_arg_is(step, "event-at", "none") ? NULL : event.data;
  sc_note_activity(SC_CALLING);
  status = SC_IS_RAW(entry) ? (int)syscall(__NR_epoll_ctl, (long)instance, (long)operation, (long)member.fd, pointer)
                            : epoll_ctl(instance, operation, member.fd, pointer);
  sc_note_activity(SC_BUSY);
  error = errno;
  sc_region_close(&event);
  errno = error;
  return status;
}

static int open_instance(sc_call *call, const sc_op *op) {
  sc_region *array = &call->regions[SC_EVENTS];
  long long room;
  if (sc_open_watched(call, op, sc_epoll_events) < 0) return -1;
  if (sc_arg(op, "epoll")) {
    call->arguments.instance = (int)sc_arg_number(op, "epoll");
  } else {
    int fd = sc_epoll_create(call->entry, 0, 0);
    if (fd < 0 && errno == ENOSYS) return sc_lacks("epoll");
    /* Unless the machine has run short, a refusal is the answer of the wait, as one from epoll_ctl is. */
    if (fd < 0 && errno != EMFILE && errno != ENFILE && errno != ENOMEM) call->refusal = errno ? errno : EDOM;
    if ((call->arguments.instance = sc_set_aside(fd)) < 0 && !call->refusal) return -1;
    call->owns_instance = 1;
  }
  room = call->arguments.nfds = sc_arg_int(op, "count", call->owns_instance ? (long long)sc_watched_count(call) + 1 : USUAL_ROOM);
  if (sc_arg_is(op, "events-at", "none")) return 0;
  if (room < 1 || room > MOST_ROOM) room = USUAL_ROOM;
  if (sc_region_open(array, (size_t)room * event_size(call->entry), op, "events-at") < 0) return -1;
  call->arguments.events = memset(array->data, UNWRITTEN, array->size);
  return 0;
}

static int add_members(sc_call *call) {
  size_t at;
  for (at = 0; at < sc_watched_count(call); at++) {
    sc_watched member = sc_watched_at(call, at);
    if (sc_epoll_control(call->entry, call->arguments.instance, EPOLL_CTL_ADD, member, member.fd, NULL) < 0) return errno ? errno : EDOM;
  }
  return 0;
}

static void describe_members(sc_line *line, const sc_call *call) {
  if (call->owns_instance) sc_line_watched(line, call, sc_watched_count(call), sc_epoll_events);
}

static size_t events_returned(const sc_call *call) {
  size_t readable = call->regions[SC_EVENTS].readable / event_size(call->entry);
  return call->value < 0 ? 0 : (size_t)call->value < readable ? (size_t)call->value : readable;
}

static uint32_t event_at(const sc_call *call, size_t index, int64_t *data) {
  const unsigned char *event = call->regions[SC_EVENTS].data + index * event_size(call->entry);
  uint32_t events;
  memcpy(&events, event, sizeof events);
  memcpy(data, event + data_offset(call->entry), sizeof *data);
  return events;
}

static int describe_events(sc_line *line, const sc_call *call) {
  const sc_region *array = &call->regions[SC_EVENTS];
  sc_event_list list;
  size_t at;
  sc_list_start(&list, line, "events", sc_epoll_events);
  for (at = 0; at < events_returned(call); at++) {
    int64_t data;
    uint32_t events = event_at(call, at, &data);
    sc_list_add(&list, data, events);
  }
  sc_list_end(&list);
  /* Where the array ends in a bad page, part of one more event may have been written. */
  if (array->readable < array->size) return 0;
  for (at = events_returned(call) * event_size(call->entry); at < array->size; at++)
    if (array->data[at] != UNWRITTEN) return 1;
  return 0;
}

static int has_epollout(const sc_call *call, int fd) {
  size_t at;
  int64_t data;
  for (at = 0; at < events_returned(call); at++)
    if (event_at(call, at, &data) & (EPOLLOUT | 0x100 /* EPOLLWRNORM */) && data == fd) return 1;
  return 0;
}

const sc_family sc_epoll_family = {"epoll", open_instance, add_members, describe_members, describe_events, has_epollout};
#else
const sc_family sc_epoll_family = {"epoll", NULL, NULL, NULL, NULL, NULL};
#endif
#endif
