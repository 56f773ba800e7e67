/**
 * The rules that turn a result's whole record into a verdict, or say what it still needs. They are pure, and the
 * order of the attempts means nothing to them. docs/timing.md tells them in words.
 */
import { allSteps } from '../cases/model.js';
import type { Profile } from '../language/vocabulary.js';
import { MOST_STRETCH, STRETCHES } from '../plan/timing.js';
import { gather, groupBy, unique } from '../support/collections.js';
import { isCertain, mayWreckProcess } from './aspects.js';
import type { Suspicion } from './context.js';
import { areApart, mayHaveBeenCrowded, type Sighting, sightingsIn, stretchToShow } from './load.js';
import { UNSETTLED } from './premises.js';
import { companyOf, isFlawless, type Need, type Purpose, type Recorded, type ResultRecord } from './record.js';

/** On a crowded machine, this many attempts are made at the longest stretch. */
const MOST_PATIENT_ATTEMPTS = 3;
/** A symptom has recurred when load does not explain it this often: in one result, or in the whole run. */
const RECURRENCE = { result: 2, run: 3 };
/** So many tries follow each sighting of a symptom, up to the most for all of them. */
const FOLLOW_UPS = { each: 14, most: 100 };
/** At the longest stretch, a whole company would take seconds. */
const PATIENT_COMPANY = 3;
/** The first few failing cases of a worker are tried as the cause. Those after them are likely to be victims too. */
const MOST_WRECKERS = 6;
/** A symptom that wanders has settled in a result if it shows there this often in a row. */
const SETTLED = 8;

/** By symptom, the sightings in those results of the run in which it came and went. */
export type Elsewhere = ReadonlyMap<string, readonly Sighting[]>;

export interface Decision {
  /** While there are any, the rest says how the record stands so far. */
  needs: Need[];
  /** For each round of `--repeat`, the attempt that speaks for it where nothing is wrong. */
  closing: Recorded[];
  /** The attempts that bear on the verdict. */
  attempts: readonly Recorded[];
  /** Whether a finding of one of those makes the result fail. */
  counts: (suspicion: Suspicion, attempt: Recorded) => boolean;
  /** What load does not explain, and has not recurred. */
  unconfirmed: Sighting[];
  /** The attempts that are shown to have gone wrong because of a failing case before them. */
  victims: Recorded[];
}

/** Why an attempt decides nothing by itself, if it does not: load could explain some of what it showed. */
export function voidReason({ doubts, linux, obstacle }: Recorded): string | undefined {
  return doubts[0]?.doubt ?? (linux.some(isCertain) ? undefined : obstacle?.doubt);
}

function isConclusive(attempt: Recorded): boolean {
  return !voidReason(attempt) && (!attempt.previous || isFlawless(attempt));
}

function madeFor(purpose: Purpose, attempts: readonly Recorded[]): Recorded[] {
  return attempts.filter((attempt) => attempt.purpose === purpose);
}

function attemptsBehind(sightings: readonly Sighting[]): Recorded[] {
  return unique(sightings.map(({ attempt }) => attempt));
}

function unexplained(sightings: readonly Sighting[]): Sighting[] {
  return sightings.filter(({ excuse }) => excuse === 'none');
}

// Rule 1. A round ends with a conclusive attempt, or when patience runs out.

/** Those that tell most come first. */
function byWeight(attempts: readonly Recorded[], sightings: readonly Sighting[]): readonly Recorded[] {
  if (attempts.length < 2) return attempts;
  const weight = (attempt: Recorded): number => {
    const excuses = sightings.filter((each) => each.attempt === attempt).map(({ excuse }) => excuse);
    const tests = [
      isConclusive(attempt),
      attempt.pace.stretch === MOST_STRETCH && !isConclusive(attempt),
      excuses.some((excuse) => excuse !== 'stall'),
      excuses.includes('none'),
      !attempt.obstacle,
      attempt.obstacle?.verdict === 'error',
      !attempt.previous,
    ];
    return tests.reduce((total, holds) => 2 * total + Number(holds), 0);
  };
  // Among equals, what they showed decides, so that their order does not.
  const shown = ({ linux, obstacle }: Recorded): string =>
    [...linux.map(({ step, aspect, got }) => `${step} ${aspect} ${got}`), obstacle?.reason].join();
  return attempts.toSorted((a, b) => weight(b) - weight(a) || shown(a).localeCompare(shown(b), 'en'));
}

function nextInRound(record: ResultRecord, round: readonly Recorded[], sightings: readonly Sighting[]): Need[] {
  const need = (purpose: Purpose, stretch: number, quiet: boolean): Need[] => [
    { subject: record.subject, entry: record.entry, purpose, stretch, quiet },
  ];
  if (round.length === 0) return need('first', 1, false);
  const reasons = round.flatMap((attempt) => voidReason(attempt) ?? []);
  const hasRunAlone = round.some(({ previous }) => !previous);
  const isWrongInCompany = round.some((attempt) => !isConclusive(attempt) && !voidReason(attempt));
  if (round.some(isConclusive)) return isWrongInCompany && !hasRunAlone ? need('again', 1, false) : [];
  const patient = round.filter(({ pace, previous }) => pace.stretch === MOST_STRETCH && !previous);
  // What did not arrive in time gets the longest patience at once. That attempt mostly sleeps, and needs no quiet.
  if (patient.length === 0 && reasons.includes(UNSETTLED)) return need('again', MOST_STRETCH, false);
  const isSeenTwice = round.filter(({ doubts }) => doubts.length > 0).length > 1;
  const isFinal = (attempt: Recorded): boolean =>
    attempt.doubts.length > 0
      ? isSeenTwice && unexplained(sightings).some((each) => each.attempt === attempt)
      : !mayHaveBeenCrowded(attempt);
  if (patient.some(isFinal) || patient.length >= MOST_PATIENT_ATTEMPTS) return [];
  return need('again', STRETCHES[reasons.length] ?? MOST_STRETCH, reasons.length > 0);
}

// Rule 2. What came and went is followed up, and is a failure if it recurs.

function hasRecurred(own: readonly Sighting[], inRun: readonly Sighting[]): boolean {
  const isSeenAgain = (sightings: readonly Sighting[], times: number): boolean =>
    attemptsBehind(unexplained(sightings)).length >= times && areApart(attemptsBehind(sightings));
  return isSeenAgain(own, RECURRENCE.result) || (unexplained(own).length > 0 && isSeenAgain(inRun, RECURRENCE.run));
}

function followUps(record: ResultRecord, own: readonly [Sighting, ...Sighting[]], inRun: readonly Sighting[]): Need[] {
  const seen = attemptsBehind(inRun);
  if (unexplained(inRun).length === 0 && seen.length < RECURRENCE.run) return [];
  const { subject, entry, attempts } = record;
  const results = unique(seen.map((each) => `${each.subject.id} ${each.entry}`)).length;
  const share = Math.ceil(Math.min(FOLLOW_UPS.each * seen.length, FOLLOW_UPS.most) / results);
  const stretch = stretchToShow(own[0].suspicion, attempts);
  // What has only been seen in company may need it.
  const [shortest = []] = own.map(({ attempt }) => companyOf(attempt)).sort((a, b) => a.length - b.length);
  const company = stretch === MOST_STRETCH ? shortest.slice(-PATIENT_COMPANY) : shortest;
  const need: Need = { subject, entry, purpose: 'follow-up', stretch, quiet: true, company };
  return Array.from({ length: share - madeFor('follow-up', attempts).length }, () => need);
}

// Rule 3. A result is a victim only if it goes wrong behind a failing case twice, and nowhere else.

function isWrecker({ linux }: Recorded): boolean {
  return linux.some(mayWreckProcess);
}

function weighVictims({ subject, entry, attempts }: ResultRecord): { victims: Recorded[]; needs: Need[] } {
  const marksOf = ({ linux }: Recorded): string[] => linux.map(({ step, aspect, got }) => `${step} ${aspect} ${got}`);
  const behindWreckers = attempts.filter((each) => each.linux.length > 0 && companyOf(each).some(isWrecker));
  const others = attempts.filter((each) => !behindWreckers.includes(each) || each.purpose === 'control');
  const own = new Set(others.flatMap(marksOf));
  const suspects = behindWreckers.filter((each) => marksOf(each).some((mark) => !own.has(mark)));
  const [suspect] = suspects;
  if (!suspect || !attempts.some(({ previous }) => !previous)) return { victims: [], needs: [] };
  const [isControlled, isReplayed] = [madeFor('control', attempts)[0], madeFor('replay', attempts)[0]];
  if (isControlled && isReplayed) return { victims: suspects.length > 1 ? suspects : [], needs: [] };
  const wreckers = companyOf(suspect).filter(isWrecker).slice(0, MOST_WRECKERS);
  // Copies of the job stand in for the failing cases, since a fault may need no more than some earlier calls.
  const [purpose, company] = isControlled
    ? (['replay', wreckers] as const)
    : (['control', wreckers.map(() => suspect)] as const);
  return { victims: [], needs: [{ subject, entry, purpose, stretch: 1, quiet: false, company }] };
}

function weighableSightings(attempts: readonly Recorded[]): Sighting[] {
  return sightingsIn(attempts).filter(({ excuse }) => excuse !== 'stall');
}

export function gatherSightings(records: readonly ResultRecord[]): Elsewhere {
  const sightings = records.flatMap((record) => {
    if (!record.attempts.some(({ doubts }) => doubts.length > 0) || !record.attempts.some(isConclusive)) return [];
    const { victims } = weighVictims(record);
    return weighableSightings(record.attempts.filter((attempt) => !victims.includes(attempt)));
  });
  return groupBy(sightings, ({ symptom }) => symptom);
}

// Rule 4. A certain finding counts in whichever attempt it was seen.

/** `repeats` is how many rounds of `--repeat` have begun. All but the last are over. */
export function decide(record: ResultRecord, elsewhere: Elsewhere, repeats: number): Decision {
  // Nearly every result of a run is this one, which needs none of the rules.
  const [only] = record.attempts;
  if (only && record.attempts.length === 1 && repeats === 1 && isFlawless(only) && only.doubts.length === 0)
    return { needs: [], closing: [only], attempts: [only], counts: () => true, unconfirmed: [], victims: [] };
  const { victims, needs: victimNeeds } = weighVictims(record);
  const attempts = record.attempts.filter((attempt) => !victims.includes(attempt));
  const sightings = weighableSightings(attempts);
  const rounds = Array.from({ length: repeats }, (_, at) => record.attempts.filter(({ repeat }) => repeat === at));
  const closing = gather(rounds, (round) => byWeight(round, sightings).find((each) => !victims.includes(each)));
  // A round with no conclusive attempt is closed by its most patient one, unless that was a stall's doing.
  const counted = new Set(sightings.filter(({ attempt }) => closing.includes(attempt)));
  const [unconfirmed, followUpNeeds]: [Sighting[], Need[][]] = [[], []];
  for (const [symptom, own] of groupBy(sightings, (each) => each.symptom)) {
    if (own.some((each) => counted.has(each)) || !attempts.some(isConclusive)) continue;
    const inRun = [...own, ...(elsewhere.get(symptom) ?? []).filter((each) => !attempts.includes(each.attempt))];
    if (hasRecurred(own, inRun)) for (const each of unexplained(own)) counted.add(each);
    else {
      unconfirmed.push(...unexplained(own));
      followUpNeeds.push(followUps(record, own, inRun));
    }
  }
  const counts = (suspicion: Suspicion, attempt: Recorded): boolean =>
    isCertain(suspicion) ||
    (attempt.doubts.includes(suspicion)
      ? [...counted].some((each) => each.suspicion === suspicion)
      : closing.includes(attempt));
  // Each kind of need waits for those before it, whose attempts may make it needless.
  const inTurn = [nextInRound(record, rounds.at(-1) ?? [], sightings), victimNeeds, ...followUpNeeds];
  return { needs: inTurn.find(({ length }) => length > 0) ?? [], closing, attempts, counts, unconfirmed, victims };
}

// Rule 5. What a baseline accepts is not confirmed.

/**
 * For a failure in a form that the baseline knows. Running it again could find only what it might find in any result
 * that passes. What else was seen beside it is still followed up, and a round that showed nothing is still finished.
 */
export function needsOfKnown({ needs, closing, counts }: Decision, profile: Profile): Need[] {
  const hasFailed = (attempt: Recorded): boolean => attempt[profile].some((each) => counts(each, attempt));
  const isShown = closing.slice(-1).every(hasFailed);
  return needs.filter(
    ({ purpose }) => purpose === 'first' || purpose === 'follow-up' || (purpose === 'again' && !isShown),
  );
}

/** A fault that strikes one call in many shows in every attempt at such a case, and has not settled there. */
export function makesManyCalls({ subject }: ResultRecord): boolean {
  const steps = allSteps(subject.steps);
  return steps.some((step) => step.op === 'repeat' || (step.op === 'wait' && (step.args.samples ?? 1) > SETTLED));
}

/** For a strike of a wandering fault that has shown in every attempt so far. With none, it has settled here. */
export function needsOfStrike({ subject, entry, attempts: { length } }: ResultRecord, { needs }: Decision): Need[] {
  if (needs.length > 0) return needs;
  const need: Need = { subject, entry, purpose: 'follow-up', stretch: 1, quiet: false };
  return Array.from({ length: Math.min(length, SETTLED - length) }, () => need);
}
