/** The answers of poll and epoll: how they are shown, and how they differ from what was expected. */
import {
  bare,
  type EventList,
  EVENTS,
  EVENTS_FOR_SET,
  isOptional,
  showWatched,
  UNMASKABLE,
  watchedIn,
} from '../language/events.js';
import { allSteps, type AnyStep } from '../language/step.js';
import type { Member } from '../language/values.js';
import { type SetName, SETS } from '../language/vocabulary.js';
import { gather, unique } from '../support/collections.js';
import type { Breach, SeenCall } from './descriptor.js';
import { byKey, type Descriptors, type Item, MOST_PARTS, type Part, type Return } from './observed.js';

export function showItems(items: readonly Item[], descriptors: Descriptors): string {
  const runs: { first: string; last: string; events: readonly string[] }[] = [];
  for (const { key, events } of items) {
    const [name, run] = [descriptors.nameOf(key), runs.at(-1)];
    if (
      run &&
      name === key &&
      Number(key) > 0 &&
      Number(run.last) + 1 === Number(key) &&
      run.events.join() === events.join()
    )
      run.last = key;
    else runs.push({ first: name, last: name, events });
  }
  return showWatched(
    runs.map(({ first, last, events }) => ({ member: first === last ? first : `${first}..${last}`, events })),
  );
}

interface Difference {
  wanted: Item;
  got: Item;
  returned: Item;
  question?: readonly string[];
  stray: string[];
  missing: string[];
}

/** The second mention of a descriptor goes with the second answer for it. An event that was not asked for is not expected. */
function differences(
  expected: readonly Item[],
  asked: readonly Item[] | undefined,
  answers: readonly Item[],
): Difference[] {
  const [wishes, questions, replies] = [expected, asked ?? [], answers].map(byKey);
  return gather(unique([...expected, ...answers].map(({ key }) => key)), (key) => {
    const [own = [], theirs = []] = [wishes?.get(key), replies?.get(key)];
    return gather(own.length > theirs.length ? [...own.keys()] : [...theirs.keys()], (at) => {
      const question = questions?.get(key)?.[at]?.events;
      const allowed = (own[at]?.events ?? []).filter(
        (event) => !question || UNMASKABLE.includes(bare(event)) || question.includes(bare(event)),
      );
      const given = theirs[at]?.events ?? [];
      const stray = given.filter((event) => !allowed.includes(event) && !allowed.includes(`${event}?`));
      const missing = allowed.filter((event) => !isOptional(event) && !given.includes(event));
      const isSurplus = at >= own.length && !question && given.length === 0;
      if (stray.length + missing.length === 0 && !isSurplus) return undefined;
      // What may come and go is left out, since a baseline stores the rest.
      const certain = given.filter((event) => !allowed.includes(`${event}?`));
      const [wanted, got, returned] = [
        { key, events: allowed },
        { key, events: certain },
        { key, events: given },
      ];
      return { wanted, got, returned, question, stray, missing };
    });
  });
}

/** epoll reports a member by the data that it was added with. */
function memberWith(key: string, steps: readonly AnyStep[]): string | undefined {
  const changes: Partial<Record<'data' | 'add' | 'modify', Member>>[] = allSteps(steps).flatMap(({ op, args }) =>
    op === 'epoll-ctl' ? args : [],
  );
  const adding = changes.find(({ data }) => String(data) === key);
  return (adding?.add ?? adding?.modify)?.toString();
}

/** The events that are in `some`, after the sets that they would put a descriptor in and `others` would not. */
function partsOf(
  descriptor: string,
  some: readonly string[],
  others: readonly string[],
  question: readonly string[] = [],
): Part[] {
  const gives = (events: readonly string[], set: SetName): boolean =>
    EVENTS_FOR_SET[set].answers.some((event) => events.includes(event));
  const sets = SETS.filter(
    (set) => question.includes(EVENTS_FOR_SET[set].asks) && gives(some, set) && !gives(others, set),
  );
  return [...sets, ...some.map((event) => `POLL${event}`)].map((value) => ({ value, descriptor }));
}

/** All that a call reported. */
export function partsReported({ sets, events = [] }: Return, descriptors: Descriptors): Part[] {
  return [
    ...gather(SETS, (set) => descriptors.parts(set, sets[set] ?? [])),
    ...gather(events.filter((item) => item.events.length > 0).slice(0, MOST_PARTS), (item) =>
      partsOf(descriptors.nameOf(item.key), item.events, []),
    ),
  ];
}

function breachOf(wrong: readonly Difference[], { descriptors, context }: SeenCall): Breach | undefined {
  const first = wrong.find(({ stray }) => stray.length > 0) ?? wrong[0];
  if (!first) return undefined;
  const { got, stray, missing } = first;
  const event = EVENTS.find((name) => (stray.length > 0 ? stray : missing).includes(name));
  const named = !event ? 'an empty event' : event === 'OTHER' ? 'a meaningless bit' : `POLL${event}`;
  const kind = context.kindOf(descriptors.nameOf(got.key));
  const show = (side: 'wanted' | 'got' | 'returned'): string =>
    showItems(
      wrong.map((each) => each[side]),
      descriptors,
    );
  const parts = (side: 'missing' | 'stray'): Part[] =>
    gather(wrong.filter((each) => each[side].length > 0).slice(0, MOST_PARTS), (each) => {
      const { key, events } = each.returned;
      const right = events.filter((name) => !each.stray.includes(name));
      const others = side === 'missing' ? events : [...right, ...each.missing];
      return partsOf(
        memberWith(key, context.subject.steps) ?? descriptors.nameOf(key),
        each[side],
        others,
        each.question,
      );
    });
  return {
    expected: show('wanted'),
    got: show('got'),
    returned: show('returned'),
    missing: parts('missing'),
    stray: parts('stray'),
    symptom: `${named} is ${missing.length > 0 && stray.length === 0 ? 'missing' : 'wrongly set'} for ${kind}`,
    circumstance: context.circumstance(),
    isCause: true,
  };
}

export function compareEvents(expected: EventList, answers: readonly Item[], seen: SeenCall): Breach | undefined {
  const { call, descriptors } = seen;
  const wanted = gather(watchedIn(expected), ({ member, events }) =>
    descriptors.keys(member).map((key) => ({ key, events })),
  );
  const wrong = differences(wanted, call.asked, answers);
  // Once a wrong event wakes a call, it races with its `meanwhile` steps, and only that event is the same each time.
  const strays = call.acted ? wrong.filter(({ stray }) => stray.length > 0) : [];
  return breachOf(strays.length > 0 ? strays : wrong, seen);
}

/** In a wait on sets: the descriptors that were reported, and yet are in no set. A case that means that gives `events`. */
export function compareOutsideSets(answers: readonly Item[], seen: SeenCall): Breach | undefined {
  const members = new Set(gather(SETS, (set) => seen.after.sets[set]));
  const outside = answers.filter(({ key, events }) => events.length > 0 && !members.has(Number(key)));
  return breachOf(differences([], undefined, outside), seen);
}

/** The first answer that has an event which nobody asked for, or a second answer to one question. */
export function unaskedIn(asked: readonly Item[], answers: readonly Item[]): Item | undefined {
  const questions = byKey(asked);
  return answers.find(({ key, events }) => {
    const question = questions.get(key)?.shift();
    return (
      !question ||
      events.some((event) => event === 'OTHER' || !(UNMASKABLE.includes(event) || question.events.includes(event)))
    );
  });
}
