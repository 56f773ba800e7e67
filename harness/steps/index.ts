/** The table of steps. A new step goes into one of these families, and nowhere else. */
import type { AnyStep, Some } from '../language/step.js';
import { gather } from '../support/collections.js';
import { dataSteps } from './data.js';
import type { Family, StepDescriptor } from './descriptor.js';
import { descriptorSteps } from './descriptors.js';
import { deviceSteps } from './devices.js';
import { fileSteps } from './files.js';
import { linuxSteps } from './linux.js';
import { macroSteps } from './macros.js';
import { processSteps } from './processes.js';
import { roundSteps } from './rounds.js';
import { settingSteps } from './settings.js';
import { signalSteps } from './signals.js';
import { socketSteps } from './sockets.js';
import { terminalSteps } from './terminals.js';
import { callSteps } from './wait.js';
import { waitingSteps } from './waiting.js';

/** In the order of the manual. `explore` shrinks towards the first, so the plainest come first. */
export const FAMILIES = [
  callSteps,
  descriptorSteps,
  dataSteps,
  waitingSteps,
  socketSteps,
  terminalSteps,
  fileSteps,
  linuxSteps,
  deviceSteps,
  settingSteps,
  signalSteps,
  processSteps,
  roundSteps,
  macroSteps,
] as const satisfies readonly Family[];

type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Table = Merged<(typeof FAMILIES)[number]['steps']>;

export type StepName = keyof Table;
export type ArgumentsOf<Name extends StepName> = Table[Name] extends StepDescriptor<infer Args> ? Args : never;

export const STEPS = Object.fromEntries(FAMILIES.flatMap(({ steps }) => Object.entries(steps))) as Record<
  StepName,
  StepDescriptor<object>
>;

export function descriptorOf({ op }: Pick<AnyStep, 'op'>): StepDescriptor<object> {
  return STEPS[op as StepName];
}

type Resolved<Of> = Of extends (args: object, step: AnyStep) => infer Value ? Value : Of;

/** One fact of a step's descriptor, for the arguments that this step has. */
export function factOf<Key extends keyof StepDescriptor<object>>(
  step: AnyStep,
  key: Key,
): Resolved<StepDescriptor<object>[Key]> {
  const fact: unknown = descriptorOf(step)[key];
  return (
    typeof fact === 'function' ? (fact as (args: object, step: AnyStep) => unknown)(step.args, step) : fact
  ) as Resolved<StepDescriptor<object>[Key]>;
}

export function present<Item extends string>(items: Some<Item> = []): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}

/** The key that a bare value stands for, where the step needs no other. */
export function shorthandKey(op: StepName): string | undefined {
  const [first, ...others] = Object.entries(STEPS[op].args);
  return STEPS[op].tests === 'call' || others.some(([, { isOptional }]) => !isOptional) ? undefined : first?.[0];
}

/** The names of the descriptors that a step makes. */
export function namesMadeBy(step: AnyStep): string[] {
  const { args } = descriptorOf(step);
  return gather(Object.entries(step.args), ([key, value]) =>
    args[key]?.role === 'new-descriptor' || args[key]?.role === 'new-ends' ? (value as string | string[]) : undefined,
  );
}
