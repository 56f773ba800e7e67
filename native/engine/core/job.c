/* The running job, and the ways in which it ends early. */
#include "core.h"

sc_job_state sc_running;

long long sc_job_time(void) {
  long long now = sc_port_now();
  return now < 0 ? sc_broke("the clock") : now - sc_running.began;
}

void sc_step_line(sc_line *line, const sc_op *op, const char *kind) {
  sc_line_start(line, sc_running.job, kind);
  sc_line_int(line, "step", sc_arg_int(op, "step", 0));
}

void sc_tell(const sc_op *op, const char *kind) {
  sc_line line;
  sc_step_line(&line, op, kind);
  sc_line_send(&line);
}

void sc_stop_job(sc_line *reason) {
  if (SC_LOAD(sc_running.is_stopped)) return;
  SC_STORE(sc_running.is_stopped, 1);
  sc_line_send(reason);
  if (!sc_running.may_exit || !SC_LOAD(sc_running.has_nested)) return;
  /* A helper that stops can no longer wake its waiter. */
  sc_line_start(reason, sc_running.job, "done");
  sc_line_send(reason);
#ifndef SC_NO_FORK
  if (sc_running.process && getpid() != sc_running.process) kill((pid_t)sc_running.process, SIGKILL);
  _exit(0);
#else
  exit(0);
#endif
}

int sc_lacks(const char *capability) {
  sc_line line;
  sc_line_start(&line, sc_running.job, "skip");
  sc_line_text(&line, "lacks", capability);
  sc_line_breakdown(&line, capability);
  sc_stop_job(&line);
  return -1;
}

int sc_require(const char *capability) { return sc_has_capability(capability) ? 0 : sc_lacks(capability); }

int sc_broke(const char *function) {
  int error = errno;
  sc_line line;
  sc_line_start(&line, sc_running.job, "broken");
  sc_line_text(&line, "function", function);
  if (error) sc_line_errno(&line, error);
  sc_stop_job(&line);
  errno = error;
  return -1;
}

int sc_had_no_effect(const char *function) {
  errno = 0;
  return sc_broke(function);
}

#ifndef SC_NO_MMAP
size_t sc_page_size(void) {
  const size_t usual = 4096;
  long size = sysconf(_SC_PAGESIZE);
  if (size == 0) errno = 0;
  if (size <= 0) sc_broke("sysconf");
  return size > 0 ? (size_t)size : usual;
}
#endif

int sc_could_not_spawn(void) {
  if (errno == EAGAIN || errno == ENOMEM) SC_STORE(sc_running.is_short, 1);
  return -1;
}
