/** Writes down what was decided of a case's records as its results. */
import { allSteps, type Case, outcomesOn } from '../cases/model.js';
import { type Entry, familyOf, type Profile } from '../language/vocabulary.js';
import type { Pace } from '../plan/timing.js';
import type { Machine } from '../plan/transcript.js';
import type { Finding, Judgement, Result } from '../results/schema.js';
import { failureSignature } from '../results/tally.js';
import { gather, groupBy, unique } from '../support/collections.js';
import type { Attempt } from './attempt.js';
import type { Suspicion } from './context.js';
import { blame, type Decided, gatherLibcOnly, type LibcOnly } from './layer.js';
import { companyOf, isJudgedByPosix, type Need, recorded, type Recorded, type ResultRecord } from './record.js';
import {
  decide,
  type Decision,
  type Elsewhere,
  gatherSightings,
  makesManyCalls,
  needsOfKnown,
  needsOfStrike,
  voidReason,
} from './verdict.js';

type Source = Profile | 'manual';

/** What a verdict may know of the rest of its run. */
export interface RunEvidence {
  /** The profile that gates, for which the forms of a failure are kept apart. */
  profile: Profile;
  repeats: number;
  elsewhere: Elsewhere;
  libcOnly: LibcOnly;
  /** Marks a result with what the baseline has to say of it. */
  mark?: (result: Result) => Result;
}

export function surveyRun(records: readonly ResultRecord[], profile: Profile = 'linux', repeats = 1): RunEvidence {
  const troubled = records.filter(({ attempts }) => attempts.some(({ linux, doubts }) => linux[0] ?? doubts[0]));
  return { profile, repeats, elsewhere: gatherSightings(troubled), libcOnly: gatherLibcOnly(troubled) };
}

const placeOf = ({ step, aspect }: Finding): string => `${step} ${aspect}`;
const markOf = (finding: Finding): string => `${placeOf(finding)} ${finding.got}`;

function firstOfEach(suspicions: readonly Suspicion[], keyOf: (finding: Finding) => string): Finding[] {
  const firsts = [...groupBy(suspicions, keyOf).values()];
  return firsts.map(([first]) => withoutDoubt(first));
}

/** How one attempt failed. */
interface Form {
  attempt: Recorded;
  findings: Finding[];
  signature: string;
}

/**
 * The fullest first. One that is a part of another in its round is left out, since the attempt may have been cut short,
 * unless company is what adds the rest: the next run may give the result other company, or none.
 */
function formsOf({ attempts, counts }: Decision, source: Source): Form[] {
  if (attempts.every((attempt) => attempt[source].length === 0)) return [];
  const forms = gather(attempts, (attempt) => {
    const counted = attempt[source].filter((suspicion) => counts(suspicion, attempt));
    if (counted.length === 0) return undefined;
    const findings = firstOfEach(counted, placeOf);
    return { attempt, findings, signature: failureSignature({ verdict: 'fail', findings }) };
  });
  const isPartOf = (part: Form, whole: Form): boolean =>
    part.attempt.repeat === whole.attempt.repeat &&
    part.findings.length < whole.findings.length &&
    (part.attempt.previous !== undefined || !whole.attempt.previous) &&
    part.findings.every((finding) => whole.findings.map(markOf).includes(markOf(finding)));
  const isInCompany = ({ attempt }: Form): number => Number(attempt.previous !== undefined);
  return forms
    .filter((form) => !forms.some((other) => isPartOf(form, other)))
    .sort(
      (a, b) =>
        b.findings.length - a.findings.length ||
        (a.signature === b.signature ? isInCompany(a) - isInCompany(b) : a.signature < b.signature ? -1 : 1),
    );
}

function frequencyOf(findings: readonly Finding[], { attempts }: Decision, source: Source): Judgement['frequency'] {
  const frequencies = findings.map((finding) => {
    const seen = attempts.filter((attempt) => attempt[source].map(placeOf).includes(placeOf(finding)));
    const missed = attempts.filter((attempt) => !seen.includes(attempt) && !voidReason(attempt) && !attempt.obstacle);
    return { seen: seen.length, attempts: seen.length + missed.length };
  });
  return frequencies.sort((a, b) => a.seen - b.seen).find(({ seen, attempts: all }) => seen < all);
}

function withoutDoubt<Doubted extends { doubt?: string }>(doubted: Doubted): Doubted {
  return doubted.doubt ? { ...doubted, doubt: undefined, lasted: undefined } : doubted;
}

function unfailed(attempt: Recorded, source: Source): Judgement {
  const obstacle = attempt.obstacle ?? attempt.skips[source];
  if (obstacle) return withoutDoubt(obstacle);
  const doubt = attempt[source][0]?.doubt;
  return doubt
    ? { verdict: 'error', reason: `the machine stalled in every attempt, and ${doubt}` }
    : { verdict: 'pass' };
}

const GRAVEST_FIRST = ['error', 'pass', 'skip'];

function judgementOf(decision: Decision, source: Source, forms = formsOf(decision, source)): Judgement {
  const once = decision.unconfirmed.filter(({ attempt, suspicion }) => attempt[source].includes(suspicion));
  const unconfirmed = once.length > 0 && {
    unconfirmed: firstOfEach(
      once.map(({ suspicion }) => suspicion),
      placeOf,
    ),
  };
  if (forms.length === 0) {
    const rounds = decision.closing.map((attempt) => unfailed(attempt, source));
    const [gravest] = rounds.sort((a, b) => GRAVEST_FIRST.indexOf(a.verdict) - GRAVEST_FIRST.indexOf(b.verdict));
    return { ...(gravest ?? { verdict: 'error' }), ...unconfirmed };
  }
  const alone = decision.attempts.filter(({ previous }) => !previous);
  const seenAlone = alone.flatMap((attempt) => attempt[source].map(markOf));
  const all = forms
    .flatMap((form) => form.findings)
    .map((each) => (alone.length === 0 || seenAlone.includes(markOf(each)) ? each : { ...each, onlyInCompany: true }));
  const findings = firstOfEach(all, markOf).sort((a, b) =>
    forms[0]?.findings.length === all.length ? 0 : a.step - b.step,
  );
  const frequency = frequencyOf(findings, decision, source);
  return { verdict: 'fail', findings, ...(frequency && { frequency }), ...unconfirmed };
}

/** What differed between attempts or rounds, which a baseline needs to know. */
function variety({ decision }: Decided, profile: Profile, judgement: Judgement): Partial<Result> {
  if (decision.attempts.length < 2 || judgement.verdict === 'unspecified') return {};
  const forms = formsOf(decision, profile);
  const signatures = unique(forms.map(({ signature }) => signature)).sort();
  const verdicts = decision.closing.map((attempt) =>
    forms.some((form) => form.attempt.repeat === attempt.repeat) ? 'fail' : unfailed(attempt, profile).verdict,
  );
  const hasPassed = (attempt: Recorded): boolean =>
    attempt[profile].length === 0 && unfailed(attempt, profile).verdict === 'pass';
  return {
    ...(unique(verdicts).length > 1 && { varies: verdicts }),
    ...(signatures.some((signature) => signature !== failureSignature(judgement)) && { forms: signatures }),
    ...(forms.length > 0 && decision.attempts.some(hasPassed) && { intermittent: true }),
  };
}

/** The company in which it showed what it never showed alone. */
function companyNamed(
  { victims }: Decision,
  forms: readonly Form[],
  { findings = [] }: Judgement,
): string[] | undefined {
  const marks = findings.filter(({ onlyInCompany }) => onlyInCompany).map(markOf);
  const form = forms.find((each) => each.findings.some((finding) => marks.includes(markOf(finding))));
  const attempt = form?.attempt ?? victims[0];
  return attempt && companyOf(attempt).map(({ subject, entry }) => `${subject.id} ${entry}`);
}

function resultOf(decided: Decided, hasManual: boolean, profile: Profile): Result | undefined {
  const { record, decision } = decided;
  const forms = formsOf(decision, 'linux');
  const linux = judgementOf(decision, 'linux', forms);
  const posix: Judgement = isJudgedByPosix(record) ? judgementOf(decision, 'posix') : { verdict: 'unspecified' };
  const failing = forms[0] ?? (posix.verdict === 'fail' ? formsOf(decision, 'posix')[0] : undefined);
  const shown = failing?.attempt ?? decision.closing[0];
  if (!shown) return undefined;
  const voided = [
    ...gather(decision.attempts, (attempt) => (attempt === shown ? undefined : voidReason(attempt))),
    ...decision.victims.slice(0, 1).map(() => 'it failed behind a failing case in the same process'),
  ];
  return {
    case: record.subject.id,
    entry: record.entry,
    covers: record.subject.covers,
    linux,
    posix,
    manual: hasManual ? judgementOf(decision, 'manual') : undefined,
    observed: shown.observed,
    voided: voided.length > 0 ? voided : undefined,
    fewRounds: linux.verdict === 'pass' ? shown.fewRounds : undefined,
    ...variety(decided, profile, profile === 'linux' ? linux : posix),
    company: companyNamed(decision, forms, linux),
    output: shown.output.trimEnd() || undefined,
  };
}

export interface CaseVerdict {
  /** As they stand. A record with no attempt has none. */
  results: Result[];
  needs: Need[];
}

/** The verdict function, for the records of one case. */
export function judgeCase(subject: Case, records: readonly ResultRecord[], run: RunEvidence): CaseVerdict {
  const manuals = gather(allSteps(subject.steps), (step) => step.expect?.manual ?? []);
  const siblings = records.map((record) => ({ record, decision: decide(record, run.elsewhere, run.repeats) }));
  const layerNeeds = new Map<Entry, Need[]>();
  const needs: Need[] = [];
  const results = gather(siblings, (decided) => {
    const { entry } = decided.record;
    const hasManual = familyOf(entry) === 'select' && outcomesOn(entry, manuals).length > 0;
    const result = resultOf(decided, hasManual, run.profile);
    const known = result?.[run.profile].verdict === 'fail' ? run.mark?.(result).baseline : undefined;
    if (!result || known?.status !== 'known') needs.push(...decided.decision.needs);
    else if (!known.wanders) needs.push(...needsOfKnown(decided.decision, run.profile));
    else if (result[run.profile].frequency ?? makesManyCalls(decided.record)) needs.push(...decided.decision.needs);
    else {
      const more = needsOfStrike(decided.record, decided.decision);
      const { length } = decided.decision.attempts;
      if (more.length === 0) result[run.profile].frequency = { seen: length, attempts: length };
      needs.push(...more);
    }
    const failed = result?.linux.verdict === 'fail' ? 'linux' : result?.posix.verdict === 'fail' ? 'posix' : undefined;
    if (!result || !failed) return result;
    const { needs: forLayer = [], ...layer } = blame(decided, failed, siblings, run.libcOnly);
    // Two entries may have one witness.
    for (const [other, wanted] of groupBy(forLayer, (need) => need.entry)) layerNeeds.set(other, wanted);
    return { ...result, ...layer };
  });
  return { results, needs: needs.length > 0 ? needs : [...layerNeeds.values()].flat() };
}

/** The record of a job that was made once and alone, as in a log. */
export function soleRecord(
  subject: Case,
  entry: Entry,
  attempt: Attempt,
  pace: Pace = { scale: 1, stretch: 1 },
  machine: Machine = { stall: 0 },
): ResultRecord {
  return {
    subject,
    entry,
    attempts: [recorded(attempt, { subject, entry, purpose: 'first', repeat: 0, pace, machine })],
  };
}

/** For a case that has one attempt on each entry, and no others beside it. */
export function resultsOf(subject: Case, attempts: ReadonlyMap<Entry, Attempt>): Result[] {
  const records = [...attempts].map(([entry, attempt]) => soleRecord(subject, entry, attempt));
  return judgeCase(subject, records, surveyRun(records)).results;
}
