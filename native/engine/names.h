/* Errnos and signals cross the protocol by name: their numbers differ between targets. */
#ifndef SC_NAMES_H
#define SC_NAMES_H
#include "report.h"

/* NULL for an errno that has no name here. */
const char *sc_errno_name(int error);
/* 0 for a signal that this target lacks. */
int sc_signal_number(const char *name);
int sc_last_signal(void);
void sc_line_add_signal(sc_line *line, int number);

#endif
