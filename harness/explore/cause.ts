/** Tells differences apart by cause, as the reports do, and knows those that a baseline explains. */
import type { Baseline } from '../baseline/baseline.js';
import { circumstancesOf } from '../cases/describe.js';
import { allEntries, allSteps, type Case, isHeaderCase } from '../cases/model.js';
import { loadCases } from '../catalogue.js';
import { deedsOf, THE_CALL } from '../findings/deeds.js';
import { type CallFamily, ERRNOS, familyOf } from '../language/vocabulary.js';
import type { Finding, Result } from '../results/schema.js';
import { Attempts } from '../run/attempts.js';
import { isOneOf } from '../support/collections.js';
import type { Difference, Side } from './compare.js';
import { isBell } from './written.js';

const OVERSLEPT = 'the call reports the bell that rings after it should have returned';

/** A check that is missing shows as whatever the call does next, and one too many whatever it would have done. */
function symptomOf(finding: Finding): string {
  const { aspect, symptom, missing = [], stray = [] } = finding;
  if ((aspect === 'read' || aspect === 'events') && stray.some(({ descriptor = '' }) => isBell(descriptor)))
    return OVERSLEPT;
  const [wanted, given] = [missing, stray].map(
    (parts) => parts.find(({ value }) => value !== 'EINTR' && isOneOf(ERRNOS, value))?.value,
  );
  if (aspect === 'result' && (wanted ?? given))
    return wanted ? `the call does not fail with ${wanted}` : `the call fails with ${given}`;
  return symptom ?? `${THE_CALL} ${deedsOf(finding, undefined, { op: 'wait', conditions: [] })[0].words}`;
}

/** Each way in which the target failed. One scenario can show several at once. */
export function symptomsOf({ result }: Pick<Difference, 'result'>): string[] {
  return (result.linux.findings ?? []).map((finding) => symptomOf(finding));
}

/** The symptom of a smaller difference that stands for this one. A call oversleeps if it overlooks a descriptor. */
export function symptomKept(symptom: string, smaller: Difference): string | undefined {
  const symptoms = symptomsOf(smaller);
  if (symptoms.includes(symptom)) return symptom;
  return symptom === OVERSLEPT ? symptoms.find((each) => each.includes(' is missing ')) : undefined;
}

export interface Cause {
  symptom: string;
  /**
   * The other calls that it takes. A wrong set is told further by what was done to the descriptors: a hang-up and
   * urgent data are two faults.
   */
  circumstances: string[];
}

function companyIn({ steps }: Case, { step }: Finding): string[] {
  const calls = steps.filter(({ op, number }) => op === 'wait' && number <= step);
  const hasSecond = calls.some(({ body = [] }) => allSteps(body).some(({ op }) => op === 'wait'));
  return [...(calls.length > 1 ? ['an earlier call'] : []), ...(hasSecond ? ['a second waiter'] : [])];
}

function causesOf(result: Result, subject: Case | undefined): Cause[] {
  return (result.linux.findings ?? []).map((finding) => ({
    symptom: symptomOf(finding),
    circumstances: subject
      ? [...(finding.circumstance ? circumstancesOf(subject) : []), ...companyIn(subject, finding)]
      : [],
  }));
}

export function causesIn(difference: Difference): Cause[] {
  return causesOf(difference.result, difference.subject);
}

/** The causes met so far. */
export class KnownCauses {
  private readonly causes: Cause[] = [];

  get isEmpty(): boolean {
    return this.causes.length === 0;
  }

  add(cause: Cause): void {
    this.causes.push(cause);
  }

  /** A large scenario that holds all that a known cause needs probably shows just that again. */
  mayExplain({ symptom, circumstances }: Cause): boolean {
    return this.causes.some(
      (known) => known.symptom === symptom && known.circumstances.every((each) => circumstances.includes(each)),
    );
  }

  /** A minimal scenario needs all that it holds, so a known cause explains it if that needed no less. */
  explains({ symptom, circumstances }: Cause): boolean {
    return this.causes.some(
      (known) => known.symptom === symptom && circumstances.every((each) => known.circumstances.includes(each)),
    );
  }
}

/** A baseline names cases, not causes, so each is run on the target, on one entry of each family, to see how it fails. */
export async function causesInBaseline(
  baseline: Baseline,
  targetName: string,
  families: readonly CallFamily[],
  { executor, jobs, timeScale }: Side,
  signal: AbortSignal,
): Promise<Cause[]> {
  const listed = (await loadCases()).flatMap((subject) => {
    const failing = allEntries(subject).filter((entry) => baseline.lists(subject.id, entry, targetName));
    const entries = families.flatMap((family) => failing.find((entry) => familyOf(entry) === family) ?? []);
    return entries.length > 0 && !isHeaderCase(subject) ? { ...subject, entries } : [];
  });
  const attempts = new Attempts(executor, listed, { jobs, timeScale, signal, once: true });
  await attempts.run();
  return listed.flatMap((subject) => attempts.judged(subject).results.flatMap((result) => causesOf(result, subject)));
}
