/* The arguments of one call, built from a wait step. */
#ifndef SC_CALL_H
#define SC_CALL_H
#include "entries.h"
#include "region.h"

enum { SC_READ, SC_WRITE, SC_EXCEPT, SC_TIMEOUT, SC_MASK, SC_MASK_ARGUMENT, SC_REGIONS };

typedef struct {
  const sc_entry *entry;
  sc_arguments arguments;
  sc_region regions[SC_REGIONS];
  int region_of_set[3]; /* differs from its index where sets are aliased */
  sigset_t mask;        /* as passed: the call must not write to it */
} sc_call;

/* Close the call whether or not opening it succeeded. */
int sc_call_open(sc_call *call, const sc_op *op);
void sc_call_close(sc_call *call);
/* Adds the sets and the timeout as they are now, and any damage around them. */
void sc_line_call(sc_line *line, const sc_call *call);
/* Keeps the sets and the timeout for a later step that reuses them. */
void sc_call_keep(const sc_call *call);

#endif
