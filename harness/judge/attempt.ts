/** Judges one attempt at one case on one entry: a pure function of the case and what was observed. */
import { entryOf } from '../calls/entries.js';
import { describeStep } from '../cases/describe.js';
import { allSteps, type Outcome, outcomesOn, type Step, type WaitStep } from '../cases/model.js';
import { isObserved } from '../cases/rules.js';
import { SETS } from '../cases/vocabulary.js';
import type { Fields, Message } from '../plan/protocol.js';
import type { Transcript } from '../plan/transcript.js';
import type { Observed } from '../results/schema.js';
import { factOf } from '../steps/index.js';
import { groupBy } from '../support/collections.js';
import { decodeCall, Descriptors } from './call.js';
import type { Context, Mismatch, Suspicion } from './context.js';
import { checkInvariants } from './invariants.js';
import { possibleMiss, provenMiss } from './missed.js';
import { compareDeath, compareReturn, compareSamples, compareStep, nearestMisfit } from './outcome.js';
import { traceStep, traceWait } from './trace.js';

const SOURCES = ['linux', 'posix', 'manual'] as const;
type Source = (typeof SOURCES)[number];

export interface Attempt extends Record<Source, Suspicion[]> {
  observed: Observed[];
  /** Why the case did not run to its end, when select is not to blame. */
  obstacle?: { verdict: 'skip' | 'error'; reason: string; doubt?: string };
  output: string;
}

/** A set-up step that fails like this is one that the target does not offer. */
const UNSUPPORTED = ['ENOSYS', 'EOPNOTSUPP', 'EAFNOSUPPORT', 'EPROTONOSUPPORT', 'ENOPROTOOPT', 'ENOTTY', 'ENODEV'];

/** The aspects that say whether a call woke for the right reason. */
const WAKING: readonly string[] = ['blocks', ...SETS];

function featureOf(step: Step): string {
  const variant = factOf(step, 'variant');
  return variant ? `${step.op} ${variant}` : step.op;
}

export function emptyAttempt(): Attempt {
  return { linux: [], posix: [], manual: [], observed: [], output: '' };
}

function describeDeath({ hung, signal, exit, target, errno }: Fields): string {
  if (hung) return 'hang';
  if (signal) return `killed by ${signal}`;
  return target ?? (errno ? `no process (${errno})` : `exit with status ${exit}`);
}

class AttemptJudge {
  readonly attempt = emptyAttempt();
  private readonly death: Fields | undefined;
  /** The step that was under test when the process died. */
  private readonly dyingStep: number | undefined;
  private deathExplained = false;
  private unsettled: string | undefined;
  /** A pty or a TCP connection that was filled can make room again, later than `quiet` allowed for. */
  private mayHaveDrained = false;
  /** The first wait that its `meanwhile` steps did not end as they should. Later steps race with what those set off. */
  private readonly misledWait: Partial<Record<Source, number>> = {};

  constructor(
    private readonly transcript: Transcript,
    private readonly context: Context,
  ) {
    this.death = transcript.ending?.kind === 'died' ? transcript.ending.fields : undefined;
    const open: number[] = [];
    for (const { kind, fields } of this.death ? transcript.events : []) {
      if (kind === 'call' || kind === 'enter') open.push(Number(fields.step));
      else if ((kind === 'return' || kind === 'result') && open.includes(Number(fields.step)))
        open.splice(open.indexOf(Number(fields.step)), 1);
    }
    this.dyingStep = open.at(-1);
  }

  /** A raw entry is held to POSIX as its libc counterpart is. That is never its verdict, only evidence of the layer. */
  private allowed(step: Step, source: Source): Outcome[] | undefined {
    const { entry } = this.context;
    const standIn = source === 'posix' ? entryOf(entry).libc : entry;
    const outcomes = step.expect ? step.expect[source] : source === 'manual' ? undefined : [{}];
    return outcomes && outcomesOn(standIn, outcomes);
  }

  private doubtFromEarlierSteps(step: Step, source: Source, { aspect, expected }: Mismatch): string | undefined {
    const foundRoom = aspect === 'blocks' || (aspect === 'write' && expected === '{}');
    if (this.mayHaveDrained && foundRoom) return 'the buffer may not have stayed full';
    return step.number > (this.misledWait[source] ?? Infinity) ? 'an earlier call woke wrongly' : undefined;
  }

  private note(step: Step, source: Source, mismatches: readonly Mismatch[], doubt?: string): void {
    for (const mismatch of mismatches) {
      this.attempt[source].push({
        step: step.number,
        line: step.line,
        ...mismatch,
        doubt: mismatch.doubt ?? doubt ?? this.doubtFromEarlierSteps(step, source, mismatch),
      });
      if (step.op === 'wait' && step.body && WAKING.includes(mismatch.aspect)) this.misledWait[source] ??= step.number;
    }
  }

  private judgeEachSource(step: Step, compare: (outcome: Outcome) => Mismatch[], doubt?: string): void {
    let linuxMisfit: Mismatch[] | undefined;
    for (const source of SOURCES) {
      const outcomes = this.allowed(step, source);
      if (!outcomes) continue;
      // Mostly the profiles expect the very same.
      const misfit = (outcomes === step.expect?.linux ? linuxMisfit : undefined) ?? nearestMisfit(outcomes, compare);
      linuxMisfit ??= misfit;
      this.note(step, source, misfit, doubt ?? this.unsettled);
    }
  }

  private judgeDeath(step: Step): void {
    const { death } = this;
    if (!death || step.number !== this.dyingStep) return;
    this.deathExplained = true;
    this.judgeEachSource(step, (outcome) => compareDeath(outcome, describeDeath(death), death.signal));
  }

  private judgeWait(step: WaitStep, of: (kind: string) => Message[]): void {
    const { subject, entry, setSize } = this.context;
    const [returns, acts] = [of('return'), of('acted')];
    const [first, ...others] = of('call').map((call, sample) => decodeCall(entry, call, returns[sample], acts[sample]));
    if (!first) return;
    const descriptors = Descriptors.ofWait(step, subject.names, first, setSize);
    for (const call of [first, ...others]) {
      const { after } = call;
      if (!after) continue;
      const returned = { step, call, after, descriptors, context: this.context };
      const missed = provenMiss(returned);
      if (missed) this.attempt.obstacle ??= { verdict: 'error', reason: missed, doubt: missed };
      else
        this.judgeEachSource(
          step,
          (outcome) => compareReturn(outcome, call, after, descriptors, this.context),
          possibleMiss(returned),
        );
      for (const { linuxOnly, ...breach } of checkInvariants(returned)) {
        this.note(step, 'linux', [breach]);
        if (!linuxOnly && this.allowed(step, 'posix')) this.note(step, 'posix', [breach]);
      }
    }
    if (step.expect?.linux.some(({ within, asleep }) => within !== undefined || asleep)) {
      this.judgeEachSource(step, (outcome) => compareSamples(outcome, [first, ...others], this.context));
    }
    this.judgeDeath(step);
    this.attempt.observed.push(
      traceWait(step, [first, ...others], descriptors, entry, describeDeath(this.death ?? {})),
    );
  }

  private judgeStep(step: Step, results: readonly Fields[]): void {
    if (results.length === 0 && step.number !== this.dyingStep) return;
    const descriptors = new Descriptors([], [], this.context.setSize, []);
    for (const fields of results) {
      this.judgeEachSource(step, (outcome) => compareStep(outcome, fields, descriptors));
      const damage = fields.damaged
        ? [{ aspect: 'memory', expected: 'memory intact', got: 'written around the set' }]
        : [];
      this.note(step, 'linux', damage);
      this.note(step, 'posix', damage);
    }
    this.judgeDeath(step);
    this.attempt.observed.push(traceStep(step, results[0], descriptors, describeDeath(this.death ?? {})));
  }

  private setUpFailure(step: Step, errno = ''): Attempt['obstacle'] {
    const unsupported = UNSUPPORTED.includes(errno) || factOf(step, 'unsupported')?.includes(errno);
    if (unsupported) return { verdict: 'skip', reason: `lacks ${featureOf(step)} (${errno})` };
    return {
      verdict: 'error',
      reason: `step ${step.number}, "${describeStep(step)}", failed with ${errno}`,
      doubt: this.unsettled,
    };
  }

  /** A process that a signal kills after a call has returned was most likely wrecked by that call. */
  private judgeDeathOutsideCalls(steps: readonly Step[]): void {
    if (!this.death || this.deathExplained) return;
    const how = describeDeath(this.death);
    const lastCall = this.transcript.events.findLast(({ kind }) => kind === 'return');
    const step = this.death.signal && steps.find(({ number }) => number === Number(lastCall?.fields.step));
    if (!step) {
      this.attempt.obstacle ??= {
        verdict: 'error',
        reason: `${how} outside any call`,
        doubt: this.death.hung && 'the watchdog ended it',
      };
      return;
    }
    for (const source of ['linux', 'posix'] as const)
      this.note(step, source, [{ aspect: 'crash', expected: 'a sound process after the call', got: how }]);
  }

  judge(): Attempt {
    const { events, ending, output } = this.transcript;
    const steps = allSteps(this.context.subject.steps);
    const byStep = groupBy(events, ({ fields }) => Number(fields.step));
    const lacks = (ending?.kind === 'unable' ? ending : events.find(({ kind }) => kind === 'skip'))?.fields.lacks;
    if (lacks) this.attempt.obstacle = { verdict: 'skip', reason: `lacks ${lacks}` };
    let silent: Step | undefined;
    for (const step of steps) {
      const own = byStep.get(step.number) ?? [];
      const of = (wanted: string): Message[] => own.filter(({ kind }) => kind === wanted);
      const [broken] = of('broken');
      if (broken) this.attempt.obstacle ??= this.setUpFailure(step, broken.fields.errno);
      if (of('unsettled').length > 0) this.unsettled = 'set-up had not settled';
      if (factOf(step, 'mayDrain')) this.mayHaveDrained = true;
      if (step.op === 'wait') {
        this.judgeWait(step, of);
        const samples = step.args.samples ?? 1;
        if (['call', 'return', ...(step.body ? ['acted'] : [])].some((kind) => of(kind).length < samples))
          silent ??= step;
      } else if (isObserved(step)) {
        this.judgeStep(
          step,
          of('result').map(({ fields }) => fields),
        );
        if (of('result').length === 0) silent ??= step;
      }
    }
    this.judgeDeathOutsideCalls(steps);
    if (silent && !this.death) {
      const reason = `step ${silent.number} was not observed: it never ran, or its line of output was damaged`;
      this.attempt.obstacle ??= { verdict: 'error', reason, doubt: reason };
    }
    return { ...this.attempt, output };
  }
}

export function judgeAttempt(transcript: Transcript, context: Context): Attempt {
  return new AttemptJudge(transcript, context).judge();
}
