/** From the attempts at a case to its results: verdicts, and the layer to blame. */
import { mayRestOn } from '../calls/entries.js';
import { allSteps, type Case, coversPosix, outcomesOn } from '../cases/model.js';
import { type Entry, familyOf, inGroup, type Profile, SETS } from '../cases/vocabulary.js';
import type { Finding, Judgement, Result } from '../results/schema.js';
import { gather, groupBy } from '../support/collections.js';
import { inWords } from '../support/text.js';
import type { Attempt } from './attempt.js';
import type { Suspicion } from './context.js';

function isJudgedByPosix(subject: Case, entry: Entry): boolean {
  if (!inGroup('libc', entry) || !coversPosix(subject, entry)) return false;
  const expecting = allSteps(subject.steps).filter((step) => step.expect);
  return expecting.length === 0 || expecting.some((step) => step.expect?.posix);
}

export function isCertain({ doubt }: Suspicion): boolean {
  return !doubt;
}

const GRAVE = ['hang', 'crash', 'late', 'asleep', 'time-left'];
const ANSWERS: readonly string[] = ['result', 'blocks', 'events', ...SETS];

/**
 * Beside a certain finding, a doubtful one mostly follows from it in a race, and would make the failure differ from
 * run to run. A hang, a crash or lateness is a fault of its own, unless that very call gave the wrong answer.
 */
function worthKeeping(suspicions: readonly Suspicion[]): readonly Suspicion[] {
  const certain = suspicions.filter(isCertain);
  if (certain.length === 0) return suspicions;
  const follows = ({ step, aspect }: Suspicion): boolean =>
    aspect !== 'hang' &&
    aspect !== 'crash' &&
    certain.some((each) => each.step === step && ANSWERS.includes(each.aspect));
  return suspicions.filter((each) => isCertain(each) || (GRAVE.includes(each.aspect) && !follows(each)));
}

/** Why the attempt is to be repeated, if it is: because load could explain some of what it showed. */
export function voidReason(attempt: Attempt, subject: Case, entry: Entry): string | undefined {
  const doubtIn = (suspicions: Suspicion[]): string | undefined =>
    worthKeeping(suspicions).find(({ doubt }) => doubt)?.doubt;
  if (attempt.linux.some(isCertain)) return doubtIn(attempt.linux);
  return (
    doubtIn(attempt.linux) ??
    (isJudgedByPosix(subject, entry) ? doubtIn(attempt.posix) : undefined) ??
    attempt.obstacle?.doubt
  );
}

/** What load cannot explain stands, even if the attempt that showed it was repeated. */
export function withEarlierFindings(attempt: Attempt, earlier: Attempt | undefined): Attempt {
  if (!earlier) return attempt;
  const joined = (profile: Profile): Suspicion[] =>
    [...earlier[profile].filter(isCertain), ...attempt[profile]].sort((a, b) => a.step - b.step);
  return { ...(attempt.linux.length > 0 ? attempt : earlier), linux: joined('linux'), posix: joined('posix') };
}

function findingsFrom(suspicions: readonly Suspicion[]): Finding[] {
  const firstOfEach = [...groupBy(worthKeeping(suspicions), ({ step, aspect }) => `${step} ${aspect}`).values()];
  return firstOfEach.map(([first]) => ({ ...first, doubt: undefined }));
}

function judgementOf(attempt: Attempt, source: Profile | 'manual'): Judgement {
  if (attempt[source].length > 0) return { verdict: 'fail', findings: findingsFrom(attempt[source]) };
  const obstacle = attempt.obstacle ?? attempt.skips[source];
  return obstacle ? { verdict: obstacle.verdict, reason: obstacle.reason } : { verdict: 'pass' };
}

function blame(
  subject: Case,
  entry: Entry,
  profile: Profile,
  attempts: ReadonlyMap<Entry, Attempt>,
): Pick<Result, 'layer' | 'layerEvidence'> {
  if (subject.layer) return { layer: 'libc', layerEvidence: 'only the libc provides this' };
  const isUnlinked = inGroup('libc', entry) && attempts.get(entry)?.[profile].some(({ aspect }) => aspect === 'entry');
  if (isUnlinked) return { layer: 'libc', layerEvidence: 'the libc does not provide it' };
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
    const linux = judgementOf(attempt, 'linux');
    const posix: Judgement = isJudgedByPosix(subject, entry)
      ? judgementOf(attempt, 'posix')
      : { verdict: 'unspecified' };
    const failed = linux.verdict === 'fail' ? 'linux' : posix.verdict === 'fail' ? 'posix' : undefined;
    return {
      case: subject.id,
      entry,
      covers: subject.covers,
      ...(failed && blame(subject, entry, failed, inOrder)),
      linux,
      posix,
      manual:
        familyOf(entry) === 'select' && outcomesOn(entry, manuals).length > 0
          ? judgementOf(attempt, 'manual')
          : undefined,
      observed: attempt.observed,
      voided: voided?.get(entry),
      fewRounds: linux.verdict === 'pass' ? attempt.fewRounds : undefined,
      output: attempt.output.trimEnd() || undefined,
    };
  });
}
