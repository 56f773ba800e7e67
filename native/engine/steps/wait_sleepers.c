/* One call, made by many threads at once. Their returns are reported when the last has returned. */
#include "steps.h"

#ifndef SC_NO_THREADS
typedef struct {
  sc_waiter w;
  sc_op op;
  sc_line line, held;
} sleeper;

static void *run_sleeper(void *argument) {
  sc_waiter *w = argument;
  sc_arrive(w->op);
  sc_make_call(w);
  SC_STORE(w->is_entering, 1);
  sc_leave();
  return NULL;
}

/* With `apart`, each has one number of the range as its read set. Of two values for a key, the first counts. */
static int open_sleeper(sleeper *one, const sc_waiter *model, int index) {
  char *args = one->held.text;
  sc_op own = *model->op;
  if (sc_arg(model->op, "apart")) {
    char number[24];
    if (strlen(own.args) + 80 > sizeof one->held.text) return sc_lacks("long-lines");
    sc_format_int(number, sc_arg_number(model->op, "read") + index);
    strcat(strcat(strcat(strcpy(args, "read="), number), " watch="), number);
    own.args = strcat(strcat(args, "/IN "), own.args);
  }
  one->op = *model->op;
  one->op.body = 0;
  one->w.op = &one->op;
  one->w.line = &one->line;
  one->w.held = &one->held;
  return sc_call_open(&one->w.call, &own, model->call.mask, sizeof model->mask);
}

/* They enter one after another. The last is this thread, which has the helper. */
int sc_make_calls_at_once(const sc_waiter *model) {
  int at, opened = 0, failed = 0, error, count = (int)sc_arg_int(model->op, "sleepers", 1);
  sleeper *all = calloc((size_t)count, sizeof *all);
  if (!all) return sc_could_not_spawn();
  while (opened < count && !failed) {
    sc_waiter *w = &all[opened].w;
    failed = open_sleeper(&all[opened], model, opened) < 0;
    if (++opened == count || failed) break;
    if ((w->thread = sc_port_start_thread(run_sleeper, w))) sc_await(&w->is_entering);
    else failed = sc_could_not_spawn() < 0;
  }
  all[count - 1].w.op = model->op;
  failed = failed || sc_make_call(&all[count - 1].w) < 0;
  error = errno;
  for (at = opened; at-- > 0;)
    if (all[at].w.thread) sc_await_thread(all[at].w.thread);
  for (at = 0; at < opened; at++) {
    if (all[at].held.length) sc_line_send(&all[at].held);
    if (all[at].held.length && !failed && model->op->body) sc_helper_report(&all[count - 1].w.helper);
    sc_call_close(&all[at].w.call);
  }
  free(all);
  errno = error;
  return -failed;
}
#endif
