/* A worker runs brief jobs one after another, which under an emulator saves most of a run's time. */
#include "run.h"

int sc_chains_on(const sc_job *job, const sc_job *end) {
  return job->chain && job + 1 < end && job[1].chain == job->chain;
}

int sc_has_overrun(const sc_job *job, long long nanoseconds) {
  return sc_arg(job->header, "brief") && nanoseconds > sc_arg_int(job->header, "brief", 0);
}

/* A descriptor that the call under test keeps would give the next job other numbers. */
static int lowest_free_descriptor(void) {
#ifndef SC_NO_DUP
  int fd = sc_report_fd < 0 ? -1 : dup(sc_report_fd);
  sc_abandon(fd);
  return fd;
#else
  return -1;
#endif
}

static int is_fit_for_more(int first_free) {
  /* A job that was stopped midway may have left anything. */
  if (sc_running.is_stopped || sc_has_overrun(sc_running.job, sc_job_time())) return 0;
  return lowest_free_descriptor() == first_free;
}

void sc_work(const sc_job *job, const sc_job *end) {
  int first_free = sc_chains_on(job, end) ? lowest_free_descriptor() : -1;
  sc_run_job(job, NULL, !sc_chains_on(job, end));
  for (; sc_chains_on(job, end) && is_fit_for_more(first_free); job++)
    sc_run_job(job + 1, job, !sc_chains_on(job + 1, end));
}
