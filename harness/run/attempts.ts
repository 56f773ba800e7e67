/** Runs cases on a prepared probe: it asks the verdict function what each still needs, and makes those attempts. */
import { setTimeout } from 'node:timers/promises';
import type { Case } from '../cases/model.js';
import { judgeAttempt } from '../judge/attempt.js';
import { findingCarriers } from '../judge/missing-entry.js';
import { type Need, recorded, type Recorded, type ResultRecord } from '../judge/record.js';
import { judgeCase, type RunEvidence, surveyRun } from '../judge/results.js';
import { SECOND } from '../language/values.js';
import type { Entry, Profile } from '../language/vocabulary.js';
import { expectedSleep } from '../plan/timing.js';
import { jobName, previousJob } from '../plan/transcript.js';
import type { Result } from '../results/schema.js';
import { gather, groupBy } from '../support/collections.js';
import type { Deliver } from './batch.js';
import { type Executor, JOBS_PER_LAUNCH, settleAll } from './executor.js';
import { asWork, kindOf } from './launches.js';

export interface AttemptOptions {
  jobs: number;
  timeScale: number;
  profile?: Profile;
  repeat?: number;
  mark?: RunEvidence['mark'];
  signal?: AbortSignal;
  /** Make the first attempts a part at a time, and settle each part, so that a failure is known early. */
  eager?: boolean;
  /** Give every result a process of its own. */
  isolate?: boolean;
  /** Make first attempts, and no others. */
  once?: boolean;
  /** Called once a round, when a case needs no more. What other cases show later may still change its results. */
  onCase?: (results: Result[]) => void;
}

/** The results of a case, and whether it had all the attempts that it needs. */
export interface Judged {
  results: Result[];
  isWhole: boolean;
}

/** A part has at least this many cases, and enough to keep each job busy. */
const EAGER_PART = { least: 16, perJob: 4 };
/** Attempts that want quiet start one at a time, unless there are more than this. */
const QUIET_PER_JOB = 25;
const LOOK_MILLISECONDS = 2000;
/** Where starting the probe is dear, it takes this many brief repeats to repay that. */
const WORTH_A_LAUNCH = 60;
/** A target that takes this many jobs has room for more that only sleep. */
const [MANY_JOBS, MOST_SLEEPING] = [8, 72];

class CaseState {
  records: ResultRecord[];
  results: Result[] = [];
  needs: Need[] = [];
  /** How many of its attempts have been launched and not reported. */
  running = 0;
  /** Whether it has anything but flawless attempts, so that the rest of the run may bear on it. */
  isTroubled = false;
  roundsReported = 0;

  constructor(readonly subject: Case) {
    this.records = subject.entries.map((entry) => ({ subject, entry, attempts: [] }));
  }
}

export class Attempts {
  private readonly states: Map<Case, CaseState>;
  private readonly carriers: ReturnType<typeof findingCarriers>;
  private evidence: RunEvidence;

  constructor(
    private readonly executor: Executor,
    cases: readonly Case[],
    private readonly options: AttemptOptions,
  ) {
    const sleeps = new Map(cases.map((subject) => [subject, expectedSleep(subject, { scale: 1, stretch: 1 })]));
    // The longest sleepers start first, and sleep while the others run.
    const inOrder = cases.toSorted((a, b) => (sleeps.get(b) ?? 0) - (sleeps.get(a) ?? 0));
    this.states = new Map(inOrder.map((subject) => [subject, new CaseState(subject)]));
    this.carriers = findingCarriers(cases);
    this.evidence = { ...surveyRun([], options.profile), mark: options.mark };
  }

  /** An entry that the target's ABI lacks has no job. */
  private readonly isOnTarget = ({ entry }: { entry: Entry }): boolean =>
    this.executor.hello?.entries.includes(entry) ?? true;

  private judge(state: CaseState): void {
    const { results, needs } = judgeCase(state.subject, state.records.filter(this.isOnTarget), this.evidence);
    state.results = results;
    state.needs = this.options.once ? needs.filter(({ purpose }) => purpose === 'first') : needs;
    if (state.needs.length > 0 || state.roundsReported === this.evidence.repeats) return;
    state.roundsReported = this.evidence.repeats;
    this.options.onCase?.(results);
  }

  /** Judges the troubled cases again, in the light of one another. */
  private survey(): void {
    const troubled = [...this.states.values()].filter(({ isTroubled }) => isTroubled);
    const records = gather(troubled, (state) => state.records);
    this.evidence = { ...this.evidence, ...surveyRun(records, this.evidence.profile, this.evidence.repeats) };
    for (const state of troubled) if (state.running === 0) this.judge(state);
  }

  /** What is needed and not under way, in groups that can each be one launch. */
  private due(): Need[][] {
    const needs = gather([...this.states.values()], ({ needs: own, running }) => (running > 0 ? [] : own));
    return [...groupBy(needs, kindOf)].sort(([a], [b]) => a - b).map(([, group]) => group);
  }

  private add(attempt: Recorded): void {
    const state = this.states.get(attempt.subject);
    if (!state) return;
    state.records.find(({ entry }) => entry === attempt.entry)?.attempts.push(attempt);
    state.isTroubled ||= attempt.linux.length + attempt.doubts.length > 0;
  }

  /** A case is judged when the last of its attempts that are under way is in. */
  private release(subject: Case, count: number): void {
    const state = this.states.get(subject);
    if (state && count > 0 && (state.running -= count) === 0) this.judge(state);
  }

  private async launch(needs: readonly Need[], mostSleeping = MOST_SLEEPING): Promise<void> {
    const { jobs, timeScale, signal, isolate } = this.options;
    const [{ purpose, stretch, quiet } = { purpose: 'first', stretch: 1, quiet: false }] = needs;
    const sleeping = jobs < MANY_JOBS ? jobs : Math.max(jobs, Math.min(4 * jobs, mostSleeping));
    const isFirst = purpose === 'first';
    const pace = { scale: timeScale, stretch };
    const work = asWork(needs);
    const awaited = work.map(({ entries }) => [...entries]);
    for (const { subject, entries } of work) {
      const state = this.states.get(subject);
      if (state) state.running += entries.length;
    }
    const made = new Map<string, Recorded>();
    const deliver: Deliver = ({ number, subject }, entry, transcript, hello) => {
      const carriesEntry = this.carriers.get(entry) === subject;
      const attempt = recorded(judgeAttempt(transcript, { ...hello, subject, entry, pace, carriesEntry }), {
        subject,
        entry,
        purpose: work[number]?.purpose ?? 'company',
        repeat: this.evidence.repeats - 1,
        pace,
        machine: transcript.machine,
        previous: made.get(previousJob(transcript) ?? ''),
      });
      made.set(jobName(number, entry), attempt);
      this.add(attempt);
      // Those that the target has no entry for will never come.
      const before = awaited[number] ?? [];
      const left = (awaited[number] = before.filter((other) => other !== entry && hello.entries.includes(other)));
      this.release(subject, before.length - left.length);
    };
    const plan = {
      pace,
      jobs: isFirst ? jobs : quiet ? Math.min(jobs, Math.ceil(needs.length / QUIET_PER_JOB)) : sleeping,
      staggered: quiet,
      chained: isFirst && !isolate,
    };
    try {
      await this.executor.run(work, plan, deliver, signal);
    } finally {
      for (const { number, subject } of work) this.release(subject, awaited[number]?.length ?? 0);
    }
  }

  private isSlow({ subject, stretch }: Need): boolean {
    const sleptLong = ({ observed = [] }: Result): boolean => observed.some(({ ns = 0 }) => ns >= SECOND);
    return stretch > 1 || Boolean(this.states.get(subject)?.results.some(sleptLong));
  }

  private startSleepers(isWorthIt: (needs: Need[]) => boolean, most?: number): Promise<void>[] {
    const groups = this.due().filter(([need]) => need?.purpose === 'again' && !need.quiet);
    return groups.filter(isWorthIt).map((needs) => this.launch(needs, needs[0]?.stretch === 1 ? most : undefined));
  }

  /** On a slow target, attempts that mostly sleep start beside the first pass, so that they do not hold up the end. */
  private async launchBesideRepeats(firstPass: readonly Need[]): Promise<void> {
    const first = this.launch(firstPass);
    const started = [first];
    const ended = Promise.allSettled(started).then(() => true);
    const isWorthIt = (needs: Need[]): boolean =>
      needs.length >= WORTH_A_LAUNCH || needs.some((need) => this.isSlow(need));
    while (!(await Promise.race([ended, setTimeout(LOOK_MILLISECONDS, false, { ref: false })]))) {
      const repeats = this.startSleepers(isWorthIt, JOBS_PER_LAUNCH);
      // A launch that fails is reported below, once none is running.
      void Promise.allSettled(repeats);
      started.push(...repeats);
    }
    await settleAll([...started, first.then(() => settleAll(this.startSleepers(() => true)))]);
  }

  private async runRound(): Promise<void> {
    const { jobs, eager, signal } = this.options;
    const hasRoom = this.executor.probe.parallel && jobs >= MANY_JOBS;
    const partSize = Math.max(EAGER_PART.least, EAGER_PART.perJob * jobs);
    for (const state of this.states.values()) this.judge(state);
    while (!signal?.aborted) {
      // One launch at a time, as a machine that has to be booted needs.
      const [needs] = this.due();
      if (!needs) return;
      if (needs[0]?.purpose !== 'first') await this.launch(needs);
      else if (eager)
        await this.launch([...groupBy(needs, ({ subject }) => subject).values()].slice(0, partSize).flat());
      else await (hasRoom ? this.launchBesideRepeats(needs) : this.launch(needs));
      this.survey();
    }
  }

  async run(): Promise<void> {
    for (let repeats = 1; repeats <= (this.options.repeat ?? 1) && !this.options.signal?.aborted; repeats++) {
      this.evidence = { ...this.evidence, repeats };
      await this.runRound();
    }
  }

  /** Where the run was cut short, a result that still lacks a conclusive attempt is left out. */
  judged(subject: Case): Judged {
    const { results = [], needs = [], roundsReported = 0 } = this.states.get(subject) ?? {};
    const isOpen = ({ entry }: Result): boolean =>
      needs.some((need) => need.entry === entry && need.purpose === 'again');
    return {
      results: results.filter((result) => !isOpen(result)),
      isWhole: needs.length === 0 && roundsReported === (this.options.repeat ?? 1),
    };
  }
}
