/* A child that goes on with its steps after exec. It hands itself a plan of those steps, and what it knows. */
#include "run.h"

#include "../engine.h"

#if !defined(SC_NO_FORK) && !defined(SC_NO_LINUX)
#define RESUMING "--after-exec"

static void add_plan_line(sc_line *plan, const sc_op *op) {
  sc_line_add(plan, op->name);
  sc_line_add(plan, " ");
  sc_line_add(plan, op->args);
  sc_line_add(plan, "\n");
}

static void run_body_after_exec(const sc_op *parent) {
  static char name[] = "probe", resuming[] = RESUMING;
  sc_line plan;
  char *arguments[] = {name, resuming, plan.text, NULL};
  const sc_op *op;
  plan.length = (size_t)(plan.is_cut = 0);
  sc_line_add(&plan, "selectcheck-plan");
  sc_line_int(&plan, "version", SC_PROTOCOL);
  sc_line_int(&plan, "began", sc_running.began);
  sc_line_int(&plan, "report", sc_report_fd);
  sc_line_int(&plan, "process", sc_running.process);
  sc_line_int(&plan, "channel", sc_channel_in_use);
  sc_line_slots(&plan);
  sc_line_capabilities(&plan);
  sc_line_add(&plan, "\ncase");
  sc_line_int(&plan, "number", sc_arg_int(sc_running.job->header, "number", 0));
  sc_line_int(&plan, "body", parent->body);
  sc_line_add(&plan, "\n");
  for (op = parent + 1; op <= parent + parent->body; op++) add_plan_line(&plan, op);
  add_plan_line(&plan, sc_running.job->line);
  sc_line_add(&plan, "run\n");
  plan.text[plan.length] = '\0';
  sc_note_activity(SC_UNSEEN);
  if (!plan.is_cut) execv("/proc/self/exe", arguments);
  sc_note_activity(SC_BUSY);
  sc_lacks("exec");
}

void sc_resume_after_exec(int argc, char **argv) {
  static char capabilities[SC_LINE_MAX / 8];
  const char *list;
  char *name = capabilities;
  sc_plan plan;
  sc_running.run_body_after_exec = run_body_after_exec;
  if (argc != 3 || strcmp(argv[1], RESUMING) != 0) return;
  if (sc_plan_parse(&plan, argv[2]) || plan.job_count != 1) _exit(1);
  for (list = sc_arg(plan.lines, "capabilities"); sc_next_item(&list, name, 32); name += 32)
    if (!sc_note_capability(name, name + 64 < capabilities + sizeof capabilities)) break;
  sc_restore_slots(sc_arg(plan.lines, "fds"));
  sc_channel_in_use = (sc_channel_kind)sc_arg_int(plan.lines, "channel", 0);
  sc_report_fd = (int)sc_arg_int(plan.lines, "report", 2);
  sc_running.began = sc_arg_int(plan.lines, "began", 0);
  sc_running.process = (long)sc_arg_int(plan.lines, "process", 0);
  sc_running.may_exit = 1;
  sc_running.job = plan.jobs;
  sc_running.run_body = sc_run_body;
  sc_watch_for_crashes();
  sc_run_body(plan.jobs->header);
  sc_tidy_processes();
  _exit(0);
}
#else
void sc_resume_after_exec(int argc, char **argv) { (void)argc, (void)argv; }
#endif
