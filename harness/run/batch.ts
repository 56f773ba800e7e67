/** The jobs that one call of `Executor.run` has yet to deliver. */
import type { Entry } from '../language/vocabulary.js';
import type { Work } from '../plan/chains.js';
import { type Hello, jobName, ranShort, type Transcript } from '../plan/transcript.js';
import { groupBy } from '../support/collections.js';

export type Deliver = (work: Work, entry: Entry, transcript: Transcript, hello: Hello) => void;

export interface Job {
  work: Work;
  entry: Entry;
}

export function nameOf({ work, entry }: Job): string {
  return jobName(work.number, entry);
}

export function asWork(jobs: readonly Job[]): Work[] {
  return [...groupBy(jobs, ({ work }) => work)].map(([work, own]) => ({
    ...work,
    entries: own.map(({ entry }) => entry),
  }));
}

export class Batch {
  private readonly pending: Map<string, Job>;
  /** Those for which the machine had no room, and which are to run again with fewer at once. */
  readonly deferred: Job[] = [];

  constructor(
    work: readonly Work[],
    private readonly deliver: Deliver,
    readonly signal: AbortSignal | undefined,
    readonly mayDefer = false,
  ) {
    this.pending = new Map(
      work.flatMap((each) => each.entries.map((entry) => [jobName(each.number, entry), { work: each, entry }])),
    );
  }

  /** Of these jobs, or of all. An entry that the target's ABI lacks has no job. */
  remaining(hello: Hello | undefined, jobs: Iterable<Job> = this.pending.values()): Job[] {
    if (this.signal?.aborted) return [];
    return [...jobs].filter((job) => this.pending.has(nameOf(job)) && (hello?.entries.includes(job.entry) ?? true));
  }

  defer(job: Job): void {
    if (this.pending.delete(nameOf(job))) this.deferred.push(job);
  }

  finish(name: string, transcript: Transcript, hello: Hello): void {
    const job = this.pending.get(name);
    if (!job) return;
    if (this.mayDefer && ranShort(transcript)) return this.defer(job);
    this.pending.delete(name);
    this.deliver(job.work, job.entry, transcript, hello);
  }
}
