/**
 * Groups the failures of one run by cause. What some failures have in common describes the fault that they would share,
 * and that description is believed as far as the cases that fit it do fail.
 */
import { groupBy, unique } from '../support/collections.js';
import { areOpposed, type Deed, DESCRIPTOR, NO_WAKE_UP } from './deeds.js';
import type { Symptom } from './symptoms.js';
import { classOf, marksOf, type Witnesses } from './witnesses.js';

export interface Cause {
  symptoms: [Symptom, ...Symptom[]];
  /** Those that are true of every symptom. */
  deeds: Deed[];
  marks: string[];
  /** Those of any symptom. */
  cases: string[];
  entries: string[];
  layers: ('libc' | 'kernel')[];
  witnesses: Witnesses;
}

/**
 * The share of the cases that fit a description which must fail, by what the failures do alike. Each kind of descriptor
 * has code of its own, so it takes more for a wrong answer about one. `npm run folding` measures a change to these.
 */
const LEAST_FIT = { call: 0.02, descriptor: 0.08, broadly: 0.25, nothing: 0.3, inOtherStates: 0.5 };
/** The more faults a target has, the likelier it is that two look alike by chance, so those shares grow with their number. */
const [FEW_DEEDS, STRICTEST] = [4, 3.4];
/** A fault that shows in more cases than this fits a description so wide that it would take in any other. */
const MOST_OF_MIXED_DEEDS = 50;
/** For each case that fails, so many may pass that have the same mark. */
const MOST_WITH_TELLING_MARK = 8;

function causeOf(symptom: Symptom, witnesses: Witnesses): Cause {
  const { result, deeds, conditions, kinds, states } = symptom;
  const { entry, layer = 'unknown' } = result;
  const marks = marksOf(result, [...conditions, ...kinds, ...states]);
  const layers = layer === 'unknown' ? [] : [layer];
  return { symptoms: [symptom], deeds, marks, cases: [result.case], entries: [entry], layers, witnesses };
}

function sharedDeeds(a: Cause, b: Cause): Deed[] {
  return a.deeds.filter(({ words, doer }) => b.deeds.some((other) => other.words === words && other.doer === doer));
}

export function joined(a: Cause, b: Cause): Cause {
  return {
    symptoms: [...a.symptoms, ...b.symptoms],
    deeds: sharedDeeds(a, b),
    marks: a.marks.filter((mark) => b.marks.includes(mark)),
    cases: unique([...a.cases, ...b.cases]),
    entries: unique([...a.entries, ...b.entries]),
    layers: unique([...a.layers, ...b.layers]),
    witnesses: a.witnesses,
  };
}

/** The state that all of its descriptors were put in, or the class of that state. */
function stateOf({ marks, symptoms: [{ states }] }: Cause): string | undefined {
  return states.map((state) => classOf(state) ?? state).find((state) => marks.includes(state));
}

function leastFit(both: Cause, parts: readonly Cause[]): number {
  const {
    deeds: [deed],
    marks,
    symptoms: [{ kinds, states }],
  } = both;
  if (!deed) return LEAST_FIT.nothing;
  // A case that asks only for a count can say no more than the broad deed.
  if (deed.isBroad)
    return parts.some(({ symptoms }) => symptoms.every(({ deeds }) => deeds[0] === deed))
      ? LEAST_FIT.descriptor
      : LEAST_FIT.broadly;
  if (marks.includes('instance')) return LEAST_FIT.descriptor;
  if (deed.doer !== DESCRIPTOR) return LEAST_FIT.call;
  const isShared = (mark = ''): boolean => marks.includes(mark) || marks.includes(classOf(mark) ?? '');
  if (isShared(kinds[0]) && states.some(isShared)) return LEAST_FIT.call;
  if (!stateOf(both) && parts.every(stateOf)) return LEAST_FIT.inOtherStates;
  // Each kind wakes its waiters in its own way.
  return deed === NO_WAKE_UP && !kinds.some(isShared) ? LEAST_FIT.broadly : LEAST_FIT.descriptor;
}

/** How many times over the two fit one description well enough to be one fault. */
function likeness(a: Cause, b: Cause): number {
  // The libc and the kernel are mended apart.
  if (unique([...a.layers, ...b.layers]).length > 1) return 0;
  const [deed] = sharedDeeds(a, b);
  if (deed && (!deed.isVague || (!deed.isBroad && a.cases.some((id) => b.cases.includes(id))))) return Infinity;
  const standsAlone = ({ deeds, cases }: Cause): boolean =>
    cases.length > MOST_OF_MIXED_DEEDS || deeds.some((each) => each.standsAlone);
  if (!deed && (standsAlone(a) || standsAlone(b) || areOpposed(a.deeds, b.deeds))) return 0;
  const both = joined(a, b);
  const against = ({ marks }: Cause): number => a.witnesses.count(marks, both.entries);
  // Any two cases have a few marks in common that no others have together. With little done alike, one mark must tell.
  const everyone = a.witnesses.count([], both.entries);
  const tells = (mark: string): boolean => {
    const having = a.witnesses.count([mark], both.entries);
    return 2 * having < everyone && having <= MOST_WITH_TELLING_MARK * both.cases.length;
  };
  if ((!deed || deed.isBroad) && !both.marks.some(tells)) return 0;
  // What speaks against each of them alone says nothing of whether they are one.
  const doubters = against(both) - (deed && !deed.isBroad ? Math.min(against(a), against(b)) : 0);
  return both.cases.length / (both.cases.length + doubters) / leastFit(both, [a, b]);
}

/** Joins the likest two, again and again. */
export function causesIn(symptoms: readonly Symptom[], witnesses: Witnesses): Cause[] {
  let causes: Cause[] = [];
  let pairs: { a: Cause; b: Cause; score: number }[] = [];
  const add = (b: Cause): void => {
    pairs.push(...causes.map((a) => ({ a, b, score: likeness(a, b) })).filter(({ score }) => score >= 1));
    causes.push(b);
  };
  // Those that no description could tell apart start as one, which keeps the rest quick.
  const keyOf = ({ deeds, result, kinds, states }: Symptom): string =>
    JSON.stringify([deeds, result.layer, deeds[0].isVague && [kinds, states[0], result.covers]]);
  for (const same of groupBy(symptoms, keyOf).values())
    add(same.map((each) => causeOf(each, witnesses)).reduce(joined));
  while (pairs.length > 0) {
    const { a, b, score } = pairs.reduce((best, pair) => (pair.score > best.score ? pair : best));
    const { length } = unique(causes.map(({ deeds, symptoms }) => (deeds[0] ?? symptoms[0].deeds[0]).words));
    if (score <= Math.min(length / FEW_DEEDS, STRICTEST)) break;
    const isOther = (cause: Cause): boolean => cause !== a && cause !== b;
    [causes, pairs] = [causes.filter(isOther), pairs.filter((pair) => isOther(pair.a) && isOther(pair.b))];
    add(joined(a, b));
  }
  return causes;
}
