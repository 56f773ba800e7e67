/* Carries out the steps of one job. */
#include "run.h"

static const sc_step *const families[] = {
    sc_wait_steps,   sc_link_steps, sc_io_steps,   sc_descriptor_steps, sc_timer_steps, sc_signal_steps, sc_socket_steps,
    sc_macro_steps,  sc_poll_steps, sc_file_steps, sc_terminal_steps,   sc_event_steps, sc_linux_steps,
    sc_round_steps,  sc_process_steps, sc_device_steps,
    sc_handler_steps, sc_sharing_steps, sc_setting_steps, sc_epoll_steps,
};

static sc_handler *handler_of(const sc_op *op) {
  size_t family;
  const sc_step *step;
  for (family = 0; family < SC_COUNT(families); family++)
    for (step = families[family]; step->name; step++)
      if (*step->name == *op->name && strcmp(step->name, op->name) == 0) return step->run;
  return NULL;
}

static void run_step(const sc_op *op) {
  sc_handler *handler = handler_of(op);
  sc_line line;
  const char *function;
  long long value;
  int error;
  sc_step_line(&line, op, "result");
  value = handler ? handler(op, &line) : -1;
  error = errno;
  function = sc_take_refusal(error);
  if (SC_LOAD(sc_running.is_stopped)) return;
  if (handler && !SC_LOAD(sc_running.is_short) && sc_arg_int(op, "observe", 0)) {
    sc_line_int(&line, "value", value);
    if (value < 0) sc_line_errno(&line, error);
    sc_send_result(op, &line);
  } else if (value < 0) {
    sc_step_line(&line, op, "broken");
    if (handler) sc_line_errno(&line, error);
    else sc_line_int(&line, "unknown", 1);
    if (function) sc_line_text(&line, "function", function);
    if (SC_LOAD(sc_running.is_short)) sc_line_int(&line, "short", 1);
    sc_stop_job(&line);
  }
}

void sc_run_body(const sc_op *parent) {
  /* A handler's steps interrupt a call. */
  int outer_activity = sc_note_activity(SC_BUSY), outer_step = sc_note_step(0);
  const sc_op *op;
  if (parent != sc_running.job->header) SC_STORE(sc_running.has_nested, 1);
  for (op = parent + 1; op <= parent + parent->body && !SC_LOAD(sc_running.is_stopped); op += 1 + op->body) {
    sc_note_step((int)sc_arg_int(op, "step", 0));
    run_step(op);
  }
  sc_note_step(outer_step);
  sc_note_activity(outer_activity);
}

static void announce_job(const sc_job *previous) {
  char text[256];
  sc_line line;
  sc_line_start(&line, sc_running.job, "begin");
  if (sc_arg_text(sc_running.job->header, "label", text, sizeof text)) sc_line_text(&line, "label", text);
  if (previous) {
    sc_line_int(&line, "follows", sc_arg_int(previous->header, "number", 0));
    sc_arg_text(previous->line, "entry", text, sizeof text);
    sc_line_add(&line, ".");
    sc_line_add(&line, text);
  }
  sc_line_send(&line);
}

void sc_run_job(const sc_job *job, const sc_job *previous, int is_last) {
  sc_line line;
  sc_running.job = job;
  sc_running.run_body = sc_run_body;
  sc_running.is_stopped = sc_running.has_nested = sc_running.is_short = 0;
  sc_running.began = sc_port_now();
  announce_job(previous);
  if (sc_running.began < 0) sc_broke("the clock");
  sc_run_body(job->header);
  /* Timers and children first, since they raise signals. */
  sc_tidy_rounds();
  sc_tidy_timers();
  sc_tidy_processes();
  sc_tidy_devices();
  sc_tidy_children();
  sc_tidy_signals();
  sc_tidy_sockets();
  sc_tidy_links();
  sc_tidy_macros();
  sc_call_keep(NULL);
  if (!is_last) sc_forget_descriptors();
  sc_line_start(&line, job, "done");
  sc_line_send(&line);
}
