#include "supervisor.h"

#ifndef SC_NO_FORK

/* A child's descriptor table is sized by the highest descriptor open at the fork. With this few
 * pipes, that is always the smallest table. */
#define MAX_CHILDREN 24
#define HEARTBEAT (250 * SC_NS_PER_MS)
#define GATHERING (3 * SC_NS_PER_MS)
#define MAX_NOISE_BYTES 2048
#define CHILD_REPORT_FD 2

typedef struct {
  pid_t pid; /* 0: the slot is free */
  int fd;    /* -1 once the child has closed its output */
  const sc_job *job;
  int job_done, killed;
  long long started, deadline;
  size_t noise_bytes, partial_length;
} child_slot;

static child_slot slots[MAX_CHILDREN];
static char partial_lines[MAX_CHILDREN][SC_LINE_MAX];
static char outbox[4 * SC_LINE_MAX];
static size_t outbox_length;
static const sc_job *jobs_end;
static int direct_output;
static volatile sig_atomic_t stopping;

static void stop_supervising(int number) {
  (void)number;
  stopping = 1;
}

static void on_termination(void (*handler)(int)) {
  signal(SIGTERM, handler);
  signal(SIGINT, handler);
  signal(SIGHUP, handler);
}

static int chains_on(const sc_job *job) { return job->chain && job + 1 < jobs_end && job[1].chain == job->chain; }

static void run_in_this_child(const sc_job *job) {
  sc_report_fd = CHILD_REPORT_FD;
  sc_job_process = getpid();
  sc_run_job(job);
}

/* A fork from a large program is slow, for its page tables and the faults that follow. Here the
 * job still gets a new process, with its own descriptors, signals and limits, but borrows this
 * one's memory while this one is suspended. Unless it ends tidily, this one ends the same way,
 * and the rest of the chain gets fresh memory. */
static void run_in_borrowed_memory(const sc_job *job) {
#ifndef SC_NO_LINUX
  static volatile int ended_tidily;
  pid_t child;
  int status;
  ended_tidily = 0;
  if ((child = vfork()) == 0) {
    sc_die_with_parent();
    run_in_this_child(job);
    ended_tidily = 1;
    _exit(0);
  }
  if (child > 0) {
    status = sc_reap(child);
    if (ended_tidily) return;
    if (WIFSIGNALED(status)) kill(getpid(), WTERMSIG(status));
    _exit(WEXITSTATUS(status));
  }
#endif
  run_in_this_child(job);
  _exit(0);
}

static void become_child(const sc_job *job, int ends[2]) {
  int at;
  setpgid(0, 0);
  on_termination(SIG_DFL);
  for (at = 0; at < MAX_CHILDREN; at++)
    if (slots[at].pid && slots[at].fd >= 0) close(slots[at].fd);
  /* Whatever an emulator prints lands in this job's pipe too. Direct output goes around the
   * supervisor, so that it is not lost when a job takes the whole target down. */
  dup2(direct_output ? 1 : ends[1], CHILD_REPORT_FD);
  dup2(ends[1], 1);
  close(ends[0]);
  close(ends[1]);
  if (!chains_on(job)) run_in_this_child(job);
  else
    do run_in_borrowed_memory(job);
    while (chains_on(job++));
  _exit(0);
}

static void watch_job(child_slot *slot, const sc_job *job) {
  slot->job = job;
  slot->job_done = 0;
  slot->noise_bytes = 0;
  slot->deadline = sc_now() + sc_arg_int(job->header, "deadline", SC_NS_PER_S);
}

static void flush_output(void) {
  if (sc_write_all(1, outbox, outbox_length) < 0) stopping = 1;
  outbox_length = 0;
}

static void pass_on(const char *text, size_t length) {
  if (outbox_length + length > sizeof outbox) flush_output();
  memcpy(outbox + outbox_length, text, length);
  outbox_length += length;
}

static void send_or_stop(sc_line *line) {
  flush_output();
  if (sc_line_send(line) < 0) stopping = 1;
}

static void start_child(child_slot *slot, const sc_job *job) {
  int ends[2] = {-1, -1};
  pid_t pid = pipe(ends) < 0 ? -1 : sc_fork();
  if (pid == 0) become_child(job, ends);
  if (pid < 0) {
    int error = errno;
    sc_line line;
    do {
      sc_line_start(&line, job, "died");
      sc_line_errno(&line, error);
      send_or_stop(&line);
    } while (chains_on(job++));
    close(ends[0]);
  } else {
    memset(slot, 0, sizeof *slot);
    slot->pid = pid;
    slot->fd = ends[0];
    slot->started = sc_now();
    watch_job(slot, job);
  }
  close(ends[1]);
}

static void report_noise(child_slot *slot, const char *text, size_t length) {
  size_t room = MAX_NOISE_BYTES - slot->noise_bytes;
  sc_line line;
  if (length > room) length = room;
  if (length == 0) return;
  slot->noise_bytes += length;
  sc_line_start(&line, slot->job, "noise");
  sc_line_bytes(&line, "text", text, length);
  send_or_stop(&line);
}

static char *find_marker(char *text, char *end) {
  for (; end - text >= (ptrdiff_t)sizeof SC_MARKER; text++)
    if (memcmp(text, SC_MARKER, sizeof SC_MARKER - 1) == 0) return text;
  return end;
}

static int is_of_kind(const char *marker, const char *end, const char *kind) {
  const char *subject = marker + sizeof SC_MARKER - 1;
  const char *space = memchr(subject, ' ', (size_t)(end - subject));
  return space && (size_t)(end - space) > strlen(kind) && memcmp(space + 1, kind, strlen(kind)) == 0;
}

/* Passes on the whole lines in `text`, wrapping what is not the probe's. Returns what is left. */
static size_t forward_lines(child_slot *slot, char *text, size_t length) {
  char *line = text, *unsent = text, *end = text + length, *newline;
  for (; (newline = memchr(line, '\n', (size_t)(end - line))); line = newline + 1) {
    char *marker = find_marker(line, newline);
    if (marker != line || marker == newline) {
      pass_on(unsent, (size_t)(line - unsent));
      report_noise(slot, line, (size_t)(marker - line));
      unsent = marker == newline ? newline + 1 : marker;
    }
    if (marker == newline) continue;
    if (is_of_kind(marker, newline, "done ")) slot->job_done = 1;
    else if (is_of_kind(marker, newline, "begin ") && slot->job_done && chains_on(slot->job))
      watch_job(slot, slot->job + 1);
  }
  pass_on(unsent, (size_t)(line - unsent));
  memmove(text, line, (size_t)(end - line));
  return (size_t)(end - line);
}

static void close_output(child_slot *slot) {
  report_noise(slot, partial_lines[slot - slots], slot->partial_length);
  close(slot->fd);
  slot->fd = -1;
}

static void read_child(child_slot *slot) {
  char *text = partial_lines[slot - slots];
  ssize_t count = read(slot->fd, text + slot->partial_length, SC_LINE_MAX - slot->partial_length);
  if (count < 0 && (errno == EINTR || errno == EAGAIN)) return;
  if (count <= 0) {
    close_output(slot);
    return;
  }
  slot->partial_length = forward_lines(slot, text, slot->partial_length + (size_t)count);
  if (slot->partial_length == SC_LINE_MAX) {
    /* The end may hold the start of an observation. */
    report_noise(slot, text, SC_LINE_MAX / 2);
    memmove(text, text + SC_LINE_MAX / 2, SC_LINE_MAX / 2);
    slot->partial_length = SC_LINE_MAX / 2;
  }
}

static void kill_child(child_slot *slot) {
  kill(-slot->pid, SIGKILL);
  kill(slot->pid, SIGKILL);
  slot->killed = 1;
  if (slot->fd >= 0) close_output(slot);
}

static void collect_child(child_slot *slot) {
  int status = 0;
  sc_line line;
  if (waitpid(slot->pid, &status, WNOHANG) == 0) return;
  slot->pid = 0;
  if (!slot->job_done) {
    sc_line_start(&line, slot->job, "died");
    if (slot->killed) {
      sc_line_int(&line, "hung", 1);
    } else if (WIFSIGNALED(status)) {
      sc_line_key(&line, "signal");
      sc_line_add_signal(&line, WTERMSIG(status));
    } else {
      sc_line_int(&line, "exit", WEXITSTATUS(status));
    }
    send_or_stop(&line);
  }
  if (chains_on(slot->job)) start_child(slot, slot->job + 1);
}

static void attend_to_children(int most_milliseconds) {
  struct pollfd watched[MAX_CHILDREN];
  child_slot *owner[MAX_CHILDREN], *slot;
  int at, count = 0;
  long long now;
  for (slot = slots; slot < slots + MAX_CHILDREN; slot++) {
    if (slot->pid && slot->fd < 0) most_milliseconds = most_milliseconds ? 1 : 0;
    if (!slot->pid || slot->fd < 0) continue;
    watched[count].fd = slot->fd;
    watched[count].events = POLLIN;
    watched[count].revents = 0;
    owner[count++] = slot;
  }
  /* Read before the poll: a child is overdue only if it was silent after its deadline. */
  now = sc_now();
  poll(watched, (nfds_t)count, most_milliseconds);
  for (at = 0; at < count; at++)
    if (watched[at].revents) read_child(owner[at]);
  for (slot = slots; slot < slots + MAX_CHILDREN; slot++) {
    if (slot->pid && slot->fd < 0) collect_child(slot);
    if (slot->pid && !slot->killed && now > slot->deadline) kill_child(slot);
  }
}

/* With a stagger, a child that has run for that long is taken to be asleep, and no longer counts. */
static child_slot *slot_to_fill(long long most_active, long long stagger, int *running) {
  child_slot *slot, *free_slot = NULL;
  long long now = sc_now(), active = 0;
  *running = 0;
  for (slot = slots; slot < slots + MAX_CHILDREN; slot++) {
    if (!slot->pid && !free_slot) free_slot = slot;
    *running += slot->pid != 0;
    active += slot->pid && (!stagger || now - slot->started < stagger);
  }
  return active < most_active ? free_slot : NULL;
}

int sc_supervise(const sc_plan *plan) {
  long long most_active = sc_arg_int(plan->lines, "jobs", 1), stagger = sc_arg_int(plan->lines, "stagger", 0);
  long long next_heartbeat = sc_now() + HEARTBEAT;
  const sc_job *next = plan->jobs;
  child_slot *slot;
  jobs_end = plan->jobs + plan->job_count;
  direct_output = (int)sc_arg_int(plan->lines, "direct", 0);
  on_termination(stop_supervising);
  while (!stopping) {
    int running, starting;
    slot = slot_to_fill(most_active, stagger, &running);
    if (next == jobs_end && !running) break;
    if ((starting = slot && next < jobs_end)) {
      start_child(slot, next);
      while (chains_on(next++)) continue;
    }
    /* Waking for every line would cost more than the cases do, so lines are left to gather. */
    if (!starting && running > 2) sc_sleep(GATHERING);
    attend_to_children(starting ? 0 : 20);
    flush_output();
    /* The harness learns that the target lives, and the probe that the harness does. */
    if (sc_now() > next_heartbeat) {
      sc_line line;
      sc_line_start(&line, NULL, "alive");
      send_or_stop(&line);
      next_heartbeat = sc_now() + HEARTBEAT;
    }
  }
  for (slot = slots; slot < slots + MAX_CHILDREN; slot++) {
    if (!slot->pid) continue;
    kill_child(slot);
    sc_reap(slot->pid);
  }
  return -stopping;
}

#else
int sc_supervise(const sc_plan *plan) {
  (void)plan;
  return -1;
}
#endif
