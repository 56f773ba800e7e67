/* The FD_* macros, as the target's own header defines them, on one set fenced by canaries. */
#include "capabilities.h"
#include "region.h"

static sc_region macro_set;

static fd_set *the_set(void) { return (fd_set *)(void *)macro_set.data; }

/* Starts from all bits clear or all bits set, without the help of any macro. */
static SC_OP(fd_set) {
  SC_UNUSED_RESULT;
  sc_region_close(&macro_set);
  if (sc_region_open(&macro_set, sizeof(fd_set), op, "at") < 0) return -1;
  memset(macro_set.data, sc_arg_is(op, "start", "full") ? 0xFF : 0, sizeof(fd_set));
  return 0;
}

static SC_OP(macro) {
  long long fd = sc_arg_number(op, "fd");
  int value = 0;
  /* The macros can crash, and the judge needs to know that they were running. */
  sc_step_line(result, op, "enter");
  sc_line_send(result);
  sc_step_line(result, op, "result");
  if (!macro_set.data) return sc_lacks("fd-set");
  if (sc_arg(op, "fortified")) value = sc_fortified_macro(op->name, (int)fd, the_set());
  else if (fd < 0 || fd >= FD_SETSIZE) return sc_lacks("larger-FD_SETSIZE");
  else if (strcmp(op->name, "FD_ZERO") == 0) FD_ZERO(the_set());
  else if (strcmp(op->name, "FD_SET") == 0) FD_SET((int)fd, the_set());
  else if (strcmp(op->name, "FD_CLR") == 0) FD_CLR((int)fd, the_set());
  else value = FD_ISSET((int)fd, the_set()); /* through an int, as callers store it */
  sc_line_int(result, "member", value != 0);
  sc_line_set(result, "members", &macro_set, 0);
  if (!sc_region_intact(&macro_set)) sc_line_text(result, "damaged", "set");
  return 0;
}

const sc_op_kind sc_macro_ops[] = {
    {"fd-set", sc_op_fd_set}, {"FD_ZERO", sc_op_macro},  {"FD_SET", sc_op_macro},
    {"FD_CLR", sc_op_macro},  {"FD_ISSET", sc_op_macro}, {NULL, NULL},
};
