/** A call that is not meant to return, so that there is nothing to check. */
import type { PlanFields, Planner } from '../language/arguments.js';
import type { Member } from '../language/values.js';
import { plannedWatch } from '../language/wait.js';

export function plannedUnreported(read: Member[], planner: Planner): PlanFields {
  return {
    read: read.map(planner.number).join(','),
    watch: planner.hasEventCalls ? plannedWatch({ args: { read } }, planner) : undefined,
  };
}
