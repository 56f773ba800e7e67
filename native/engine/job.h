/* The running job: its descriptors, and the interpreter of its steps. */
#ifndef SC_JOB_H
#define SC_JOB_H
#include "names.h"
#include "system.h"

#define SC_SLOTS 64
#define SC_PATH_MAX 100

/* An operation returns its value, or -1 and errno. It may add fields to `result`. */
typedef long long sc_operation(const sc_op *op, sc_line *result);
#define SC_OP(name) long long sc_op_##name(const sc_op *op, sc_line *result)
typedef struct {
  const char *name;
  sc_operation *run;
} sc_op_kind;

/* Each file of operations lists its own, ending with a null name. */
extern const sc_op_kind sc_file_ops[], sc_io_ops[], sc_socket_ops[], sc_terminal_ops[],
    sc_linux_ops[], sc_signal_ops[], sc_macro_ops[], sc_wait_ops[];
#define SC_UNUSED_RESULT (void)result

extern const sc_job *sc_current_job;
/* Set in a process that exists for its jobs alone, and so may simply exit. */
extern pid_t sc_job_process;

void sc_run_job(const sc_job *job);
void sc_run_body(const sc_op *parent);
/* Starts a line about one step. */
void sc_step_line(sc_line *line, const sc_op *op, const char *kind);
/* Ends the job as skipped. Returns -1 where it cannot exit. */
int sc_lacks(const char *capability);
/* Nanoseconds since the job began. */
long long sc_job_time(void);

/* Named descriptors live in slots. A closed one keeps its number. */
int sc_slot(const sc_op *op, const char *key);
int sc_fd(const sc_op *op, const char *key);
/* Stores a new descriptor under `key`; passes -1 through. */
int sc_bind(const sc_op *op, const char *key, int fd);
void sc_line_slots(sc_line *line);
/* Reads "7", "s2+1" (from the descriptor in slot 2) or "F-1" (from FD_SETSIZE), and moves on. */
long long sc_scan_number(const char **text);
long long sc_arg_number(const sc_op *op, const char *key);
/* Duplicates `fd` onto `number`, moving the report out of the way. */
int sc_place(int fd, long long number);
/* Moves a descriptor of the probe's own away from the numbers that the case uses. */
int sc_set_aside(int fd);
void sc_close_case_descriptors(void);
/* Notes what is open before any case, which count-descriptors then leaves out. */
void sc_count_foreign_descriptors(void);
void sc_scratch_path(char out[SC_PATH_MAX], const char *name);

/* Undo what a job's steps left behind. */
void sc_reset_descriptors(void);
void sc_reset_signals(void);
void sc_reset_children(void);
void sc_abort_connection(int slot, int fd);

/* Asks epoll what poll would be asked. */
int sc_epoll_once(struct pollfd *watched);

#endif
