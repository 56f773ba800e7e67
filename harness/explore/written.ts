/** Steps as a case file has them, before they are read. */
import type { AnyStep } from '../language/step.js';
import type { WrittenStep } from '../steps/descriptor.js';
import { shorthandKey, type StepName } from '../steps/index.js';
import { isRecord } from '../support/collections.js';

/** The pipes that end a sleeping call whatever else happens: the end that it watches, and the end that is written. */
export const BELLS = [
  ['bell', 'ring'],
  ['bell2', 'ring2'],
] as const;
export type Bell = (typeof BELLS)[number];

/** Long enough for loopback and ptys. A difference must also survive a slower second look. */
export const SETTLING = { pause: '1ms' };
/** A written case gets no second look, so its pauses must outlast a target's hiccup. */
const PATIENT = { pause: '25ms' };

export function isBell(name: unknown): boolean {
  return BELLS.some(([watched]) => watched === name);
}

export function ringing([, fd]: Bell): WrittenStep {
  return { write: { fd, data: 'x' } };
}

export function rings({ write }: WrittenStep): boolean {
  return isRecord(write) && BELLS.some(([, fd]) => fd === write.fd);
}

export function bodyOf({ meanwhile }: WrittenStep): WrittenStep[] {
  return (meanwhile as WrittenStep[] | undefined) ?? [];
}

/** In the order in which a case numbers them. */
export function flattened(steps: readonly WrittenStep[]): WrittenStep[] {
  return steps.flatMap((step) => [step, ...flattened(bodyOf(step))]);
}

/** Visits them in that order too. */
export function mapSteps(steps: readonly WrittenStep[], change: (step: WrittenStep) => WrittenStep): WrittenStep[] {
  return steps.map((step) => ({
    ...change(step),
    ...(step.meanwhile ? { meanwhile: mapSteps(bodyOf(step), change) } : {}),
  }));
}

export function withLongPauses(steps: readonly WrittenStep[]): WrittenStep[] {
  return mapSteps(steps, (step) => (step.pause ? PATIENT : step));
}

/** Enough of a step to ask its descriptor about it. */
export function asStep(step: WrittenStep): AnyStep {
  const [op, value] = Object.entries(step)[0] as [StepName, unknown];
  return { op, args: isRecord(value) ? value : { [shorthandKey(op) ?? '']: value }, number: 0, line: 0 };
}
