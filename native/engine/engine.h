/* All that a front end needs of the engine. */
#ifndef SC_ENGINE_H
#define SC_ENGINE_H

#include <sys/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* How the engine forks: with fork, unless a front end says otherwise. */
extern pid_t (*sc_fork_function)(void);

/* Carries out a plan and writes the observations to descriptor 1. It takes over the calling
 * process (signals, limits, working directory) and cuts `plan_text` up in place.
 * Cases numbered below `first_case` are passed over. Returns an exit status. */
int sc_serve(char *plan_text, int first_case);

/* Closes every descriptor above 2, or only those that came in through exec. */
void sc_close_inherited(int spare_close_on_exec);

#ifdef __cplusplus
}
#endif
#endif
