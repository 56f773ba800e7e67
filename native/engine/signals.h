#ifndef SC_SIGNALS_H
#define SC_SIGNALS_H
#include "job.h"

#define SC_MAX_SIGNAL 128

/* How often each handler has run, and what the calling thread blocks. */
typedef struct {
  unsigned char handled[SC_MAX_SIGNAL + 1];
  sigset_t blocked;
} sc_signal_state;

void sc_read_signal_state(sc_signal_state *state);
/* Adds `handled` (since `before`), `pending`, and `blocked`; and `was-blocked` if that has changed. */
void sc_line_signal_change(sc_line *line, const sc_signal_state *before, const sc_signal_state *after);
/* Reads a list of names, or "all". */
int sc_arg_signals(const sc_op *op, const char *key, sigset_t *set);
/* The mask of the calling thread. */
int sc_change_mask(int how, const sigset_t *set, sigset_t *old);

#endif
