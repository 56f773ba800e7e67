/* Memory for one argument of a call: fenced by canaries, or placed where the case asks. */
#ifndef SC_REGION_H
#define SC_REGION_H
#include "job.h"

#define SC_CANARY_BYTES 32

typedef struct {
  unsigned char *data; /* NULL: the argument is a null pointer */
  size_t size;
  size_t readable; /* how much of it the probe can look at once it is sealed */
  unsigned char *block; /* all that is accessible: canary, data, canary */
  size_t block_size;
  size_t mapped_size;
  int read_only;
  union {
    long long alignment;
    unsigned char bytes[sizeof(fd_set) + sizeof(sigset_t) + 2 * SC_CANARY_BYTES];
  } own;
} sc_region;

/* Gives `size` zeroed bytes, placed as the operation's `placement_key` says. */
int sc_region_open(sc_region *region, size_t size, const sc_op *op, const char *placement_key);
/* Applies the protection, once the argument is filled in. */
void sc_region_seal(sc_region *region);
int sc_region_intact(const sc_region *region);
void sc_region_close(sc_region *region);

/* Descriptor sets, through the libc's macros or, when `raw`, as the kernel lays them out. */
void sc_set_add(sc_region *set, int raw, long long fd);
void sc_line_set(sc_line *line, const char *key, const sc_region *set, int raw);

#endif
