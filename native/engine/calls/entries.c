/* The table of all entries. */
#include "calls.h"

#ifdef SC_ONLY_SELECT
static const sc_entry *const entry_tables[] = {sc_select_entries};
#else
static const sc_entry *const entry_tables[] = {sc_select_entries, sc_poll_entries, sc_epoll_entries};
#endif

const sc_entry *sc_entry_at(int index) {
  const sc_entry *entry;
  size_t table;
  for (table = 0; table < SC_COUNT(entry_tables); table++)
    for (entry = entry_tables[table]; entry->name; entry++)
      if (index-- == 0) return entry;
  return NULL;
}

static long call_nothing(const sc_arguments *a) { return a->nfds > 0; }

const sc_entry *sc_entry_of(const sc_job *job) {
  static const sc_entry stand_in = {&sc_select_family, "rehearsal", call_nothing, SC_LIBC, SC_IN_MICROSECONDS(SC_TIMEVAL)};
  const sc_entry *entry;
  char name[32];
  int index;
  sc_arg_text(job->line, "entry", name, sizeof name);
  for (index = 0; (entry = sc_entry_at(index)); index++)
    if (strcmp(name, entry->name) == 0) return entry;
  return strcmp(name, stand_in.name) == 0 ? &stand_in : NULL;
}
