/** A call that is not meant to return, so that there is nothing to check. */
import { argumentsFor } from '../calls/c-families.js';
import { plannedWatch, type WaitArguments } from '../calls/wait/arguments.js';
import type { Member } from '../cases/values.js';
import type { Scene } from '../repro/scene.js';
import type { PlanFields, Planner } from './arguments.js';

export function plannedUnreported(read: Member[], planner: Planner): PlanFields {
  return {
    read: read.map(planner.number).join(','),
    watch: planner.hasEventCalls ? plannedWatch({ args: { read } }, planner) : undefined,
  };
}

export function unreportedCall(args: WaitArguments, scene: Scene): string[] {
  const given = argumentsFor({ op: 'wait', args, number: 0, line: 0 }, scene);
  return [...given.declarations, `(void)(${given.call});`];
}
