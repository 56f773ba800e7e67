/** Gets a transcript for every job, whatever the target does on the way. */
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Entry } from '../cases/vocabulary.js';
import type { PlanOptions, Work } from '../plan/encode.js';
import { capabilitiesNeeded } from '../plan/needs.js';
import type { Pace } from '../plan/timing.js';
import { emptyTranscript, endWith, type Hello, jobName, type Transcript } from '../plan/transcript.js';
import { dealOut, groupBy } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import type { Probe } from '../targets/launch.js';
import { type LaunchOutcome, watchLaunch } from './watch.js';

export type Deliver = (work: Work, entry: Entry, transcript: Transcript, hello: Hello) => void;

interface Job {
  work: Work;
  entry: Entry;
}

/** As many as one probe runs at once; see MAX_CHILDREN in supervisor.c. */
const JOBS_PER_LAUNCH = 24;

function asWork(jobs: readonly Job[]): Work[] {
  return [...groupBy(jobs, ({ work }) => work)].map(([work, own]) => ({
    ...work,
    entries: own.map(({ entry }) => entry),
  }));
}

/** The jobs that one call of `Executor.run` has yet to deliver. */
class Batch {
  private readonly pending: Map<string, Job>;

  constructor(
    work: readonly Work[],
    readonly deliver: Deliver,
    readonly signal: AbortSignal | undefined,
  ) {
    this.pending = new Map(
      work.flatMap((each) => each.entries.map((entry) => [jobName(each.number, entry), { work: each, entry }])),
    );
  }

  /** Of these jobs, or of all. An entry that the target's ABI lacks has no job. */
  remaining(hello: Hello | undefined, jobs: Iterable<Job> = this.pending.values()): Job[] {
    if (this.signal?.aborted) return [];
    return [...jobs].filter(
      ({ work, entry }) => this.pending.has(jobName(work.number, entry)) && (hello?.entries.includes(entry) ?? true),
    );
  }

  finish(name: string, transcript: Transcript, hello: Hello): void {
    const job = this.pending.get(name);
    this.pending.delete(name);
    if (job) this.deliver(job.work, job.entry, transcript, hello);
  }
}

export class Executor {
  hello: Hello | undefined;
  /** What happened to the target that no case could be blamed for. */
  readonly notes = new Set<string>();

  constructor(
    readonly probe: Probe,
    private readonly targetName: string,
  ) {}

  async run(work: readonly Work[], options: PlanOptions, deliver: Deliver, signal?: AbortSignal): Promise<void> {
    // Every launch listens to it.
    if (signal) setMaxListeners(0, signal);
    const batch = new Batch(work, deliver, signal);
    const lanes = this.probe.parallel && !options.staggered ? Math.ceil(options.jobs / JOBS_PER_LAUNCH) : 1;
    if (this.canFork !== false) {
      const laneOptions = { ...options, jobs: Math.ceil(options.jobs / lanes), chained: this.probe.isAddon };
      const shares = dealOut(work, lanes).map((share) => new Set(share));
      await settleAll(
        shares.map((share) =>
          this.runLane(
            batch,
            batch.remaining(this.hello).filter((job) => share.has(job.work)),
            laneOptions,
          ),
        ),
      );
    }
    if (this.canFork === false) await this.runOnePerLaunch(batch, options);
  }

  /** Learns what the target offers, without running a case. */
  async greet(pace: Pace, signal?: AbortSignal): Promise<void> {
    await this.launch(new Batch([], () => undefined, signal), [], { pace, jobs: 1 });
  }

  private get canFork(): boolean | undefined {
    return this.hello?.capabilities.includes('fork');
  }

  private async launch(batch: Batch, jobs: readonly Job[], options: PlanOptions): Promise<LaunchOutcome> {
    const listener = {
      hello: (hello: Hello): void => void (this.hello ??= hello),
      transcript: (name: string, transcript: Transcript): void =>
        this.hello && batch.finish(name, transcript, this.hello),
    };
    const outcome = await watchLaunch(this.probe, asWork(jobs), options, listener, batch.signal);
    if (outcome.hello ?? batch.signal?.aborted) return outcome;
    // A program that the kernel refuses is handed to the shell, which complains in one of these ways.
    const isForeign = /Exec format error|probe: \d+: Syntax error|cannot execute binary/.test(outcome.stray);
    const cause = isForeign
      ? 'this kernel cannot run programs of that architecture; add an emulator with --exec, or boot a kernel that can with --kernel'
      : `the probe never reported; its launcher ${outcome.how}\n${outcome.stray.trim()}`;
    throw new TargetError(`target ${this.targetName}: ${cause.trim()}`);
  }

  /** Lays the end of a launch to the one job that it was running. */
  private blame(batch: Batch, { work, entry }: Job, outcome: LaunchOutcome): void {
    const name = jobName(work.number, entry);
    const transcript = outcome.open.get(name) ?? emptyTranscript();
    // Standard error can overtake the line that begins the job, so all of the launch's output is kept.
    if (outcome.stray) transcript.output = outcome.stray;
    // A probe that finished has only lost the last line of this job.
    const ending = outcome.hung
      ? { hung: '1' }
      : { target: outcome.finished ? 'damaged output' : `the target ${outcome.how}` };
    if (outcome.finished) transcript.ending = { subject: name, kind: 'done', fields: {} };
    if (this.hello) batch.finish(name, endWith(transcript, 'died', ending), this.hello);
  }

  private async runLane(batch: Batch, jobs: readonly Job[], options: PlanOptions): Promise<void> {
    for (let left = jobs; left.length > 0; left = batch.remaining(this.hello, left)) {
      const outcome = await this.launch(batch, left, options);
      if (this.canFork === false) return this.blameOpenJob(batch, left, outcome);
      // Jobs start in order, so the first few that have not ended include any that was running.
      const suspects = batch
        .remaining(this.hello, left)
        .slice(0, outcome.open.size + (options.staggered ? JOBS_PER_LAUNCH : options.jobs));
      if (suspects.length > 0 && !(await this.runAlone(batch, suspects, options)) && !outcome.finished) {
        this.notes.add(`the target ${outcome.how} while several cases ran, but not when they ran alone`);
      }
    }
  }

  private blameOpenJob(batch: Batch, jobs: readonly Job[], outcome: LaunchOutcome): void {
    const open = batch
      .remaining(this.hello, jobs)
      .find(({ work, entry }) => outcome.open.has(jobName(work.number, entry)));
    if (open) this.blame(batch, open, outcome);
  }

  /** Returns whether any of them was to blame for the end of a launch. */
  private async runAlone(batch: Batch, jobs: readonly Job[], options: PlanOptions): Promise<boolean> {
    let blamed = false;
    for (let left = jobs; left.length > 0; left = batch.remaining(this.hello, left)) {
      const outcome = await this.launch(batch, left, { ...options, jobs: 1, staggered: false, direct: true });
      const [culprit] = batch.remaining(this.hello, left);
      if (culprit) this.blame(batch, culprit, outcome);
      blamed ||= culprit !== undefined;
    }
    return blamed;
  }

  private async runOnePerLaunch(batch: Batch, options: PlanOptions): Promise<void> {
    const queue = batch.remaining(this.hello);
    const runQueue = async (): Promise<void> => {
      for (let job = queue.shift(); job && this.hello && !batch.signal?.aborted; job = queue.shift()) {
        const { capabilities } = this.hello;
        const lacks = capabilitiesNeeded(job.work.subject).find((need) => !capabilities.includes(need));
        if (lacks)
          batch.finish(
            jobName(job.work.number, job.entry),
            endWith(emptyTranscript(), 'unable', { lacks }),
            this.hello,
          );
        else await this.runAlone(batch, [job], options);
      }
    };
    const launches = this.probe.parallel ? Math.min(options.jobs, availableParallelism()) : 1;
    await settleAll(Array.from({ length: launches }, runQueue));
  }
}

/** Like Promise.all, but no launch is still running when it throws. */
export async function settleAll(promises: readonly Promise<unknown>[]): Promise<void> {
  const failure = (await Promise.allSettled(promises)).find((settled) => settled.status === 'rejected');
  if (failure) throw failure.reason;
}
