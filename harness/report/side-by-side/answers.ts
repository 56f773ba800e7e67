/** Reads the sets and events back out of the text that results hold. The report page uses this too. */
import { EVENTS_FOR_SET } from '../../language/events.js';
import { type SetName, SETS } from '../../language/vocabulary.js';

/** The names in "{a, b}". */
export function membersOf(braced: string): string[] {
  return /^\{(.+)\}$/.exec(braced)?.[1]?.split(', ') ?? [];
}

export function without(items: readonly string[], others: readonly string[]): string[] {
  return items.filter((item) => !others.includes(item));
}

/** The sets in an outcome or an expectation, such as "2 read {a} write {b}". */
export function setsIn(text = ''): { set: string; names: string[] }[] {
  return [...text.matchAll(/\b(read|write|except) (\{[^}]*\})/g)].map(([, set = '', names = '']) => ({
    set,
    names: membersOf(names),
  }));
}

/** The first list of events in a text, such as "poll({a: IN|OUT, b: 0}, 2, 0)". */
export function eventsIn(text = ''): { name: string; events: string[] }[] {
  return membersOf(/\{[^}]*\}/.exec(text)?.[0] ?? '').flatMap((member) => {
    const [name = '', events] = member.split(': ');
    return events === undefined ? [] : { name, events: events === '0' ? [] : events.split('|') };
  });
}

/** The sets that a question in events stands for. */
export function setsAskedBy(events: readonly string[]): SetName[] {
  return SETS.filter((set) => events.includes(EVENTS_FOR_SET[set].asks));
}

/** The sets in which select leaves a descriptor that has these events. */
export function setsGivenBy(events: readonly string[]): SetName[] {
  return SETS.filter((set) => EVENTS_FOR_SET[set].answers.some((event) => events.includes(event)));
}
