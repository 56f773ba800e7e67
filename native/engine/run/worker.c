/* A worker runs brief jobs one after another, which under an emulator saves most of a run's time. */
#include "run.h"

int sc_chains_on(const sc_job *job, const sc_job *end) {
  return job->chain && job + 1 < end && job[1].chain == job->chain;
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

void sc_work(const sc_job *job, const sc_job *end) {
  int first_free = sc_chains_on(job, end) ? lowest_free_descriptor() : -1;
  sc_run_job(job, NULL, !sc_chains_on(job, end));
  /* A job that was stopped midway may have left anything. */
  for (; sc_chains_on(job, end) && !sc_running.is_stopped && lowest_free_descriptor() == first_free; job++)
    sc_run_job(job + 1, job, !sc_chains_on(job + 1, end));
}
