/* What the target was found to offer. */
#include "core.h"

#define MAX_CAPABILITIES 48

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
