/** The C that poll and epoll share: the checks on each descriptor's events. */
import { eventBits } from '../c/events.js';
import type { Answer, Shown } from '../c/scene.js';
import { operand, overRange } from '../c/text.js';
import { among } from '../checks/steps.js';
import {
  bare,
  EPOLL_FLAGS,
  type EventList,
  EVENTS_FOR_SET,
  isOptional,
  UNMASKABLE,
  watchedIn,
} from '../language/events.js';
import { type Member, parseRange } from '../language/values.js';
import { type SetName, SETS } from '../language/vocabulary.js';
import { isOnSets } from '../language/wait.js';
import { unique } from '../support/collections.js';
import { Call } from './arguments.js';

const MOST_SHOWN = 4;

export const EVENT_HELPERS = {
  POLLRDHUP: '#ifndef POLLRDHUP\n#define POLLRDHUP 0\n#endif',
  POLLOTHER: `/* The bits that mean nothing. */
#define POLLOTHER (0x7FFF & ~(POLLIN | POLLRDNORM | POLLRDBAND | POLLPRI | POLLOUT | POLLWRNORM | \\
    POLLWRBAND | POLLERR | POLLHUP | POLLRDHUP | POLLNVAL))`,
  EPOLLOTHER: '#define EPOLLOTHER 0x03FF0000 /* the bits that mean nothing */',
  set_aside: `/* Away from the numbers that the test uses. */
static int set_aside(int fd) {
  int copy = must(fcntl(fd, F_DUPFD, 256));
  close(fd);
  return copy;
}`,
};

/** A descriptor or a range of them, and where its events are after the call. */
export interface Row {
  member: Member;
  /** Unknown for a member of the case's own epoll instance. */
  asked?: readonly string[];
  /** The index of its first entry. */
  at: number;
}

export function lengthOf(member: Member): number {
  const [first, last] = parseRange(member) ?? [0, 0];
  return last - first + 1;
}

/** One after another. */
export function rowsOf(members: readonly { member: Member; events?: readonly string[] }[]): Row[] {
  let next = 0;
  return members.map(({ member, events }) => {
    const at = next;
    next += lengthOf(member);
    return { member, asked: events, at };
  });
}

/** The index of a row's entry. For a range, it is that of the descriptor `fd`. */
export function indexOf({ member, at }: Row, fd = 'fd'): string {
  const first = parseRange(member)?.[0];
  if (first === undefined) return String(at);
  return at === first ? fd : `${fd} ${at < first ? '-' : '+'} ${Math.abs(at - first)}`;
}

export abstract class EventCall extends Call implements Answer {
  readonly answer = this;
  /** Those that the program can look at. */
  protected rows: Row[] = [];
  /** The condition that nothing is reported besides the rows. */
  protected nothingElse: string[] = [];

  /** The events that were reported at this index. */
  protected abstract eventsAt(index: string): string;
  abstract reported(): string;

  protected get shown(): Shown | undefined {
    const rows = this.rows.filter(({ member }) => !parseRange(member)).slice(0, MOST_SHOWN);
    const format = rows.map(({ member }) => `${member} has %#x`).join(', ');
    return format ? [format, ...rows.map((row) => this.eventsAt(indexOf(row)))] : undefined;
  }

  private bits(events: readonly string[]): string {
    const known = this.entry.family === 'epoll' ? events.filter((event) => event !== 'NVAL') : events;
    return operand(eventBits(this.scene, unique(known)));
  }

  /** The condition that `test` holds of the events of each descriptor. */
  private forEach(rows: readonly Row[], test: (events: string, row: Row) => string): string[] {
    return rows.flatMap((row) => {
      const [range, holds] = [parseRange(row.member), test(this.eventsAt(indexOf(row)), row)];
      if (!range || holds === '1') return holds;
      return `${this.tally('wrong', { loop: overRange(range), term: `!(${holds})` }, `%d wrong of ${row.member}`)} == 0`;
    });
  }

  /** Of conditions for some members, the one for this row. Its second mention goes with the second condition. */
  private choose(row: Row, choices: readonly { member: Member; holds: string }[], otherwise: string): string {
    const isSame = (other: { member: Member }): boolean => String(other.member) === String(row.member);
    const own = choices.filter(isSame);
    if (own.length > 0) return own[this.rows.filter(isSame).indexOf(row)]?.holds ?? otherwise;
    // Only at run time is it known which numbers the names have.
    const isRange = Boolean(parseRange(row.member));
    const isRow = (member: Member): boolean => this.rows.some((other) => String(other.member) === String(member));
    const fd = isRange ? 'fd' : this.number(row.member);
    return choices
      .filter(({ member }) => !isRow(member) || (isRange && !parseRange(member)))
      .reduceRight(
        (rest, { member, holds }) => `${among(fd, [member], (each) => this.number(each))} ? ${holds} : ${rest}`,
        otherwise,
      );
  }

  private askedFor(set: SetName): Row[] {
    return isOnSets(this.step.args) ? this.rows.filter(({ asked }) => asked?.includes(EVENTS_FOR_SET[set].asks)) : [];
  }

  private setsOf(row: Row): SetName[] {
    return SETS.filter((set) => this.askedFor(set).includes(row));
  }

  /** select counts bits, where poll and epoll count descriptors. */
  count(): string {
    const isSame = this.rows.every((row) => this.setsOf(row).length === 1) && !this.step.mayHangUp;
    if (isSame || !isOnSets(this.step.args)) return 'n';
    const terms = this.rows.flatMap((row) => {
      const [range, events] = [parseRange(row.member), this.eventsAt(indexOf(row))];
      const term = this.setsOf(row).map((set) => `!!(${events} & ${this.bits(EVENTS_FOR_SET[set].answers)})`);
      return range && term.length > 0
        ? this.tally('in_sets', { loop: overRange(range), term: term.join(' + ') })
        : term;
    });
    return this.read({ name: 'bits', last: [`int bits = n <= 0 ? n : ${terms.join(' + ') || 0};`] });
  }

  setHolds(set: SetName, members: readonly Member[], optional: readonly Member[]): string[] {
    const conditions = this.forEach(this.askedFor(set), (events, row) => {
      const isIn = `(${events} & ${this.bits(EVENTS_FOR_SET[set].answers)})`;
      const choices = [
        ...optional.map((member) => ({ member, holds: '1' })),
        ...members.map((member) => ({ member, holds: `${isIn} != 0` })),
      ];
      return this.choose(row, choices, `${isIn} == 0`);
    });
    // A failure leaves select's sets as they were, and says nothing here.
    return this.scene.outcomes(this.step).some(({ errno }) => errno)
      ? conditions.map((each) => `n < 0 || (${each})`)
      : conditions;
  }

  hasEvents(expected: EventList): string[] {
    const conditions = this.forEach(this.rows, (got, row) => {
      const choices = watchedIn(expected).map(({ member, events }) => {
        // An event that was not asked for is not expected.
        const due = events.filter((event) => !row.asked || [...row.asked, ...UNMASKABLE].includes(bare(event)));
        const optional = due.filter(isOptional).map(bare);
        const certain = this.bits(due.filter((event) => !isOptional(event)));
        return { member, holds: `${optional.length > 0 ? `(${got} & ~${this.bits(optional)})` : got} == ${certain}` };
      });
      return this.choose(row, choices, `${got} == 0`);
    });
    return [...conditions, ...this.nothingElse];
  }

  allInSets(): string[] {
    const conditions = this.forEach(this.rows, (events, row) => {
      const counting = this.setsOf(row).flatMap((set) => EVENTS_FOR_SET[set].answers);
      return `n <= 0 || ${events} == 0 || (${events} & ${this.bits(counting)})`;
    });
    return [...conditions, ...this.nothingElse];
  }

  onlyAsked(): string[] {
    if (this.step.args.epoll !== undefined) return [];
    const neverReported: readonly string[] = ['OTHER', ...EPOLL_FLAGS];
    const conditions = this.forEach(this.rows, (events, { asked = [] }) => {
      const allowed = [...asked.filter((event) => !neverReported.includes(event)), ...UNMASKABLE];
      return `n < 0 || (${events} & ~${this.bits(allowed)}) == 0`;
    });
    return [...conditions, ...this.nothingElse];
  }

  setsUnchanged(): string[] {
    return [];
  }

  /** How many of an array's `length` entries the program can look at. */
  protected visible(length: number): number {
    const placement = this.step.args.memory?.events;
    return placement === 'none' || placement === 'unmapped' ? 0 : placement === 'straddling' ? length >> 1 : length;
  }

  /** The array and its length. The compiler warns of those that it can see are wrong. */
  protected passed(array: string, count: number, length: number): string[] {
    if (count >= 0 && count <= length && (array !== 'NULL' || this.entry.family + count === 'poll0'))
      return [array, String(count)];
    this.declarations.push(`void *volatile array = ${array};`, `volatile int count = ${count};`);
    return ['array', 'count'];
  }
}
