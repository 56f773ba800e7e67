/** One call as it was observed, decoded from the probe's messages. */
import { entryOf } from '../calls/entries.js';
import { EVENTS_FOR_SET, watchedIn } from '../language/events.js';
import { type Fields, listOf } from '../language/fields.js';
import { braces, type Member, numbersFrom, parseNumber, parseRange } from '../language/values.js';
import { type Entry, type SetName, SETS } from '../language/vocabulary.js';
import type { Wait } from '../language/wait.js';
import { gather, groupBy, memoised, unique } from '../support/collections.js';

/** One part of an answer. */
export interface Part {
  value: string;
  descriptor?: string;
}

/** A line from the probe. */
interface Message {
  fields: Readonly<Fields>;
  times?: { from: number; to: number };
}

export type Sets = Partial<Record<SetName, readonly number[]>>;

export interface Timeout {
  seconds: bigint;
  fraction: bigint;
  /** Its length in nanoseconds, if the kernel would take it. */
  length?: bigint;
  /** Whether both fields are within their ranges. */
  normal: boolean;
}

export interface Call {
  nfds: number;
  before: Sets;
  /** What poll watched, or an epoll instance that was made for this call. */
  asked?: readonly Item[];
  timeout?: Timeout;
  /** The numbers of the named descriptors, by slot. */
  fds: readonly number[];
  /** Absent if the call never returned. */
  after?: Return;
  /** When the `meanwhile` steps began and ended. */
  acted?: { from: number; to: number };
}

export interface Return {
  /** Absent if the thread was cancelled. */
  value?: number;
  errno?: string;
  sets: Sets;
  /** What poll or epoll reported. The sets are then worked out from it. */
  events?: readonly Item[];
  timeout?: Timeout;
  from: number;
  to: number;
  fields: Fields;
}

/** `key` is a descriptor's number or a member's data, which may need all 64 bits. */
export interface Item {
  key: string;
  events: readonly string[];
}

const LONGEST_RUN = 2 ** 17;
/** Of hundreds of wrong descriptors, so many are enough to tell the fault by. */
export const MOST_PARTS = 4;

const decodeItems = memoised((text: string): readonly Item[] =>
  gather(listOf(text), (item) => {
    const [keys = '', names = ''] = item.split('/');
    const [first = '', last] = keys.split(':');
    const events = names ? names.split('+') : [];
    if (last === undefined) return { key: first, events };
    return numbersFrom(Number(first), Math.min(Number(last), Number(first) + LONGEST_RUN)).map((key) => ({
      key: String(key),
      events,
    }));
  }),
);

export function byKey(items: readonly Item[]): Map<string, Item[]> {
  return groupBy(items, ({ key }) => key);
}

/** What select would have left in its sets, by the table in select(2). With no `answers`, what it would have been given. */
function setsOf(asked: readonly Item[], answers?: readonly Item[]): Sets {
  const answered = answers && byKey(answers);
  const sets: Sets = {};
  for (const set of SETS) {
    const { asks, answers: counting } = EVENTS_FOR_SET[set];
    const isIn = ({ key, events }: Item): boolean =>
      events.includes(asks) &&
      (!answered ||
        Boolean(answered.get(key)?.some((answer) => answer.events.some((event) => counting.includes(event)))));
    sets[set] = unique(gather(asked, (item) => (isIn(item) ? Number(item.key) : undefined))).sort((a, b) => a - b);
  }
  return sets;
}

const MOST_BITS = 2 ** 20;

export const decodeSet = memoised((text: string): readonly number[] =>
  gather(listOf(text), (item) => {
    const colon = item.indexOf(':');
    return colon < 0
      ? Number(item)
      : numbersFrom(Number(item.slice(0, colon)), Math.min(Number(item.slice(colon + 1)), MOST_BITS));
  }),
);

const decodeNumbers = memoised((text: string): readonly number[] => listOf(text).map(Number));

/** The kernel takes it as an int. */
const decodeCount = memoised((text: string): number =>
  Number(BigInt.asIntN(32, BigInt(/^-?\d+$/.test(text) ? text : 0))),
);

const decodeSets = memoised((fields: Fields): Readonly<Sets> => {
  const sets: Sets = {};
  for (const set of SETS) if (fields[set] !== undefined) sets[set] = decodeSet(fields[set]);
  return sets;
});

const UNITS = { timeval: 1000n, timespec: 1n, milliseconds: 1_000_000n };
const ZERO: Timeout = { seconds: 0n, fraction: 0n, length: 0n, normal: true };

function decodeTimeout(text: string | undefined, entry: Entry): Timeout | undefined {
  if (text === '0,0') return ZERO;
  const match = /^(-?\d+),(-?\d+)$/.exec(text ?? '');
  if (!match) return undefined;
  const [seconds, fraction] = [BigInt(match[1] ?? 0), BigInt(match[2] ?? 0)];
  const unit = UNITS[entryOf(entry).timeout];
  const length = seconds * 1_000_000_000n + fraction * unit;
  const normal = seconds >= 0n && fraction >= 0n && fraction * unit < 1_000_000_000n;
  // Linux carries excess microseconds into the seconds, but refuses excess nanoseconds.
  return { seconds, fraction, normal, length: normal || (unit > 1n && length >= 0n) ? length : undefined };
}

export function decodeCall(entry: Entry, { fields: call }: Message, returned?: Message, acted?: Message): Call {
  const fields = returned?.fields;
  const asked = call.asked === undefined ? undefined : decodeItems(call.asked);
  const events = fields?.events === undefined ? undefined : decodeItems(fields.events);
  return {
    nfds: decodeCount(call.nfds ?? ''),
    before: asked ? setsOf(asked) : decodeSets(call),
    asked,
    timeout: decodeTimeout(call.timeout, entry),
    fds: decodeNumbers(call.fds ?? ''),
    after: fields && {
      value: fields.value === undefined ? undefined : Number(fields.value),
      errno: fields.errno,
      sets: asked ? setsOf(asked, Number(fields.value) >= 0 ? events : undefined) : decodeSets(fields),
      events,
      timeout: decodeTimeout(fields.timeout, entry),
      from: returned.times?.from ?? 0,
      to: returned.times?.to ?? 0,
      fields,
    },
    acted: acted?.times,
  };
}

interface Timed {
  call: Call;
  after: Return;
  context: { tick: number };
}

export function elapsed({ after }: Timed): number {
  return after.to - after.from;
}

/** A reading of a coarse clock can be a whole tick behind. */
export function clockError({ context: { tick } }: Timed): number {
  return tick > 1 ? tick : 0;
}

export function hasExpired(timed: Timed): boolean {
  const length = timed.call.timeout?.length;
  return length !== undefined && elapsed(timed) + clockError(timed) >= length;
}

export function showResult(value: number | undefined, errno: string | undefined): string {
  if (value === undefined) return 'cancelled';
  return value < 0 ? `${value} ${errno ?? ''}` : String(value);
}

export function plainParts(...values: (string | false | undefined)[]): Part[] {
  return gather(values, (value) => (value ? { value } : []));
}

export function sameTimeout(first?: Timeout, second?: Timeout): boolean {
  return first?.seconds === second?.seconds && first?.fraction === second?.fraction;
}

export function showTimeout(timeout?: Timeout): string {
  return timeout ? `{${timeout.seconds}, ${timeout.fraction}}` : 'NULL';
}

export function sameMembers<Item>(first: readonly Item[], second: readonly Item[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Translates between the names that a case uses and the numbers that they had on the target. */
export class Descriptors {
  private named: Map<number, string> | undefined;

  constructor(
    private readonly names: readonly string[],
    private readonly fds: readonly number[],
    private readonly setSize: number,
    /** The members that the step itself mentions, which name the numbers that it shows. */
    private readonly mentioned: readonly Member[],
  ) {}

  static ofWait(step: Wait, names: readonly string[], call: Call, setSize: number): Descriptors {
    const { watch, epoll } = step.args;
    const inSets = gather(SETS, (set) => step.args[set] ?? []);
    // Any descriptor may be a member of an instance.
    const mentioned = epoll !== undefined ? names : watch ? watchedIn(watch).map(({ member }) => member) : inSets;
    return new Descriptors(names, call.fds, setSize, mentioned);
  }

  private numberOf(member: Member): number {
    const { base, offset } = parseNumber(member);
    const start = base === undefined ? 0 : base === 'FD_SETSIZE' ? this.setSize : this.fds[this.names.indexOf(base)];
    return (start ?? NaN) + Number(offset);
  }

  numbers(members: readonly Member[]): number[] {
    if (members.length === 0) return [];
    const numbers = gather(members, (member) => {
      const range = parseRange(member);
      return range ? numbersFrom(...range) : this.numberOf(member);
    });
    return numbers.length < 2 ? numbers : [...new Set(numbers)].sort((a, b) => a - b);
  }

  /** The keys under which poll and epoll report a member. */
  keys(member: Member): string[] {
    return /^-?\d+$/.test(String(member)) ? [String(BigInt(member))] : this.numbers([member]).map(String);
  }

  nameOf(key: string): string {
    return (this.named ??= this.nameNumbers()).get(Number(key)) ?? key;
  }

  /** These numbers in a set, as parts of an answer. */
  parts(set: SetName, numbers: readonly number[]): Part[] {
    return numbers.slice(0, MOST_PARTS).map((fd) => ({ value: set, descriptor: this.nameOf(String(fd)) }));
  }

  private nameNumbers(): Map<number, string> {
    const named = new Map<number, string>();
    for (const member of this.mentioned)
      if (typeof member === 'string' && parseNumber(member).base && this.numberOf(member) >= 0)
        named.set(this.numberOf(member), member);
    return named;
  }

  show(numbers: readonly number[]): string {
    if (numbers.length === 0) return '{}';
    const named = (this.named ??= this.nameNumbers());
    const items: (string | number)[] = [];
    for (let at = 0; at < numbers.length; at++) {
      const first = numbers[at] ?? 0;
      let last = first;
      while (!named.has(first) && numbers[at + 1] === last + 1 && !named.has(last + 1)) last = numbers[++at] ?? last;
      items.push(named.get(first) ?? (last > first ? `${first}..${last}` : first));
    }
    return braces(items.length > 12 ? [...items.slice(0, 12), `${items.length - 12} more`] : items);
  }
}
