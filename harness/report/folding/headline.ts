/** A cause in one sentence: what the target does and, where that says too little, the rule that it breaks. */
import type { Profile } from '../../cases/vocabulary.js';
import type { Results } from '../../results/schema.js';
import { groupBy, unique } from '../../support/collections.js';
import { topicOf } from '../symptoms.js';
import type { Cause } from './causes.js';
import { isTelling, prepositionFor } from './circumstances.js';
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
  const fits = [...groupBy(own.flat(), (id) => id)].map(([id, { length }]) => ({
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
    const rule = requirementOf(cause, known) ?? known.requirements.find(({ id }) => id === example.rules[0])?.text;
    return rule ? `, whereas under POSIX ${clause(rule)}` : ` in ${example.result.case}`;
  }
  const cases = casesOf(cause);
  const requirement = cases.length > 2 ? requirementOf(cause, known) : undefined;
  if (!requirement && unique(cases.map(topicOf)).length > MOST_NAMED) return '';
  const rule = requirement ?? title;
  return rule ? `, whereas on Linux ${clause(rule)}` : ` in ${example.result.case}`;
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

/** The one function that fails, where the same cases pass or fail otherwise through another. */
function callerOf(cause: Cause): string | undefined {
  const entries = unique(cause.map(({ result }) => result.entry));
  const functions = entries.filter((each) => !each.startsWith('sys_'));
  const [entry, ...others] = functions.length > 0 ? functions : entries;
  const [{ run }] = cause;
  const cases = new Set(casesOf(cause));
  const hasSibling = (): boolean =>
    run.results.some((each) => cases.has(each.case) && !entries.includes(each.entry) && each.linux.verdict !== 'skip');
  return others.length === 0 && hasSibling() ? entry : undefined;
}

export function headlineOf(cause: Cause, example: Sign, known: Known, profile: Profile): string {
  const typical = typicalOf(cause);
  const [lead = example] = typical;
  // "The time left is not written back" covers "... when the call fails".
  const widest = cause.find(({ fault }) => lead.fault.text.startsWith(`${fault.text} `)) ?? lead;
  const { text, needsRule } = lead.answers.length > 0 ? aboutDescriptors(typical, lead) : widest.fault;
  const caller = text.startsWith(THE_CALL) ? callerOf(cause) : undefined;
  const behaviour = caller
    ? caller + text.slice(THE_CALL.length)
    : text.replace(/^(?!errno|poll)./, (first) => first.toUpperCase());
  return behaviour + (needsRule ? ruleBroken(cause, example, known, profile) : '');
}
