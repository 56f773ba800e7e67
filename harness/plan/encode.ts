/** Writes the plan that the probe reads. No expectation goes into it. See docs/protocol.md. */
import { allSteps, type Case, type Step } from '../cases/model.js';
import { isCall, isObserved } from '../cases/rules.js';
import type { PlanFields, Planner, PlanValue } from '../language/arguments.js';
import { type Member, nanoseconds, parseNumber, parseRange } from '../language/values.js';
import { familyOf } from '../language/vocabulary.js';
import { descriptorOf } from '../steps/index.js';
import { gather } from '../support/collections.js';
import { inChains, type Work } from './chains.js';
import { capabilitiesNeeded, helperKind } from './needs.js';
import { PROTOCOL_VERSION } from './protocol.js';
import {
  briefLimit,
  deadline,
  gathering,
  helperDelay,
  type Pace,
  pacedTimeout,
  settlePatience,
  stagger,
  stretched,
} from './timing.js';

export interface PlanOptions {
  pace: Pace;
  /** How many cases run at once. */
  jobs: number;
  /** Start a case as soon as the one before has had its turn alone. */
  staggered?: boolean;
  /** Cases write straight to the probe's output, so that a dying target loses nothing. */
  direct?: boolean;
  /** Brief cases share workers. */
  chained?: boolean;
  /** All the cases share one. */
  together?: boolean;
  /** The supervisor runs the engine's code once before it forks, for an emulator to translate. */
  rehearse?: boolean;
  /** No harness is there to launch the probe again. */
  unattended?: boolean;
  /** Lines for the probe to repeat into its log. */
  echo?: readonly string[];
}

function line(name: string, fields: PlanFields): string {
  let text = name;
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined) text += ` ${key}=${typeof value === 'boolean' ? Number(value) : value}`;
  }
  return text;
}

function encodeNumber(value: Member, names: readonly string[]): string {
  const range = parseRange(value);
  if (range) return range.join(':');
  const { base, offset } = parseNumber(value);
  return (base === undefined ? '' : base === 'FD_SETSIZE' ? 'F' : `s${names.indexOf(base)}`) + offset;
}

function plannerFor({ steps, names, entries }: Case, pace: Pace): Planner {
  return {
    steps: allSteps(steps),
    hasEventCalls: entries.some((entry) => familyOf(entry) !== 'select'),
    slot: (name) => names.indexOf(name),
    number: (value) => encodeNumber(value, names),
    paced: (duration) => stretched(nanoseconds(duration), pace),
    patience: settlePatience(pace),
    timeout: (call, written) => pacedTimeout(call, written, pace),
    helper: (call) => (call.body ? { delay: helperDelay(call, pace), by: helperKind(call) } : {}),
  };
}

function argumentFields(step: Step, planner: Planner): PlanFields {
  const { args } = descriptorOf(step);
  const fields: PlanFields = {};
  for (const [key, value] of Object.entries(step.args) as [string, PlanValue][]) {
    const argument = args[key];
    const encoded = argument?.encode ? argument.encode(value, planner) : value;
    if (typeof encoded === 'object') Object.assign(fields, encoded);
    else fields[key] = encoded;
  }
  fields.observe = isObserved(step) || undefined;
  return fields;
}

export function encodeSteps(subject: Case, pace: Pace): string[] {
  const planner = plannerFor(subject, pace);
  return allSteps(subject.steps).map((step) =>
    line(step.op, {
      step: step.number,
      ...(!isCall(step) && argumentFields(step, planner)),
      ...descriptorOf(step).plan?.(step.args, planner, step),
      body: step.body && allSteps(step.body).length,
    }),
  );
}

export function encodePlan(work: readonly Work[], options: PlanOptions): string {
  const { pace, jobs, staggered, direct, chained, together, rehearse, unattended, echo = [] } = options;
  const header = line('selectcheck-plan', {
    version: PROTOCOL_VERSION,
    jobs,
    stagger: staggered ? stagger(pace) : undefined,
    direct,
    unattended,
    gathering: gathering(pace),
    rehearse: rehearse || undefined,
  });
  const cases = gather(chained ? inChains(work, pace, jobs) : work, ({ number, subject, entries, label, chain }) => {
    const steps = encodeSteps(subject, pace);
    return [
      line('case', {
        number,
        label,
        needs: capabilitiesNeeded(subject).join(','),
        deadline: deadline(subject, pace),
        chain: together ? 1 : direct ? undefined : chain,
        brief: chain && !together ? briefLimit(subject, pace) : undefined,
        body: steps.length,
      }),
      ...steps,
      ...entries.map((entry) => line('job', { entry })),
    ];
  });
  return [header, ...echo.map((text) => `echo ${text}`), ...cases, 'run', ''].join('\n');
}
