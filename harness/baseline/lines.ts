/** The lines that say what a cause covers, such as `ready.{tcp4,tcp6}.{idle,data} on select, pselect`. */
import { CALLS, ENTRIES, type Entry, familyOf } from '../language/vocabulary.js';
import { groupBy, isOneOf } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';

const ON = ' on ';
const LONGEST_LIST = 70;

export function isPlainId(id: string): boolean {
  return /^[\w.+-]+$/.test(id);
}

/** Each part of a pattern may be a list in braces. There is no wildcard, so it never comes to cover a case that passes. */
function partsIn(pattern: string): string[][] {
  const pieces = pattern.split(/\{([^{}]*)\}/);
  return pieces.map((piece, at) => (at % 2 === 0 ? [piece] : piece.split(',').map((choice) => choice.trim())));
}

function entriesIn(word: string, offered: readonly string[]): string[] {
  return word.startsWith('all ') && isOneOf(CALLS, word.slice(4))
    ? offered.filter((entry) => `all ${familyOf(entry)}` === word)
    : [word];
}

/** `offered` are the target's entries. Returns what is wrong with the line, if it cannot be read. */
export function readLine(line: string, offered: readonly string[]): { cases: string[]; entries: Entry[] } | string {
  const [pattern = '', where, ...rest] = line.replace(/\s+/g, ' ').trim().split(ON);
  if (!where || rest.length > 0) return `expected "CASES on ENTRIES", as in "nfds.{zero,negative} on select, pselect"`;
  const parts = partsIn(pattern);
  if (parts.reduce((product, { length }) => product * length, 1) > LIMITS.cases)
    return `more cases than the limit of ${LIMITS.cases}`;
  const cases = parts.reduce(
    (starts, choices) => starts.flatMap((start) => choices.map((choice) => start + choice)),
    [''],
  );
  const odd = cases.find((id) => !isPlainId(id));
  if (odd !== undefined)
    return `"${odd}" is not the id of a case; list several in braces, as in "nfds.{zero,negative}"`;
  const words = where.split(',').flatMap((word) => entriesIn(word.trim(), offered));
  const unknown = words.find((word) => !isOneOf(ENTRIES, word));
  if (unknown !== undefined) return `unknown entry "${unknown}"${suggestion(unknown, ENTRIES)}`;
  return { cases, entries: words.filter((word) => isOneOf(ENTRIES, word)) };
}

function inBraces(words: readonly string[]): string[] {
  const lists: string[][] = [];
  for (const word of words) {
    const last = lists.at(-1);
    if (last && [...last, word].join().length <= LONGEST_LIST) last.push(word);
    else lists.push([word]);
  }
  return lists.map((list) => (list.length > 1 ? `{${list.join()}}` : list.join()));
}

/** Patterns for exactly these ids, each given in its parts. Beginnings that go on alike share one. */
function patternsFor(ids: readonly (readonly string[])[]): string[] {
  const branches = [...groupBy(ids, ([head = '']) => head)].flatMap(([head, own]) => {
    const rests = own.map((parts) => parts.slice(1)).filter(({ length }) => length > 0);
    const tails = patternsFor(rests).map((tail) => `.${tail}`);
    return [...(rests.length < own.length ? [''] : []), ...tails].map((tail) => ({ head, tail }));
  });
  return [...groupBy(branches, ({ tail }) => tail)].flatMap(([tail, alike]) =>
    inBraces(alike.map(({ head }) => head)).map((heads) => heads + tail),
  );
}

/** Where all that the target has of a family are meant, the family is named. */
export function showEntries(entries: readonly Entry[], offered: readonly string[]): string {
  const inOrder = ENTRIES.filter((entry) => entries.includes(entry));
  const words = [...groupBy(inOrder, familyOf)].flatMap(([family, own]) => {
    const all = offered.filter((entry) => familyOf(entry) === family);
    return own.length > 2 && all.length > 0 && all.every((entry) => isOneOf(own, entry)) ? `all ${family}` : own;
  });
  return words.join(', ');
}

export function writeLines(ids: readonly string[], entries: string): string[] {
  return patternsFor(ids.toSorted().map((id) => id.split('.'))).map((pattern) => pattern + ON + entries);
}
