/** Runs cases on a prepared probe, repeating the attempts that are void and no others. */
import type { Case } from '../cases/model.js';
import type { Entry } from '../cases/vocabulary.js';
import { type Attempt, judgeAttempt } from '../judge/attempt.js';
import { resultsOf, voidReason } from '../judge/verdict.js';
import type { Work } from '../plan/encode.js';
import { expectedSleep, STRETCHES } from '../plan/timing.js';
import type { Result } from '../results/schema.js';
import type { Executor } from './executor.js';

export interface AttemptOptions {
  jobs: number;
  timeScale: number;
  signal?: AbortSignal;
  /** Break off to repeat void attempts as soon as there are a few, so that a failure is known early. */
  eager?: boolean;
  /** Give every result a process of its own. */
  isolate?: boolean;
  /** The most attempts that a result may take. */
  attempts?: number;
  /** Called with all the results of a case at once. */
  onCase: (subject: Case, results: Result[]) => void;
}

interface Progress {
  number: number;
  subject: Case;
  counted: Map<Entry, Attempt>;
  voided: Map<Entry, string[]>;
}

const EAGER_VOIDS = 4;

export async function runAttempts(executor: Executor, cases: readonly Case[], options: AttemptOptions): Promise<void> {
  const { jobs, timeScale, signal, eager, onCase, attempts = STRETCHES.length } = options;
  const sleeps = new Map(cases.map((subject) => [subject, expectedSleep(subject, { scale: 1, stretch: 1 })]));
  // The longest sleepers start first, and sleep while the others run.
  const ordered = cases.toSorted((a, b) => (sleeps.get(b) ?? 0) - (sleeps.get(a) ?? 0));
  const open = new Map<number, Progress>(
    ordered.map((subject, number) => [number, { number, subject, counted: new Map(), voided: new Map() }]),
  );

  const entriesLeft = ({ subject, counted }: Progress): Entry[] =>
    subject.entries.filter((entry) => !counted.has(entry) && (executor.hello?.entries.includes(entry) ?? true));
  const workAt = (round: number): Work[] =>
    [...open.values()].flatMap((progress) => {
      const entries = entriesLeft(progress).filter((entry) => (progress.voided.get(entry)?.length ?? 0) === round);
      return entries.length > 0 ? { number: progress.number, subject: progress.subject, entries } : [];
    });
  const close = ({ number, subject, counted, voided }: Progress): void => {
    open.delete(number);
    onCase(subject, resultsOf(subject, counted, voided));
  };

  const runRound = async (round: number, stretch: number): Promise<void> => {
    const work = workAt(round);
    if (work.length === 0 || signal?.aborted) return;
    const pace = { scale: timeScale, stretch };
    const breakOff = new AbortController();
    const stop = (): void => breakOff.abort();
    let voids = 0;
    signal?.addEventListener('abort', stop);
    await executor.run(
      work,
      { pace, jobs: round === 0 ? jobs : 1, staggered: round > 0 },
      ({ number, subject }, entry, transcript, { setSize, tick }) => {
        const progress = open.get(number);
        if (!progress) return;
        const attempt = judgeAttempt(transcript, { subject, entry, pace, setSize, tick });
        const reason = round < attempts - 1 ? voidReason(attempt, subject, entry) : undefined;
        if (reason) progress.voided.set(entry, [...(progress.voided.get(entry) ?? []), reason]);
        else progress.counted.set(entry, attempt);
        if (reason && eager && round === 0 && ++voids === EAGER_VOIDS) stop();
        if (entriesLeft(progress).length === 0) close(progress);
      },
      breakOff.signal,
    );
    signal?.removeEventListener('abort', stop);
  };

  do {
    for (const [round, stretch] of STRETCHES.entries()) await runRound(round, stretch);
  } while (!signal?.aborted && workAt(0).length > 0);
  // What is left has no entry on this target, or was cut short with some of its entries done.
  for (const progress of open.values())
    if (progress.counted.size > 0 || entriesLeft(progress).length === 0) close(progress);
}
