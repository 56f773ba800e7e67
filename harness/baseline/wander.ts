/** Faults that wander: one symptom that strikes other cases in each run. A baseline holds the symptom and its rate. */
import { CALLS, familyOf, type Profile, SETS } from '../language/vocabulary.js';
import type { Result, Run } from '../results/schema.js';
import { failureSignature, formsOf, isJudged } from '../results/tally.js';
import { groupBy, isOneOf, unique } from '../support/collections.js';
import type { Item, Wander } from './file.js';
import { type FormPart, isAmong, partsOf, showsAs, symptomsIn } from './forms.js';

/** One wrong value breaks several checks of its call. */
const GO_TOGETHER: readonly (readonly string[])[] = [
  ['timeout', 'time-left'],
  ['result', 'count', 'subset', 'blocks', 'early', 'events', ...SETS],
  ['late', 'result'],
];
/** The gate fails when chance would give that many strikes once in 10,000 runs, even at twice the recorded rate. */
const [TOLERANCE, CHANCE] = [2, 1e-4];
/** A result that is struck in this share of its attempts makes so many calls that it gets a line of its own. */
const OFTEN = 0.25;
const SETTLED_IN_RUN = 4;

export function couldStrike({ calls }: Pick<Wander, 'calls'>, { entry }: Pick<Result, 'entry'>): boolean {
  return isOneOf(calls, familyOf(entry));
}

function withoutWandering(form: string, symptoms: readonly string[]): FormPart[] {
  const parts = partsOf(form);
  const strikes = parts.filter(({ symptom }) => symptoms.includes(symptom));
  const goesWith = (part: FormPart, strike: FormPart): boolean =>
    part.step === strike.step &&
    GO_TOGETHER.some((group) => group.includes(part.aspect) && group.includes(strike.aspect));
  return parts.filter((part) => !strikes.some((strike) => part === strike || goesWith(part, strike)));
}

/** Whether nothing is wrong in this form but what is known of the result, and what wanders. */
export function isKnownBesideWandering(form: string, known: readonly string[], symptoms: readonly string[]): boolean {
  if (known.some((each) => showsAs(each, form))) return true;
  if (!symptomsIn([form, ...known]).some((symptom) => symptoms.includes(symptom))) return false;
  const rest = withoutWandering(form, symptoms);
  // A strike may end the case, or take the place of the known failure.
  return rest.length === 0 || known.some((each) => rest.every((part) => isAmong(partsOf(each), part)));
}

/** Those of its failure, and of what it showed only once. */
function allForms(result: Result, profile: Profile): string[] {
  const { unconfirmed } = result[profile];
  return [
    ...formsOf(result, profile),
    ...(unconfirmed ? [failureSignature({ verdict: 'fail', findings: unconfirmed })] : []),
  ];
}

export function showsSymptom(result: Result, profile: Profile, symptom: string): boolean {
  return symptomsIn(allForms(result, profile)).includes(symptom);
}

export function isListedWith(item: Item | undefined, symptom: string): boolean {
  return symptomsIn(item?.observed ?? []).includes(symptom);
}

/** The symptoms that some attempts at this result showed, and others did not. */
export function unsteadySymptoms(result: Result, profile: Profile): string[] {
  const [forms, all] = [formsOf(result, profile), symptomsIn(allForms(result, profile))];
  if (result.intermittent || forms.length === 0) return all;
  return all.filter((symptom) => forms.some((form) => !symptomsIn([form]).includes(symptom)));
}

function roundsStruck(result: Result, profile: Profile, repeats: number): number {
  const { frequency, unconfirmed } = result[profile];
  return Math.min(frequency?.seen ?? (unconfirmed ? 1 : repeats), repeats);
}

export function isOftenStruck(result: Result, profile: Profile): boolean {
  const { verdict, frequency } = result[profile];
  return verdict === 'fail' && (!frequency || (frequency.seen > 1 && frequency.seen >= OFTEN * frequency.attempts));
}

/** The symptoms that came and went in several cases, though not in every round, each with the results that it struck. */
export function movingSymptoms({ results, repeats = 1 }: Run, profile: Profile): Map<string, Result[]> {
  const strikes = results
    .filter((result) => roundsStruck(result, profile, repeats) < repeats)
    .flatMap((result) => unsteadySymptoms(result, profile).map((symptom) => ({ symptom, result })));
  const moving = [...groupBy(strikes, ({ symptom }) => symptom)]
    .map(([symptom, own]) => [symptom, own.map(({ result }) => result)] as const)
    .filter(([, struck]) => unique(struck.map((result) => result.case)).length > 1);
  return new Map(moving);
}

export function familiesStruck(struck: readonly Result[], earlier: Wander | undefined): Wander['calls'] {
  return CALLS.filter(
    (family) => earlier?.calls.includes(family) || struck.some(({ entry }) => familyOf(entry) === family),
  );
}

/** `isListed` tells the results that have this symptom in a line of their own, which do not count. */
export function rateIn(
  { results, repeats = 1 }: Run,
  profile: Profile,
  wander: Pick<Wander, 'symptom' | 'calls'>,
  isListed: (result: Result) => boolean,
): Pick<Wander, 'struck' | 'of'> {
  const exposed = results.filter((result) => couldStrike(wander, result) && isJudged(result[profile].verdict));
  const struck = exposed
    .filter((result) => showsSymptom(result, profile, wander.symptom) && !isListed(result))
    .reduce((total, result) => total + roundsStruck(result, profile, repeats), 0);
  return { struck, of: exposed.length * repeats };
}

/**
 * The strikes that showed in every attempt, where that is a new fault with the same symptom. One alone proves nothing:
 * a fault that depends on the machine's speed can hold on to a result for a while.
 */
export function settledAmong(marked: readonly Result[], profile: Profile): Set<Result> {
  const steady = marked.filter(
    ({ baseline, [profile]: { frequency } }) => baseline?.wanders && frequency && frequency.seen === frequency.attempts,
  );
  const byCase = [...groupBy(steady, (result) => result.case).values()];
  return new Set(steady.length >= SETTLED_IN_RUN ? steady : byCase.filter(({ length }) => length > 1).flat());
}

/** Of all the strikes, then and now, each would be one of now's with a chance that the exposures give. */
export function isClearlyMoreFrequent(now: Pick<Wander, 'struck' | 'of'>, recorded: Wander): boolean {
  const share = (TOLERANCE * now.of) / (TOLERANCE * now.of + recorded.of);
  const all = now.struck + recorded.struck;
  if (now.struck <= share * all) return false;
  let [logChance, tail] = [all * Math.log(share), 0];
  for (let count = all; count >= now.struck; count--) {
    tail += Math.exp(logChance);
    logChance += Math.log((count / (all - count + 1)) * ((1 - share) / share));
  }
  return tail < CHANCE;
}
