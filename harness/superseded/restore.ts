/** Rebuilds a former case from its record and the present case. */
import { allSteps, type Case, type Step } from '../cases/model.js';
import type { ChangedStep, Superseded } from './store.js';

/** The descriptors that a step makes, in the order of their slots. */
export function namesMadeBy({ op, args }: Step): readonly string[] {
  if ('ends' in args) return args.ends;
  return 'as' in args && op !== 'declares' ? [args.as] : [];
}

export function restore(record: Superseded, present: Case): Case {
  const presentSteps = allSteps(present.steps);
  const flatten = (item: number | ChangedStep): Omit<ChangedStep, 'now'> & { line: number } => {
    if (typeof item !== 'number') {
      const { now = 0, ...own } = item;
      return { ...own, line: presentSteps[now - 1]?.line ?? present.line };
    }
    const step = presentSteps[item - 1];
    if (!step) throw new Error(`${record.id} has no step ${item}, which its superseded steps refer to`);
    return { ...step, body: step.body?.length };
  };
  const pending = record.steps.map(flatten);
  let number = 0;
  const take = (count: number): Step[] => {
    const steps: Step[] = [];
    for (let next; steps.length < count && (next = pending.shift());) {
      const { body, ...rest } = next;
      steps.push({ ...rest, number: ++number, ...(body !== undefined && { body: take(body) }) } as Step);
    }
    return steps;
  };
  const steps = take(Infinity);
  return { ...present, steps, names: allSteps(steps).flatMap(namesMadeBy) };
}
