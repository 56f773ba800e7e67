/** Reads a finding as "this descriptor was ready and should not have been", or the reverse. */
import type { Profile } from '../../cases/vocabulary.js';
import type { CaseSummary, Finding, Result } from '../../results/schema.js';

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

/** The names in "{a, b}". */
export function membersOf(braced: string): string[] {
  return /^\{(.+)\}$/.exec(braced)?.[1]?.split(', ') ?? [];
}

export function without(items: readonly string[], others: readonly string[]): string[] {
  return items.filter((item) => !others.includes(item));
}

/** The sets in an outcome or an expectation, such as "2 read {a} write {b}". */
function setsIn(text = ''): { set: string; names: string[] }[] {
  return [...text.matchAll(/\b(read|write|except) (\{[^}]*\})/g)].map(([, set = '', names = '']) => ({
    set,
    names: membersOf(names),
  }));
}

function kindOf(name: string | undefined, summary: CaseSummary | undefined): string | undefined {
  return summary?.descriptors?.find((each) => each.name === name)?.kind;
}

function readiness(kind: string | undefined, what: string, isMissing: boolean): Readiness | undefined {
  return kind === undefined
    ? undefined
    : { kind, state: STATES.get(what.replace(/^EPOLL/, 'POLL')) ?? what, isMissing };
}

function fromSymptom(
  { symptom = '', expected, got }: Finding,
  summary: CaseSummary | undefined,
): Readiness | undefined {
  const [, event, verb, holder] = /^(E?POLL[A-Z]+) is (missing|wrongly \w+) for (.*)$/.exec(symptom) ?? [];
  if (event) return readiness(holder, event, verb === 'missing');
  const [, kind, how, set] = /^(.*) is (wrongly in|missing from) the (\w+) set$/.exec(symptom) ?? [];
  if (!set) return undefined;
  // A call that overlooks its descriptor sleeps on, until the channel that ends the case wakes it.
  const overlooked = kind === ANY_KIND && kindOf(without(membersOf(expected), membersOf(got))[0], summary);
  return overlooked ? readiness(overlooked, set, true) : readiness(kind, set, how === 'missing from');
}

export function readinessIn(finding: Finding, result: Result, summary: CaseSummary | undefined): Readiness | undefined {
  const { aspect, step, expected, symptom } = finding;
  if (symptom) return fromSymptom(finding, summary);
  // A case may ask only for a count of 0, or for a wait. What the call reported says why it gave neither.
  if (aspect !== 'blocks' && !(aspect === 'result' && expected === '0')) return undefined;
  const [first] = setsIn(result.observed?.find((each) => each.step === step)?.outcome);
  return first && readiness(kindOf(first.names[0], summary), first.set, false);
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
