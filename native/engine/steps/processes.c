/* Processes. */
#include "steps.h"

void sc_tidy_processes(void) {}

const sc_step sc_process_steps[] = {{NULL, NULL}};
