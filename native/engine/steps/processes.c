/* Child processes that carry out steps, and the sessions that they start. */
#include "steps.h"

#if !defined(SC_NO_FORK) && !defined(SC_PORT)

#define MOST_STAYING 8

/* The children that outlive their step, the latest last. */
static pid_t staying[MOST_STAYING];
static int staying_count;

static void let_in(int number, void (*handler)(int)) {
  sigset_t only;
  sc_set_disposition(number, handler, 0);
  sigemptyset(&only);
  sigaddset(&only, number);
  sc_must_change_mask(SIG_UNBLOCK, &only, NULL);
}

/* The judge learns only of the worker's death, so a child's is passed up to be laid to the call that it was in. */
static void share_fate_of(pid_t child) {
  int former = sc_note_activity(SC_AWAITING), status = sc_await_child(child);
  if (WIFSIGNALED(status)) {
    let_in(WTERMSIG(status), SIG_DFL);
    kill(getpid(), WTERMSIG(status));
    for (;;) pause();
  }
  if (WEXITSTATUS(status) != 0) _exit(WEXITSTATUS(status));
  sc_note_activity(former);
}

static void exit_quietly(int number) {
  (void)number;
  _exit(0);
}

static void stay_until_ended(const sc_op *op, int ready) {
  sc_call call;
  int sleeps = sc_arg(op, "read") && sc_call_open(&call, op, NULL, 0) == 0;
  let_in(SIGTERM, exit_quietly);
  sc_tap(ready);
  sc_leave();
  if (sleeps) sc_call_prepare(&call), sc_call_make(&call);
  for (;;) pause();
}

SC_OP(fork) {
  int stays = sc_arg(op, "stay") || sc_arg(op, "read"), ready[2] = {-1, -1};
  int count;
  pid_t child;
  SC_UNUSED_RESULT;
  if (sc_arg(op, "exec") && !sc_running.run_body_after_exec) return sc_lacks("exec");
  if (stays) {
    if (staying_count == MOST_STAYING) return sc_lacks("room for more children");
    if (sc_require("transfers") < 0 || sc_open_channel(sc_channel_in_use, ready) < 0) return -1;
    ready[0] = sc_set_aside(ready[0]);
    ready[1] = sc_set_aside(ready[1]);
  }
  if ((child = sc_fork_for(op)) == 0) {
    staying_count = 0;
    (sc_arg(op, "exec") ? sc_running.run_body_after_exec : sc_running.run_body)(op);
    if (stays) stay_until_ended(op, ready[1]);
    sc_tidy_processes();
    sc_leave();
    _exit(0);
  }
  sc_abandon(ready[1]);
  if (child < 0) return sc_abandon(ready[0]), sc_could_not_spawn();
  if (stays) {
    sc_note_activity(SC_AWAITING);
    count = sc_await_tap(ready[0]);
    sc_note_activity(SC_BUSY);
    sc_abandon(ready[0]);
    if (count == 1) return staying[staying_count++] = child;
  }
  share_fate_of(child);
  return 0;
}

static int end_latest_child(int number) {
  errno = ECHILD;
  if (staying_count == 0 || kill(staying[staying_count - 1], number) < 0) return -1;
  sc_await_child(staying[--staying_count]);
  return 0;
}

SC_OP(end_fork) {
  SC_UNUSED_RESULT;
  return end_latest_child(sc_arg_is(op, "by", "kill") ? SIGKILL : SIGTERM);
}

void sc_tidy_processes(void) {
  while (end_latest_child(SIGKILL) == 0) continue;
  staying_count = 0;
}

#if !defined(SC_NO_PTYS) && defined(TIOCSCTTY) && defined(TIOCSPGRP)
#define HAVE_SESSIONS

static int come_to_the_foreground(int terminal) {
  sigset_t all, original;
  pid_t group = getpid();
  int status;
  sigfillset(&all);
  sc_must_change_mask(SIG_SETMASK, &all, &original);
  status = ioctl(terminal, TIOCSPGRP, &group);
  sc_must_change_mask(SIG_SETMASK, &original, NULL);
  return status;
}

/* A job is a child of the leader: job control passes over a group that has no parent in its session. */
SC_OP(session) {
  int terminal = sc_fd(op, "terminal");
  struct termios modes;
  pid_t job;
  SC_UNUSED_RESULT;
  if (sc_require("ioctl") < 0) return -1;
  if (setsid() < 0 || ioctl(terminal, TIOCSCTTY, 0) < 0) return sc_lacks("controlling-terminals");
  if (tcgetattr(terminal, &modes) < 0) return -1;
  modes.c_lflag |= ISIG | (sc_arg(op, "tostop") ? TOSTOP : 0);
  modes.c_cc[VINTR] = 3;
  modes.c_cc[VSUSP] = 26;
  if (sc_set_modes(terminal, &modes) < 0) return -1;
  if (sc_arg_is(op, "as", "leader")) return 0;
  if ((job = sc_fork_for(op)) < 0) return sc_could_not_spawn();
  if (job > 0) {
    share_fate_of(job);
    sc_leave();
    _exit(0);
  }
  if (setpgid(0, 0) < 0 || getpgid(0) != getpid() || (sc_arg_is(op, "as", "foreground") && come_to_the_foreground(terminal) < 0))
    return sc_lacks("job-control");
  return 0;
}
#endif

const sc_step sc_process_steps[] = {
    {"fork", sc_op_fork},
    {"end-fork", sc_op_end_fork},
#ifdef HAVE_SESSIONS
    {"session", sc_op_session},
#else
    {"session", sc_step_is_lacking},
#endif
    {NULL, NULL},
};

#else
void sc_tidy_processes(void) {}
const sc_step sc_process_steps[] = {{"fork", sc_step_is_lacking}, {NULL, NULL}};
#endif
