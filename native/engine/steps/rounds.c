/* Rounds and sleepers. */
#include "steps.h"

void sc_tidy_rounds(void) {}

const sc_step sc_round_steps[] = {{NULL, NULL}};
