#ifndef SC_SUPERVISOR_H
#define SC_SUPERVISOR_H
#include "job.h"

/* Runs the plan's jobs in child processes, many at once, under a watchdog.
 * Returns -1 if it was told to stop, or nobody was listening any more. */
int sc_supervise(const sc_plan *plan);

#endif
