/* Clock, process and scratch-folder plumbing. None of it calls select or pselect. */
#ifndef SC_SYSTEM_H
#define SC_SYSTEM_H
#include "plan.h"

long long sc_now(void);
void sc_sleep(long long nanoseconds);
struct timespec sc_timespec(long long nanoseconds);

/* An empty mask and default dispositions, but SIGPIPE ignored. */
void sc_default_signals(void);
/* No core files, and a known descriptor limit. */
void sc_default_limits(void);
/* Raises the descriptor limit to `count` if it is lower; -1 where that is refused. */
int sc_allow_descriptors(long long count);
/* Returns whether O_NONBLOCK was set before, or -1. */
int sc_set_nonblocking(int fd, int on);
#ifndef SC_NO_FORK
/* fork, for a child that must not outlive the caller. */
pid_t sc_fork(void);
void sc_die_with_parent(void);
int sc_reap(pid_t child);
#endif

/* Makes the probe's own folder and enters it; -1 where nothing is writable. */
int sc_scratch_open(void);
void sc_scratch_close(void);

#endif
