/** Groups the failures of one run by cause. Each failure has marks, and those that share a mark are joined. */
import { groupBy, unique } from '../../support/collections.js';
import { topicOf } from '../symptoms.js';
import { classOf, isTelling } from './circumstances.js';
import { sideEventOf } from './events.js';
import { readinessFault } from './faults.js';
import { ANY_KIND } from './readiness.js';
import type { Sign } from './signs.js';

export type Cause = [Sign, ...Sign[]];
type Marker = (sign: Sign) => string[];

/**
 * One fault is likelier than this many with the same symptom. Each kind of descriptor has code of its own, so it takes
 * more for a wrong answer about one.
 */
const TOO_MANY = { calls: 4, states: 3, descriptors: 10, epollRules: 10 };

function areOpposed(a: Cause, b: Cause): boolean {
  const leanings = new Set(a.map(({ fault }) => `${fault.about} ${fault.excess}`));
  return b.some(({ fault }) => fault.excess !== undefined && leanings.has(`${fault.about} ${!fault.excess}`));
}

/** Joins the causes that have a mark in common, if at least `fewest` have it. */
function join(causes: readonly Cause[], marksOf: Marker, fewest = 2): Cause[] {
  const marked = causes.flatMap((cause) => unique(cause.flatMap(marksOf)).map((mark) => ({ cause, mark })));
  const now = new Map(causes.map((cause) => [cause, cause]));
  for (const sharing of groupBy(marked, ({ mark }) => mark).values()) {
    if (sharing.length < fewest) continue;
    for (const { cause } of sharing) {
      const [a, b] = [now.get(sharing[0].cause), now.get(cause)];
      if (!a || !b || a === b || areOpposed(a, b)) continue;
      const both: Cause = [...a, ...b];
      for (const [original, current] of now) if (current === a || current === b) now.set(original, both);
    }
  }
  return unique(now.values());
}

/** A stray case or two beside a fault that is ten times as widespread, with the same mark, is that fault too. */
function absorbStrays(causes: readonly Cause[], marksOf: Marker): Cause[] {
  const sizes = new Map(causes.map((cause) => [cause, unique(cause.map(({ result }) => result.case)).length]));
  const sizeOf = (cause: Cause): number => sizes.get(cause) ?? 0;
  const marks = new Map(causes.map((cause) => [cause, new Set(cause.flatMap(marksOf))]));
  const largestFirst = causes.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const homeOf = (stray: Cause): Cause =>
    largestFirst.find(
      (home) =>
        sizeOf(stray) <= 2 &&
        sizeOf(home) >= 10 * sizeOf(stray) &&
        stray.flatMap(marksOf).every((mark) => marks.get(home)?.has(mark)),
    ) ?? stray;
  return [...groupBy(causes, homeOf).values()].map(([first, ...rest]) => [...first, ...rest.flat()]);
}

/** Failures that are alike in every mark start as one cause, which keeps `join` quick. */
function joinAll(signs: readonly Sign[], marksOf: Marker): Cause[] {
  return join([...groupBy(signs, (sign) => [sign.fault.text, ...marksOf(sign)].join('\n')).values()], marksOf);
}

/** Whether a later call saw the descriptor is hard to tell through a family that has other faults at that call. */
function withSharedMoments(signs: readonly Sign[]): Sign[] {
  const placeOf = ({ result, step, fault }: Sign): string => `${result.case} ${step} ${fault.text}`;
  const seenLater = new Set(signs.filter(({ moment }) => moment === 'only in a wait').map(placeOf));
  return signs.map((sign) => (seenLater.has(placeOf(sign)) ? { ...sign, moment: 'only in a wait' } : sign));
}

/** A wrong answer has one cause for each kind of descriptor and class of state. */
function descriptorCauses(signs: readonly Sign[]): Cause[] {
  const placesOf: Marker = ({ answers, circumstance }) =>
    answers.map((answer) => `${answer.kind} ${readinessFault(answer).text} ${classOf(circumstance)}`);
  const wrongAtOnce = new Set(signs.filter(({ moment }) => moment === 'at once').flatMap(placesOf));
  // A descriptor that is never ready cannot wake a call either. If it is ready afterwards, the waking is at fault.
  const marksOf: Marker = (sign) =>
    placesOf(sign).map((place) => `${place} ${sign.moment !== 'only in a wait' && wrongAtOnce.has(place)}`);
  // The same row of a table, for another kind: a pipe and a FIFO that are both nearly full.
  const rowOf: Marker = ({ fault, circumstance, result }) =>
    isTelling(circumstance)
      ? [`${fault.text} ${circumstance} ${topicOf(result.case)} ${result.case.split('.').slice(2).join('.')}`]
      : [];
  // Where the kind does not matter to a case that fails, it does not matter to the fault.
  const general = new Set(
    signs
      .filter(({ answers, circumstance }) => answers[0]?.kind === ANY_KIND && !circumstance)
      .map(({ fault }) => fault.text),
  );
  const symptomOf: Marker = ({ fault }) => [fault.text];
  const kindOf: Marker = ({ fault, answers }) => [`${answers[0]?.kind} ${fault.text}`];
  const byKind = join(joinAll(signs, marksOf), kindOf, TOO_MANY.states);
  const byRow = join(byKind, (sign) => (general.has(sign.fault.text) ? symptomOf(sign) : rowOf(sign)));
  return absorbStrays(join(byRow, symptomOf, TOO_MANY.descriptors), kindOf);
}

/** Any other symptom is one cause, unless it is vague: then each requirement that it breaks is one. */
function callCauses(signs: readonly Sign[]): Cause[] {
  const isCrash = ({ fault }: Sign): boolean => fault.about.startsWith('crash ');
  const crashing = new Set(signs.filter(isCrash).flatMap(({ rules }) => rules.slice(0, 1)));
  const marksOf: Marker = (sign) => {
    const { fault, rules, result } = sign;
    const leaning = `${fault.about} ${fault.excess} ${fault.check}`;
    // What never happens does not happen on failure either.
    if (!fault.isVague) return [`${leaning} ${fault.text.replace(/ when the call fails$/, '')}`];
    return (rules.length > 0 ? rules : [topicOf(result.case)]).map((rule) => `${leaning} ${rule}`);
  };
  // An overrun that crashes in one case gives a stray error in the next.
  const wreckOf: Marker = (sign) =>
    isCrash(sign) || (sign.fault.about === 'failing' && sign.fault.excess)
      ? sign.rules.slice(0, 1).filter((rule) => crashing.has(rule))
      : [];
  const symptomOf: Marker = ({ fault }) => [`${fault.about} ${fault.text}`];
  const byRule = join(joinAll(signs, marksOf), wreckOf);
  const bySymptom = join(byRule, (sign) => (sign.fault.isOfEpoll ? [] : symptomOf(sign)), TOO_MANY.calls);
  return absorbStrays(join(bySymptom, symptomOf, TOO_MANY.epollRules), symptomOf);
}

/** The libc and the kernel are mended apart. A failure whose layer is unknown goes with the greater number. */
function byLayer(cause: Cause): Cause[] {
  const amount = (layer: string): number => cause.filter(({ result }) => result.layer === layer).length;
  const likelier = amount('libc') > amount('kernel') ? 'libc' : 'kernel';
  return [...groupBy(cause, ({ result: { layer = 'unknown' } }) => (layer === 'unknown' ? likelier : layer)).values()];
}

export function causesIn(signs: readonly Sign[]): Cause[] {
  const sideOf = ({ answers: [first] }: Sign): string | undefined => {
    const event = first && sideEventOf(first.state);
    return event && `${event} ${first.isMissing}`;
  };
  return [
    ...descriptorCauses(withSharedMoments(signs.filter((sign) => sign.answers.length > 0 && !sideOf(sign)))),
    ...groupBy(signs.filter(sideOf), sideOf).values(),
    ...callCauses(signs.filter(({ answers }) => answers.length === 0)),
  ].flatMap(byLayer);
}
