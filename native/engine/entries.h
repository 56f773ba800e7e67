/* The ways into select: two through the libc, and the raw calls that this ABI has. */
#ifndef SC_ENTRIES_H
#define SC_ENTRIES_H
#include "plan.h"

/* The sixth argument of pselect6. */
typedef struct {
  const void *set;
  size_t size;
} sc_mask_argument;

typedef struct {
  long long nfds;
  void *sets[3];
  void *timeout;
  const sigset_t *mask;
  const sc_mask_argument *mask_argument;
} sc_arguments;

/* Where a signed integer lies in the entry's timeout structure. */
typedef struct {
  size_t offset, size;
} sc_field;

typedef struct {
  const char *name;
  long (*call)(const sc_arguments *arguments);
  int raw;
  long fractions_per_second;
  size_t timeout_size;
  sc_field seconds, fraction;
} sc_entry;

/* Ends with a null name. */
extern const sc_entry sc_entries[];
const sc_entry *sc_entry_of(const sc_job *job);

#endif
