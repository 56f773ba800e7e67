/* The thread or process that carries out a wait's `meanwhile` steps during the call. */
#ifndef SC_HELPER_H
#define SC_HELPER_H
#include "job.h"

typedef struct sc_helper {
  const sc_op *wait;
  int waiter_status_fd; /* the waiter's /proc stat file, where there is one */
  int handshake[2];
  pid_t process;
  struct sc_helper *outer;
#ifndef SC_NO_THREADS
  pthread_t thread, waiter;
  int in_thread;
#endif
} sc_helper;

/* All three do nothing for a wait that has no body. */
int sc_helper_start(sc_helper *helper, const sc_op *wait);
/* Tells the helper that the call comes next. */
void sc_helper_release(sc_helper *helper);
void sc_helper_join(sc_helper *helper);

/* Among meanwhile steps: waits until the waiter has dealt with what came before, if /proc can tell. */
void sc_let_waiter_react(const sc_op *op);

/* Act on the thread whose wait has `op` among its meanwhile steps, or else on the caller. */
int sc_signal_waiter(const sc_op *op, int number);
#ifndef SC_NO_THREADS
int sc_cancel_waiter(const sc_op *op);
int sc_start_thread(pthread_t *thread, void *(*run)(void *), void *argument);
/* Threads end in the reverse order of their starting. */
void *sc_join_thread(pthread_t thread);
#endif

#endif
