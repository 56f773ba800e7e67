/** Observations as a reader sees them: a line of trace for each step that was watched. */
import { type Entry, entryOf } from '../calls/entries.js';
import { braces, describeStep } from '../cases/describe.js';
import type { Step, WaitStep } from '../cases/model.js';
import { showItems } from '../checks/items.js';
import {
  type Call,
  decodeSet,
  type Descriptors,
  type Return,
  sameTimeout,
  showResult,
  showTimeout,
} from '../checks/observed.js';
import { MS } from '../language/values.js';
import { SETS } from '../language/vocabulary.js';
import { timeoutFields } from '../language/wait.js';
import type { Fields } from '../plan/protocol.js';
import type { Observed } from '../results/schema.js';
import { descriptorOf } from '../steps/index.js';
import { signalEffects } from '../steps/signals.js';
import { gather, unique } from '../support/collections.js';

type Arguments = WaitStep['args'];

function placed({ memory }: Arguments, argument: keyof NonNullable<Arguments['memory']>, text: string): string {
  const placement = memory?.[argument];
  return placement === 'unmapped' || placement === 'straddling' ? `<${placement}>` : text;
}

function showFirstArguments(
  args: Arguments,
  { nfds, before, asked }: Call,
  descriptors: Descriptors,
  entry: Entry,
): string {
  const { family } = entryOf(entry);
  if (family === 'select')
    return `${nfds}, ${SETS.map((set) => placed(args, set, before[set] ? descriptors.show(before[set]) : 'NULL')).join(', ')}`;
  const items = asked ? showItems(asked, descriptors) : String(args.epoll);
  const array = args.memory?.events === 'none' ? 'NULL' : placed(args, 'events', family === 'poll' ? items : 'events');
  return family === 'poll' ? `${array}, ${nfds}` : `${items}, ${array}, ${nfds}`;
}

function showTimeoutArgument(args: Arguments, { timeout }: Call, entry: Entry): string {
  if (entryOf(entry).timeout !== 'milliseconds') return placed(args, 'timeout', showTimeout(timeout));
  return String(timeout ? Number(timeout.length) / MS : (timeoutFields(args).ms ?? -1));
}

function showMask(args: Arguments): string {
  const mask = placed(args, 'mask', args.mask ? braces([args.mask].flat()) : 'NULL');
  return placed(args, 'mask-argument', args['sigset-size'] === undefined ? mask : `{${mask}, ${args['sigset-size']}}`);
}

function showCall({ args }: WaitStep, call: Call, descriptors: Descriptors, entry: Entry): string {
  const mask = entryOf(entry).takesMask ? `, ${showMask(args)}` : '';
  return `${entry}(${showFirstArguments(args, call, descriptors, entry)}, ${showTimeoutArgument(args, call, entry)}${mask})`;
}

function showReturn(after: Return, descriptors: Descriptors): string {
  const reported = (after.value ?? -1) > 0 && after.events?.filter(({ events }) => events.length > 0);
  if (reported) return `${after.value} ${showItems(reported, descriptors)}`;
  let text = showResult(after.value, after.errno);
  if (after.value === -1) return text;
  for (const set of SETS) if (after.sets[set]?.length) text += ` ${set} ${descriptors.show(after.sets[set])}`;
  return text;
}

function effectsOf({ timeout, after }: Call, entry: Entry): string[] {
  if (!after) return [];
  const left =
    timeout && timeout.length !== 0n && entryOf(entry).timeout !== 'milliseconds'
      ? [sameTimeout(timeout, after.timeout) ? 'timeout unchanged' : 'timeout updated']
      : [];
  return [
    ...left,
    ...signalEffects(after.fields, ['handled', 'pending']),
    ...(after.fields['was-blocked'] === undefined ? [] : ['mask changed']),
  ];
}

export function traceWait(
  step: WaitStep,
  calls: readonly [Call, ...Call[]],
  descriptors: Descriptors,
  entry: Entry,
  death: string,
): Observed {
  const first = calls[0];
  const times = gather(calls, ({ after }) => (after?.value === undefined ? [] : after.to - after.from));
  const requested = Number(first.timeout?.length ?? 0);
  const isSampledSleep = calls.length > 1 && requested > 0 && calls.every(({ after }) => after?.value === 0);
  return {
    step: step.number,
    call: showCall(step, first, descriptors, entry),
    outcome: unique(calls.map(({ after }) => (after ? showReturn(after, descriptors) : death))).join(', then '),
    effects: unique(gather(calls, (call) => effectsOf(call, entry))).join(', ') || undefined,
    ns: times.length > 0 ? Math.min(...times) : undefined,
    sleeps: isSampledSleep ? { requested, ns: times } : undefined,
  };
}

/** The rounds that were reported are no fair sample, and which outcomes a race has differs from run to run. */
export function acrossRounds({ args }: WaitStep, trace: Observed): Observed {
  return { ...trace, sleeps: undefined, effects: undefined, ...(args.sweep !== undefined && { outcome: '(raced)' }) };
}

function showStepOutcome(step: Step, fields: Fields, descriptors: Descriptors): string {
  const value = Number(fields.value);
  if (value < 0) return showResult(value, fields.errno);
  const { trace } = descriptorOf(step);
  if (trace) return trace(fields);
  if (fields.members !== undefined) return descriptors.show(decodeSet(fields.members));
  // Sizes and times vary, so a number is shown only where the case expects a particular one.
  const isExact = step.expect?.linux.some(({ returns, data }) => typeof returns === 'number' || data !== undefined);
  return isExact || value === 0 ? String(value) : 'success';
}

export function traceStep(step: Step, fields: Fields | undefined, descriptors: Descriptors, death: string): Observed {
  return {
    step: step.number,
    call: describeStep(step),
    outcome: fields ? showStepOutcome(step, fields, descriptors) : death,
  };
}

/** A fault that needs a long history would pass such a case, so the report says so. */
export function fewRounds(step: Step, { rounds }: Fields): string | undefined {
  if (step.op !== 'repeat' || !(Number(rounds) < step.args.times / 2)) return undefined;
  return `${rounds} of ${step.args.times} at step ${step.number}`;
}
