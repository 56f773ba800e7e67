/** The checks on which descriptors a call reported. */
import { allOf, anyOf } from '../c/text.js';
import { members } from '../language/arguments.js';
import { eventList, type EventList, eventNames } from '../language/events.js';
import type { Outcome } from '../language/step.js';
import type { Member } from '../language/values.js';
import { type SetName, SETS } from '../language/vocabulary.js';
import { isOnSets, type Wait } from '../language/wait.js';
import { sum } from '../support/collections.js';
import type { Breach, Expected, Invariant, Key, SeenCall } from './descriptor.js';
import { compareEvents, compareOutsideSets, showItems, unaskedIn } from './items.js';
import { type Part, plainParts, sameMembers } from './observed.js';

function compareSet(set: SetName, outcome: Outcome, seen: SeenCall): Breach | undefined {
  const { call, after, descriptors, context } = seen;
  const [wanted, got] = [outcome[set], after.sets[set]];
  if (!wanted || !got) return undefined;
  const expected = descriptors.numbers(wanted);
  if (sameMembers(expected, got)) return undefined;
  const optional = new Set(descriptors.numbers(outcome.maybe?.[set] ?? []));
  const required = (numbers: readonly number[]): number[] => numbers.filter((fd) => !optional.has(fd));
  if (sameMembers(required(expected), required(got))) return undefined;
  const [allowed, held] = [new Set(expected), new Set(got)];
  const stray = required(got).filter((fd) => !allowed.has(fd));
  const missing = required(expected).filter((fd) => !held.has(fd));
  const wrong = stray[0] ?? missing[0] ?? -1;
  const kind = context.kindOf(descriptors.nameOf(String(wrong)));
  // poll's nfds counts entries, and bounds no descriptor.
  const isPastNfds = (fd: number): boolean => fd >= call.nfds && !after.events;
  const partsOf = (numbers: number[]): Part[] =>
    numbers.some(isPastNfds) ? plainParts('past-nfds') : descriptors.parts(set, numbers);
  const cause = isPastNfds(wrong)
    ? { symptom: `a bit at or above nfds is ${stray.length > 0 ? 'left set' : 'cleared'}` }
    : {
        symptom: `${kind} is ${stray.length > 0 ? 'wrongly in' : 'missing from'} the ${set} set`,
        circumstance: context.circumstance(),
      };
  const breach = {
    expected: descriptors.show(expected),
    got: descriptors.show(got),
    missing: partsOf(missing),
    stray: partsOf(stray),
    ...cause,
  };
  // A call that a wrong bit wakes races with its remaining `meanwhile` steps. Only that bit is the same each time.
  const isWrongWakeUp = call.acted && stray.length > 0;
  return isWrongWakeUp ? { ...breach, got: descriptors.show(stray), returned: breach.got, isCause: true } : breach;
}

export interface Leeway {
  maybe: Partial<Record<SetName, Member[]>>;
  either: SetName[];
}

const LEEWAY: Expected<Leeway>['keys'] = {
  maybe: {
    schema(zod) {
      const some = members.schema(zod);
      return zod.closedMap({ read: some, write: some, except: some }).partial();
    },
    steps: ['wait'],
    doc: 'Descriptors that may be in a set or not, as in `{ read: [r] }`.',
  },
  either: {
    schema: ({ z }) => z.array(z.enum(SETS)),
    steps: ['readiness'],
    doc: 'The sets that the descriptor may be in or not.',
  },
};

const WHOLE_SET: Key<Member[]> = {
  schema: members.schema,
  steps: ['wait'],
  doc: 'The whole set afterwards. Without `errno`, the call must also succeed.',
};

function setCheck<Keys>(set: SetName, keys: Expected<Keys>['keys']): Expected<Keys> {
  return {
    keys,
    gravity: 'answer',
    doubt: false,
    isPunctual: false,
    isHarmless: false,
    report: { severity: 'answer', does: `gets the ${set} set wrong`, isVague: true },
    of: 'call',
    judge: (outcome, seen) => compareSet(set, outcome, seen),
    c(outcome, { answer }) {
      const wanted = outcome[set];
      return wanted ? answer.setHolds(set, wanted, outcome.maybe?.[set] ?? []) : [];
    },
  };
}

export const read: Expected<{ read: Member[] } & Leeway> = setCheck('read', { read: WHOLE_SET, ...LEEWAY });
export const write: Expected<{ write: Member[] } & Leeway> = setCheck('write', { write: WHOLE_SET, ...LEEWAY });
export const except: Expected<{ except: Member[] } & Leeway> = setCheck('except', { except: WHOLE_SET, ...LEEWAY });

/** With no `events` expected, whether each descriptor that poll or epoll reports must be in a set. */
function isJudgedAsSets({ expect, args, mayHangUp }: Wait): boolean {
  return Boolean(expect) && isOnSets(args) && !mayHangUp;
}

export const events: Expected<{ events: EventList; revents: string[] }> = {
  keys: {
    events: {
      schema: (zod) => eventList(zod, 'expected'),
      steps: ['wait'],
      doc: 'The [exact events](poll-and-epoll.md#expect-exact-events) from poll or epoll.',
    },
    revents: {
      schema: (zod) => eventNames(zod, 'expected'),
      steps: ['readiness'],
      doc: 'All the events that the descriptor has. poll and epoll are then asked for all, for none, and for each in turn.',
    },
  },
  gravity: 'answer',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'reports the wrong events', isVague: true },
  of: 'call',
  judge({ events }, seen) {
    const { events: answers, value = -1 } = seen.after;
    if (!answers) return undefined;
    if (events) return compareEvents(events, answers, seen);
    return value > 0 && isJudgedAsSets(seen.step) && compareOutsideSets(answers, seen);
  },
  c: ({ events }, { answer, step }) =>
    events ? answer.hasEvents(events) : isJudgedAsSets(step) ? answer.allInSets() : [],
};

export const count: Invariant = {
  doc: 'The return value is the number of bits set below nfds, or of descriptors that have events.',
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: true,
  report: { severity: 'answer', does: 'miscounts what it reports', isVague: true },
  restsOnMeanwhile: false,
  judge({ call, after: { value, sets, events } }) {
    if (value === undefined || value === -1) return undefined;
    if (events) {
      const { length } = events.filter((each) => each.events.length > 0);
      return length !== value && { expected: `${length}, the number of entries with events`, got: String(value) };
    }
    const bits = sum(SETS.map((set) => sets[set]?.filter((fd) => fd < call.nfds).length ?? 0));
    return bits !== value && { expected: `${bits}, the number of bits set`, got: String(value) };
  },
  c: ({ answer }) => [{ says: 'a result that counts what is reported', holds: `n == -1 || n == ${answer.reported()}` }],
};

export const subset: Invariant = {
  doc: 'No bit or event appears that was not asked for, apart from the events that need no asking.',
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'reports what was not asked for' },
  restsOnMeanwhile: false,
  judge({ call, after, descriptors }) {
    if (after.events) {
      const unasked = call.asked && (after.value ?? -1) >= 0 && unaskedIn(call.asked, after.events);
      return unasked && { expected: 'only events that were asked for', got: showItems([unasked], descriptors) };
    }
    for (const set of SETS) {
      if (!after.sets[set]?.length || call.before[set] === after.sets[set]) continue;
      const asked = new Set(call.before[set]);
      const added = after.sets[set].filter((fd) => !asked.has(fd));
      if (added.length > 0)
        return {
          expected: 'only bits that were asked for',
          got: `${descriptors.show(added)} added to ${set}`,
          stray: descriptors.parts(set, added),
        };
    }
    return undefined;
  },
  c: ({ answer }) => [{ says: 'nothing that was not asked for', holds: allOf(answer.onlyAsked()) }],
};

export const setsOnError: Invariant = {
  doc: 'A call that fails leaves the sets unchanged.',
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: false,
  report: { severity: 'answer', does: 'changes its sets on failure', isVague: true, implies: ['failing'] },
  restsOnMeanwhile: false,
  judge({ call, after, descriptors }) {
    const changed =
      after.value === -1 && SETS.find((set) => !sameMembers(call.before[set] ?? [], after.sets[set] ?? []));
    return (
      changed && {
        expected: 'sets unchanged on error',
        got: `${changed} ${descriptors.show(after.sets[changed] ?? [])}`,
      }
    );
  },
  c({ answer, scene, step }) {
    // A whole program has already ended if the call failed and should not have.
    const mayFail =
      !scene.isWhole || scene.outcomes(step).some(({ returns }) => returns === undefined || returns === -1);
    return [
      mayFail && { says: 'the sets unchanged on failure', holds: anyOf(['n != -1', allOf(answer.setsUnchanged())]) },
    ];
  },
};
