/* Starts workers, and ends those that overrun. */
#include "run.h"

#ifndef SC_NO_FORK

/* A child's descriptor table is sized by the highest descriptor open at the fork. With this few
 * channels, that is always the smallest table. */
#define MAX_WORKERS 24
#define HEARTBEAT (250 * SC_NS_PER_MS)
#define WORKER_REPORT_FD 2
/* A fault that makes one job wait out its timeout does so to its neighbours too. This many then run side by side. */
#define JOBS_UNCHAINED 8

typedef struct {
  pid_t pid; /* 0: the place is free */
  int killed;
  long long started;
  sc_relay relay;
} worker;

static worker workers[MAX_WORKERS];
static char partial_lines[MAX_WORKERS][SC_LINE_MAX];
static sc_job *jobs_begin, *jobs_end, *next_job;
static int direct_output;
static volatile sig_atomic_t stopping;

static void stop_supervising(int number) {
  (void)number;
  stopping = 1;
}

static void on_termination(void (*handler)(int)) {
  sc_set_disposition(SIGTERM, handler, 0);
  sc_set_disposition(SIGINT, handler, 0);
  sc_set_disposition(SIGHUP, handler, 0);
}

void sc_note_stopped(pid_t pid) {
  worker *w;
  for (w = workers; w < workers + MAX_WORKERS; w++)
    if (!pid || w->pid == pid) w->relay.was_stopped = 1;
}

static void become_worker(const sc_job *job, int ends[2]) {
  worker *other;
  setpgid(0, 0);
  on_termination(SIG_DFL);
  sc_watch_for_stops(0);
  for (other = workers; other < workers + MAX_WORKERS; other++)
    if (other->pid && other->relay.fd >= 0) close(other->relay.fd);
  /* Whatever an emulator prints lands in this worker's channel too. Direct output goes around the
   * supervisor, so that it is not lost when a job takes the whole target down. */
  dup2(direct_output ? 1 : ends[1], WORKER_REPORT_FD);
  dup2(ends[1], 1);
  close(ends[0]);
  close(ends[1]);
  sc_report_fd = WORKER_REPORT_FD;
  sc_running.process = getpid();
  sc_running.may_exit = 1;
  sc_work(job, jobs_end);
  _exit(0);
}

static void report_unstarted(const sc_job *job, int error) {
  sc_line line;
  do {
    sc_line_start(&line, job, "died");
    sc_line_errno(&line, error);
    sc_relay_send(&line);
  } while (sc_chains_on(job++, jobs_end));
}

static void start_worker(worker *place, const sc_job *job) {
  int ends[2] = {-1, -1};
  pid_t pid;
  sc_clear_board((int)(place - workers));
  pid = sc_open_channel(sc_channel_in_use, ends) < 0 ? -1 : sc_fork();
  if (pid == 0) {
    sc_take_board((int)(place - workers));
    become_worker(job, ends);
  }
  if (pid < 0) {
    report_unstarted(job, errno);
    sc_abandon(ends[0]);
  } else {
    memset(place, 0, sizeof *place);
    place->pid = pid;
    place->started = place->relay.heard = sc_port_now();
    place->relay.fd = ends[0];
    place->relay.end = jobs_end;
    place->relay.partial = partial_lines[place - workers];
    sc_relay_follow(&place->relay, job);
    if (sc_has_capability("nonblocking")) sc_set_nonblocking(ends[0], 1);
  }
  sc_abandon(ends[1]);
}

static void kill_worker(worker *w) {
  kill(-w->pid, SIGKILL);
  kill(w->pid, SIGKILL);
  w->killed = 1;
  if (w->relay.fd >= 0) sc_relay_close(&w->relay);
}

/* Puts the jobs that the worker did not get to back in the queue. */
static void give_back_chain(worker *w) {
  sc_job *first = jobs_begin + (w->relay.job - jobs_begin) + 1, *end = first, *job;
  int has_overrun = sc_has_overrun(w->relay.job, sc_port_now() - w->relay.began);
  while (sc_chains_on(end - 1, w->relay.end)) end++;
  w->relay.end = first;
  for (job = first; job < end; job++) {
    job->is_taken = 0;
    if (has_overrun && job < first + JOBS_UNCHAINED) job->chain = 0;
  }
  if (first < end && first < next_job) next_job = first;
}

/* A worker takes no job after one that overran, so those behind it need not wait for that one to end. */
static int has_stalled(const sc_relay *relay, long long now) {
  return relay->is_in_job && sc_chains_on(relay->job, relay->end) && sc_has_overrun(relay->job, now - relay->heard);
}

static void start_next_chain(worker *place) {
  start_worker(place, next_job);
  do next_job->is_taken = 1;
  while (sc_chains_on(next_job++, jobs_end));
  while (next_job < jobs_end && next_job->is_taken) next_job++;
}

static void collect_worker(worker *w) {
  int status = 0;
  sc_line line;
  if (waitpid(w->pid, &status, WNOHANG) == 0) return;
  w->pid = 0;
  if (!w->relay.job_done) {
    sc_report_board((int)(w - workers), w->relay.job, status, w->killed);
    sc_line_start(&line, w->relay.job, "died");
    if (w->killed) {
      sc_line_int(&line, "hung", 1);
    } else if (WIFSIGNALED(status)) {
      sc_line_key(&line, "signal");
      sc_line_add_signal(&line, WTERMSIG(status));
    } else {
      sc_line_int(&line, "exit", WEXITSTATUS(status));
    }
    sc_relay_send(&line);
  }
  give_back_chain(w);
}

/* poll is under test, so each channel is non-blocking and is simply tried, wherever that can be done. */
static void read_workers(worker *const *talking, int count) {
  int at;
#ifndef SC_NO_POLL
  if (!sc_has_capability("nonblocking")) {
    struct pollfd watched[MAX_WORKERS];
    memset(watched, 0, sizeof watched);
    for (at = 0; at < count; at++) watched[at].fd = talking[at]->relay.fd, watched[at].events = POLLIN;
    poll(watched, (nfds_t)count, 0);
    for (at = 0; at < count; at++)
      if (watched[at].revents) sc_relay_read(&talking[at]->relay);
    return;
  }
#endif
  for (at = 0; at < count; at++) sc_relay_read(&talking[at]->relay);
}

/* `now` is from before the reading: a worker is overdue only if it was silent after its deadline. */
static void attend_to_workers(long long now) {
  worker *talking[MAX_WORKERS], *w;
  int count = 0;
  for (w = workers; w < workers + MAX_WORKERS; w++)
    if (w->pid && w->relay.fd >= 0) talking[count++] = w;
  read_workers(talking, count);
  for (w = workers; w < workers + MAX_WORKERS; w++) {
    if (w->pid && w->relay.fd < 0) collect_worker(w);
    if (w->pid && has_stalled(&w->relay, now)) give_back_chain(w);
    if (w->pid && !w->killed && now > w->relay.deadline) kill_worker(w);
  }
}

/* With a stagger, a worker that has run for that long is taken to be asleep, and no longer counts. */
static worker *place_to_fill(long long most_active, long long stagger, long long now, int *running) {
  worker *w, *free_place = NULL;
  long long active = 0;
  *running = 0;
  for (w = workers; w < workers + MAX_WORKERS; w++) {
    if (!w->pid && !free_place) free_place = w;
    *running += w->pid != 0;
    active += w->pid && (!stagger || now - w->started < stagger);
  }
  return active < most_active ? free_place : NULL;
}

/* The longer that every worker has been silent, the less likely it is that one is about to speak. */
static long long pause_between_turns(long long gathering, int running, long long now) {
  long long least = running > 2 ? gathering : gathering / 4, pause = 4 * gathering;
  const worker *w;
  for (w = workers; w < workers + MAX_WORKERS; w++)
    if (w->pid && (now - w->relay.heard) / 8 < pause) pause = (now - w->relay.heard) / 8;
  return pause > least ? pause : least;
}

static void sleep_between_turns(long long pause) {
  sc_sleep(pause);
  sc_keep_time(pause);
}

int sc_supervise(const sc_plan *plan) {
  long long most_active = sc_arg_int(plan->lines, "jobs", 1), stagger = sc_arg_int(plan->lines, "stagger", 0);
  long long gathering = sc_arg_int(plan->lines, "gathering", SC_NS_PER_MS);
  long long next_heartbeat = sc_port_now() + HEARTBEAT, next_reading = 0;
  worker *w;
  next_job = jobs_begin = plan->jobs;
  jobs_end = plan->jobs + plan->job_count;
  direct_output = (int)sc_arg_int(plan->lines, "direct", 0);
  on_termination(stop_supervising);
  sc_watch_for_stops(1);
  while (!stopping) {
    /* Read once a turn, since in some sandboxes the clock is a system call. */
    long long now = sc_keep_time(0);
    int running, starting;
    w = place_to_fill(most_active, stagger, now, &running);
    if (next_job == jobs_end && !running) break;
    if ((starting = w && next_job < jobs_end)) start_next_chain(w);
    /* Waking for every line would cost more than the cases do, so lines are left to gather. */
    if (starting && now < next_reading) continue;
    if (!starting) sleep_between_turns(pause_between_turns(gathering, running, now));
    attend_to_workers(now);
    sc_end_turn();
    next_reading = now + gathering;
    /* The harness learns that the target lives, and the probe that the harness does. */
    if (now > next_heartbeat) {
      sc_line line;
      sc_line_start(&line, NULL, "alive");
      sc_relay_send(&line);
      next_heartbeat = now + HEARTBEAT;
    }
    if (sc_relay_flush() < 0) stopping = 1;
  }
  for (w = workers; w < workers + MAX_WORKERS; w++) {
    if (!w->pid) continue;
    kill_worker(w);
    sc_reap(w->pid);
  }
  return -stopping;
}

#endif
