/** The attempts at one case on one entry, and which of them counts. docs/timing.md gives the rules. */
import type { Case } from '../cases/model.js';
import { SECOND } from '../cases/values.js';
import type { Entry } from '../cases/vocabulary.js';
import type { Attempt } from '../judge/attempt.js';
import { UNSETTLED } from '../judge/premises.js';
import { isCertain, voidReason, withEarlierFindings } from '../judge/verdict.js';

export function hasFailed({ linux }: Attempt): boolean {
  return linux.some(isCertain);
}

export class History {
  /** Which of `STRETCHES` the next attempt has. */
  round = 0;
  mustBeAlone = false;
  /** Why each earlier attempt did not count. */
  readonly voided: string[] = [];
  /** The job that its worker ran just before its first attempt, and whether that attempt failed. */
  previous: History | undefined;
  private failedAtFirst = false;
  private sleptLong = false;
  private inCompany: Attempt | undefined;
  private earlier: Attempt | undefined;
  /** Its attempt alone, while it is open whether a failing neighbour made it fail in company. */
  private alone: Attempt | undefined;
  counted: Attempt | undefined;

  constructor(
    readonly number: number,
    readonly subject: Case,
    readonly entry: Entry,
  ) {}

  /** The jobs that ran before it in its worker, in their order. */
  get company(): History[] {
    const company: History[] = [];
    for (let job = this.previous; job; job = job.previous) company.push(job);
    return company.reverse();
  }

  get failedOnlyInCompany(): boolean {
    return this.inCompany !== undefined;
  }

  /** Whether its first attempt was void because something did not arrive in time. */
  get isWaiting(): boolean {
    return this.round === 1 && this.voided.at(-1) === UNSETTLED;
  }

  /** Whether its next attempt is likely to sleep for long. */
  get isSlow(): boolean {
    return this.isWaiting || this.sleptLong;
  }

  get awaitsReplay(): boolean {
    return this.alone !== undefined;
  }

  /** `previous` is the job that the worker ran before, if it ran any. */
  add(attempt: Attempt, isLastRound: boolean, previous: History | undefined): void {
    if (!this.mustBeAlone) [this.previous, this.failedAtFirst] = [previous, hasFailed(attempt)];
    this.mustBeAlone = true;
    this.sleptLong = attempt.observed.some(({ ns = 0 }) => ns >= SECOND);
    const doubt = voidReason(attempt, this.subject, this.entry);
    const reason = isLastRound || (this.isWaiting && doubt === UNSETTLED) ? undefined : doubt;
    if (previous && hasFailed(attempt)) this.inCompany = attempt;
    else if (hasFailed(attempt) || this.earlier) this.earlier = attempt = withEarlierFindings(attempt, this.earlier);
    if (reason) {
      this.voided.push(reason);
      this.round++;
    } else if (!previous || (attempt.linux.length === 0 && !attempt.obstacle && !attempt.skips.linux)) {
      this.conclude(attempt);
    }
  }

  private conclude(attempt: Attempt): void {
    if (attempt.linux.length > 0) this.inCompany = undefined;
    if (this.inCompany && this.company.some(({ failedAtFirst }) => failedAtFirst)) this.alone = attempt;
    // What was seen once beside sound neighbours is a fault of the call's: one that comes and goes, or needs a history.
    else this.counted = this.inCompany ?? attempt;
  }

  /** If it fails again behind the neighbour that failed, it is that one's victim. */
  replayed(attempt: Attempt): void {
    const isVictim = hasFailed(attempt);
    if (isVictim) this.voided.push('it failed behind a failing case in the same process');
    this.counted = isVictim ? this.alone : this.inCompany;
    this.alone = undefined;
  }
}
