/* Goes through the trials, and notes what the target has, what it lacks, and what is broken. */
#include "run.h"

static const sc_trial *const trial_tables[] = {sc_descriptor_trials, sc_concurrency_trials, sc_system_trials, sc_stub_trials};

static const sc_trial *trial_at(int index) {
  const sc_trial *trial;
  size_t table;
  for (table = 0; table < SC_COUNT(trial_tables); table++)
    for (trial = trial_tables[table]; trial->capability; trial++)
      if (index-- == 0) return trial;
  return NULL;
}

/* Of several ways to one capability, the first that works is taken. */
static int is_due(const sc_trial *trial) {
  return !sc_has_capability(trial->capability) && (!trial->needs || sc_has_capability(trial->needs));
}

static void accept_trial(const sc_trial *trial) {
  sc_note_capability(trial->capability, 1);
  if (strcmp(trial->capability, "channels") == 0) sc_channel_in_use = (sc_channel_kind)trial->argument;
}

static int try_one(int index) { return trial_at(index)->works(trial_at(index)->argument) != 0; }

/* A fork is dear on some targets, so one child goes on while the answer is yes. Returns where it stopped. */
static int try_until_refused(int index) {
  const sc_trial *trial;
  for (; (trial = trial_at(index)); index++) {
    if (!is_due(trial)) continue;
    if (!try_one(index)) break;
    accept_trial(trial);
  }
  return index;
}

/* After a child has died, each trial has one of its own, until it is known which breaks. Returns where to go on. */
static int try_singly(int index) {
  const sc_trial *trial;
  for (; (trial = trial_at(index)); index++) {
    sc_breakdown breakdown;
    int answer = is_due(trial) ? sc_try_apart(try_one, index, 1, &breakdown) : 0;
    if (answer == SC_TRIAL_BROKE) answer = sc_try_apart(try_one, index, 2, &breakdown);
    if (answer == 1) accept_trial(trial);
    if (answer != SC_TRIAL_BROKE) continue;
    sc_note_breakdown(trial->capability, breakdown);
    return index + 1;
  }
  return index;
}

static void try_all(void) {
  int index = 0;
  while (trial_at(index)) {
    sc_breakdown breakdown;
    int refused = sc_try_apart(try_until_refused, index, 1, &breakdown);
    for (; index < refused; index++)
      if (is_due(trial_at(index))) accept_trial(trial_at(index));
    index = refused == SC_TRIAL_BROKE ? try_singly(index) : refused + 1;
  }
}

/* What could not be tried because of a broken capability is broken too, and not absent. */
static void pass_on_breakdown(const char *from, const char *to) {
  if (sc_breakdown_of(from)) sc_note_breakdown(to, sc_breakdown_of(from));
}

/* A worker's output comes through a channel that has an end of file. To read several, the supervisor needs
 * non-blocking reads, or else poll, and to end one it needs kill. */
static int can_supervise(void) {
  return sc_channel_in_use < SC_BY_UDP && sc_has_capability("dup") && sc_has_capability("kill") &&
         (sc_has_capability("nonblocking") || sc_has_capability("poll"));
}

void sc_survey(int has_scratch) {
  sc_breakdown breakdown;
  const sc_trial *trial;
  int index, forks = sc_try_fork(&breakdown);
  if (forks == SC_TRIAL_BROKE) sc_note_breakdown("fork", breakdown);
  sc_note_capability("files", has_scratch);
  try_all();
  for (index = 0; (trial = trial_at(index)); index++)
    if (trial->needs) pass_on_breakdown(trial->needs, trial->capability);
  sc_note_capability("fork", forks == 1 && can_supervise());
  pass_on_breakdown("channels", "fork");
  pass_on_breakdown("dup", "fork");
  pass_on_breakdown("kill", "fork");
  /* Only with a second thread or process can anything happen during a call. */
  sc_note_capability("concurrency", sc_has_capability("fork") || sc_has_capability("threads"));
  pass_on_breakdown("threads", "concurrency");
  pass_on_breakdown("fork", "concurrency");
#ifndef SC_NO_LINUX
  sc_note_capability("linux", 1);
#endif
  sc_note_capability("exec", sc_running.run_body_after_exec != NULL); /* a case may still find that it fails */
  sc_note_capability("fortify", sc_macros_are_fortified());
}

/* The calls under test are absent only if they answer a plain ENOSYS. Anything else is for the cases to find. */
static int answers_enosys(int index) {
  int64_t zero_timeout[2] = {0, 0};
  sc_arguments arguments;
  memset(&arguments, 0, sizeof arguments);
  arguments.timeout = zero_timeout;
  arguments.instance = -1;
  return sc_entry_at(index)->call(&arguments) < 0 && errno == ENOSYS;
}

/* Tried when a job first asks, since each trial costs a process. */
int sc_is_unimplemented(const sc_entry *entry) {
  static unsigned char is_tried[SC_MOST_ENTRIES], answers[SC_MOST_ENTRIES];
  sc_breakdown breakdown;
  int index = 0;
  if (entry->kind == SC_LIBC) return 0;
  while (sc_entry_at(index) != entry) index++;
  if (!is_tried[index]) answers[index] = sc_try_apart(answers_enosys, index, 1, &breakdown) == 1;
  is_tried[index] = 1;
  return answers[index];
}

#ifndef SC_NO_EVENTS
static int lacks_epoll_create(int flags) {
  long fd = syscall(__NR_epoll_create1, (long)flags);
  sc_abandon((int)fd);
  return fd < 0 && errno == ENOSYS;
}
#endif

int sc_has_family(const sc_family *family) {
  if (!family->needs || sc_has_capability(family->needs)) return 1;
#ifndef SC_NO_EVENTS
  {
    static int is_tried, is_there;
    sc_breakdown breakdown;
    if (!is_tried) is_there = sc_breakdown_of("epoll") || sc_try_apart(lacks_epoll_create, 0, 1, &breakdown) != 1;
    is_tried = 1;
    return is_there;
  }
#else
  return 0;
#endif
}
