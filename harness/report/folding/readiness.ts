/** Reads a finding as "this descriptor was ready and should not have been", or the reverse. */
import type { Profile } from '../../cases/vocabulary.js';
import type { CaseSummary, Finding, Observed, Result } from '../../results/schema.js';
import { eventsIn, membersOf, setsIn, without } from '../answers.js';
import { sideEventOf, slipsIn, wrongEventsIn } from './events.js';

export interface Readiness {
  /** Such as "a TCP socket". */
  kind: string;
  /** Such as "readable", or an event's name. */
  state: string;
  isMissing: boolean;
}

/** The kind of the descriptors that a case uses when any kind would do. */
export const ANY_KIND = 'a channel';

const STATES = new Map([
  ['read', 'readable'],
  ['write', 'writable'],
  ['except', 'exceptional'],
  ['POLLIN', 'readable'],
  ['POLLOUT', 'writable'],
  ['POLLPRI', 'exceptional'],
]);

function kindOf(name: string | undefined, summary: CaseSummary | undefined): string | undefined {
  return summary?.descriptors?.find((each) => each.name === name)?.kind;
}

function readiness(kind: string | undefined, what: string, isMissing: boolean): Readiness | undefined {
  return kind === undefined ? undefined : { kind, state: STATES.get(what) ?? what, isMissing };
}

/** epoll reports a member by its data, which the step that added it gave. */
function memberNamed(key: string, summary: CaseSummary | undefined): string {
  const adding = summary?.steps.find(
    ({ text }) => text.startsWith('epoll-ctl') && / data: (\w+)/.exec(text)?.[1] === key,
  );
  return /(?:add|modify): ([\w-]+)/.exec(adding?.text ?? '')?.[1] ?? key;
}

/** On an instance that the case built, an event may be wrong by epoll's own rules, whatever the descriptor's state. */
function isOnInstance(call: string): boolean {
  return /^\w*epoll\w*\([^{]/.test(call);
}

function fromEvents(finding: Finding, call: string, summary: CaseSummary | undefined): Readiness[] {
  const all = wrongEventsIn(finding);
  const holder = (name: string): string | undefined => kindOf(memberNamed(name, summary), summary);
  const wrong =
    all.find(({ name, stray }) => stray.length > 0 && holder(name) !== ANY_KIND) ??
    all.find(({ missing }) => missing.length > 0) ??
    all[0];
  if (!wrong || wrong.stray.includes('OTHER')) return [];
  const kind = holder(wrong.name) ?? / for (.*)$/.exec(finding.symptom ?? '')?.[1];
  const asked = isOnInstance(call) ? [] : (eventsIn(call).find(({ name }) => name === wrong.name)?.events ?? []);
  return slipsIn(wrong, asked)
    .filter(
      ({ what, isMissing }) =>
        !isOnInstance(call) || sideEventOf(what) !== undefined || (isMissing && !STATES.has(what)),
    )
    .flatMap(({ what, isMissing }) => readiness(kind, what, isMissing) ?? []);
}

function fromSets({ symptom = '', expected, got }: Finding, summary: CaseSummary | undefined): Readiness | undefined {
  const [, kind, how, set] = /^(.*) is (wrongly in|missing from) the (\w+) set$/.exec(symptom) ?? [];
  if (!set) return undefined;
  // A call that overlooks its descriptor sleeps on, until the channel that ends the case wakes it.
  const overlooked = kind === ANY_KIND && kindOf(without(membersOf(expected), membersOf(got))[0], summary);
  return overlooked ? readiness(overlooked, set, true) : readiness(kind, set, how === 'missing from');
}

/** A case may ask only for a count of 0, or for a wait. What the call reported says why it gave neither. */
function fromOutcome({ call, outcome }: Observed, summary: CaseSummary | undefined): Readiness | undefined {
  const [first] = setsIn(outcome);
  if (first) return readiness(kindOf(first.names[0], summary), first.set, false);
  const [{ name, events } = { name: '', events: [] }] = eventsIn(outcome);
  const asked = eventsIn(call).find((each) => each.name === name)?.events ?? [];
  const [slip] = isOnInstance(call) ? [] : slipsIn({ name, given: events, stray: events, missing: [] }, asked);
  return slip && readiness(kindOf(name, summary), slip.what, false);
}

/** The most telling first. */
export function readinessIn(finding: Finding, result: Result, summary: CaseSummary | undefined): Readiness[] {
  const { aspect, step, expected, symptom } = finding;
  const observed = result.observed?.find((each) => each.step === step);
  if (aspect === 'events') return fromEvents(finding, observed?.call ?? '', summary);
  const isUnawaited = aspect === 'blocks' || (aspect === 'result' && expected === '0');
  const answer = symptom ? fromSets(finding, summary) : isUnawaited && observed && fromOutcome(observed, summary);
  return answer ? [answer] : [];
}

/** The steps that come up to the end of this one, with those that run while it waits. */
export function stepsUpTo(step: number, { steps }: CaseSummary): CaseSummary['steps'] {
  const at = steps.findIndex((each) => each.step === step);
  const end = steps.findIndex(({ depth = 0 }, index) => index > at && depth <= (steps[at]?.depth ?? 0));
  return end < 0 ? steps : steps.slice(0, end);
}

/**
 * When a missing descriptor was missed: `at once`, by a call that had nothing to wait for; in a `wait` for steps that
 * make it ready; or `only in a wait`, since a later call saw it.
 */
export type Moment = 'at once' | 'in a wait' | 'only in a wait';

export function momentOf(finding: Finding, result: Result, summary: CaseSummary | undefined, profile: Profile): Moment {
  const before = summary ? stepsUpTo(finding.step, summary) : [];
  if (!summary || (before.at(-1)?.step ?? finding.step) === finding.step) return 'at once';
  const missed = without(membersOf(finding.expected), membersOf(finding.got));
  const next = summary.steps
    .slice(before.length)
    .find((step) =>
      setsIn(step[profile]).some(
        ({ set, names }) => set === finding.aspect && names.some((name) => missed.includes(name)),
      ),
    );
  const wasSeen =
    next &&
    result.observed?.some(({ step }) => step === next.step) &&
    !result[profile].findings?.some(({ step }) => step === next.step);
  return wasSeen ? 'only in a wait' : 'in a wait';
}
