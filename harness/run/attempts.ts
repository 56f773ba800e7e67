/** Runs cases on a prepared probe. What does not pass in company runs again alone, and void attempts are repeated. */
import { setTimeout } from 'node:timers/promises';
import type { Case } from '../cases/model.js';
import { type Attempt, judgeAttempt } from '../judge/attempt.js';
import { findingCarriers } from '../judge/missing-entry.js';
import { resultsOf } from '../judge/verdict.js';
import type { PlanOptions, Work } from '../plan/encode.js';
import { expectedSleep, STRETCHES } from '../plan/timing.js';
import { jobName, previousJob } from '../plan/transcript.js';
import type { Result } from '../results/schema.js';
import { gather, groupBy } from '../support/collections.js';
import { type Executor, JOBS_PER_LAUNCH, settleAll } from './executor.js';
import { History } from './history.js';

export interface AttemptOptions {
  jobs: number;
  timeScale: number;
  signal?: AbortSignal;
  /** Break off to run again what has not passed as soon as there are a few, so that a failure is known early. */
  eager?: boolean;
  /** Give every result a process of its own. */
  isolate?: boolean;
  /** The most attempts that a result may take. */
  attempts?: number;
  /** Called with all the results of a case at once. */
  onCase: (subject: Case, results: Result[]) => void;
}

const EAGER_REPEATS = 4;
const LOOK_MILLISECONDS = 2000;
/** Where starting the probe is dear, it takes this many brief repeats to repay that. */
const WORTH_A_LAUNCH = 60;
const SLEEPING_ROUNDS = [
  { round: 0, areWaiting: false },
  { round: 1, areWaiting: true },
];
const LATER_ROUNDS = [...STRETCHES.keys()].slice(1);
/** A target that takes this many jobs has room for more that only sleep. */
const [MANY_JOBS, MOST_SLEEPING] = [8, 72];

function asWork(jobs: readonly History[]): Work[] {
  return [...groupBy(jobs, ({ number }) => number)].map(([number, own]) => ({
    number,
    subject: own[0].subject,
    entries: own.map(({ entry }) => entry),
  }));
}

function resultsFrom(subject: Case, jobs: readonly History[]): Result[] {
  const counted = new Map(gather(jobs, ({ entry, counted }) => (counted ? [[entry, counted] as const] : [])));
  const voided = new Map(jobs.filter((job) => job.voided.length > 0).map((job) => [job.entry, job.voided]));
  return resultsOf(subject, counted, voided).map((result) => {
    const job = jobs.find(({ entry }) => entry === result.entry);
    if (!job?.failedOnlyInCompany) return result;
    return { ...result, company: job.company.map((each) => `${each.subject.id} ${each.entry}`) };
  });
}

class Attempts {
  private readonly byName = new Map<string, History>();
  /** The jobs of each case that has yet to be reported, by its number. */
  private readonly open = new Map<number, { subject: Case; jobs: History[] }>();
  /** The jobs that a launch has yet to report on. */
  private readonly running = new Set<History>();
  private readonly carriers: ReturnType<typeof findingCarriers>;

  constructor(
    private readonly executor: Executor,
    cases: readonly Case[],
    private readonly options: AttemptOptions,
  ) {
    const sleeps = new Map(cases.map((subject) => [subject, expectedSleep(subject, { scale: 1, stretch: 1 })]));
    this.carriers = findingCarriers(cases);
    // The longest sleepers start first, and sleep while the others run.
    for (const [number, subject] of cases.toSorted((a, b) => (sleeps.get(b) ?? 0) - (sleeps.get(a) ?? 0)).entries()) {
      const jobs = subject.entries.map((entry) => new History(number, subject, entry));
      this.open.set(number, { subject, jobs });
      for (const job of jobs) this.byName.set(jobName(number, job.entry), job);
    }
  }

  private readonly isLeft = ({ counted, entry }: History): boolean =>
    !counted && (this.executor.hello?.entries.includes(entry) ?? true);

  private left(test: (job: History) => boolean): History[] {
    return gather([...this.open.values()], ({ jobs }) => jobs.filter((job) => this.isLeft(job) && test(job)));
  }

  private due(round: number, areAlone: boolean, areWaiting: boolean): History[] {
    return this.left(
      (job) =>
        job.round === round &&
        job.mustBeAlone === areAlone &&
        job.isWaiting === areWaiting &&
        !job.awaitsReplay &&
        !this.running.has(job),
    );
  }

  private close(number: number, evenIfCutShort = false): void {
    const { subject, jobs = [] } = this.open.get(number) ?? {};
    if (!subject || (jobs.some(this.isLeft) && !(evenIfCutShort && jobs.some(({ counted }) => counted)))) return;
    this.open.delete(number);
    this.options.onCase(subject, resultsFrom(subject, jobs));
  }

  private async launch(
    jobs: readonly History[],
    plan: PlanOptions,
    onAttempt: (job: History, attempt: Attempt, previous: History | undefined) => void,
    signal = this.options.signal,
  ): Promise<void> {
    if (jobs.length === 0 || signal?.aborted) return;
    await this.executor.run(
      asWork(jobs),
      plan,
      ({ number, subject }, entry, transcript, { setSize, tick, helpersSpeak }) => {
        const job = this.byName.get(jobName(number, entry));
        if (!job) return;
        const carriesEntry = this.carriers.get(entry) === subject;
        const context = { subject, entry, pace: plan.pace, setSize, tick, helpersSpeak, carriesEntry };
        onAttempt(job, judgeAttempt(transcript, context), this.byName.get(previousJob(transcript) ?? ''));
        this.close(number);
      },
      signal,
    );
  }

  private async runRound(round: number, areAlone: boolean, areWaiting = false, most = MOST_SLEEPING): Promise<void> {
    const { jobs, timeScale, signal, eager, isolate, attempts = STRETCHES.length } = this.options;
    const sleeping = jobs < MANY_JOBS ? jobs : Math.max(jobs, Math.min(4 * jobs, most));
    const breakOff = new AbortController();
    let repeats = 0;
    const due = new Set(this.due(round, areAlone, areWaiting));
    for (const job of due) this.running.add(job);
    await this.launch(
      [...due],
      {
        pace: { scale: timeScale, stretch: (areWaiting ? STRETCHES.at(-1) : STRETCHES[round]) ?? 1 },
        jobs: !areAlone ? jobs : round === 0 || areWaiting ? sleeping : 1,
        staggered: round > 0 && !areWaiting,
        chained: !areAlone && !isolate,
      },
      (job, attempt, previous) => {
        if (due.delete(job)) this.running.delete(job);
        job.add(attempt, round === attempts - 1, previous);
        if (eager && round === 0 && !job.counted && ++repeats === EAGER_REPEATS) breakOff.abort();
      },
      signal ? AbortSignal.any([signal, breakOff.signal]) : breakOff.signal,
    );
    for (const job of due) this.running.delete(job);
  }

  /** Runs each worker's jobs again, as far as the last that failed only there. */
  private async replayCompanies(): Promise<void> {
    const suspects = this.left(({ awaitsReplay }) => awaitsReplay);
    for (const group of groupBy(suspects, ({ company }) => company[0]).values()) {
      const last = group.reduce((a, b) => (b.company.length > a.company.length ? b : a));
      const plan = { pace: { scale: this.options.timeScale, stretch: 1 }, jobs: 1, together: true };
      await this.launch([...last.company, last], plan, (job, attempt) => job.awaitsReplay && job.replayed(attempt));
    }
  }

  /** What did not arrive in time gets the longest patience at once, and needs no quiet. So both kinds mostly sleep. */
  private startRepeats(isBesideFirstPass: boolean): Promise<void>[] {
    return SLEEPING_ROUNDS.flatMap(({ round, areWaiting }) => {
      const due = this.due(round, true, areWaiting);
      if (isBesideFirstPass && due.length < WORTH_A_LAUNCH && !due.some(({ isSlow }) => isSlow)) return [];
      return this.runRound(round, true, areWaiting, isBesideFirstPass && !areWaiting ? JOBS_PER_LAUNCH : MOST_SLEEPING);
    });
  }

  /** On a slow target, second attempts start beside the first pass, so that they do not hold up the end of the run. */
  private async runFirstPassWithRepeats(): Promise<void> {
    const first = this.runRound(0, false);
    const started = [first];
    const ended = Promise.allSettled(started).then(() => true);
    while (!(await Promise.race([ended, setTimeout(LOOK_MILLISECONDS, false, { ref: false })]))) {
      const repeats = this.options.eager ? [] : this.startRepeats(true);
      // A launch that fails is reported below, once none is running.
      void Promise.allSettled(repeats);
      started.push(...repeats);
    }
    const rest = first.then(() => settleAll(this.startRepeats(false)));
    await settleAll([...started, rest]);
  }

  async run(): Promise<void> {
    const hasRoom = this.executor.probe.parallel && this.options.jobs >= MANY_JOBS;
    do {
      await (hasRoom ? this.runFirstPassWithRepeats() : this.runRound(0, false));
      // One launch at a time, as a machine that has to be booted needs.
      for (const { round, areWaiting } of SLEEPING_ROUNDS) await this.runRound(round, true, areWaiting);
      for (const round of LATER_ROUNDS) await this.runRound(round, true);
      await this.replayCompanies();
    } while (!this.options.signal?.aborted && this.left(() => true).length > 0);
    // What is left has no entry on this target, or was cut short with some of its entries done.
    for (const number of [...this.open.keys()]) this.close(number, true);
  }
}

export function runAttempts(executor: Executor, cases: readonly Case[], options: AttemptOptions): Promise<void> {
  return new Attempts(executor, cases, options).run();
}
