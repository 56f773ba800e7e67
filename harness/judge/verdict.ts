/** From the attempts at a case to its results: verdicts, and the layer to blame. */
import { mayRestOn } from '../calls/entries.js';
import { allSteps, type Case, coversPosix, outcomesOn } from '../cases/model.js';
import { type Entry, inGroup, type Profile } from '../cases/vocabulary.js';
import type { Finding, Judgement, Result } from '../results/schema.js';
import { gather, groupBy } from '../support/collections.js';
import { inWords } from '../support/text.js';
import type { Attempt } from './attempt.js';
import type { Suspicion } from './context.js';

function isJudgedByPosix(subject: Case, entry: Entry): boolean {
  if (!inGroup('libc', entry) || !coversPosix(subject)) return false;
  const expecting = allSteps(subject.steps).filter((step) => step.expect);
  return expecting.length === 0 || expecting.some((step) => step.expect?.posix);
}

/** Why the attempt is void, if it is. One finding that load cannot explain settles the matter. */
export function voidReason(attempt: Attempt, subject: Case, entry: Entry): string | undefined {
  const onlyDoubts = (suspicions: Suspicion[]): string | undefined =>
    suspicions.every(({ doubt }) => doubt) ? suspicions[0]?.doubt : undefined;
  if (attempt.linux.some(({ doubt }) => !doubt)) return undefined;
  return (
    onlyDoubts(attempt.linux) ??
    (isJudgedByPosix(subject, entry) ? onlyDoubts(attempt.posix) : undefined) ??
    attempt.obstacle?.doubt
  );
}

/** Beside a certain finding, doubtful ones are left out: they would make the failure differ from run to run. */
function findingsFrom(suspicions: readonly Suspicion[]): Finding[] {
  const certain = suspicions.filter(({ doubt }) => !doubt);
  const kept = certain.length > 0 ? certain : suspicions;
  const firstOfEach = [...groupBy(kept, ({ step, aspect }) => `${step} ${aspect}`).values()];
  return firstOfEach.map(([first]) => ({ ...first, doubt: undefined }));
}

function judgementOf(suspicions: readonly Suspicion[], { obstacle }: Attempt): Judgement {
  if (suspicions.length > 0) return { verdict: 'fail', findings: findingsFrom(suspicions) };
  return obstacle ? { verdict: obstacle.verdict, reason: obstacle.reason } : { verdict: 'pass' };
}

function blame(
  subject: Case,
  entry: Entry,
  profile: Profile,
  attempts: ReadonlyMap<Entry, Attempt>,
): Pick<Result, 'layer' | 'layerEvidence'> {
  if (subject.layer) return { layer: 'libc', layerEvidence: 'only the libc provides this' };
  if (inGroup('raw', entry)) return { layer: 'kernel', layerEvidence: 'no libc stands in between' };
  const stepsFailed = (of: Attempt | undefined): number[] => (of?.[profile] ?? []).map(({ step }) => step);
  const ownSteps = stepsFailed(attempts.get(entry));
  const witnesses = [...attempts].filter(([other]) => mayRestOn(entry, other));
  const failing = witnesses.filter(([, attempt]) => stepsFailed(attempt).some((step) => ownSteps.includes(step)));
  const reachedThem = (attempt: Attempt): boolean =>
    ownSteps.every((step) => attempt.observed.some((observed) => observed.step === step));
  const passing = witnesses.filter(([, attempt]) => reachedThem(attempt));
  const say = (some: typeof witnesses, one: string, many: string): string =>
    `${inWords(some.map(([name]) => name))} ${some.length > 1 ? many : one}`;
  if (failing.length > 0) return { layer: 'kernel', layerEvidence: say(failing, 'fails too', 'fail too') };
  if (passing.length > 0) return { layer: 'libc', layerEvidence: say(passing, 'passes', 'pass') };
  return { layer: 'unknown', layerEvidence: 'no raw entry ran this case' };
}

/** `attempts` holds the attempt that counts for each entry; `voided`, why earlier ones did not. */
export function resultsOf(
  subject: Case,
  attempts: ReadonlyMap<Entry, Attempt>,
  voided?: ReadonlyMap<Entry, string[]>,
): Result[] {
  const manuals = gather(allSteps(subject.steps), (step) => step.expect?.manual ?? []);
  const inOrder = new Map(gather(subject.entries, (entry) => [...attempts].filter(([other]) => other === entry)));
  return [...inOrder].map(([entry, attempt]) => {
    const linux = judgementOf(attempt.linux, attempt);
    const posix: Judgement = isJudgedByPosix(subject, entry)
      ? judgementOf(attempt.posix, attempt)
      : { verdict: 'unspecified' };
    const failed = linux.verdict === 'fail' ? 'linux' : posix.verdict === 'fail' ? 'posix' : undefined;
    return {
      case: subject.id,
      entry,
      covers: subject.covers,
      ...(failed && blame(subject, entry, failed, inOrder)),
      linux,
      posix,
      manual: outcomesOn(entry, manuals).length > 0 ? judgementOf(attempt.manual, attempt) : undefined,
      observed: attempt.observed,
      voided: voided?.get(entry),
      output: attempt.output.trimEnd() || undefined,
    };
  });
}
