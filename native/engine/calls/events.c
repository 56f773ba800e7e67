/* Lists of descriptors with their events, which poll and epoll share. Events cross the protocol by name. */
#include "calls.h"

#ifndef SC_ONLY_SELECT
#define MOST_WATCHED (1L << 17)

static int is_last_name(const sc_event_name *name) { return strcmp(name->name, "OTHER") == 0; }

long long sc_scan_events(const char **text, const sc_event_name *names, int is_lenient) {
  long long events = 0;
  while (*text && **text && **text != ',' && **text != ' ') {
    const sc_event_name *name = names;
    size_t length = 0;
    while ((*text)[length] >= 'A' && (*text)[length] <= 'Z') length++;
    while (!is_last_name(name) && (strlen(name->name) != length || strncmp(name->name, *text, length) != 0)) name++;
    if (!name->bits && !is_lenient) return sc_lacks(name->name);
    events |= name->bits;
    *text += length + (length == 0 || (*text)[length] == '+');
  }
  return events;
}

/* Stores them if there is a `list`. Returns how many there are, or -1. */
static long long walk_watched(const sc_op *op, const sc_event_name *names, unsigned char *list) {
  const char *at = sc_arg(op, "watch");
  long long count = 0;
  while (at && *at && *at != ' ') {
    long long fd = sc_scan_number(&at), last = fd, events;
    sc_watched one;
    if (*at == ':') at++, last = sc_scan_number(&at);
    if (*at == '/') at++;
    if ((events = sc_scan_events(&at, names, !sc_arg(op, "exact"))) < 0) return -1;
    if (fd < INT_MIN || last > INT_MAX || last < fd || count + last - fd >= MOST_WATCHED) return sc_lacks("high-descriptors");
    for (one.events = (uint32_t)events; fd <= last; fd++, count++) {
      one.fd = (int)fd;
      if (list) memcpy(list + count * sizeof one, &one, sizeof one);
    }
    if (*at == ',') at++;
  }
  return count;
}

int sc_open_watched(sc_call *call, const sc_op *op, const sc_event_name *names) {
  sc_region *list = &call->regions[SC_WATCHED];
  long long count = walk_watched(op, names, NULL);
  if (count < 0 || sc_region_open(list, (size_t)count * sizeof(sc_watched), op, "watch-at") < 0) return -1;
  /* A helper may have renumbered a descriptor meanwhile, but a range has no names, so the count stands. */
  return walk_watched(op, names, list->data) < 0 ? -1 : 0;
}

size_t sc_watched_count(const sc_call *call) { return call->regions[SC_WATCHED].size / sizeof(sc_watched); }

sc_watched sc_watched_at(const sc_call *call, size_t index) {
  sc_watched one;
  memcpy(&one, call->regions[SC_WATCHED].data + index * sizeof one, sizeof one);
  return one;
}

void sc_list_start(sc_event_list *list, sc_line *line, const char *key, const sc_event_name *names) {
  list->line = line;
  list->names = names;
  list->count = 0;
  sc_line_key(line, key);
}

void sc_list_end(sc_event_list *list) {
  const sc_event_name *name;
  uint32_t unnamed = list->events;
  const char *separator = "";
  if (list->count == 0) return;
  sc_line_item(list->line);
  sc_line_add_int(list->line, list->first);
  if (list->count > 1) sc_line_add(list->line, ":");
  if (list->count > 1) sc_line_add_int(list->line, list->first + list->count - 1);
  sc_line_add(list->line, "/");
  for (name = list->names;; name++) {
    if (is_last_name(name) ? unnamed : list->events & name->bits) {
      sc_line_add(list->line, separator);
      sc_line_add(list->line, name->name);
      unnamed &= ~name->bits;
      separator = "+";
    }
    if (is_last_name(name)) break;
  }
  list->count = 0;
}

void sc_list_add(sc_event_list *list, long long key, uint32_t events) {
  if (list->count && (events != list->events || key <= 0 || key > INT_MAX || key - list->count != list->first)) sc_list_end(list);
  if (list->count++ == 0) list->first = key;
  list->events = events;
}

void sc_line_watched(sc_line *line, const sc_call *call, size_t most, const sc_event_name *names) {
  sc_event_list list;
  size_t at;
  sc_list_start(&list, line, "asked", names);
  for (at = 0; at < most && at < sc_watched_count(call); at++) sc_list_add(&list, sc_watched_at(call, at).fd, sc_watched_at(call, at).events);
  sc_list_end(&list);
}
#endif
