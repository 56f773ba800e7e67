/** What a cause is called. Every part of a heading is something that all of its failures have in common. */
import { familiesOf } from '../calls/entries.js';
import { CONDITIONS } from '../cases/conditions.js';
import { groupBy, isFilled, unique } from '../support/collections.js';
import { inWords } from '../support/text.js';
import type { Cause } from './causes.js';
import { DESCRIPTOR, type Deed, THE_CALL } from './deeds.js';
import { ANY_KIND, commonest, type Symptom } from './symptoms.js';
import { classOf, themeOf } from './witnesses.js';

export const LONGEST_HEADING = 100;
const MOST_NAMED = 3;
/** A condition is said if it rules out half of the cases that speak against the heading, and leaves at most so many for each that fails. */
const MOST_AGAINST = 3;
/** Many cases connect only in order to get at something else. */
const ROUTINE = ['a connect', 'listening'];
const FUNCTIONS: Record<string, string> = {
  'epoll-ctl': 'epoll_ctl',
  'epoll-create': 'epoll_create',
  declares: 'the header',
  case: 'a case',
};

const MIXED: Deed = { words: 'goes wrong in several ways', isVague: true };

function either(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}

/** One that they all do. Failing that, a few of which each does one. */
function deedsCovering(symptoms: readonly Symptom[]): Deed[] {
  const all = symptoms.flatMap((symptom) =>
    symptom.deeds.filter((deed, at) => at === 0 || !deed.isBroad).map((deed) => ({ deed, symptom })),
  );
  const [widest] = [...groupBy(all, ({ deed }) => `${deed.doer} ${deed.words}`).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (!widest) return [];
  const covered = new Set(widest.map(({ symptom }) => symptom));
  return [widest[0].deed, ...deedsCovering(symptoms.filter((symptom) => !covered.has(symptom)))];
}

/** The one function that fails, or else the families. `isNews` if those cases pass through another call. */
function callersOf({ entries, cases, witnesses }: Cause): { callers: string[]; isNews: boolean } {
  const families = familiesOf(entries);
  const passing = witnesses.entriesPassing(cases).filter((entry) => !entries.includes(entry));
  const functions = entries.filter((entry) => !entry.startsWith('sys_'));
  const named = functions.length > 0 ? functions : entries;
  const isAlone =
    named.length === 1 && families.length === 1 && (families[0] !== 'epoll' || familiesOf(passing).includes('epoll'));
  return {
    callers: isAlone ? named : families,
    isNews: familiesOf(passing).some((family) => !families.includes(family)),
  };
}

/** "a pipe or a FIFO", or a wider kind that takes them all in. */
function kindsIn(symptoms: readonly Symptom[]): string | undefined {
  const kinds = commonest(symptoms, (symptom) => symptom.kinds);
  if (kinds.includes(ANY_KIND) || symptoms.some((symptom) => symptom.kinds.length === 0)) return undefined;
  const classes = unique(kinds.map((kind) => classOf(kind) ?? kind));
  if (kinds.length > 1 && classes.length === 1) return classes[0];
  return kinds.length <= MOST_NAMED ? either(kinds) : undefined;
}

function prepositionFor(state: string): string {
  if (state.endsWith(' mode')) return 'in';
  return ['urgent data', 'a low-water mark', 'a full buffer', 'a changed capacity'].includes(state) ? 'with' : 'after';
}

/** "after a reset or a shutdown", if each of them is in one of a few states. */
function statesIn(symptoms: readonly Symptom[]): string | undefined {
  const [first] = symptoms;
  const shared = first?.states.find(
    (state) => !ROUTINE.includes(state) && symptoms.every(({ states }) => states.includes(state)),
  );
  const states = shared ? [shared] : commonest(symptoms, (symptom) => [symptom.states[0] ?? '']);
  if (states.includes('') || states.length > MOST_NAMED || ROUTINE.includes(states[0] ?? '')) return undefined;
  return either([...groupBy(states, prepositionFor)].map(([preposition, own]) => `${preposition} ${either(own)}`));
}

/** The condition that best tells the cases that fail from those that pass, if one does. */
function conditionOf(
  { symptoms, marks, entries, cases, witnesses }: Cause,
  deeds: readonly Deed[],
): string | undefined {
  const always = marks.find((mark) => CONDITIONS[mark]?.isAlwaysSaid);
  if (always) return CONDITIONS[always]?.words;
  const isOfDescriptor = deeds.some(({ doer }) => doer === DESCRIPTOR);
  const implied = deeds.flatMap(({ implies = [] }) => implies);
  const [{ kinds, states }] = symptoms;
  const wordsFor = (mark: string): string | undefined => {
    if (Object.hasOwn(CONDITIONS, mark))
      return implied.includes(mark) || (isOfDescriptor && !CONDITIONS[mark]?.bearsOnDescriptors)
        ? undefined
        : CONDITIONS[mark]?.words;
    return !isOfDescriptor && mark !== ANY_KIND && kinds.includes(mark) && kindsIn(symptoms)
      ? `with ${mark}`
      : undefined;
  };
  // What the heading says already, or takes for granted.
  const given = marks.filter(
    (mark) => implied.includes(mark) || (isOfDescriptor && [...kinds, ...states].includes(mark)),
  );
  const [best] = marks
    .filter(wordsFor)
    .map((mark) => ({ mark, against: witnesses.count([...given, mark], entries) }))
    .sort((a, b) => a.against - b.against);
  const isTelling =
    best &&
    2 * best.against < witnesses.count(given, entries) &&
    best.against <= (cases.length > 1 ? MOST_AGAINST * cases.length : 0);
  return isTelling ? wordsFor(best.mark) : undefined;
}

function sentenceOf(cause: Cause, deeds: readonly Deed[], kinds = 'a descriptor'): string {
  const { callers, isNews } = callersOf(cause);
  const [caller = THE_CALL] = callers.length === 1 ? callers : [];
  const clauses = [...groupBy(deeds, ({ doer }) => doer)].map(([doer, own]) => {
    const who =
      doer === DESCRIPTOR ? kinds : doer && (FUNCTIONS[doer] ?? (doer.startsWith('FD_') ? doer : `the ${doer} step`));
    return `${who ?? caller} ${either(own.map(({ words }) => words))}`;
  });
  const text = clauses.join(', or ').replace(` ${THE_CALL} `, ` ${caller} `);
  const isNamed = deeds.every(({ doer, words }) =>
    !doer || words.includes(THE_CALL)
      ? callers.length === 1
      : doer !== DESCRIPTOR || (callers.length > 1 && words.includes('POLL')),
  );
  return isNews && !isNamed
    ? `In ${inWords(callers)}, ${text}`
    : text.replace(/^(?:an?|the) /, (word) => word.charAt(0).toUpperCase() + word.slice(1));
}

/** For want of a condition: the id of its one case, or the theme of all of them. */
function placeOf({ cases, marks }: Cause): string | undefined {
  const place = cases.length === 1 ? cases[0] : marks.find((mark) => mark === themeOf(cases[0] ?? ''));
  return place && `in ${place}`;
}

/** The fullest that fits. */
export function headingOf(cause: Cause): string {
  const { symptoms } = cause;
  const exact = deedsCovering(symptoms);
  const tries = [exact.length <= 2 ? exact : [], cause.deeds.slice(-1), [MIXED]];
  const choices = tries.filter(isFilled).flatMap((deeds) => {
    const isOfState = deeds.every(({ doer, isVague }) => doer === DESCRIPTOR && isVague);
    const told = [isOfState && statesIn(symptoms), conditionOf(cause, deeds)].filter(Boolean);
    const endings = told.length === 0 && deeds.some(({ isVague }) => isVague) ? [placeOf(cause)] : told;
    const sentences = unique([sentenceOf(cause, deeds, kindsIn(symptoms)), sentenceOf(cause, deeds)]);
    return sentences.flatMap((sentence) =>
      [endings, endings.slice(0, 1), []].map((own) => `${sentence} ${own.join(', ')}`.trimEnd()),
    );
  });
  return choices.find(({ length }) => length <= LONGEST_HEADING) ?? shortened(choices.at(-1) ?? '', LONGEST_HEADING);
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}
