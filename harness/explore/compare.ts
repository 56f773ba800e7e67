/** Runs scenarios on both sides with the plan, the probe and the judge that `run` uses. */
import { readCases } from '../cases/case.js';
import { allSteps, type Case, type WaitStep } from '../cases/model.js';
import { INVARIANTS } from '../checks/index.js';
import { decodeCall, Descriptors, sameTimeout } from '../checks/observed.js';
import { unlocated } from '../input/places.js';
import { type Attempt, judgeAttempt } from '../judge/attempt.js';
import { resultsOf } from '../judge/results.js';
import { type Entry, inGroup, SETS } from '../language/vocabulary.js';
import { listOf, type Message } from '../plan/protocol.js';
import type { Pace } from '../plan/timing.js';
import type { Hello, Transcript } from '../plan/transcript.js';
import type { Result } from '../results/schema.js';
import { type Executor, settleAll } from '../run/executor.js';
import type { WrittenStep } from '../steps/descriptor.js';
import { isOneOf, unique } from '../support/collections.js';
import { mapSteps } from './written.js';

/** Steps, and the entry to make their calls through. */
export interface Trial {
  steps: WrittenStep[];
  entry: Entry;
}

export interface Side {
  executor: Executor;
  timeScale: number;
  jobs: number;
}

/** A trial on which the target does not do what the reference does. */
export interface Difference extends Trial {
  /** The steps, with the reference's outcome as the expectation of each call. */
  expecting: WrittenStep[];
  /** Those, as a case. */
  subject: Case;
  /** The target, judged against that. */
  result: Result;
}

interface Seen {
  transcript: Transcript;
  hello: Hello;
  pace: Pace;
}

type Judged = readonly [reference: Attempt, target: Attempt];

export function caseOf({ steps, entry }: Trial): Case | undefined {
  return readCases(
    unlocated({ id: 'explored', title: 'A random scenario', entries: [entry], steps }, 'explore'),
    [],
  )[0];
}

function judge(subject: Case, entry: Entry, { transcript, hello, pace }: Seen): Attempt {
  return judgeAttempt(transcript, { ...hello, subject, entry, pace });
}

function waitsOf({ steps }: Case): WaitStep[] {
  return allSteps(steps).filter((step) => step.op === 'wait');
}

function eventOf({ transcript }: Seen, wait: WaitStep, wanted: string): Message | undefined {
  return transcript.events.find(({ kind, fields }) => kind === wanted && Number(fields.step) === wait.number);
}

/** What the reference did, in the words of an `expect`. Times and sizes are left out. */
function outcomeOf(subject: Case, wait: WaitStep, entry: Entry, reference: Seen): WrittenStep | undefined {
  const [called, returned] = ['call', 'return'].map((kind) => eventOf(reference, wait, kind));
  if (!called || !returned) return undefined;
  const call = decodeCall(entry, called, returned);
  const descriptors = Descriptors.ofWait(wait, subject.names, call, reference.hello.setSize);
  const { value, errno, sets, events, timeout } = call.after ?? { sets: {} };
  const outcome: WrittenStep = value === -1 ? { errno } : { returns: value };
  if (events && value !== -1)
    outcome.events = events
      .filter((each) => each.events.length > 0)
      .map((each) => ({ [descriptors.nameOf(each.key)]: each.events }));
  for (const set of SETS) {
    const numbers = sets[set];
    if (numbers && !events && wait.args.memory?.[set] !== 'unmapped')
      outcome[set] = wait.args[set]?.filter((member) =>
        descriptors.numbers([member]).every((fd) => numbers.includes(fd)),
      );
  }
  // After any other failure the manual calls the timeout undefined.
  const isDefined = call.timeout?.normal && call.timeout.length !== 0n && (value !== -1 || errno === 'EINTR');
  // A brief timeout may run out while the call is held up, and the very longest saturates.
  const isStable = value === 0 || (call.timeout?.seconds ?? 0n) > 0n;
  if (isDefined && isStable && !inGroup('milliseconds', entry))
    outcome.timeout = sameTimeout(call.timeout, timeout) ? 'unchanged' : value === 0 ? 'zero' : 'reduced';
  // Beside another thread, it is a race whether a signal falls within the call.
  if (subject.steps.some(({ op }) => op === 'handle') && !wait.body && subject.steps.includes(wait))
    Object.assign(outcome, { handled: listOf(returned.fields.handled), pending: listOf(returned.fields.pending) });
  return outcome;
}

function endsBeforeMeanwhile(seen: Seen, wait: WaitStep): boolean | undefined {
  const [returned, acted] = ['return', 'acted'].map((kind) => eventOf(seen, wait, kind));
  return returned?.times && acted?.times && Number(returned.fields.value) > 0 && returned.times.to < acted.times.from;
}

function differenceOf(
  trial: Trial,
  reference: Seen,
  target: Seen,
  [own, theirs]: Judged,
  subject: Case,
): Difference | undefined {
  const { entry } = trial;
  // A target that goes on waiting where the reference had its answer at once shows that more plainly in a poll.
  const waits = waitsOf(subject);
  if (waits.some((wait) => endsBeforeMeanwhile(reference, wait) && endsBeforeMeanwhile(target, wait) === false))
    return undefined;
  const gist = ({ observed, linux }: Attempt): string =>
    JSON.stringify([observed.map(({ outcome, effects }) => [outcome, effects]), linux.map(({ aspect }) => aspect)]);
  if (gist(own) === gist(theirs)) return undefined;
  const expecting = mapSteps(trial.steps, (step) => {
    const wait = step.wait ? waits.shift() : undefined;
    if (!wait) return step;
    // A check on every call that the reference itself does not meet cannot be asked of the target.
    const breached = own.linux.filter(({ step, doubt }) => step === wait.number && !doubt).map(({ aspect }) => aspect);
    const unchecked = unique([...(wait.unchecked ?? []), ...breached]).filter((name) => isOneOf(INVARIANTS, name));
    const linux = outcomeOf(subject, wait, entry, reference);
    return { ...step, ...(unchecked.length > 0 && { unchecked }), expect: { linux } };
  });
  const expected = caseOf({ steps: expecting, entry });
  if (!expected || judge(expected, entry, reference).linux.some(({ doubt }) => !doubt)) return undefined;
  const [result] = resultsOf(expected, new Map([[entry, judge(expected, entry, target)]]));
  return result?.linux.verdict === 'fail'
    ? { steps: trial.steps, entry, expecting, subject: expected, result }
    : undefined;
}

export interface CompareOptions {
  /** Lengthens every pause. */
  stretch?: number;
  /** Whether trials may share a process. That is quicker, but one may then differ because of another. */
  chained?: boolean;
  /** Those after this many have been compared are ignored. */
  most?: number;
  onCompared?: () => void;
}

export class Comparer {
  /** Why the last scenario that could not be compared was not. */
  obstacle: string | undefined;

  constructor(
    private readonly sides: readonly [reference: Side, target: Side],
    private readonly signal: AbortSignal,
  ) {}

  /** For each trial, how the two differ, if they do. */
  async compare(
    trials: readonly Trial[],
    { stretch = 1, chained, most = Infinity, onCompared }: CompareOptions = {},
  ): Promise<(Difference | undefined)[]> {
    const work = trials.flatMap((trial, number) => {
      const subject = caseOf(trial);
      return subject ? { number, subject, entries: [trial.entry] } : [];
    });
    const seen = this.sides.map(() => new Map<number, Seen>());
    await settleAll(
      this.sides.map(({ executor, timeScale, jobs }, side) => {
        const pace = { scale: timeScale, stretch };
        return executor.run(
          work,
          { pace, jobs, chained },
          ({ number }, _entry, transcript, hello) => seen[side]?.set(number, { transcript, hello, pace }),
          this.signal,
        );
      }),
    );
    const differences: (Difference | undefined)[] = trials.map(() => undefined);
    let compared = 0;
    for (const { number, subject } of work) {
      if (compared === most) break;
      const [trial, reference, target] = [trials[number], seen[0]?.get(number), seen[1]?.get(number)];
      if (!trial || !reference || !target) continue;
      const judged = [judge(subject, trial.entry, reference), judge(subject, trial.entry, target)] as const;
      // What either side cannot set up, or lacks, is no difference.
      const side = judged.findIndex(({ obstacle }) => obstacle);
      if (side >= 0) {
        this.obstacle = `${this.sides[side]?.executor.targetName}: ${judged[side]?.obstacle?.reason}`;
        continue;
      }
      if (!waitsOf(subject).every((wait) => eventOf(reference, wait, 'return'))) {
        this.obstacle = `${this.sides[0].executor.targetName}: a call did not return`;
        continue;
      }
      differences[number] = differenceOf(trial, reference, target, judged, subject);
      compared++;
      onCompared?.();
    }
    return differences;
  }
}
