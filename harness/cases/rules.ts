/** The rules of the case language that span several steps. Those of one step are in its descriptor. */
import { descriptorOf, factOf, present } from '../steps/index.js';
import { allSteps, type AnyStep } from './model.js';
import type { EntryGroup } from './vocabulary.js';

export function isCall(step: AnyStep): boolean {
  return descriptorOf(step).tests === 'call';
}

/** Whether the probe reports what the step did, as it does for a call. */
export function isObserved(step: AnyStep): boolean {
  return Boolean(step.expect ?? descriptorOf(step).tests);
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
  const misfit = call.body?.find((step) => !factOf(step, 'fromProcess') && !isCall(step));
  if (misfit) return `"${misfit.op}" cannot be done from another process`;
  return chosenHelper(call) === 'thread' ? 'SIGSTOP must come from another process' : undefined;
}

/** What is wrong with a step, if anything. */
export function stepProblem(step: AnyStep, parent: AnyStep | undefined): string | undefined {
  return descriptorOf(step).problem?.(step.args, step, parent) || (isCall(step) ? helperProblem(step) : undefined);
}

/** The groups of entries that these steps can run on: an entry must be in all of them. */
export function entryGroupsOf(steps: readonly AnyStep[]): EntryGroup[] {
  return allSteps(steps).flatMap((step) => present(factOf(step, 'entries')));
}
