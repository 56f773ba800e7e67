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

/* ---- entries.c: the ways into the calls. Each family has its rows in its own folder. */

#ifdef __x86_64__
typedef long long sc_kernel_long; /* x32 too, which makes the 64-bit calls */
#else
typedef long sc_kernel_long;
#endif

/* The sixth argument of pselect6: an address and a size, each as wide as the kernel's. */
typedef struct {
  sc_kernel_long set, size;
} sc_mask_argument;

typedef struct {
  long long nfds; /* for epoll, maxevents */
  void *sets[3];
  void *events; /* the array of poll or epoll */
  int instance;
  void *timeout;
  int milliseconds;
  const void *mask;
  size_t mask_size;
  const sc_mask_argument *mask_argument;
} sc_arguments;

/* Where a signed integer lies in the entry's timeout structure. */
typedef struct {
  size_t offset, size;
} sc_field;

typedef enum {
  SC_LIBC,
  SC_LIBC_OPTIONAL, /* it rests on a system call that a Linux may lack */
  SC_RAW,           /* every Linux has it on this ABI */
  SC_RAW_OPTIONAL,  /* a Linux may lack it, provided that it has another */
  SC_LEFT_OUT,      /* by the user, or because such a system has none */
  SC_UNLINKED,      /* because the libc would not link it */
  SC_ABSENT         /* the same, for a call that POSIX does not ask for */
} sc_entry_kind;

typedef struct sc_call sc_call;

/* What differs between select, poll and epoll. */
typedef struct {
  const char *needs; /* a capability, or NULL */
  /* Builds all arguments but the timeout and the mask. */
  int (*open)(sc_call *call, const sc_op *op);
  /* The last thing before the call, or NULL. Returns 0, or the errno that stands for the call's. */
  int (*prepare)(sc_call *call);
  void (*describe_asked)(sc_line *line, const sc_call *call);
  /* Returns whether the call wrote inside its arguments where it must not. */
  int (*describe_answer)(sc_line *line, const sc_call *call);
  int (*is_writable)(const sc_call *call, int fd);
} sc_family;

typedef struct {
  const sc_family *family;
  const char *name;
  long (*call)(const sc_arguments *arguments);
  sc_entry_kind kind;
  long fractions_per_second;
  size_t timeout_size; /* 0: the timeout is an int of milliseconds */
  sc_field seconds, fraction;
} sc_entry;

#define SC_FIELD(type, member) {offsetof(type, member), sizeof(((type *)0)->member)}
#define SC_IN_MICROSECONDS(type) 1000000L, sizeof(type), SC_FIELD(type, tv_sec), SC_FIELD(type, tv_usec)
#define SC_IN_NANOSECONDS(type) 1000000000L, sizeof(type), SC_FIELD(type, tv_sec), SC_FIELD(type, tv_nsec)
#define SC_IN_MILLISECONDS 1000L, 0, {0, 0}, {0, 0}
#define SC_NO_CALL(family, name, kind) {family, name, NULL, kind, SC_IN_MILLISECONDS}
#define SC_IS_RAW(entry) ((entry)->kind == SC_RAW || (entry)->kind == SC_RAW_OPTIONAL)

/* The kernel's own layouts, which a libc's timespec need not match. */
typedef struct {
  sc_kernel_long tv_sec, tv_nsec;
} sc_kernel_timespec;
typedef struct {
  int64_t tv_sec, tv_nsec;
} sc_kernel_timespec64;

/* A table ends with a null name. */
extern const sc_entry sc_select_entries[], sc_poll_entries[], sc_epoll_entries[];
extern const sc_family sc_select_family, sc_poll_family, sc_epoll_family;

#define SC_MOST_ENTRIES 24
/* Counts through all the tables; NULL past the last. */
const sc_entry *sc_entry_at(int index);
const sc_entry *sc_entry_of(const sc_job *job);

/* ---- call.c: one call, built from a wait step */

enum { SC_READ, SC_WRITE, SC_EXCEPT, SC_TIMEOUT, SC_MASK, SC_MASK_ARGUMENT, SC_REGIONS };
/* poll and epoll have no sets. In their place are the call's array, and the probe's list of what is watched. */
enum { SC_EVENTS = SC_READ, SC_WATCHED = SC_WRITE };

struct sc_call {
  const sc_entry *entry;
  sc_arguments arguments;
  sc_region regions[SC_REGIONS];
  int region_of_set[3]; /* differs from its index where sets are aliased */
  int is_padded;        /* the upper half of the timeout's fraction is padding, with garbage in it */
  const void *mask;     /* as passed: the call must not write to it */
  int owns_instance;    /* the epoll instance was made for this call */
  int is_stale;         /* poll's revents held garbage before the call */
  int is_strict;        /* poll may not even add to `events` what it reports unasked */
  int refusal;          /* the errno with which it could not be prepared */
  long value;
};

/* `mask` is a sigset_t or NULL. Close the call whether or not opening it succeeded. */
int sc_call_open(sc_call *call, const sc_op *op, const void *mask, size_t mask_size);
/* Comes once the call has been announced, since it is already under test. */
void sc_call_prepare(sc_call *call);
long sc_call_make(sc_call *call);
void sc_call_close(sc_call *call);
/* Each adds the arguments as they are now. The second also adds any damage in or around them. */
void sc_line_asked(sc_line *line, const sc_call *call);
void sc_line_answer(sc_line *line, const sc_call *call);
/* The timeout as it is now, in nanoseconds; -1 if there is none, or it is unreadable, negative or years long. */
long long sc_call_timeout(const sc_call *call);
/* Keeps the sets and the timeout for a later step that reuses them; NULL forgets them. */
void sc_call_keep(const sc_call *call);
/* Fills a region with what was kept, if the step asks for that. Returns whether it does. */
int sc_call_reuse(sc_call *call, const sc_op *op, int region);

/* ---- events.c: lists of descriptors with their events, as in "s0/IN+OUT,40:49/,-1/IN" */

/* A table ends with the name OTHER, whose bits are those that mean nothing. A bit of 0 is one that this system lacks. */
typedef struct {
  const char *name;
  uint32_t bits;
} sc_event_name;

typedef struct {
  int fd;
  uint32_t events;
} sc_watched;

/* Reads "IN+OUT" up to a comma or a space. Unless `is_lenient`, a name that this system lacks skips the job, with -1. */
long long sc_scan_events(const char **text, const sc_event_name *names, int is_lenient);
/* Reads the step's `watch` into the region SC_WATCHED. */
int sc_open_watched(sc_call *call, const sc_op *op, const sc_event_name *names);
size_t sc_watched_count(const sc_call *call);
sc_watched sc_watched_at(const sc_call *call, size_t index);

/* Writes such a list, joining neighbours that have the same events. */
typedef struct {
  sc_line *line;
  const sc_event_name *names;
  long long first, count;
  uint32_t events;
} sc_event_list;

void sc_list_start(sc_event_list *list, sc_line *line, const char *key, const sc_event_name *names);
void sc_list_add(sc_event_list *list, long long key, uint32_t events);
void sc_list_end(sc_event_list *list);
/* The first `most` that are watched, under the key "asked". */
void sc_line_watched(sc_line *line, const sc_call *call, size_t most, const sc_event_name *names);

/* ---- epoll/instance.c: through the libc or raw, as the job's entry is. */

extern const sc_event_name sc_epoll_events[];
int sc_epoll_create(const sc_entry *entry, int has_size, int size_or_flags);
/* With a `step`, the event lies where its `event-at` says. */
int sc_epoll_control(const sc_entry *entry, int instance, int operation, sc_watched member, int64_t data, const sc_op *step);

#endif
