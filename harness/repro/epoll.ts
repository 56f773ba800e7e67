/** The C for epoll's own arguments: the instance, its members, and the array for the events. */
import { epollCall, epollEvent } from '../c/events.js';
import { block, lines, loop, overRange } from '../c/text.js';
import { among } from '../checks/steps.js';
import { watchedIn } from '../language/events.js';
import { type Member, parseRange } from '../language/values.js';
import { type Wait, watchOf } from '../language/wait.js';
import { descriptorOf } from '../steps/index.js';
import { EventCall, indexOf, lengthOf, type Row, rowsOf } from './events.js';
import type { Writer } from './scene.js';

const [USUAL_ROOM, MOST_ROOM] = [8, 2 ** 17];

function total(rows: readonly Row[]): number {
  return rows.reduce((length, { member }) => length + lengthOf(member), 0);
}

/** Each key that any of the lists has, as often as one of them has it. */
function keysIn(lists: readonly (readonly Member[])[]): Member[] {
  const all: Member[] = [];
  for (const list of lists) {
    const spare = [...all];
    for (const key of list) {
      if (spare.includes(key)) spare.splice(spare.indexOf(key), 1);
      else all.push(key);
    }
  }
  return all;
}

export class EpollCall extends EventCall {
  private readonly own: string[];
  private readonly after: string = 'events';
  /** A loop over the events that were returned and can be read. */
  private readonly overEvents: string | undefined;

  constructor(step: Wait, scene: Writer) {
    super(step, scene);
    const { epoll, memory } = step.args;
    const expected = scene.outcomes(step).map(({ events = [] }) => watchedIn(events).map(({ member }) => member));
    const rows = rowsOf(epoll === undefined ? watchOf(step) : keysIn(expected).map((member) => ({ member })));
    const instance = epoll === undefined ? this.declareInstance(rows) : scene.number(epoll);
    const { count = epoll === undefined ? total(rows) + 1 : USUAL_ROOM } = step.args;
    const length = count < 1 || count > MOST_ROOM ? USUAL_ROOM : count;
    if (memory?.events === 'none') {
      this.own = [instance, ...this.passed('NULL', count, length)];
      return;
    }
    this.declarations.push(`struct epoll_event events[${length}];`, "memset(events, 'Z', sizeof events);");
    const { argument, after } = this.place(
      { name: 'events', type: 'struct epoll_event', isArray: true },
      memory?.events,
    );
    this.own = [instance, ...this.passed(argument, count, length)];
    const visible = this.visible(length);
    if (!after || visible === 0) return;
    this.after = after;
    this.rows = rows;
    this.overEvents = `for (int i = 0; i < n && i < ${visible}; i++)`;
    this.sortEvents(this.overEvents);
    const unused = {
      loop: `for (int i = n > 0 ? n : 0; i < ${visible}; i++)`,
      term: `memcmp(&${after}[i], &events[i], sizeof *events) != 0`,
    };
    if (visible === length) this.intact.push(`${this.tally('rewritten', unused, '%d rewritten')} == 0`);
  }

  private declareInstance(rows: readonly Row[]): string {
    const { scene, step } = this;
    const mayRefuse = scene.outcomes(step).some(({ errno }) => errno) || scene.focus.includes(step, 'result');
    // The instance could take a number that the case has closed, or be counted among the case's own.
    const isShared =
      Boolean(step.body) || scene.isNested(step) || scene.outcomes(step).some(({ errno }) => errno === 'EBADF');
    const isInTheWay =
      isShared && scene.steps.some((each) => descriptorOf(each).races === 'close' || each.op === 'count-descriptors');
    const created = `must(${epollCall(scene, 'epoll_create1', ['0'])})`;
    if (mayRefuse && rows.length > 0) this.refusal = 'refusal';
    const additions = rows.map(({ member, asked = [] }) => {
      const range = parseRange(member);
      const fd = range ? 'fd' : scene.number(member);
      const add = epollCall(scene, 'epoll_ctl', ['instance', 'EPOLL_CTL_ADD', fd, epollEvent(scene, asked, fd)]);
      const statement = this.refusal ? `if (${add} < 0) refusal = errno;` : `must(${add});`;
      return range ? loop(overRange(range), statement) : statement;
    });
    this.declarations.push(
      ...lines(
        `int instance = ${isInTheWay ? `set_aside(${created})` : created};`,
        this.refusal && 'int refusal = 0;',
        ...additions,
      ),
    );
    if (step !== scene.subject.steps.at(-1) || step.args.samples) this.releases.push('close(instance);');
    return 'instance';
  }

  /** Leaves each row's events in `got`, and counts the rest. */
  private sortEvents(overEvents: string): void {
    if (this.rows.length === 0) {
      this.nothingElse = ['n <= 0'];
      return;
    }
    const sorting = this.rows.map((row, at) => {
      const [isKey, slot] = [
        among('data', [row.member], (each) => this.number(each)),
        this.eventsAt(indexOf(row, 'data')),
      ];
      return `${at > 0 ? 'else ' : ''}if (${isKey} && !${slot}) ${slot} = ${this.after}[i].events;`;
    });
    const later = [
      `unsigned got[${total(this.rows)}] = {0}, others = 0;`,
      ...block(overEvents, `long long data = ${this.after}[i].data.u64;`, sorting, 'else others++;'),
    ];
    const [format, ...values] = this.shown ?? [];
    this.read({ name: 'got', later, shown: [`${format ? `${format}, ` : ''}%u other events`, ...values, 'others'] });
    this.nothingElse = ['others == 0'];
  }

  get call(): string {
    return this.invocation(this.own);
  }

  protected eventsAt(index: string): string {
    return `got[${index}]`;
  }

  reported(): string {
    if (!this.overEvents) return '0';
    return this.tally('reported', { loop: this.overEvents, term: `${this.after}[i].events != 0` }, '%d with events');
  }
}
