/* The engine carries out a plan and reports what happened. It never sees an expectation, and its
 * plumbing never rests on a call under test.
 *
 * Processes. The supervisor forks workers, relays their output and ends those that overrun. A worker
 * runs one job (a case on an entry), or a chain of brief ones with a tidy-up after each; if that does
 * not restore it, it exits and a new worker goes on. Without fork, the probe is its own one worker.
 *
 * Threads. A job runs on the worker's main thread. A wait's `meanwhile` steps run on a helper, which
 * is a thread or else a process, blocks all signals but those of a crash, and is joined before the
 * next step. A wait that may be cancelled has a thread of its own. Signal handlers run steps too,
 * so the code that reports uses neither stdio nor the heap.
 *
 * Folders. Each has one header, and includes only the folders above it in this list:
 *   port/    the system: clock, sleep, output, descriptors, threads, processes
 *   core/    the plan, observations, names, the running job and its descriptors
 *   calls/   the calls under test: their entries and their arguments
 *   steps/   a file for each family of steps
 *   run/     trials, the interpreter, workers and the supervisor
 */
#ifndef SC_ENGINE_H
#define SC_ENGINE_H

#ifdef __cplusplus
extern "C" {
#endif

/* Carries out a plan and writes the observations out. It takes over the calling process (signals,
 * limits, working directory) and cuts `plan_text` up in place. Cases numbered below `first_case`
 * are passed over. Returns an exit status. */
int sc_serve(char *plan_text, int first_case);

/* A front end that is a program of its own lets a case's child go through exec. It calls this first, with its
 * arguments. In such a child it does not return. */
void sc_resume_after_exec(int argc, char **argv);

/* Closes every descriptor above 2, or only those that came in through exec. */
void sc_close_inherited(int spare_close_on_exec);

/* Has the engine fork with this function in place of fork. */
void sc_fork_with(int (*function)(void));

#ifdef __cplusplus
}
#endif
#endif
