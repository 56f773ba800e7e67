/* The FD_* macros, as the target's own header defines them, on one set fenced by canaries. */
#include "steps.h"

static sc_region macro_set;

static sc_fd_set *the_set(void) { return (sc_fd_set *)(void *)macro_set.data; }

void sc_tidy_macros(void) { sc_region_close(&macro_set); }

/* An array of bits starts all clear or all set without the help of any macro. No other set can. */
SC_OP(new_set) {
  int fd, is_full = sc_arg_is(op, "start", "full");
  SC_UNUSED_RESULT;
  sc_tidy_macros();
  if (sc_region_open(&macro_set, sizeof(sc_fd_set), op, "at") < 0) return -1;
  if (SC_SET_IS_BITS) {
    memset(macro_set.data, is_full ? 0xFF : 0, sizeof(sc_fd_set));
    return 0;
  }
  FD_ZERO(the_set());
  for (fd = 0; is_full && fd < FD_SETSIZE; fd++) FD_SET(fd, the_set());
  return 0;
}

SC_OP(macro) {
  long long fd = sc_arg_number(op, "fd");
  int value = 0, is_fortified = sc_arg(op, "fortified") != NULL;
  char initial = op->name[sizeof "FD_" - 1];
  /* The macros can crash, and the judge needs to know that they were running. */
  sc_tell(op, "enter");
  if (!macro_set.data) return sc_lacks("fd-set");
  if (!is_fortified && (fd < 0 || fd >= FD_SETSIZE)) return sc_lacks("larger-FD_SETSIZE");
  sc_note_activity(SC_CALLING);
  if (is_fortified) value = sc_fortified_macro(initial, (int)fd, the_set());
  else if (initial == 'Z') FD_ZERO(the_set());
  else if (initial == 'S') FD_SET((int)fd, the_set());
  else if (initial == 'C') FD_CLR((int)fd, the_set());
  else value = FD_ISSET((int)fd, the_set()); /* through an int, as callers store it */
  sc_note_activity(SC_BUSY);
  sc_line_int(result, "member", value != 0);
  sc_line_set(result, "members", &macro_set, 0);
  if (!sc_region_intact(&macro_set)) sc_line_text(result, "damaged", "set");
  return 0;
}

const sc_step sc_macro_steps[] = {
    {"fd-set", sc_op_new_set}, {"FD_ZERO", sc_op_macro}, {"FD_SET", sc_op_macro},
    {"FD_CLR", sc_op_macro},  {"FD_ISSET", sc_op_macro}, {NULL, NULL},
};
