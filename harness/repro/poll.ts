/** The C for poll's own arguments: the array and its length. */
import { eventBits } from '../c/events.js';
import { anyOf, lines, loop, overRange } from '../c/text.js';
import { parseRange } from '../language/values.js';
import { type Wait, watchOf } from '../language/wait.js';
import { EventCall, indexOf, lengthOf, type Row, rowsOf } from './events.js';
import type { Writer } from './scene.js';

const LONGEST_ARRAY = 2 ** 17;

function upTo(row: Row, end: number): Row[] {
  const [first, last] = parseRange(row.member) ?? [];
  if (row.at >= end) return [];
  if (first === undefined || last === undefined) return [row];
  return [{ ...row, member: `${first}..${Math.min(last, first + end - row.at - 1)}` }];
}

export class PollCall extends EventCall {
  private readonly own: string[];
  private readonly after: string = 'fds';
  /** How many entries were passed and can be read. */
  private readonly seen: number = 0;

  constructor(step: Wait, scene: Writer) {
    super(step, scene);
    const rows = rowsOf(watchOf(step));
    const listed = rows.reduce((total, { member }) => total + lengthOf(member), 0);
    const { count = listed, memory, strict } = step.args;
    const length = count > listed && count <= LONGEST_ARRAY ? count : listed;
    if (length === 0 || memory?.events === 'none') {
      this.own = this.passed('NULL', count, length);
      return;
    }
    this.declareArray(rows, listed, length);
    const { argument, after, given } = this.place(
      { name: 'fds', type: 'struct pollfd', isArray: true },
      memory?.events,
    );
    this.own = this.passed(argument, count, length);
    this.after = after ?? 'fds';
    const visible = this.visible(length);
    this.seen = count < 0 ? visible : Math.min(count, visible);
    this.rows = rows.flatMap((row) => upTo(row, this.seen));
    this.read({ name: 'revents', shown: this.shown });
    if (this.seen > listed) {
      const padding = { loop: `for (int i = ${listed}; i < ${this.seen}; i++)`, term: `n >= 0 && ${after}[i].revents` };
      this.nothingElse = [`${this.tally('others', padding, '%d other events')} == 0`];
    }
    const changes = `${after}[i].events ^ ${given}[i].events`;
    const term = anyOf([
      `${after}[i].fd != ${given}[i].fd`,
      strict ? `(${changes})` : `((${changes}) & ~(POLLERR | POLLHUP | POLLNVAL))`,
      this.seen < visible && `i >= ${this.seen} && ${after}[i].revents != ${given}[i].revents`,
    ]);
    if (visible > 0)
      this.intact.push(`${this.tally('rewritten', { loop: this.over(visible), term }, '%d rewritten')} == 0`);
  }

  private over(length: number): string {
    return `for (int i = 0; i < ${length}; i++)`;
  }

  /** Past the list, the array is made up to `length` with descriptors of -1. */
  private declareArray(rows: readonly Row[], listed: number, length: number): void {
    // A stale answer shows whether the call clears it.
    const stale = this.step.args.watch ? -1 : 0;
    const entry = (fd: string, events: readonly string[] = []): string =>
      `{${fd}, ${eventBits(this.scene, events)}, ${stale}}`;
    if (length === rows.length) {
      const entries = rows.map(({ member, asked }) =>
        entry(this.scene.number(parseRange(member)?.[0] ?? member), asked),
      );
      this.declarations.push(`struct pollfd fds[] = {${entries.join(', ')}};`);
      return;
    }
    const assignments = rows.map((row) => {
      const range = parseRange(row.member);
      const assign = `fds[${indexOf(row)}] = (struct pollfd)${entry(range ? 'fd' : this.scene.number(row.member), row.asked)};`;
      return range ? loop(overRange(range), assign) : assign;
    });
    const padding = loop(
      `for (int i = ${listed}; i < ${length}; i++)`,
      `fds[i] = (struct pollfd)${entry('-1', ['IN'])};`,
    );
    this.declarations.push(...lines(`struct pollfd fds[${length}];`, ...assignments, length > listed && padding));
  }

  get call(): string {
    return this.invocation(this.own);
  }

  protected eventsAt(index: string): string {
    return `${this.after}[${index}].revents`;
  }

  reported(): string {
    if (this.seen === 0) return '0';
    return this.tally('reported', { loop: this.over(this.seen), term: `${this.eventsAt('i')} != 0` }, '%d with events');
  }
}
