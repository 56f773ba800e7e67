/* The calls under test: the ways into them, and their arguments. */
#ifndef SC_CALLS_H
#define SC_CALLS_H
#include "../core/core.h"

/* ---- region.c: memory for one argument, fenced by canaries or placed where the case asks */

#define SC_CANARY_BYTES 32

typedef struct {
  unsigned char *data; /* NULL: the argument is a null pointer */
  size_t size;
  size_t readable;      /* how much of it the probe can look at once it is sealed */
  unsigned char *block; /* all that is accessible: canary, data, canary */
  size_t block_size;
  size_t mapped_size;
  int read_only;
  union {
    long long alignment;
    unsigned char bytes[128 + 2 * SC_CANARY_BYTES];
  } own;
} sc_region;

/* Gives `size` zeroed bytes, placed as the operation's `placement_key` says. */
int sc_region_open(sc_region *region, size_t size, const sc_op *op, const char *placement_key);
/* Applies the protection, once the argument is filled in. */
void sc_region_seal(sc_region *region);
int sc_region_intact(const sc_region *region);
void sc_region_close(sc_region *region);

/* ---- select/sets.c: descriptor sets, through the libc's macros or, when `raw`, as the kernel lays them out */

/* Whether an fd_set has room for nothing but one bit a descriptor. Elsewhere it is a list, or the like. */
#define SC_SET_IS_BITS (sizeof(sc_fd_set) * 8 == FD_SETSIZE)

/* An empty set with room for `bits` descriptors. */
int sc_set_open(sc_region *set, int raw, long long bits, const sc_op *op, const char *placement_key);
void sc_set_add(sc_region *set, int raw, long long fd);
int sc_set_has(const sc_region *set, int raw, size_t fd);
void sc_line_set(sc_line *line, const char *key, const sc_region *set, int raw);

/* ---- select/entries.c */

/* The sixth argument of pselect6. */
typedef struct {
  const void *set;
  size_t size;
} sc_mask_argument;

typedef struct {
  long long nfds;
  void *sets[3];
  void *timeout;
  const void *mask;
  const sc_mask_argument *mask_argument;
} sc_arguments;

/* Where a signed integer lies in the entry's timeout structure. */
typedef struct {
  size_t offset, size;
} sc_field;

typedef enum {
  SC_LIBC,
  SC_RAW,          /* every Linux has it on this ABI */
  SC_RAW_OPTIONAL, /* a Linux may lack it, provided that it has another */
  SC_LEFT_OUT,     /* by the user */
  SC_UNLINKED      /* because the libc would not link it */
} sc_entry_kind;

typedef struct {
  const char *name;
  long (*call)(const sc_arguments *arguments);
  sc_entry_kind kind;
  long fractions_per_second;
  size_t timeout_size;
  sc_field seconds, fraction;
} sc_entry;

#define SC_MOST_ENTRIES 8
#define SC_IS_RAW(entry) ((entry)->kind == SC_RAW || (entry)->kind == SC_RAW_OPTIONAL)

/* Ends with a null name. */
extern const sc_entry sc_entries[];
const sc_entry *sc_entry_of(const sc_job *job);

/* ---- select/arguments.c: the arguments of one call, built from a wait step */

enum { SC_READ, SC_WRITE, SC_EXCEPT, SC_TIMEOUT, SC_MASK, SC_MASK_ARGUMENT, SC_REGIONS };

typedef struct {
  const sc_entry *entry;
  sc_arguments arguments;
  sc_region regions[SC_REGIONS];
  int region_of_set[3]; /* differs from its index where sets are aliased */
  int is_padded;        /* the upper half of the timeout's fraction is padding, with garbage in it */
  const void *mask;     /* as passed: the call must not write to it */
} sc_call;

/* `mask` is a sigset_t or NULL. Close the call whether or not opening it succeeded. */
int sc_call_open(sc_call *call, const sc_op *op, const void *mask, size_t mask_size);
void sc_call_close(sc_call *call);
/* Adds the sets and the timeout as they are now, and any damage around them. */
void sc_line_call(sc_line *line, const sc_call *call);
/* The timeout as it is now, in nanoseconds; -1 if there is none, or it is unreadable, negative or years long. */
long long sc_call_timeout(const sc_call *call);
/* Keeps the sets and the timeout for a later step that reuses them; NULL forgets them. */
void sc_call_keep(const sc_call *call);
/* Whether the write set now holds it. */
int sc_call_is_writable(const sc_call *call, int fd);

#endif
