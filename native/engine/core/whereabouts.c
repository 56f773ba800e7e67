/* What each thread and process of a job is doing, so that a crash or a hang is laid on the step that was running.
 * Noting it costs a store to memory. It is printed only when the job dies. */
#include "core.h"

#ifdef SC_WHEREABOUTS

#if defined(SC_PTHREADS) && defined(__GLIBC__)
/* In the addon, glibc would otherwise call malloc when a thread first uses one. */
#define THREAD_LOCAL __thread __attribute__((tls_model("initial-exec")))
#elif defined(SC_PTHREADS)
#define THREAD_LOCAL __thread
#else
#define THREAD_LOCAL
#endif

static const int crash_signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP, SIGSYS};

static sc_board *board_in_use;
static int is_watching;
/* A thread that has no post on a board keeps its notes to itself. */
static THREAD_LOCAL sc_post *post_on_board;
static THREAD_LOCAL sc_post private_post;

static sc_post *own_post(void) { return post_on_board ? post_on_board : &private_post; }

int sc_note_activity(int activity) {
  sc_post *own = own_post();
  int former = own->activity;
  own->activity = activity;
  return former;
}

int sc_note_step(int step) {
  sc_post *own = own_post();
  int former = own->step;
  own->step = step;
  return former;
}

void sc_arrive(const sc_op *op) {
  int at;
  post_on_board = NULL;
  for (at = 0; board_in_use && !post_on_board && at < SC_POSTS; at++)
    if (!__atomic_exchange_n(&board_in_use->posts[at].is_taken, 1, __ATOMIC_SEQ_CST)) post_on_board = &board_in_use->posts[at];
  sc_note_step(op ? (int)sc_arg_int(op, "step", 0) : 0);
  sc_note_activity(SC_BUSY);
}

void sc_leave(void) {
  sc_note_activity(SC_IDLE);
  if (post_on_board) SC_STORE(post_on_board->is_taken, 0);
  post_on_board = NULL;
}

void sc_use_board(sc_board *board) {
  board_in_use = board;
  sc_arrive(NULL);
}

#ifndef SC_NO_FORK
/* The child's post is taken first, so that it never works in its parent's. */
pid_t sc_fork_for(const sc_op *op) {
  sc_post *parents = post_on_board;
  pid_t child;
  sc_arrive(op);
  if ((child = sc_fork()) == 0) return 0;
  if (child < 0) sc_leave();
  post_on_board = parents;
  return child;
}
#endif

static int is_crash_signal(int number) {
  size_t at;
  for (at = 0; at < SC_COUNT(crash_signals); at++)
    if (crash_signals[at] == number) return 1;
  return 0;
}

static void describe_post(sc_line *line, const sc_job *job, const sc_post *post, int has_hung) {
  /* One that hangs as it tells of a crash has left the call. */
  int is_in_call = post->activity == SC_CALLING || (post->activity == SC_CRASHED_IN_CALL && !has_hung);
  sc_line_start(line, job, "running");
  if (post->step) sc_line_int(line, "step", post->step);
  sc_line_int(line, "call", is_in_call);
}

SC_HANDLER_ENTRY void sc_on_crash(int number) {
  sc_post *own = own_post();
  sc_line line;
  /* The board is marked first, since printing may be the very thing that crashes. */
  own->activity = own->activity == SC_CALLING ? SC_CRASHED_IN_CALL : SC_CRASHED;
  /* Some systems ignore SA_RESETHAND. */
  sc_set_disposition(number, SIG_DFL, 0);
  describe_post(&line, sc_running.job, own, 0);
  sc_line_key(&line, "signal");
  sc_line_add_signal(&line, number);
  sc_line_send(&line);
  raise(number);
}

void sc_watch_for_crashes(void) {
  size_t at;
  is_watching = sc_has_capability("signals");
  for (at = 0; is_watching && at < SC_COUNT(crash_signals); at++)
    sc_set_disposition(crash_signals[at], sc_on_crash, (int)(SA_RESETHAND | SA_NODEFER));
}

/* A signal that the case itself sends is meant for the waiter, and stays in the set. */
void sc_remove_crash_signals(sigset_t *set) {
  const sc_op *header = sc_running.job->header, *op;
  char name[24];
  size_t at;
  for (at = 0; at < SC_COUNT(crash_signals); at++) sigdelset(set, crash_signals[at]);
  for (op = header + 1; op <= header + header->body; op++)
    if (sc_arg_text(op, "signal", name, sizeof name) && is_crash_signal(sc_signal_number(name)))
      sigaddset(set, sc_signal_number(name));
}

/* Of the posts with this activity, the one in the innermost step. */
static const sc_post *innermost(const sc_board *board, int activity) {
  const sc_post *post, *found = NULL;
  for (post = board->posts; post < board->posts + SC_POSTS; post++)
    if (post->activity == activity && (!found || post->step > found->step)) found = post;
  return found;
}

static const sc_post *post_of_death(const sc_board *board, int signal_number, int has_hung) {
  const sc_post *crashed = innermost(board, SC_CRASHED);
  const sc_post *busy = innermost(board, SC_BUSY), *calling = innermost(board, SC_CALLING);
  if (crashed || (crashed = innermost(board, SC_CRASHED_IN_CALL))) return crashed;
  if (innermost(board, SC_UNSEEN)) return NULL;
  /* A call may well be waiting for the step that hangs. */
  if (has_hung && busy) return busy;
  /* Any other signal was sent to the process as a whole. */
  if (signal_number && !is_crash_signal(signal_number)) return NULL;
  /* A helper's exit is never noted, and its crash only by the handler. */
  if ((!signal_number || !is_watching) && busy && calling && busy->step > calling->step) return busy;
  if (calling) return calling;
  return busy ? busy : innermost(board, SC_AWAITING);
}

int sc_line_whereabouts(sc_line *line, const sc_job *job, const sc_board *board, int signal_number, int has_hung) {
  const sc_post *post = board ? post_of_death(board, signal_number, has_hung) : NULL;
  if (post) describe_post(line, job, post, has_hung);
  return post != NULL;
}

#else
int sc_note_activity(int activity) { return activity; }
int sc_note_step(int step) { return step; }
void sc_arrive(const sc_op *op) { (void)op; }
void sc_leave(void) {}
void sc_watch_for_crashes(void) {}
#ifndef SC_NO_FORK
pid_t sc_fork_for(const sc_op *op) { return (void)op, sc_fork(); }
#endif
#endif

#ifndef SC_NO_FORK
int sc_await_child(pid_t child) {
  int former = sc_note_activity(SC_AWAITING), status = sc_reap(child);
  sc_note_activity(former);
  if (status == -1) sc_broke("waitpid");
  return status == -1 ? 0 : status;
}
#endif

#ifndef SC_NO_THREADS
void sc_await_thread(void *thread) {
  int former = sc_note_activity(SC_AWAITING);
  sc_port_join_thread(thread);
#ifdef SC_PTHREADS
  /* The default port leaves the join's answer there. */
  if (errno) sc_broke("pthread_join");
#endif
  sc_note_activity(former);
}
#endif
