/* One launch of the probe, from its plan to its goodbye. */
#include "run.h"

#include "../engine.h"

static void say(const char *kind, const char *fields) {
  sc_line line;
  sc_line_start(&line, NULL, kind);
  if (*fields) sc_line_add(&line, " ");
  sc_line_add(&line, fields);
  sc_line_send(&line);
}

static int refuse(int line_number, const char *cause) {
  sc_line line;
  sc_line_start(&line, NULL, "refused");
  sc_line_int(&line, "line", line_number);
  sc_line_text(&line, "cause", cause);
  sc_line_send(&line);
  return -1;
}

static int turn_down(const sc_job *job, const char *key, const char *value) {
  sc_line line;
  sc_line_start(&line, job, "unable");
  sc_line_text(&line, key, value);
  sc_line_breakdown(&line, value);
  sc_line_send(&line);
  return 0;
}

static int is_runnable(const sc_job *job) {
  const sc_entry *entry = sc_entry_of(job);
  const char *needs = sc_arg(job->header, "needs");
  char capability[32];
  if (!entry) return 0;
  if (!sc_has_family(entry->family)) return turn_down(job, "lacks", entry->family->needs);
  if (entry->kind == SC_LEFT_OUT) return turn_down(job, "lacks", entry->name);
  if (entry->kind == SC_UNLINKED) return turn_down(job, "missing", "unlinked");
  if (entry->kind == SC_ABSENT || sc_is_unimplemented(entry))
    return turn_down(job, "missing", entry->kind == SC_RAW || entry->kind == SC_ABSENT ? "unimplemented" : "optional");
  while (sc_next_item(&needs, capability, sizeof capability))
    if (!sc_has_capability(capability)) return turn_down(job, "lacks", capability);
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
 * so it goes on as it is. */
static int run_in_this_process(const sc_plan *plan) {
  const sc_job *job, *end = plan->jobs + plan->job_count;
  sc_running.may_exit = !sc_arg_int(plan->lines, "unattended", 0);
  if (sc_running.may_exit && plan->job_count > 0) sc_work(plan->jobs, end);
  for (job = plan->jobs; !sc_running.may_exit && job < end; job++) {
    sc_run_job(job, NULL, 0);
    sc_default_limits();
  }
  return 0;
}

static int run_jobs(const sc_plan *plan) {
  sc_watch_for_crashes();
#ifndef SC_NO_FORK
  if (sc_has_capability("fork")) {
    if (sc_arg_int(plan->lines, "rehearse", 0)) sc_rehearse();
    return sc_supervise(plan);
  }
#endif
  return run_in_this_process(plan);
}

static int carry_out(sc_plan *plan, int first_case, long long tick) {
  int at, status;
  sc_default_signals();
  sc_default_limits();
  sc_survey(sc_scratch_open() == 0);
  sc_say_hello(tick, sc_ran_short());
  for (at = 1; at < plan->line_count; at += 1 + plan->lines[at].body)
    if (strcmp(plan->lines[at].name, "echo") == 0) say("echo", plan->lines[at].args);
  sc_note_foreign_descriptors();
  keep_runnable_jobs(plan, first_case);
  status = run_jobs(plan);
  sc_scratch_close();
  if (status == 0) say("bye", "");
  return status;
}

/* The clock is measured once the process is as usual, since timer slack would show in it. */
static long long start_port(void) {
  long long declared_tick = sc_port_start();
  sc_settle_in();
  return declared_tick;
}

int sc_serve(char *plan_text, int first_case) {
  long long declared_tick = start_port(), tick = declared_tick < 0 ? -1 : sc_real_tick(declared_tick);
  sc_plan plan;
  const char *error = sc_plan_parse(&plan, plan_text);
  int status;
  if (error) status = refuse(plan.error_line, error);
  else if (declared_tick < 0) status = refuse(0, "the port did not start; the default one needs CLOCK_MONOTONIC");
  else if (tick < 0) status = refuse(0, "the clock stands still, or goes back");
  else status = carry_out(&plan, first_case, tick);
  sc_plan_free(&plan);
  return status != 0;
}
