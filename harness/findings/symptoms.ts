/** All that one failure tells of its cause. */
import { IN_COMPANY } from '../cases/conditions.js';
import type { Profile } from '../language/vocabulary.js';
import type { CaseSummary, Judgement, Result } from '../results/schema.js';
import { groupBy, unique } from '../support/collections.js';
import { type Deed, deedsOf, DESCRIPTOR, slipIn } from './deeds.js';
import type { Failure } from './failures.js';
import { ANSWER, breachOf, mainMismatch, SET_UP } from './mismatches.js';

export interface Symptom extends Failure {
  summary?: CaseSummary;
  step: number;
  severity: number;
  /** The most exact first. */
  deeds: [Deed, ...Deed[]];
  /** Of the descriptor that was wrong, or else of those that were watched: "a TCP socket". */
  kinds: string[];
  /** What had been done to the descriptors, the most telling first: "urgent data". */
  states: string[];
  conditions: string[];
}

/** The kind of the descriptors that a case uses when any kind would do. */
export const ANY_KIND = 'a channel';

/** Each value, from the one that most cases have to the one that fewest have. */
export function commonest(symptoms: readonly Symptom[], valuesOf: (symptom: Symptom) => readonly string[]): string[] {
  const pairs = symptoms.flatMap((symptom) => valuesOf(symptom).map((value) => ({ value, id: symptom.result.case })));
  const counted = [...groupBy(pairs, ({ value }) => value)].map(([value, own]) => ({
    value,
    cases: unique(own.map(({ id }) => id)).length,
  }));
  return counted.sort((a, b) => b.cases - a.cases).map(({ value }) => value);
}

/** The steps that come up to the end of this one, with those that run while it waits. */
export function stepsUpTo(step: number, summary: CaseSummary | undefined): CaseSummary['steps'] {
  const steps = summary?.steps ?? [];
  const at = steps.findIndex((each) => each.step === step);
  const end = steps.findIndex(({ depth = 0 }, index) => index > at && depth <= (steps[at]?.depth ?? 0));
  return end < 0 ? steps : steps.slice(0, end);
}

/** What a dying target prints usually names its reason. Addresses and pids vary. */
function lastWordsOf({ output }: Result): string | undefined {
  const lines = output?.split('\n') ?? [];
  const reason = lines.find((line) => /assertion|terminated|fatal|panic/i.test(line)) ?? lines[0];
  return reason?.replace(/^\w*Error: /, '').replace(/0x[\da-f]+|\d{5,}/gi, 'N');
}

function deedOfError({ broke, reason = 'no reason given' }: Judgement): Deed {
  if (!broke) return { doer: 'case', words: `ends in an error: ${reason.replace(/\b\d+\b/g, 'N')}`, standsAlone: true };
  return {
    doer: broke.op,
    words: `${broke.errno ? `fails with ${broke.errno}` : 'breaks down'} in the set-up`,
    standsAlone: true,
  };
}

export function symptomOf(failure: Failure, summary: CaseSummary | undefined, standard: Profile): Symptom {
  const { result } = failure;
  const main = mainMismatch(result, standard);
  if (!main) {
    const isError = result[standard].verdict === 'error';
    const deed = isError ? deedOfError(result[standard]) : { words: 'fails', isVague: true };
    return {
      ...failure,
      summary,
      step: 0,
      severity: isError ? SET_UP : ANSWER,
      deeds: [deed],
      kinds: [],
      states: [],
      conditions: [],
    };
  }
  const sofar = stepsUpTo(main.step, summary);
  const own = sofar.find(({ step }) => step === main.step);
  const op = main.call ?? own?.op ?? 'wait';
  // A step that looks at what a call left behind is about that call.
  const call = op === 'wait' || op.startsWith('epoll-') ? own : sofar.findLast((each) => each.op === 'wait');
  const conditions = unique([
    ...(call?.conditions ?? []),
    ...sofar.flatMap((each) => (each === call && op === 'wait' ? [] : (each.leaves ?? []))),
    ...(result.company ? [IN_COMPANY] : []),
  ]);
  const kindOf = (name: string): string[] =>
    summary?.descriptors?.filter((each) => each.name === name).map(({ kind }) => kind) ?? [];
  const beside = result[standard].findings?.filter(({ step }) => step === main.step) ?? [];
  const slip = slipIn(beside, (name) => kindOf(name).includes(ANY_KIND));
  const deeds = deedsOf(main, slip, { op, conditions, beside, lastWords: lastWordsOf(result) });
  const watched = unique(
    (slip?.descriptor && deeds[0].doer === DESCRIPTOR ? [slip.descriptor] : (call?.watches ?? [])).flatMap(kindOf),
  );
  const telling = watched.filter((kind) => kind !== ANY_KIND);
  const states = sofar.flatMap(({ circumstance }) => circumstance ?? []).sort((a, b) => a.rank - b.rank);
  return {
    ...failure,
    summary,
    step: main.step,
    severity: breachOf(main.aspect).severity,
    deeds,
    kinds: telling.length > 0 ? telling : watched,
    states: unique(states.map(({ text }) => text)),
    conditions,
  };
}
