/* From a plan to its jobs' processes. Nothing outside this folder uses it. */
#ifndef SC_RUN_H
#define SC_RUN_H
#include "../steps/steps.h"

/* ---- trials.c, concurrency.c and stubs.c: a trial is a function, and a row in a table that ends with a null capability. */

typedef struct {
  const char *capability;
  const char *needs; /* another capability, without which it is not tried */
  int (*works)(int argument);
  int argument;
} sc_trial;

#ifdef __GNUC__
#define SC_TRIAL(name) static int try_##name(int argument __attribute__((unused)))
#else
#define SC_TRIAL(name) static int try_##name(int argument)
#endif

extern const sc_trial sc_descriptor_trials[], sc_concurrency_trials[], sc_system_trials[], sc_stub_trials[];
/* Closes both ends, and returns the answer. */
int sc_close_sample(const int ends[2], int answer);

/* ---- apart.c */

#define SC_TRIAL_BROKE (-1)

/* Both return the trial's answer, from 0 to 63, or SC_TRIAL_BROKE and how. The first is tried twice if need be. */
int sc_try_fork(sc_breakdown *breakdown);
int sc_try_apart(int (*trial)(int), int argument, int times_patience, sc_breakdown *breakdown);
int sc_can_fork(void);
/* For a trial that could not start a thread or a process, with its errno. */
void sc_note_shortage(void);
int sc_ran_short(void);

/* ---- survey.c */

void sc_survey(int has_scratch);
/* A call under test that is there and misbehaves is not absent, and these say so. */
int sc_has_family(const sc_family *family);
int sc_is_unimplemented(const sc_entry *entry);

/* ---- clock.c: the tick that the judge is to allow for, or -1 if the clock stands still or goes back. */
long long sc_real_tick(long long declared);

/* ---- hello.c: the first line of every run. */
void sc_say_hello(long long tick, int was_short);

/* ---- rehearsal.c: runs the engine's own code once, so that workers inherit an emulator's translation of it. */
void sc_rehearse(void);

/* ---- interpreter.c. `previous` is the job that this process ran last, if any.
 * After its last job a process exits, which closes a thousand descriptors sooner than it could. */
void sc_run_job(const sc_job *job, const sc_job *previous, int is_last);
void sc_run_body(const sc_op *parent);

/* ---- worker.c */
int sc_chains_on(const sc_job *job, const sc_job *end);
/* Whether a job that took this long was not brief after all. */
int sc_has_overrun(const sc_job *job, long long nanoseconds);
/* Runs a job, and those chained to it for as long as this process is as good as new. */
void sc_work(const sc_job *job, const sc_job *end);

#ifndef SC_NO_FORK
/* ---- boards.c: a board for each of the supervisor's places. Where memory cannot be shared, these do nothing. */

/* Before the fork, and then in the worker. */
void sc_clear_board(int place);
void sc_take_board(int place);
/* Says where the worker was when it ended with this status, or was ended. */
void sc_report_board(int place, const sc_job *job, int status, int has_hung);

/* ---- relay.c: passes a worker's observations on, and wraps whatever else it prints. */

typedef struct {
  int fd; /* -1 once the worker has closed its output */
  const sc_job *job;
  const sc_job *end;
  int job_done, is_in_job; /* neither, until the job's first line */
  volatile sig_atomic_t was_stopped;
  long long began, heard, deadline;
  size_t noise_bytes, partial_length;
  char *partial; /* SC_LINE_MAX bytes */
} sc_relay;

void sc_relay_follow(sc_relay *relay, const sc_job *job);
void sc_relay_read(sc_relay *relay);
void sc_relay_close(sc_relay *relay);
/* Both return -1 once nobody has been listening. */
int sc_relay_flush(void);
int sc_relay_send(sc_line *line);

/* ---- timekeeper.c */

/* Returns the time. Whatever has passed since the last call, beyond the time `slept`, is reported as a stall. */
long long sc_keep_time(long long slept);
void sc_end_turn(void);
void sc_watch_for_stops(int on);

/* ---- supervisor.c: runs the jobs in workers, many at once, under a watchdog.
 * Returns -1 if it was told to stop, or nobody was listening any more. */
int sc_supervise(const sc_plan *plan);
/* Safe in a handler. 0 stands for every worker. */
void sc_note_stopped(pid_t pid);
#endif

#endif
