/** The rules of the case language that a schema cannot state. Each returns what is wrong, if anything. */
import { LIMITS } from '../support/limits.js';
import { inWords } from '../support/text.js';
import { allowsExpiry, allSteps, type Outcome, type Step, type WaitStep } from './model.js';
import { nanoseconds, SECOND } from './values.js';
import { type EntryGroup, SETS } from './vocabulary.js';

/** What a forked helper can do to its parent's benefit: it shares open files, but no descriptor table. */
const WORKS_FROM_A_PROCESS = new Set([
  'pause',
  'write',
  'read',
  'fill',
  'drain',
  'settle',
  'shutdown',
  'connect',
  'terminal',
  'arm',
  'splice',
  'signal',
]);

export function worksFromAProcess(step: Step): boolean {
  return WORKS_FROM_A_PROCESS.has(step.op) && !(step.op === 'signal' && step.args.to === 'thread');
}

/** A stopped process cannot continue itself. */
export function stopsTheProcess(step: Step): boolean {
  return step.op === 'signal' && step.args.signal === 'SIGSTOP';
}

function exactlyOne(args: Record<string, unknown>, keys: string[]): string | undefined {
  return keys.filter((key) => args[key] !== undefined).length === 1
    ? undefined
    : `give exactly one of ${inWords(keys)}`;
}

function waitProblem({ args, body = [], expect }: WaitStep): string | undefined {
  const { timeout, memory = {} } = args;
  if (
    timeout &&
    typeof timeout === 'object' &&
    [timeout.usec, timeout.nsec, timeout.fraction].filter((part) => part !== undefined).length > 1
  ) {
    return 'give only one of usec, nsec and fraction';
  }
  for (const [argument, placement] of Object.entries(memory)) {
    const aliased = placement.startsWith('as-') ? placement.slice(3) : undefined;
    const needed = argument === 'mask-argument' ? 'mask' : (aliased ?? argument);
    const given: unknown = Reflect.get(args, needed);
    if (given === undefined || given === null || given === 'none')
      return `memory.${argument} needs "${needed}" to be given`;
  }
  const inProcess = args.helper === 'process' || body.some(stopsTheProcess);
  const misfit = body.find((step) => !worksFromAProcess(step) && step.op !== 'wait');
  if (inProcess && misfit) return `"${misfit.op}" cannot be done from another process`;
  if (args.helper === 'thread' && inProcess) return 'SIGSTOP must come from another process';
  if (!args.cancellation && body.some((step) => step.op === 'cancel'))
    return '"cancel" needs a wait with "cancellation"';
  const sleepsItOut = body.length === 0 && (expect?.linux.some(allowsExpiry) ?? true);
  const seconds =
    typeof timeout === 'string'
      ? nanoseconds(timeout) / SECOND
      : Number(timeout && typeof timeout === 'object' ? (timeout.sec ?? 0) : 0);
  if (sleepsItOut && !(seconds * (args.samples ?? 1) <= LIMITS.waitSeconds))
    return `this wait is longer than the limit of ${LIMITS.waitSeconds}s`;
  return undefined;
}

export function stepProblem(step: Step, parent: Step['op'] | undefined): string | undefined {
  switch (step.op) {
    case 'wait':
      return waitProblem(step);
    case 'open': {
      const { path, mode = 'read' } = step.args;
      if (path && !path.startsWith('/dev/') && mode !== 'read' && mode !== 'path')
        return `${path} can only be opened for reading`;
      return exactlyOne(step.args, ['file', 'fifo', 'path']);
    }
    case 'write':
      return exactlyOne(step.args, ['data', 'size', 'counter']);
    case 'handle':
    case 'ignore':
      return ['SIGKILL', 'SIGSTOP'].includes(step.args.signal)
        ? `${step.args.signal} cannot be caught or ignored`
        : undefined;
    case 'signal':
      return stopsTheProcess(step) && parent !== 'wait'
        ? 'SIGSTOP belongs under "meanwhile", with a SIGCONT after it'
        : undefined;
    case 'cancel':
      return parent === 'wait' ? undefined : '"cancel" belongs under "meanwhile"';
    case 'declares': {
      const { as, of, type, parameters } = step.args;
      if (as === 'member' && !(of && type)) return 'a member needs "of" and "type"';
      return as === 'function' && !(type && parameters) ? 'a function needs "type" and "parameters"' : undefined;
    }
    default:
      return undefined;
  }
}

export function outcomeProblem(step: Pick<WaitStep, 'args'>, outcome: Outcome): string | undefined {
  const absent = SETS.find((set) => outcome[set]?.length && !step.args[set]);
  if (absent) return `the call has no ${absent} set, so nothing can be expected in it`;
  const { timeout } = step.args;
  if (outcome.timeout && (timeout === undefined || timeout === null || timeout === 'none'))
    return 'the call has no timeout, so nothing can be expected of it';
  return undefined;
}

/** The groups of entries that these steps can run on: an entry must be in all of them. */
export function entryGroupsOf(steps: readonly Step[]): EntryGroup[] {
  return allSteps(steps).flatMap((step): EntryGroup[] => {
    if (step.op !== 'wait') return [];
    const { mask, timeout, memory, cancellation } = step.args;
    const fields = timeout && typeof timeout === 'object' ? timeout : {};
    const groups: (EntryGroup | false)[] = [
      (Boolean(mask) || fields.nsec !== undefined) && 'timespec',
      fields.usec !== undefined && 'timeval',
      (step.args['sigset-size'] ?? memory?.['mask-argument']) !== undefined && 'raw-timespec',
      cancellation !== undefined && 'libc',
    ];
    return groups.filter((group) => group !== false);
  });
}
