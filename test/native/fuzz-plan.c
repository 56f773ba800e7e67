/* libFuzzer's way into the plan parser, and into everything that reads a parsed line. */
#include "../../native/engine/core/core.h"

static void read_arguments(const sc_op *op) {
  static const char *const keys[] = {"step", "read", "data", "needs", "seconds", "entry", "body"};
  char text[16];
  size_t at;
  for (at = 0; at < SC_COUNT(keys); at++) {
    const char *list = sc_arg(op, keys[at]);
    while (sc_next_item(&list, text, sizeof text)) continue;
    sc_arg_int(op, keys[at], 0);
    sc_arg_is(op, keys[at], "max");
    if (sc_arg_text(op, keys[at], text, sizeof text) >= sizeof text) abort();
  }
}

/* Walks a body as the interpreter does: it must stay inside the plan. */
static void walk(const sc_plan *plan, const sc_op *parent) {
  const sc_op *op;
  if (parent + parent->body >= plan->lines + plan->line_count) abort();
  for (op = parent + 1; op <= parent + parent->body; op += 1 + op->body) {
    read_arguments(op);
    walk(plan, op);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  char *text = calloc(size + 1, 1);
  sc_plan plan;
  int at;
  memcpy(text, data, size);
  if (sc_plan_parse(&plan, text) == NULL) {
    for (at = 0; at < plan.job_count; at++) {
      read_arguments(plan.jobs[at].line);
      walk(&plan, plan.jobs[at].header);
    }
  }
  sc_plan_free(&plan);
  free(text);
  return 0;
}
