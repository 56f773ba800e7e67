/* What the target was found to offer. */
#include "core.h"

#define MAX_CAPABILITIES 60

static const char *found[MAX_CAPABILITIES];
static size_t found_count;

int sc_note_capability(const char *name, int works) {
  if (works && found_count < MAX_CAPABILITIES) found[found_count++] = name;
  return works;
}

int sc_has_capability(const char *name) {
  size_t at;
  for (at = 0; at < found_count; at++)
    if (strcmp(found[at], name) == 0) return 1;
  return 0;
}

void sc_line_capabilities(sc_line *line) {
  size_t at;
  sc_line_key(line, "capabilities");
  for (at = 0; at < found_count; at++) {
    sc_line_item(line);
    sc_line_add(line, found[at]);
  }
}

static struct {
  const char *name;
  sc_breakdown how;
} broken[MAX_CAPABILITIES];
static size_t broken_count;

sc_breakdown sc_breakdown_of(const char *name) {
  size_t at;
  for (at = 0; at < broken_count; at++)
    if (strcmp(broken[at].name, name) == 0 && !sc_has_capability(name)) return broken[at].how;
  return 0;
}

void sc_note_breakdown(const char *name, sc_breakdown breakdown) {
  if (broken_count == MAX_CAPABILITIES || sc_breakdown_of(name)) return;
  broken[broken_count].name = name;
  broken[broken_count++].how = breakdown;
}

static void add_breakdown(sc_line *line, sc_breakdown how) {
  if (how < 0) sc_line_add(line, how == SC_HUNG ? "hung" : "exit");
#ifndef SC_NO_SIGNALS
  else sc_line_add_signal(line, how);
#endif
}

void sc_line_breakdown(sc_line *line, const char *name) {
  if (!sc_breakdown_of(name)) return;
  sc_line_key(line, "trial");
  add_breakdown(line, sc_breakdown_of(name));
}

void sc_line_breakdowns(sc_line *line) {
  size_t at;
  if (broken_count) sc_line_key(line, "broken");
  for (at = 0; at < broken_count; at++) {
    if (sc_has_capability(broken[at].name)) continue;
    sc_line_item(line);
    sc_line_add(line, broken[at].name);
    sc_line_add(line, "/");
    add_breakdown(line, broken[at].how);
  }
}
