/** The rules of the case language that span several steps. Those of one step are in its descriptor. */
import { EXPECT_KEYS } from '../checks/index.js';
import type { AnyStep } from '../language/step.js';
import type { EntryGroup } from '../language/vocabulary.js';
import { descriptorOf, factOf, namesMadeBy, present } from '../steps/index.js';
import { gather, memoised } from '../support/collections.js';
import { allSteps } from './model.js';

/** The keys that a step's `expect` can have. A step with none is set-up, and must succeed. */
export const keysExpectedOf = memoised((op: string): readonly string[] => {
  const own: readonly string[] = descriptorOf({ op }).expects ?? [];
  return Object.keys(EXPECT_KEYS).filter((key) => own.includes(key) || EXPECT_KEYS[key]?.steps.includes(op));
});

export function isCall(step: AnyStep): boolean {
  return descriptorOf(step).tests === 'call';
}

/** Whether what the step does depends on the entry. */
export function usesEntry(step: AnyStep): boolean {
  return isCall(step) || descriptorOf(step).tests === 'control';
}

/** Whether the probe reports what the step did, as it does for a call. */
export function isObserved(step: AnyStep): boolean {
  return Boolean(step.expect ?? descriptorOf(step).tests) || isRepeat(step);
}

function isRepeat(step: AnyStep): boolean {
  return descriptorOf(step).body === 'each';
}

const stepsInRounds = memoised((steps: readonly AnyStep[]): readonly AnyStep[] =>
  gather(allSteps(steps), (each) => (each.body && isRepeat(each) ? allSteps(each.body) : undefined)),
);

/** Whether the step runs in rounds, of which the probe reports only those that differ. */
export function isRepeated(step: AnyStep, steps: readonly AnyStep[]): boolean {
  return stepsInRounds(steps).includes(step);
}

function namesClosedBy(step: AnyStep): string[] {
  const { args } = descriptorOf(step);
  return Object.entries(step.args).flatMap(([key, name]) => (args[key]?.use?.closes ? String(name) : []));
}

function roundProblem({ body = [] }: AnyStep): string | undefined {
  const steps = allSteps(body);
  if (steps.some(isRepeat)) return 'one "repeat" cannot hold another';
  if (steps.some((step) => isCall(step) && helperKind(step) === 'process')) return 'in a "repeat", helpers are threads';
  const [made, closed] = [steps.flatMap(namesMadeBy), steps.flatMap(namesClosedBy)];
  const odd = [...made, ...closed].find((name) => made.includes(name) !== closed.includes(name));
  return odd && `a round must both make and close "${odd}", or do neither`;
}

function chosenHelper({ args }: AnyStep): 'thread' | 'process' | undefined {
  return (args as { helper?: 'thread' | 'process' }).helper;
}

/** Who runs a call's `meanwhile` steps. */
export function helperKind(call: AnyStep): 'thread' | 'process' | 'either' {
  const fromProcess = (call.body ?? []).map((step) => factOf(step, 'fromProcess'));
  if (fromProcess.includes('only')) return 'process';
  return chosenHelper(call) ?? (fromProcess.every(Boolean) ? 'either' : 'thread');
}

function helperProblem(call: AnyStep): string | undefined {
  if (helperKind(call) !== 'process') return undefined;
  if ('sleepers' in call.args) return 'with "sleepers", the helper is a thread';
  const misfit = call.body?.find((step) => !factOf(step, 'fromProcess') && !isCall(step));
  if (misfit) return `"${misfit.op}" cannot be done from another process`;
  return chosenHelper(call) === 'thread' ? 'SIGSTOP must come from another process' : undefined;
}

/** What is wrong with a step, if anything. */
export function stepProblem(step: AnyStep, parent: AnyStep | undefined): string | undefined {
  const own = descriptorOf(step).problem?.(step.args, step, parent);
  if (own) return own;
  return isCall(step) ? helperProblem(step) : isRepeat(step) ? roundProblem(step) : undefined;
}

/** The groups of entries that these steps can run on: an entry must be in all of them. */
export function entryGroupsOf(steps: readonly AnyStep[]): EntryGroup[] {
  return allSteps(steps).flatMap((step) => present(factOf(step, 'entries')));
}
