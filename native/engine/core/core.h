/* The plan, observations, names, and the running job with its descriptors. See docs/protocol.md. */
#ifndef SC_CORE_H
#define SC_CORE_H
#include "../port/port.h"

#define SC_PROTOCOL 1

/* ---- plan.c */

/* One line: a name, then key=value words. The `body` lines after it are its nested steps. */
typedef struct {
  const char *name;
  const char *args;
  int body;
} sc_op;

/* One case on one entry. */
typedef struct {
  const sc_op *header; /* the case line, whose body is the steps */
  const sc_op *line;   /* the job line */
  int chain;           /* neighbours of one chain, other than 0, share a worker */
  int is_taken;        /* by a worker */
} sc_job;

typedef struct {
  sc_op *lines; /* the first holds the version and the options */
  int line_count;
  sc_job *jobs;
  int job_count;
  int error_line;
} sc_plan;

/* Returns NULL, or what is wrong with line `error_line`. Free the plan either way. */
const char *sc_plan_parse(sc_plan *plan, char *text);
void sc_plan_free(sc_plan *plan);

/* A value runs to the next space; NULL when the key is absent. */
const char *sc_arg(const sc_op *op, const char *key);
int sc_arg_is(const sc_op *op, const char *key, const char *word);
long long sc_arg_int(const sc_op *op, const char *key, long long fallback);
/* Decodes %XX escapes, adds a NUL and returns the length. */
size_t sc_arg_text(const sc_op *op, const char *key, char *out, size_t size);
/* Copies the next item of a comma-separated value; 0 at its end. */
int sc_next_item(const char **list, char *out, size_t size);
/* Reads a decimal number, saturating, and moves past it. */
long long sc_scan_int(const char **text);

/* ---- line.c */

#define SC_MARKER "@sc "
/* Lines live on the stack. Only a system that can renumber descriptors gets sets that need long ones. */
#ifdef SC_NO_DUP
#define SC_LINE_MAX 2000
#else
#define SC_LINE_MAX 16000
#endif

typedef struct {
  size_t length;
  int is_cut;
  char text[SC_LINE_MAX];
} sc_line;

/* Where lines go; -1 stands for the port's own output. */
extern int sc_report_fd;
extern int sc_muted;

/* With no job, the line is about the probe as a whole. */
void sc_line_start(sc_line *line, const sc_job *job, const char *kind);
void sc_line_add(sc_line *line, const char *text);
void sc_line_add_int(sc_line *line, long long value);
/* Starts a value; `sc_line_item` then separates its items. */
void sc_line_key(sc_line *line, const char *key);
void sc_line_item(sc_line *line);
void sc_line_int(sc_line *line, const char *key, long long value);
void sc_line_bytes(sc_line *line, const char *key, const char *bytes, size_t count);
void sc_line_text(sc_line *line, const char *key, const char *text);
void sc_line_errno(sc_line *line, int error);
/* Both return -1 once nobody is listening. */
int sc_line_send(sc_line *line);
int sc_send(const char *text, size_t length);

/* ---- names.c */

/* NULL for an errno that has no name here. */
const char *sc_errno_name(int error);
/* 0 for a signal that this target lacks. */
int sc_signal_number(const char *name);
void sc_line_add_signal(sc_line *line, int number);

/* ---- capabilities.c */

/* Returns `works`. */
int sc_note_capability(const char *name, int works);
int sc_has_capability(const char *name);
void sc_line_capabilities(sc_line *line);

/* How a trial ended without an answer: one of these, or the number of a signal. */
typedef int sc_breakdown;
#define SC_HUNG (-1)
#define SC_EXITED (-2)
void sc_note_breakdown(const char *name, sc_breakdown breakdown);
/* 0 for a capability that the target has, or simply lacks. */
sc_breakdown sc_breakdown_of(const char *name);
/* Adds `trial`, if there is a breakdown to tell of; and `broken`, which lists them all. */
void sc_line_breakdown(sc_line *line, const char *name);
void sc_line_breakdowns(sc_line *line);

/* ---- job.c */

typedef struct {
  const sc_job *job;
  long long began;
  /* Runs the steps nested in a line. The interpreter puts itself here, for helpers and handlers. */
  void (*run_body)(const sc_op *parent);
  /* Runs them in a new image of the probe. It returns only if it cannot; NULL where there is no such image. */
  void (*run_body_after_exec)(const sc_op *parent);
  long process; /* the worker's id; 0 where there is no fork */
  int may_exit; /* whether another process would take over the jobs that are left */
  volatile int is_stopped;
  volatile int has_nested; /* a helper or a handler has run steps */
  volatile int is_short;   /* a thread or a process could not be had just now */
} sc_job_state;

extern sc_job_state sc_running;

/* Nanoseconds since the job began. */
long long sc_job_time(void);
/* Starts a line about one step. */
void sc_step_line(sc_line *line, const sc_op *op, const char *kind);
/* Sends a line that says no more than its kind. */
void sc_tell(const sc_op *op, const char *kind);
/* Sends the reason and ends the job. It returns only where it cannot exit, or need not. */
void sc_stop_job(sc_line *reason);
/* Ends the job as skipped. Returns -1. */
int sc_lacks(const char *capability);
/* Returns 0 if the target has it, and otherwise does the same. */
int sc_require(const char *capability);
/* Ends the job because a function that the engine relies on has failed with errno. Returns -1. */
int sc_broke(const char *function);
/* The same, for one that said that it succeeded, and was seen to have done nothing. */
int sc_had_no_effect(const char *function);
/* For when a thread or a process could not be started. Returns -1, and leaves errno alone. */
int sc_could_not_spawn(void);

#ifndef SC_NO_MMAP
size_t sc_page_size(void);
#endif

/* ---- whereabouts.c: what each thread and process of the job is doing */

#if !defined(SC_PORT) && !defined(SC_NO_SIGNALS) && defined(__ATOMIC_SEQ_CST)
#define SC_WHEREABOUTS
#endif

enum {
  SC_IDLE,
  SC_BUSY,     /* in a step, or in the engine's own code */
  SC_CALLING,  /* in a call under test, and nothing else */
  SC_AWAITING, /* for another of the job's threads or processes */
  SC_UNSEEN,   /* it has gone through exec, and lost the board */
  SC_CRASHED,
  SC_CRASHED_IN_CALL /* and is now saying so */
};

/* One for each thread and process. */
typedef struct {
  volatile int is_taken, step, activity;
} sc_post;

/* Memory that a worker shares with its children and the supervisor. */
#define SC_POSTS 256
typedef struct {
  sc_post posts[SC_POSTS];
} sc_board;

/* Both are about the calling thread, return what was noted before, and leave errno alone. */
int sc_note_step(int step);
int sc_note_activity(int activity);
/* A new thread says for which step it works, and when it has finished. */
void sc_arrive(const sc_op *op);
void sc_leave(void);
void sc_await_thread(void *thread);
#ifndef SC_NO_FORK
/* Forks a child that has arrived. */
pid_t sc_fork_for(const sc_op *op);
/* Returns its status. If it cannot be waited for, the job ends. */
int sc_await_child(pid_t child);
#endif
/* From now on, a thread that crashes says where it was. */
void sc_watch_for_crashes(void);
#ifdef SC_WHEREABOUTS
void sc_on_crash(int number);
void sc_remove_crash_signals(sigset_t *set);
void sc_use_board(sc_board *board);
/* Starts the line that says where a worker was when it hung, exited or took a signal. Returns whether that is known. */
int sc_line_whereabouts(sc_line *line, const sc_job *job, const sc_board *board, int signal_number, int has_hung);
#endif

/* ---- slots.c: named descriptors live in slots. A closed one keeps its number. */

#define SC_SLOTS 64
#define SC_PATH_MAX 100

int sc_slot(const sc_op *op, const char *key);
int sc_fd(const sc_op *op, const char *key);
/* -1 once it is closed. */
int sc_fd_in(int slot);
/* Stores a new descriptor under `key`; passes -1 through. */
int sc_bind(const sc_op *op, const char *key, int fd);
/* Stores two, under "first" and "second". */
int sc_bind_ends(const sc_op *op, const int ends[2]);
int sc_close_slot(int slot);
void sc_note_closed(int slot);
/* Names the descriptors of a list that `sc_line_slots` wrote. */
void sc_restore_slots(const char *list);
void sc_line_slots(sc_line *line);
/* Reads "7", "s2+1" (from the descriptor in slot 2) or "F-1" (from FD_SETSIZE), and moves on. */
long long sc_scan_number(const char **text);
long long sc_arg_number(const sc_op *op, const char *key);
/* Duplicates `fd` onto `number`, moving the report out of the way. */
int sc_place(int fd, long long number);
/* Moves a descriptor of the probe's own away from the numbers that the case uses. */
int sc_set_aside(int fd);
void sc_close_case_descriptors(void);
void sc_forget_descriptors(void);
/* Notes what is open before any case: an emulator's descriptors, or a preloaded library's. */
void sc_note_foreign_descriptors(void);
/* How many are open, leaving out those and the standard three. */
int sc_count_descriptors(void);
/* A file of the running job's own, in the scratch folder. */
void sc_scratch_path(char out[SC_PATH_MAX], const char *name);
void sc_arg_path(const sc_op *op, const char *key, char out[SC_PATH_MAX]);

#endif
