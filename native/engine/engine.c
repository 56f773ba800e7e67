#include "engine.h"
#include "capabilities.h"
#include "entries.h"
#include "supervisor.h"

static void say(const char *kind, const char *fields) {
  sc_line line;
  sc_line_start(&line, NULL, kind);
  if (*fields) sc_line_add(&line, " ");
  sc_line_add(&line, fields);
  sc_line_send(&line);
}

static int is_runnable(const sc_job *job) {
  const char *needs = sc_arg(job->header, "needs");
  char capability[32];
  sc_line line;
  if (!sc_entry_of(job)) return 0;
  while (sc_next_item(&needs, capability, sizeof capability)) {
    if (sc_has_capability(capability)) continue;
    sc_line_start(&line, job, "unable");
    sc_line_text(&line, "lacks", capability);
    sc_line_send(&line);
    return 0;
  }
  return 1;
}

static void keep_runnable_jobs(sc_plan *plan, int first_case) {
  int at, count = 0;
  for (at = 0; at < plan->job_count; at++) {
    sc_job job = plan->jobs[at];
    if (sc_arg_int(job.header, "number", 0) < first_case || !is_runnable(&job)) continue;
    plan->jobs[count++] = job;
  }
  plan->job_count = count;
}

/* Without fork, only a new launch gives a fresh process. A bundle has nobody to launch it again,
 * so it tidies up and goes on. */
static int run_in_this_process(const sc_plan *plan) {
  int at, count = sc_arg_int(plan->lines, "unattended", 0) ? plan->job_count : plan->job_count > 0;
  for (at = 0; at < count; at++) {
    sc_run_job(&plan->jobs[at]);
    sc_default_limits();
  }
  return 0;
}

/* A closed 0 or 2 would hand its number to the first descriptor that a case opens. */
static void open_standard_descriptors(void) {
  int fd;
  for (fd = 0; fd <= 2; fd += 2)
    if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0) dup2(1, fd);
}

int sc_serve(char *plan_text, int first_case) {
  sc_plan plan;
  const char *error = sc_plan_parse(&plan, plan_text);
  int at, status = -1;
  if (error) {
    sc_line line;
    sc_line_start(&line, NULL, "refused");
    sc_line_int(&line, "line", plan.error_line);
    sc_line_text(&line, "cause", error);
    sc_line_send(&line);
  } else {
    open_standard_descriptors();
    sc_default_signals();
    sc_default_limits();
    sc_say_hello(sc_scratch_open() == 0);
    for (at = 1; at < plan.line_count; at += 1 + plan.lines[at].body)
      if (strcmp(plan.lines[at].name, "echo") == 0) say("echo", plan.lines[at].args);
    sc_count_foreign_descriptors();
    keep_runnable_jobs(&plan, first_case);
    status = sc_has_capability("fork") ? sc_supervise(&plan) : run_in_this_process(&plan);
    sc_scratch_close();
    if (status == 0) say("bye", "");
  }
  sc_plan_free(&plan);
  return status != 0;
}
