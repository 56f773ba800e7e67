/** Steps and expectations as short lines of text. */
import { showWatched, watchedIn } from '../language/events.js';
import type { AnyStep } from '../language/step.js';
import { braces, describeReturns } from '../language/values.js';
import { SETS } from '../language/vocabulary.js';
import { descriptorOf, factOf, namesMadeBy } from '../steps/index.js';
import { isRecord, unique } from '../support/collections.js';
import { conditionsLeftBy, conditionsOf } from './conditions.js';
import { allSteps, type Case, type Outcome } from './model.js';

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (isRecord(value))
    return `{ ${Object.entries(value)
      .map(([key, each]) => `${key}: ${flow(each)}`)
      .join(', ')} }`;
  return typeof value === 'string' && !/^[\w./+*= -]+$/.test(value) ? JSON.stringify(value) : String(value);
}

export function describeStep({ op, args }: AnyStep): string {
  const values = Object.values(args) as unknown[];
  if (values.length === 0) return op;
  return `${op}: ${flow(values.length === 1 && descriptorOf({ op }).tests !== 'call' ? values[0] : args)}`;
}

export { braces };

function describeOutcome({ on, returns, errno, maybe, events, woken, ...rest }: Outcome): string {
  const parts = [
    ...(errno ? [`-1 ${errno}`] : returns === undefined ? [] : [`returns ${describeReturns(returns)}`]),
    ...Object.entries(rest)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => (value === true ? key : `${key} ${Array.isArray(value) ? braces(value) : flow(value)}`)),
    ...(events ? [`events ${showWatched(watchedIn(events))}`] : []),
    ...(woken === undefined ? [] : [`${describeReturns(woken)} woken`]),
    ...SETS.flatMap((set) => (maybe?.[set] ? [`perhaps ${set} ${braces(maybe[set])}`] : [])),
  ];
  return (parts.join(', ') || 'anything') + (on ? ` (on ${on.join(', ')})` : '');
}

export function describeOutcomes(outcomes: readonly Outcome[]): string {
  return outcomes.map(describeOutcome).join('; or ');
}

/** "a pipe", "a TCP socket": what the case opened under this name. */
export function kindOfDescriptor(subject: Case, name: string): string {
  const maker = allSteps(subject.steps).find((step) => namesMadeBy(step).includes(name));
  if (!maker) return 'a descriptor';
  const made = factOf(maker, 'makes') ?? `${/^[aeiou]/.test(maker.op) ? 'an' : 'a'} ${maker.op}`;
  return typeof made === 'string' ? made : kindOfDescriptor(subject, made.like);
}

/** What the case does to put its descriptors in a special state, the most telling first. */
export function circumstancesOf({ steps }: Case): string[] {
  const all = allSteps(steps).flatMap((step) => factOf(step, 'circumstance') || []);
  return unique(all.sort((a, b) => a.rank - b.rank).map(({ text }) => text));
}

/** All that is special about a case, anywhere in it. */
export function conditionsIn(subject: Case): string[] {
  return unique([
    ...allSteps(subject.steps).flatMap((step) => [...conditionsOf(step), ...conditionsLeftBy(step)]),
    ...subject.names.map((name) => kindOfDescriptor(subject, name)),
    ...circumstancesOf(subject),
  ]);
}
