/* What the target offers, found by trying it. */
#ifndef SC_CAPABILITIES_H
#define SC_CAPABILITIES_H
#include "plan.h"

/* Tries each capability and reports the target: the first line of every run. */
void sc_say_hello(int has_scratch);
int sc_has_capability(const char *name);

int sc_macros_are_fortified(void);
int sc_fortified_macro(const char *name, int fd, fd_set *set);

#endif
