/** Whether two families of calls tell the same story about one descriptor. */
import type { CallFamily } from '../../calls/entry.js';
import { SETS } from '../../language/vocabulary.js';
import type { Finding, Observed } from '../../results/schema.js';
import { eventsIn, setsAskedBy, setsGivenBy, setsIn, without } from './answers.js';

export interface Answer {
  family: CallFamily;
  entry: string;
  observed: Observed;
  /** How the answer differs from Linux's. Empty if it does not. */
  wrong: Finding[];
}

function succeeded({ observed }: Answer): boolean {
  return /^\d/.test(observed.outcome);
}

function eventsOf({ observed }: Answer): string[] {
  return eventsIn(observed.outcome).flatMap(({ events }) => events);
}

function setsAsked({ family, observed: { call } }: Answer): string[] {
  if (family !== 'select') return setsAskedBy(eventsIn(call)[0]?.events ?? []);
  const given = call.split(', ').slice(1);
  return SETS.filter((_set, at) => /^\{[^}]/.test(given[at] ?? ''));
}

function setsGiven(answer: Answer): string[] {
  if (answer.family !== 'select') return setsGivenBy(eventsOf(answer));
  return setsIn(answer.observed.outcome).map(({ set }) => set);
}

function sayTheSame(a: Answer, b: Answer): boolean {
  if (!succeeded(a) || !succeeded(b)) return a.observed.outcome === b.observed.outcome;
  if (a.family === 'select' || b.family === 'select') {
    // Sets say less than events, and not every step puts the same question to both.
    const common = setsAsked(a).filter((set) => setsAsked(b).includes(set));
    return common.every((set) => setsGiven(a).includes(set) === setsGiven(b).includes(set));
  }
  const optional = [...a.wrong, ...b.wrong].flatMap(({ expected }) => expected.match(/\w+(?=\?)/g) ?? []);
  return without(eventsOf(a), optional).join() === without(eventsOf(b), optional).join();
}

/** Linux's own answers may differ, as when epoll refuses a regular file. That is no disagreement. */
export function disagree(answers: readonly Answer[]): boolean {
  const compared = answers.filter((answer) => succeeded(answer) || answer.wrong.length > 0);
  return compared.some((a) => a.wrong.length > 0 && compared.some((b) => !sayTheSame(a, b)));
}

/** Such as "read, write", "IN|HUP" or "-1 EPERM". */
export function answerText(answer: Answer): string {
  if (!succeeded(answer)) return answer.observed.outcome;
  return (answer.family === 'select' ? setsGiven(answer).join(', ') : eventsOf(answer).join('|')) || 'nothing';
}

/** What Linux gives in its place, where that differs. */
export function linuxText(answer: Answer): string | undefined {
  const [first] = answer.wrong;
  if (!first) return undefined;
  if (first.aspect === 'events') return eventsIn(first.expected)[0]?.events.join('|') || 'nothing';
  const flipped = SETS.filter((set) => answer.wrong.some(({ aspect }) => aspect === set));
  if (flipped.length === 0) return first.expected.replace(/^\d/, 'a count of $&');
  return SETS.filter((set) => setsGiven(answer).includes(set) !== flipped.includes(set)).join(', ') || 'nothing';
}
