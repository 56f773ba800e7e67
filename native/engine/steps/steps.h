/* The steps. A step is a handler and a row in the table at the end of its family's file. */
#ifndef SC_STEPS_H
#define SC_STEPS_H
#include "../calls/calls.h"

/* A handler returns its value, or -1 and errno. It may add fields to `result`. */
typedef long long sc_handler(const sc_op *op, sc_line *result);
#define SC_OP(name) static long long sc_op_##name(const sc_op *op, sc_line *result)
#define SC_UNUSED_RESULT (void)result

/* A table ends with a null name. */
typedef struct {
  const char *name;
  sc_handler *run;
} sc_step;

extern const sc_step sc_descriptor_steps[], sc_event_steps[], sc_file_steps[], sc_io_steps[], sc_linux_steps[],
    sc_link_steps[], sc_macro_steps[], sc_poll_steps[], sc_signal_steps[], sc_socket_steps[], sc_terminal_steps[],
    sc_timer_steps[], sc_wait_steps[], sc_round_steps[], sc_process_steps[], sc_device_steps[],
    sc_setting_steps[], sc_epoll_steps[];

/* Each undoes what its family's steps left behind. */
void sc_tidy_children(void), sc_tidy_links(void), sc_tidy_macros(void), sc_tidy_signals(void),
    sc_tidy_sockets(void), sc_tidy_timers(void), sc_tidy_rounds(void), sc_tidy_processes(void), sc_tidy_devices(void);

/* ---- links.c: channels, and what is known to be on its way between two ends */

/* In the order of preference. */
typedef enum { SC_BY_PORT, SC_BY_PIPE, SC_BY_SOCKET_PAIR, SC_BY_TCP, SC_BY_UDP, SC_NO_CHANNEL } sc_channel_kind;
extern sc_channel_kind sc_channel_in_use;
int sc_open_channel(sc_channel_kind kind, int ends[2]);

/* Says that what is written to one of a step's two ends reaches the other in its own time. */
void sc_link_ends(const sc_op *op, int is_channel);
/* Each notes a transfer, and for a channel waits until there is something to read. */
void sc_before_reading(const sc_op *op);
void sc_after_writing(const sc_op *op, long long count);
void sc_after_reading(const sc_op *op, long long count);
/* Whether data that was written to the other end has yet to be read at this one. */
int sc_is_awaiting_data(const sc_op *op);
void sc_note_filled(const sc_op *fill);
/* Whether a buffer that was filled, and that the call says is writable, does take a byte. */
int sc_has_made_room(const sc_op *wait, const sc_call *call);

/* ---- meanwhile.c: the thread or process that carries out a wait's steps during the call */

typedef struct sc_helper {
  const sc_op *wait;
  int waiter_status_fd; /* the waiter's /proc stat file, where there is one */
  struct sc_helper *outer;
  void *thread;
  volatile int is_released; /* the handshake with a thread */
  volatile int is_ready;
  int is_held;              /* it leaves the report of its times to the waiter */
  long long due;            /* in a sweep, when it is to act */
  long long began, ended;   /* when it did */
  volatile int has_acted;
  long process;
  int handshake[2]; /* and with a process */
#ifdef SC_PTHREADS
  pthread_t waiter;
#endif
} sc_helper;

/* All three do nothing for a wait that has no body. */
int sc_helper_start(sc_helper *helper, const sc_op *wait);
/* Tells the helper that the call comes next, and how long its timeout is. */
void sc_helper_release(sc_helper *helper, long long timeout);
void sc_helper_report(const sc_helper *helper);
void sc_helper_join(sc_helper *helper);
/* The helper that has `op` among its steps, if any. */
const sc_helper *sc_helper_running(const sc_op *op);
/* Sleeps, and among meanwhile steps then lets the waiter deal with what came before. */
void sc_pause(const sc_op *op, long long nanoseconds);

/* A handshake between processes. The second returns 1, 0 if the other has gone, or -1. */
void sc_tap(int fd);
int sc_await_tap(int fd);
/* Returns once another thread has set the flag. */
void sc_await(volatile int *flag);

/* ---- rounds.c */

/* Counts from 0; -1 for a step that is not being repeated. */
long long sc_round_of(const sc_op *op);
uint32_t sc_digest(uint32_t digest, const void *bytes, size_t count);
/* Whether no earlier round had an outcome with this digest. */
int sc_is_new_outcome(uint32_t digest);
/* Sends it, unless an earlier round did. */
void sc_send_result(const sc_op *op, sc_line *line);

/* ---- signals.c */

#define SC_MAX_SIGNAL 128

#ifdef SC_NO_SIGNALS
typedef int sc_signal_set;
#else
typedef sigset_t sc_signal_set;
#endif

/* How often each handler has run, and what the calling thread blocks. */
typedef struct {
  unsigned char handled[SC_MAX_SIGNAL + 1];
  sc_signal_set blocked;
} sc_signal_state;

void sc_read_around_call(const sc_op *wait, sc_signal_state *state, int is_after);
/* Adds `handled` (since `before`), `pending`, and `blocked`; and `was-blocked` if that has changed. */
void sc_line_signal_change(sc_line *line, const sc_signal_state *before, const sc_signal_state *after);
/* Reads a list of names, or "all". */
int sc_arg_signals(const sc_op *op, const char *key, sc_signal_set *set);
/* The number of a signal that the case uses, or -1 if the target lacks it. */
int sc_use_signal(const char *name);

/* ---- handlers.c and sharing.c */

extern const sc_step sc_handler_steps[], sc_sharing_steps[];
/* The handler of a step that this build has to do without. */
sc_handler sc_step_is_lacking;

/* dietlibc and klibc lack sigqueue or the context of a handler. */
#if !defined(SC_NO_SIGNALS) && !defined(SC_NO_LINUX) && !defined(__dietlibc__) && !defined(__KLIBC__)
#define SC_RICH_HANDLERS
#endif

#ifndef SC_NO_SIGNALS
/* Ends the job if the mask cannot be read or changed. */
void sc_must_change_mask(int how, const sigset_t *set, sigset_t *old);
/* Counts the signal, and runs the body of the step that handles it. */
void sc_on_signal(int number);
/* Applies the `flags` of a handle step. */
int sc_refine_action(const sc_op *op, struct sigaction *action);
#endif
void sc_tidy_handlers(void);

/* ---- wait.c, wait_rounds.c and wait_sleepers.c: one call, and the ways of making it */

typedef struct {
  long long willing, forced;
} sc_switches;

typedef struct {
  const sc_op *op;
  sc_line *line;
  /* Where the return is kept, for a call that is reported later or not at all; otherwise NULL. */
  sc_line *held;
  sc_call call;
  sc_helper helper;
  sc_signal_set mask;
  sc_signal_state signals_before;
  int cancellation_kept;
  long long started, ended, timeout, cpu_before, status;
  sc_switches switches_before;
  volatile int is_entering;
  void *thread;
} sc_waiter;

int sc_make_call(sc_waiter *w);
/* In a new thread, if the call may be cancelled. */
int sc_make_call_in_its_thread(sc_waiter *w);
int sc_make_call_in_round(sc_waiter *w);
int sc_make_calls_at_once(const sc_waiter *model);

/* ---- What one family does for another. */

/* A number in /proc/self/status, such as "FDSize:"; -1 where that cannot be seen. */
long long sc_status_field(const char *name);
#if !defined(SC_NO_UNIX_SOCKETS) && defined(SCM_RIGHTS)
/* A message of some bytes, with room for one descriptor. */
typedef struct {
  struct msghdr message;
  struct iovec data;
  union {
    long alignment;
    unsigned char bytes[8 * sizeof(long)];
  } control;
} sc_parcel;

/* Returns the header of that room. */
struct cmsghdr *sc_open_parcel(sc_parcel *parcel, char *bytes, size_t count);
#endif
/* A write with `to` or `passing`. */
long sc_send_message(const sc_op *op, int fd, char *bytes, size_t count);
int sc_open_pty_master(void);
/* False only for a timerfd_settime that succeeds and does nothing. */
int sc_arms_timers(int fd);
#ifndef SC_NO_PTYS
/* Sets a terminal's modes, and sees that they hold. */
int sc_set_modes(int fd, const struct termios *modes);
#endif
/* Asks epoll what poll would be asked. Returns the events, or -1. */
int sc_epoll_once(int fd, int events);
/* In native/fortified.c. */
int sc_macros_are_fortified(void);
int sc_fortified_macro(char initial, int fd, void *set);

#endif
