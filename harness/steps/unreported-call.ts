/** A call that is not meant to return, so that there is nothing to check. */
import { plannedWatch } from '../calls/wait/arguments.js';
import type { Member } from '../cases/values.js';
import type { PlanFields, Planner } from './arguments.js';

export function plannedUnreported(read: Member[], planner: Planner): PlanFields {
  return {
    read: read.map(planner.number).join(','),
    watch: planner.hasEventCalls ? plannedWatch({ args: { read } }, planner) : undefined,
  };
}
