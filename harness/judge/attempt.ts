/** Judges one attempt at one case on one entry: a pure function of the case and what was observed. */
import { entryOf } from '../calls/entries.js';
import { allSteps, heldOn, type Outcome, outcomesOn, type Step, type WaitStep } from '../cases/model.js';
import { isObserved, isRepeated } from '../cases/rules.js';
import type { SeenCall, Setting } from '../checks/descriptor.js';
import { checkOf, isAboutWaking, isExpected, restsOnMeanwhile } from '../checks/index.js';
import { decodeCall, Descriptors } from '../checks/observed.js';
import type { Fields, Message } from '../plan/protocol.js';
import type { Transcript } from '../plan/transcript.js';
import type { Observed } from '../results/schema.js';
import { factOf } from '../steps/index.js';
import { groupBy, isFilled } from '../support/collections.js';
import { type Breakage, deathOutsideCalls, findBreakage } from './breakage.js';
import type { Context, Mismatch, Suspicion } from './context.js';
import { callThatWrecked, describeDeath, stepSeenCalling, stepUnderWay } from './death.js';
import { isHeldUpInRounds, possibleMiss, provenMiss, STARVED } from './missed.js';
import { judgeMissingEntry } from './missing-entry.js';
import {
  checkInvariants,
  checkSamples,
  compareAll,
  compareDeath,
  compareReturn,
  compareStep,
  nearestMisfit,
  settingOf,
} from './outcome.js';
import { lackIn, lacking, type Obstacle, unmetGiven, UNSETTLED, voiding, wasStarved } from './premises.js';
import { acrossRounds, fewRounds, traceStep, traceWait } from './trace.js';

const SOURCES = ['linux', 'posix', 'manual'] as const;
type Source = (typeof SOURCES)[number];

export interface Attempt extends Record<Source, Suspicion[]> {
  observed: Observed[];
  /** Why the case did not run to its end, when select is not to blame. */
  obstacle?: Obstacle;
  /** Why it says nothing under one profile, though it may under another. */
  skips: Partial<Record<Source, Obstacle>>;
  /** A `repeat` that ran out of time long before its last round. */
  fewRounds?: string;
  output: string;
}

export function emptyAttempt(): Attempt {
  return { linux: [], posix: [], manual: [], observed: [], skips: {}, output: '' };
}

type MessagesOf = (kind: string) => readonly Message[];

const NO_MESSAGES: readonly Message[] = [];

function byKind(messages = NO_MESSAGES): MessagesOf {
  const groups = messages.length > 0 ? groupBy(messages, ({ kind }) => kind) : undefined;
  return (kind) => groups?.get(kind) ?? NO_MESSAGES;
}

class AttemptJudge {
  readonly attempt = emptyAttempt();
  private readonly steps: readonly Step[];
  private readonly setting: Setting;
  private readonly breakage: Breakage | undefined;
  /** What is judged: nothing that follows a breakage. */
  private readonly events: readonly Message[];
  private readonly death: Fields | undefined;
  /** The step that was under test when the process died. */
  private readonly dyingStep: number | undefined;
  private deathExplained = false;
  private isStarved = false;
  /** The waits whose premise holds for POSIX alone. */
  private readonly leftToPosix = new Set<Step>();
  private unsettled: string | undefined;
  private lacksError: Obstacle | undefined;
  /** A pty or a TCP connection that was filled can make room again, later than `quiet` allowed for. */
  private mayHaveDrained = false;
  /** The first wait that its `meanwhile` steps did not end as they should. Later steps race with what those set off. */
  private readonly misledWait: Partial<Record<Source, number>> = {};

  constructor(
    private readonly transcript: Transcript,
    private readonly context: Context,
  ) {
    const { events, ending } = transcript;
    this.steps = allSteps(context.subject.steps);
    this.setting = settingOf(context);
    this.breakage = findBreakage(transcript, this.steps);
    this.events = this.breakage?.before ?? events;
    if (this.breakage) this.death = this.breakage.death;
    else if (ending?.kind === 'died') {
      this.death = ending.fields;
      this.dyingStep = stepUnderWay(events) ?? stepSeenCalling(events);
    }
  }

  /** What stands in a trace for a call that was not seen to return. */
  private get noReturn(): string {
    return this.death && !this.breakage ? describeDeath(this.death) : 'not seen to return';
  }

  /** A raw entry is held to POSIX as its libc counterpart is. That is never its verdict, only evidence of the layer. */
  private allowed(step: Step, source: Source): Outcome[] | undefined {
    const { entry } = this.context;
    if (source !== 'posix' && this.leftToPosix.has(step)) return undefined;
    const standIn = source === 'posix' ? entryOf(entry).libc : entry;
    const outcomes = step.expect ? step.expect[source] : source === 'manual' ? undefined : [{}];
    const onEntry = outcomes && outcomesOn(standIn, outcomes);
    // select's answer has no events, so there the other half of an outcome does no harm.
    return entryOf(entry).family === 'select' ? onEntry : onEntry?.map((outcome) => heldOn(entry, step, outcome));
  }

  private doubtFromEarlierSteps(step: Step, source: Source, { aspect, expected, got }: Mismatch): string | undefined {
    const foundRoom =
      aspect === 'blocks' ||
      (aspect === 'write' && expected === '{}') ||
      (aspect === 'events' && /OUT|WRNORM|WRBAND/.test(got));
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
      if (step.op === 'wait' && step.body && isAboutWaking(mismatch.aspect)) this.misledWait[source] ??= step.number;
    }
  }

  private judgeEachSource(step: Step, compare: (outcome: Outcome) => Mismatch[], doubt?: string): void {
    let linuxMisfit: Mismatch[] | undefined;
    for (const source of SOURCES) {
      const outcomes = this.allowed(step, source);
      if (!outcomes) continue;
      // Mostly the profiles expect the very same.
      const misfit = (outcomes === step.expect?.linux ? linuxMisfit : undefined) ?? nearestMisfit(outcomes, compare);
      if (source === 'linux') linuxMisfit = misfit;
      if (source === 'posix' && this.lacksError && misfit.length > 0) this.attempt.skips.posix = this.lacksError;
      else this.note(step, source, misfit, doubt ?? this.unsettled);
    }
  }

  private noteUnsettled(step: Step): void {
    this.unsettled = UNSETTLED;
    // POSIX says what a pending error does, and not that a refused datagram leaves one.
    if (step.op === 'settle' && step.args.until === 'error') this.lacksError = lacking('a pending socket error');
  }

  private judgeDeath(step: Step): void {
    const { death } = this;
    if (!death || step.number !== this.dyingStep) return;
    this.deathExplained = true;
    if (this.isStarved) return;
    this.judgeEachSource(step, (outcome) => compareDeath(outcome, describeDeath(death), death.signal));
  }

  /** Returns whether the wait is to be judged at all. */
  private checkGiven(step: WaitStep, call: Fields, descriptors: Descriptors): boolean {
    const unmet = unmetGiven(step, call, (member) => descriptors.numbers([member])[0] ?? NaN);
    if (unmet?.linuxOnly) {
      this.attempt.skips.linux = this.attempt.skips.manual = unmet.obstacle;
      this.leftToPosix.add(step);
    } else if (unmet) this.attempt.obstacle ??= unmet.obstacle;
    return !unmet || unmet.linuxOnly;
  }

  private judgeReturn(step: WaitStep, returned: SeenCall): void {
    this.judgeEachSource(step, (outcome) => compareReturn(outcome, returned), possibleMiss(returned));
  }

  private judgeWait(step: WaitStep, of: MessagesOf): void {
    const { subject, entry, setSize } = this.context;
    const calls = of('call').map((call, sample) => decodeCall(entry, call, of('return')[sample], of('acted')[sample]));
    // epoll's instance is made before the call is described.
    if (!isFilled(calls)) return this.judgeDeath(step);
    const descriptors = Descriptors.ofWait(step, subject.names, calls[0], setSize);
    const inRounds = isRepeated(step, subject.steps);
    const trace = traceWait(step, calls, descriptors, entry, this.noReturn);
    this.attempt.observed.push(inRounds ? acrossRounds(step, trace) : trace);
    if (!this.checkGiven(step, of('call')[0]?.fields ?? {}, descriptors)) return void (this.deathExplained = true);
    const [all, onTime]: [SeenCall[], SeenCall[]] = [[], []];
    let miss: string | undefined;
    for (const call of calls) {
      if (!call.after) continue;
      const returned = { step, call, after: call.after, fields: call.after.fields, descriptors, context: this.setting };
      all.push(returned);
      const missed = provenMiss(returned, this.isStarved || this.breakage !== undefined);
      if (missed) miss = missed;
      else this.judgeReturn(step, returned);
      if (!missed) onTime.push(returned);
      // A helper that broke never said when it acted.
      const isUntimed = Boolean(missed) || Boolean(this.breakage && step.body && !call.acted);
      for (const { linuxOnly, ...breach } of checkInvariants(returned)) {
        if (isUntimed && restsOnMeanwhile(breach.aspect)) continue;
        if (inRounds && breach.doubt && isHeldUpInRounds(breach.aspect, returned)) continue;
        this.note(step, 'linux', [breach]);
        if (!linuxOnly && this.allowed(step, 'posix')) this.note(step, 'posix', [breach]);
      }
    }
    for (const source of ['linux', 'posix'] as const)
      if (step.args.samples && !inRounds && this.allowed(step, source))
        this.note(step, source, checkSamples(step, all));
    const countsWoken = isExpected('sleepers', step);
    // Of several samples, a few may miss their moment. Of rounds, one call stands for all that were like it.
    if (miss && (countsWoken || onTime.length <= (inRounds ? 0 : calls.length / 2)))
      this.attempt.obstacle ??= voiding(miss);
    else if (countsWoken && onTime.length === step.args.sleepers)
      this.judgeEachSource(step, (outcome) => compareAll('sleepers', outcome, onTime));
    else if (isExpected('samples', step)) {
      // POSIX sets no bound on lateness.
      const outcomes = this.allowed(step, 'linux') ?? [];
      this.note(
        step,
        'linux',
        nearestMisfit(outcomes, (outcome) => compareAll('samples', outcome, onTime)),
      );
    }
    this.judgeDeath(step);
  }

  private judgeStep(step: Step, results: readonly Fields[]): void {
    if (results.length === 0 && step.number !== this.dyingStep) return;
    const descriptors = new Descriptors([], [], this.context.setSize, []);
    for (const fields of results) {
      this.attempt.fewRounds ??= fewRounds(step, fields);
      this.judgeEachSource(step, (outcome) => compareStep(outcome, { fields, descriptors }));
      const damage = fields.damaged
        ? [{ aspect: 'memory', expected: 'memory intact', got: 'written around the set' }]
        : [];
      this.note(step, 'linux', damage);
      this.note(step, 'posix', damage);
    }
    this.judgeDeath(step);
    this.attempt.observed.push(traceStep(step, results[0], descriptors, this.noReturn));
  }

  private judgeDeathOutsideCalls(steps: readonly Step[]): void {
    if (!this.death || this.deathExplained || this.breakage) return;
    const wrecker = callThatWrecked(this.death, this.events, steps);
    if (!wrecker) return void (this.attempt.obstacle ??= deathOutsideCalls(this.death));
    this.deathExplained = true;
    const crash = { aspect: 'crash', expected: 'a sound process after the call', got: describeDeath(this.death) };
    for (const source of ['linux', 'posix'] as const) this.note(wrecker, source, [crash]);
  }

  /** A case that fails, and then hangs or dies between its steps, has another form than one that goes on. */
  private addDeathToFailure(steps: readonly Step[]): void {
    const last = steps.findLast(({ number }) => this.attempt.observed.some(({ step }) => step === number));
    if (!this.death || this.deathExplained || this.isStarved || !last) return;
    for (const source of ['linux', 'posix'] as const) {
      if (this.attempt[source].some(({ doubt }) => !doubt))
        this.note(last, source, compareDeath({}, describeDeath(this.death), undefined));
    }
  }

  /** A death that a profile allows, or has no rule for, still leaves its later checks unmade. */
  private skipUnreached(unreached: readonly Step[]): void {
    for (const source of SOURCES) {
      const isUnchecked = (step: Step): boolean => step.number !== this.dyingStep && Boolean(step.expect?.[source]);
      const dying = unreached.find(({ number }) => number === this.dyingStep);
      if (unreached.some(isUnchecked) || (dying && source === 'posix' && !this.allowed(dying, source)))
        this.attempt.skips[source] ??= lacking(
          `a process that lives to be checked (${describeDeath(this.death ?? {})})`,
        );
    }
  }

  /** poll is a witness. Where it alone is wrong, it is a broken neighbour. */
  private dropLoneWitness(): void {
    for (const source of SOURCES) {
      if (
        this.attempt[source].length === 0 ||
        this.attempt[source].some(({ aspect }) => checkOf(aspect)?.gravity !== 'witness')
      )
        continue;
      this.attempt[source] = [];
      this.attempt.skips[source] ??= lacking('a poll that answers as expected');
    }
  }

  judge(): Attempt {
    const { ending, output } = this.transcript;
    const { steps, events } = this;
    const byStep = groupBy(events, ({ fields }) => Number(fields.step));
    if (ending?.kind === 'unable' && ending.fields.missing)
      return { ...this.attempt, ...judgeMissingEntry(ending.fields.missing, this.context) };
    this.isStarved =
      Boolean(this.death?.hung && this.context.helpersSpeak) &&
      steps.some((step) => step.op === 'wait' && step.body && wasStarved(byStep.get(step.number) ?? []));
    if (ending?.kind === 'unable') this.attempt.obstacle = lackIn(ending.fields);
    else this.attempt.obstacle = this.isStarved ? voiding(STARVED) : this.breakage?.obstacle;
    const silent: Step[] = [];
    for (const step of steps) {
      const of = byKind(byStep.get(step.number));
      if (of('unsettled').length > 0) this.noteUnsettled(step);
      if (factOf(step, 'mayDrain')) this.mayHaveDrained = true;
      if (step.op === 'wait') {
        this.judgeWait(step, of);
        const samples = isRepeated(step, steps) ? 1 : (step.args.sleepers ?? step.args.samples ?? 1);
        const wanted = Math.max(samples, of('call').length, of('return').length);
        if (Math.min(of('call').length, of('return').length, step.body ? of('acted').length : wanted) < wanted)
          silent.push(step);
      } else if (isObserved(step)) {
        this.judgeStep(
          step,
          of('result').map(({ fields }) => fields),
        );
        if (of('result').length === 0) silent.push(step);
      }
    }
    this.judgeDeathOutsideCalls(steps);
    this.addDeathToFailure(steps);
    this.dropLoneWitness();
    if (this.death) this.skipUnreached(silent);
    else if (silent[0]) {
      const reason = `step ${silent[0].number} was not observed: it never ran, or its line of output was damaged`;
      this.attempt.obstacle ??= voiding(reason);
    }
    return { ...this.attempt, output };
  }
}

export function judgeAttempt(transcript: Transcript, context: Context): Attempt {
  return new AttemptJudge(transcript, context).judge();
}
