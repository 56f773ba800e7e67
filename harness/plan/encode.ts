/** Writes the plan that the probe reads. No expectation goes into it. See docs/protocol.md. */
import {
  allSteps,
  type Case,
  holdsNumber,
  isMacroStep,
  namesDescriptor,
  type Step,
  type WaitStep,
} from '../cases/model.js';
import { type Duration, type Member, MS, nanoseconds, parseNumber, parseRange, SECOND } from '../cases/values.js';
import { type Entry, POLL_EVENTS, SETS, SOCKET_KINDS } from '../cases/vocabulary.js';
import { sum } from '../support/collections.js';
import { capabilitiesNeeded, helperKind, needsOwnMemory } from './needs.js';
import { escapeValue, PROTOCOL_VERSION } from './protocol.js';
import {
  deadline,
  expectedSleep,
  helperDelay,
  type Pace,
  pacedTimeout,
  settlePatience,
  stagger,
  stretched,
} from './timing.js';

/** A case, the entries to run it on, and the number by which the probe calls it. */
export interface Work {
  number: number;
  subject: Case;
  entries: readonly Entry[];
  /** Repeated by the probe as each job begins, so that any part of a log can be read. */
  label?: string;
}

export interface PlanOptions {
  pace: Pace;
  /** How many cases run at once. */
  jobs: number;
  /** Start a case as soon as the one before has had its turn alone. */
  staggered?: boolean;
  /** Cases write straight to the probe's output, so that a dying target loses nothing. */
  direct?: boolean;
  /** Where a fork is dear: have one child start many brief jobs in turn, lending them its memory. */
  chained?: boolean;
  /** No harness is there to launch the probe again. */
  unattended?: boolean;
  /** Lines for the probe to repeat into its log. */
  echo?: readonly string[];
}

type Fields = Record<string, string | number | bigint | boolean | undefined>;

/** A case that takes longer than this runs on its own, so as not to hold up a chain. */
const LONGEST_CHAINED = 700 * MS;
const JOB_OVERHEAD = 1 * MS;
/** Chains of less than this would not repay their forks. */
const SHORTEST_CHAIN = 30 * MS;

function line(name: string, fields: Fields): string {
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

function timeoutFields(step: WaitStep, pace: Pace): Fields {
  const { timeout = 'none' } = step.args;
  if (timeout === null || timeout === 'none') return {};
  if (typeof timeout === 'object')
    return { seconds: timeout.sec ?? 0, fraction: timeout.usec ?? timeout.nsec ?? timeout.fraction };
  const length = pacedTimeout(step, timeout, pace);
  return { seconds: length / BigInt(SECOND), nanoseconds: length % BigInt(SECOND) || undefined };
}

function waitFields(step: WaitStep, subject: Case, pace: Pace): Fields {
  const { nfds, mask, size, memory = {}, samples, cancellation } = step.args;
  const fields: Fields = {
    ...timeoutFields(step, pace),
    nfds: nfds === undefined ? undefined : encodeNumber(nfds, subject.names),
    mask: mask ? String(mask) : undefined,
    'sigset-size': step.args['sigset-size'],
    size,
    samples,
    cancellation,
    unopened: step.given && encodeNumber(step.given.unopened, subject.names),
    cpu: step.expect?.linux.some((outcome) => outcome.asleep) || undefined,
  };
  for (const set of SETS) fields[set] = step.args[set]?.map((member) => encodeNumber(member, subject.names)).join(',');
  for (const [argument, placement] of Object.entries(memory)) fields[`${argument}-at`] = placement;
  return step.body ? { ...fields, delay: helperDelay(pace), by: helperKind(step) } : fields;
}

function plainFields(step: Step, names: readonly string[]): Fields {
  const fields: Fields = {};
  for (const [key, value] of Object.entries(step.args) as [string, Member | boolean | string[]][]) {
    if (key === 'ends' && Array.isArray(value))
      [fields.first, fields.second] = value.map((name) => names.indexOf(name));
    else if (key === 'as' || namesDescriptor(step.op, key)) fields[key] = names.indexOf(String(value));
    else if (holdsNumber(step.op, key)) fields[key] = encodeNumber(value as Member, names);
    else if (key === 'data') fields[key] = escapeValue(String(value));
    else if (value !== false || key === 'on') fields[key] = Array.isArray(value) ? value.join(',') : value;
  }
  return fields;
}

function stepFields(step: Step, subject: Case, pace: Pace): Fields {
  if (step.op === 'wait') return waitFields(step, subject, pace);
  const paced = (duration: Duration): number => stretched(nanoseconds(duration), pace);
  const fields = { ...plainFields(step, subject.names), observe: step.expect || isMacroStep(step) ? true : undefined };
  switch (step.op) {
    case 'socket':
    case 'sockets':
      return {
        ...fields,
        kind: undefined,
        family: SOCKET_KINDS[step.args.kind].family,
        type: SOCKET_KINDS[step.args.kind].type,
      };
    case 'pause':
      return { for: paced(step.args.for) };
    case 'fill':
    case 'drain':
      return { ...fields, quiet: paced(step.args.quiet ?? 0) };
    case 'arm':
    case 'timer':
      return { ...fields, after: nanoseconds(step.args.after) };
    case 'settle':
      return { ...fields, until: POLL_EVENTS[step.args.until], patience: settlePatience(pace) };
    case 'write':
      return step.args.counter === 'max' ? { ...fields, counter: -1 } : fields;
    default:
      return fields;
  }
}

export function encodeSteps(subject: Case, pace: Pace): string[] {
  const steps = allSteps(subject.steps);
  const reuses = steps.some((step) => step.op === 'wait' && Object.values(step.args.memory ?? {}).includes('reused'));
  return steps.map((step) =>
    line(step.op, {
      step: step.number,
      ...stepFields(step, subject, pace),
      keep: (reuses && step.op === 'wait') || undefined,
      body: step.body && allSteps(step.body).length,
    }),
  );
}

/** The chain of each case: as many chains as can run at once, all about as long. */
function chainsFor(work: readonly Work[], pace: Pace, jobs: number): (number | undefined)[] {
  const lengths = work.map(({ subject, entries }) => {
    const length = (expectedSleep(subject, pace) + JOB_OVERHEAD) * entries.length;
    return length < LONGEST_CHAINED && !needsOwnMemory(subject) ? length : 0;
  });
  const chainLength = Math.max(SHORTEST_CHAIN, sum(lengths) / Math.ceil(jobs * 0.75));
  let soFar = 0;
  // The entries of a case that would outlast a chain are quicker side by side.
  return lengths.map((length) =>
    length && length <= chainLength ? Math.ceil((soFar += length) / chainLength) : undefined,
  );
}

export function encodePlan(work: readonly Work[], options: PlanOptions): string {
  const { pace, jobs, staggered, direct, chained, unattended, echo = [] } = options;
  const header = line('selectcheck-plan', {
    version: PROTOCOL_VERSION,
    jobs,
    stagger: staggered ? stagger(pace) : undefined,
    direct,
    unattended,
  });
  const chains = chained && !direct && !staggered ? chainsFor(work, pace, jobs) : [];
  const cases = work.flatMap(({ number, subject, entries, label }, index) => {
    const steps = encodeSteps(subject, pace);
    const chain = chains[index];
    return [
      line('case', {
        number,
        label,
        needs: capabilitiesNeeded(subject).join(','),
        deadline: deadline(subject, pace),
        chain,
        body: steps.length,
      }),
      ...steps,
      ...entries.map((entry) => line('job', { entry })),
    ];
  });
  return [header, ...echo.map((text) => `echo ${text}`), ...cases, 'run', ''].join('\n');
}
