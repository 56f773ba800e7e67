#include "job.h"

const sc_job *sc_current_job;
pid_t sc_job_process;

static long long job_began;
static volatile sig_atomic_t job_stopped;
/* Set once a helper or a handler has run steps. */
static volatile sig_atomic_t has_nested;

static const sc_op_kind *const op_tables[] = {sc_wait_ops,   sc_file_ops,     sc_io_ops,
                                              sc_socket_ops, sc_terminal_ops, sc_signal_ops,
                                              sc_linux_ops,  sc_macro_ops};

long long sc_job_time(void) { return sc_now() - job_began; }

static void announce(const char *kind) {
  char label[256];
  sc_line line;
  sc_line_start(&line, sc_current_job, kind);
  if (strcmp(kind, "begin") == 0 && sc_arg_text(sc_current_job->header, "label", label, sizeof label))
    sc_line_text(&line, "label", label);
  sc_line_send(&line);
}

void sc_step_line(sc_line *line, const sc_op *op, const char *kind) {
  sc_line_start(line, sc_current_job, kind);
  sc_line_int(line, "step", sc_arg_int(op, "step", 0));
}

/* A helper that stops can no longer wake its waiter, so then the process exits. */
static void stop_job(sc_line *reason) {
  if (job_stopped) return;
  job_stopped = 1;
  sc_line_send(reason);
#ifndef SC_NO_FORK
  if (sc_job_process && has_nested) {
    announce("done");
    if (getpid() != sc_job_process) kill(sc_job_process, SIGKILL);
    _exit(0);
  }
#endif
}

int sc_lacks(const char *capability) {
  sc_line line;
  sc_line_start(&line, sc_current_job, "skip");
  sc_line_text(&line, "lacks", capability);
  stop_job(&line);
  return -1;
}

static long long perform(const sc_op *op, sc_line *result) {
  size_t table;
  for (table = 0; table < SC_COUNT(op_tables); table++) {
    const sc_op_kind *kind;
    for (kind = op_tables[table]; kind->name; kind++)
      if (strcmp(kind->name, op->name) == 0) return kind->run(op, result);
  }
  return sc_lacks(op->name);
}

static void run_step(const sc_op *op) {
  sc_line line;
  long long value;
  int error, observed = (int)sc_arg_int(op, "observe", 0);
  sc_step_line(&line, op, "result");
  value = perform(op, &line);
  error = errno;
  if (job_stopped) return;
  if (observed) {
    sc_line_int(&line, "value", value);
    if (value < 0) sc_line_errno(&line, error);
    sc_line_send(&line);
  } else if (value < 0) {
    sc_step_line(&line, op, "broken");
    sc_line_errno(&line, error);
    stop_job(&line);
  }
}

void sc_run_body(const sc_op *parent) {
  const sc_op *op;
  if (parent != sc_current_job->header) has_nested = 1;
  for (op = parent + 1; op <= parent + parent->body && !job_stopped; op += 1 + op->body) run_step(op);
}

void sc_run_job(const sc_job *job) {
  sc_current_job = job;
  job_stopped = has_nested = 0;
  job_began = sc_now();
  announce("begin");
  sc_run_body(job->header);
  sc_reset_signals();
  sc_reset_children();
  sc_reset_descriptors();
  announce("done");
}
