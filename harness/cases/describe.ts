/** Steps and expectations as short lines of text. */
import { isRecord } from '../support/collections.js';
import { allSteps, type Case, type Outcome, type Step } from './model.js';
import { SETS } from './vocabulary.js';

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (isRecord(value))
    return `{ ${Object.entries(value)
      .map(([key, each]) => `${key}: ${flow(each)}`)
      .join(', ')} }`;
  return typeof value === 'string' && !/^[\w./+*= -]+$/.test(value) ? JSON.stringify(value) : String(value);
}

export function describeStep({ op, args }: Step): string {
  const values = Object.values(args);
  if (values.length === 0) return op;
  return `${op}: ${flow(values.length === 1 && op !== 'wait' ? values[0] : args)}`;
}

export function braces(items: readonly (string | number)[]): string {
  return `{${items.join(', ')}}`;
}

export function describeReturns(returns: NonNullable<Outcome['returns']>): string {
  if (typeof returns === 'number') return String(returns);
  const { min, max } = returns;
  if (max === undefined) return `at least ${min ?? 0}`;
  return min === undefined ? `at most ${max}` : `${min} to ${max}`;
}

function describeOutcome({ on, returns, errno, maybe, ...rest }: Outcome): string {
  const parts = [
    ...(errno ? [`-1 ${errno}`] : returns === undefined ? [] : [`returns ${describeReturns(returns)}`]),
    ...Object.entries(rest)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => (value === true ? key : `${key} ${Array.isArray(value) ? braces(value) : flow(value)}`)),
    ...SETS.flatMap((set) => (maybe?.[set] ? [`perhaps ${set} ${braces(maybe[set])}`] : [])),
  ];
  return (parts.join(', ') || 'anything') + (on ? ` (on ${on.join(', ')})` : '');
}

export function describeOutcomes(outcomes: readonly Outcome[]): string {
  return outcomes.map(describeOutcome).join('; or ');
}

/** "a pipe", "a TCP socket": what the case opened under this name. */
export function kindOfDescriptor(subject: Case, name: string): string {
  const maker = allSteps(subject.steps).find(
    ({ args }) => ('as' in args && args.as === name) || ('ends' in args && args.ends.includes(name)),
  );
  if (!maker) return 'a descriptor';
  switch (maker.op) {
    case 'dup':
    case 'accept':
      return kindOfDescriptor(subject, maker.args.fd);
    case 'socket':
    case 'sockets':
      return `a ${maker.args.kind.startsWith('unix') ? 'Unix' : maker.args.kind.slice(0, 3).toUpperCase()} socket`;
    case 'open':
      if (maker.args.path)
        return maker.args.path === '.'
          ? 'a directory'
          : `a ${maker.args.path.startsWith('/dev') ? 'device' : '/proc file'}`;
      return maker.args.fifo ? 'a FIFO' : 'a regular file';
    default:
      return `${/^[aeiou]/.test(maker.op) ? 'an' : 'a'} ${maker.op}`;
  }
}

const CIRCUMSTANCES: [string, (step: Step) => boolean][] = [
  ['urgent data', (step) => step.op === 'write' && Boolean(step.args.urgent)],
  ['a low-water mark', (step) => step.op === 'option' && step.args.name.endsWith('LOWAT')],
  ['a reset', (step) => step.op === 'reset'],
  ['a shutdown', (step) => step.op === 'shutdown'],
  ['a close', (step) => step.op === 'close'],
  ['a connect', (step) => step.op === 'connect'],
  ['listening', (step) => step.op === 'listen'],
  ['a full buffer', (step) => step.op === 'fill'],
  ['raw mode', (step) => step.op === 'terminal' && step.args.set === 'raw'],
  ['terminal control', (step) => step.op === 'terminal' && step.args.set !== 'raw'],
  ['the end-of-file character', (step) => step.op === 'write' && step.args.data === '\x04'],
];

/** What the case does to put its descriptors in a special state, the most telling first. */
export function circumstancesOf({ steps }: Case): string[] {
  return CIRCUMSTANCES.filter(([, applies]) => allSteps(steps).some(applies)).map(([name]) => name);
}
