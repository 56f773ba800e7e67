/** A cause in one sentence: what the target does and, where that says too little, the rule that it breaks. */
import { familyOf } from '../../calls/entries.js';
import type { Profile } from '../../cases/vocabulary.js';
import { requirementsFor } from '../../results/families.js';
import type { Results } from '../../results/schema.js';
import { groupBy, unique } from '../../support/collections.js';
import { inWords } from '../../support/text.js';
import { topicOf } from '../symptoms.js';
import { familiesToName, functionOf } from './callers.js';
import type { Cause } from './causes.js';
import { isTelling, prepositionFor } from './circumstances.js';
import { sideEventOf } from './events.js';
import { casesOf, commonest, typicalOf } from './example.js';
import { THE_CALL } from './faults.js';
import { ANY_KIND } from './readiness.js';
import type { Sign } from './signs.js';

export type Known = Pick<Results, 'cases' | 'requirements'>;

const MOST_NAMED = 3;

function either(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}

/** A sentence as a clause. Names keep their capitals. */
function clause(sentence: string): string {
  return sentence.replace(/\.$/, '').replace(/^(?!Unix|Linux)(A\b|[A-Z](?=[a-z]))/, (first) => first.toLowerCase());
}

/** The requirement that most of these cases cover, if they are most of the cases that cover it. */
function requirementOf(cause: Cause, { cases, requirements }: Known): string | undefined {
  const own = [...groupBy(cause, ({ result }) => result.case).values()].map(([{ rules }]) => rules);
  // select's requirements speak of sets, and explain no fault that select does not have.
  const hasSelect = cause.some(({ result }) => familyOf(result.entry) === 'select');
  const isApt = (id: string): boolean => hasSelect === !requirements.find((each) => each.id === id)?.calls;
  const fits = [...groupBy(own.flat(), (id) => id)]
    .filter(([id]) => isApt(id))
    .map(([id, { length }]) => ({
      id,
      length,
      share: length / cases.filter(({ covers }) => covers.includes(id)).length,
    }));
  const [best] = fits
    .filter(({ length, share }) => 2 * length > own.length && share > 0.5)
    .sort((a, b) => b.length - a.length || b.share - a.share);
  return requirements.find(({ id }) => id === best?.id)?.text;
}

/** A title states what Linux does, so it is no rule of POSIX's. Nor does it speak for a fault that shows everywhere. */
function ruleBroken(cause: Cause, example: Sign, known: Known, profile: Profile): string {
  const title = example.summary?.title;
  if (profile === 'posix') {
    const rule = requirementOf(cause, known) ?? requirementsFor(example.result, known.requirements, profile)[0]?.text;
    return rule ? `, whereas under POSIX ${clause(rule)}` : ` in ${example.result.case}`;
  }
  const cases = casesOf(cause);
  const requirement = cases.length > 2 ? requirementOf(cause, known) : undefined;
  if (!requirement && unique(cases.map(topicOf)).length > MOST_NAMED) return '';
  const rule = requirement ?? title;
  return rule ? `, whereas on Linux ${clause(rule)}` : ` in ${example.result.case}`;
}

/** Such an event is wrong whatever the state, so no state is named. */
function aboutSideEvent(cause: Cause, { answers }: Sign): { text: string; needsRule: boolean } {
  const kinds = commonest(cause, (sign) => sign.answers[0]?.kind ?? ANY_KIND);
  const isGeneral = kinds.includes(ANY_KIND) || kinds.length > MOST_NAMED;
  const who = !isGeneral
    ? either(kinds)
    : kinds.every((kind) => kind.endsWith(' socket'))
      ? 'a socket'
      : 'a descriptor';
  const events = unique(cause.flatMap((sign) => sign.answers[0]?.state ?? [])).sort();
  return { text: `${who} ${answers[0]?.isMissing ? 'lacks' : 'wrongly has'} ${either(events)}`, needsRule: false };
}

function aboutDescriptors(typical: readonly Sign[], example: Sign): { text: string; needsRule: boolean } {
  const kinds = commonest(typical, ({ answers }) => answers[0]?.kind ?? ANY_KIND);
  const isGeneral = kinds.includes(ANY_KIND) || kinds.length > MOST_NAMED;
  const states = commonest(typical, ({ circumstance }) => circumstance);
  const named = states.filter((state) => state !== undefined);
  const isTold = isTelling(states[0]) && named.length === states.length && named.length <= MOST_NAMED;
  const phrases = [...groupBy(named, prepositionFor)].map(([preposition, own]) => `${preposition} ${either(own)}`);
  const when = isTold ? ` ${either(phrases)}` : '';
  const who = isGeneral ? 'a descriptor' : either(kinds);
  const state = example.answers[0]?.state.replace(/^[A-Z]/, 'ready with $&');
  const text = typical.some(({ moment }) => moment === 'at once')
    ? `${who} ${typical[0]?.fault.text}${when}`
    : `${who}${isTold ? ` that should become ${state}${when}` : ''} does not wake ${THE_CALL}`;
  return { text, needsRule: !isTold };
}

function withCaller(text: string, cause: Cause): string {
  const families = familiesToName(cause);
  const caller = functionOf(cause) ?? (families.length === 1 ? families[0] : undefined);
  if (caller && text.startsWith(THE_CALL)) return caller + text.slice(THE_CALL.length);
  // An event's name says that it is not about select, and a function's name says its family.
  const isPlain = families.length > 1 ? /POLL[A-Z]/.test(text) : text.startsWith('epoll_');
  if (families.length > 0 && !isPlain) return `In ${inWords(families)}, ${text}`;
  return text.replace(/^(?!errno|e?poll)./, (first) => first.toUpperCase());
}

export function headlineOf(cause: Cause, example: Sign, known: Known, profile: Profile): string {
  const typical = typicalOf(cause);
  const [lead = example] = typical;
  // "The time left is not written back" covers "... when the call fails".
  const widest = cause.find(({ fault }) => lead.fault.text.startsWith(`${fault.text} `)) ?? lead;
  const [answer] = lead.answers;
  const { text, needsRule } = !answer
    ? widest.fault
    : sideEventOf(answer.state)
      ? aboutSideEvent(cause, lead)
      : aboutDescriptors(typical, lead);
  return withCaller(text, cause) + (needsRule ? ruleBroken(cause, example, known, profile) : '');
}
