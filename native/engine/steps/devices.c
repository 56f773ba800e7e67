/* Further descriptors. */
#include "steps.h"

void sc_tidy_devices(void) {}

const sc_step sc_device_steps[] = {{NULL, NULL}};
