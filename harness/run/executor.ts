/** Gets a transcript for every job, whatever the target does on the way. */
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { brokenTrialsIn } from '../judge/premises.js';
import type { Work } from '../plan/chains.js';
import type { PlanOptions } from '../plan/encode.js';
import { capabilitiesNeeded, leftBehind } from '../plan/needs.js';
import type { Pace } from '../plan/timing.js';
import { emptyTranscript, endWith, type Hello, type Transcript } from '../plan/transcript.js';
import { dealOut, groupBy } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import type { Probe } from '../targets/launch.js';
import { asWork, Batch, type Deliver, type Job, nameOf } from './batch.js';
import { type LaunchOutcome, watchLaunch } from './watch.js';

/** As many as one probe runs at once; see MAX_WORKERS in supervisor.c. */
export const JOBS_PER_LAUNCH = 24;
/** Without fork a launch is a worker, and runs this many brief jobs. */
const JOBS_WITHOUT_FORK = 40;
/** For fewer jobs, a rehearsal costs more than it saves. */
const JOBS_WORTH_REHEARSING = 16;

export class Executor {
  hello: Hello | undefined;
  /** What happened to the target that no case could be blamed for. */
  readonly notes = new Set<string>();
  /** How many jobs at once the machine has room for, once it has run short. */
  private mostJobs: number | undefined;

  constructor(
    readonly probe: Probe,
    readonly targetName: string,
  ) {}

  async run(work: readonly Work[], wanted: PlanOptions, deliver: Deliver, signal?: AbortSignal): Promise<void> {
    // Every launch listens to it.
    if (signal) setMaxListeners(0, signal);
    for (let left = work; left.length > 0;) {
      const options = this.mostJobs
        ? { ...wanted, jobs: Math.min(wanted.jobs, this.mostJobs), staggered: false }
        : wanted;
      const atOnce = options.staggered ? JOBS_PER_LAUNCH : options.jobs;
      const batch = new Batch(left, deliver, signal, atOnce > 1);
      if (this.canFork !== false) await this.runInLanes(batch, left, options);
      if (this.canFork === false) await this.runWithoutFork(batch, options);
      left = asWork(batch.deferred);
      if (left.length === 0) return;
      if (!this.mostJobs)
        this.notes.add('the target ran short of processes, memory or files, so fewer cases ran at once');
      this.mostJobs = Math.ceil(atOnce / 4);
    }
  }

  private async runInLanes(batch: Batch, work: readonly Work[], options: PlanOptions): Promise<void> {
    const atOnce = Math.min(options.jobs, batch.remaining(this.hello).length);
    const lanes = this.probe.parallel && !options.staggered ? Math.ceil(atOnce / JOBS_PER_LAUNCH) : 1;
    const chains = [...groupBy(work, (each) => each.chain ?? each).values()];
    const shares = dealOut(chains, lanes).map((share) => new Set(share.flat()));
    await settleAll(
      shares.map((share) => {
        const jobs = batch.remaining(this.hello).filter((job) => share.has(job.work));
        const rehearse = !this.probe.isAddon && jobs.length >= JOBS_WORTH_REHEARSING;
        return this.runLane(batch, jobs, { ...options, jobs: Math.ceil(options.jobs / lanes), rehearse });
      }),
    );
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
      hello: (hello: Hello): boolean => {
        // A launch that the others have crowded would turn their cases into skips.
        const isPoorer = hello.wasShort || this.hello?.capabilities.some((each) => !hello.capabilities.includes(each));
        if (isPoorer && batch.mayDefer) for (const job of jobs) batch.defer(job);
        else this.hello ??= hello;
        for (const note of brokenTrialsIn(hello)) this.notes.add(note);
        if (hello.wasShort && !batch.mayDefer)
          this.notes.add('the target could not start a process or a thread; raise its process limit');
        return !(isPoorer && batch.mayDefer);
      },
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
  private blame(batch: Batch, job: Job, outcome: LaunchOutcome): void {
    const name = nameOf(job);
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
      const unended = batch.remaining(this.hello, left);
      const isOpen = (job: Job): boolean => outcome.open.has(nameOf(job));
      // A job's first line may have been lost with the target. Outside chains, jobs start in order.
      const unheard = unended
        .filter((job) => !isOpen(job))
        .slice(0, options.staggered ? JOBS_PER_LAUNCH : options.jobs);
      const suspects = [...unended.filter(isOpen), ...unheard];
      if (suspects.length > 0 && !(await this.runAlone(batch, suspects, options)) && !outcome.finished) {
        this.notes.add(`the target ${outcome.how} while several cases ran, but not when they ran alone`);
      }
    }
  }

  private blameOpenJob(batch: Batch, jobs: readonly Job[], outcome: LaunchOutcome): void {
    const open = batch.remaining(this.hello, jobs).find((job) => outcome.open.has(nameOf(job)));
    if (open) this.blame(batch, open, outcome);
  }

  /** Returns whether any of them was to blame for the end of a launch. */
  private async runAlone(batch: Batch, jobs: readonly Job[], options: PlanOptions): Promise<boolean> {
    let blamed = false;
    for (let left = jobs; left.length > 0; left = batch.remaining(this.hello, left)) {
      const outcome = await this.launch(batch, left, { pace: options.pace, jobs: 1, direct: true });
      const [culprit] = batch.remaining(this.hello, left);
      if (culprit) this.blame(batch, culprit, outcome);
      blamed ||= culprit !== undefined;
    }
    return blamed;
  }

  /** Each launch runs jobs until one ends it, or leaves it unfit for the next. */
  private async runInOneProcess(batch: Batch, jobs: readonly Job[], pace: Pace): Promise<void> {
    for (let left = jobs; left.length > 0; left = batch.remaining(this.hello, left)) {
      const outcome = await this.launch(batch, left, { pace, jobs: 1, together: true });
      this.blameOpenJob(batch, left, outcome);
      const [first] = left;
      if (first && batch.remaining(this.hello, left).length === left.length) this.blame(batch, first, outcome);
    }
  }

  private async runWithoutFork(batch: Batch, options: PlanOptions): Promise<void> {
    const { hello } = this;
    // Of one that is broken, the probe says so itself.
    const isAbsent = (need: string): boolean => !hello?.capabilities.includes(need) && !hello?.brokenTrials.has(need);
    const queue: Job[][] = [];
    let shared: Job[] = [];
    for (const job of batch.remaining(hello)) {
      const lacks = capabilitiesNeeded(job.work.subject).find(isAbsent);
      if (lacks && hello) batch.finish(nameOf(job), endWith(emptyTranscript(), 'unable', { lacks }), hello);
      else if (job.work.chain && job.work.chain === queue.at(-1)?.[0]?.work.chain) queue.at(-1)?.push(job);
      else if (!options.chained || leftBehind(job.work.subject).length > 0) queue.push([job]);
      else if (shared.length > 0 && shared.length < JOBS_WITHOUT_FORK) shared.push(job);
      else queue.push((shared = [job]));
    }
    const runQueue = async (): Promise<void> => {
      for (let jobs = queue.shift(); jobs && !batch.signal?.aborted; jobs = queue.shift())
        await this.runInOneProcess(batch, jobs, options.pace);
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
