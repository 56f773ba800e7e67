/** epoll's instance and array in a short program. */
import { type Member, parseRange } from '../../cases/values.js';
import { cInteger } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import { NotShort } from '../../repro/short-text.js';
import { unique } from '../../support/collections.js';
import { ShortEvents } from '../poll/c-short-events.js';
import { watchedIn } from '../poll/events.js';
import type { Wait } from '../wait/arguments.js';
import { epollCall, epollEvent, MOST_ROOM, USUAL_ROOM } from './c-instance.js';

export class ShortEpoll extends ShortEvents {
  private readonly array: string;
  private readonly room: number;
  /** The additions whose refusal is the call's result. */
  private readonly additions: string[] = [];

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const { count, epoll, memory } = this.args;
    if (epoll === undefined) this.declareOwnInstance();
    this.room = count ?? (epoll === undefined ? this.watched.length + 1 : USUAL_ROOM);
    const length = this.room < 1 || this.room > MOST_ROOM ? USUAL_ROOM : this.room;
    const isNull = memory?.events === 'none';
    if (!isNull) this.declarations.push(`struct epoll_event events[${length}];`);
    if (!isNull && (memory?.events ?? scene.focus.only?.includes('memory')))
      this.declarations.push("memset(events, 'Z', sizeof events);");
    const { pointer, isVisible } = isNull
      ? { pointer: 'NULL', isVisible: false }
      : this.place('struct epoll_event', 'events', memory?.events, { address: 'events' });
    const isWrongOnPurpose = isNull || length !== this.room;
    if (isWrongOnPurpose) this.declarations.push(`void *volatile array = ${pointer}; /* or cc would warn */`);
    if (this.room < 0) this.declarations.push(`volatile int room = ${cInteger(this.room)};`);
    this.array = isWrongOnPurpose ? 'array' : pointer;
    const used = '(n > 0 ? n : 0)';
    if (isVisible) this.keepsRest = `memcmp(${pointer} + ${used}, events, (${length} - ${used}) * sizeof *events) == 0`;
    if (isVisible) this.readAnswers(pointer);
    else if (scene.focus.only?.includes('count')) throw new NotShort();
  }

  private declareOwnInstance(): void {
    const { scene, step } = this;
    const mayRefuse = scene.outcomes(step).some(({ errno }) => errno) || scene.focus.only?.includes('result');
    this.declarations.push(`int instance = must(${epollCall(scene, 'epoll_create1', ['0'])});`);
    for (const { member, events } of this.watched) {
      const fd = scene.number(member);
      const add = epollCall(scene, 'epoll_ctl', ['instance', 'EPOLL_CTL_ADD', fd, epollEvent(scene, events, fd)]);
      if (mayRefuse && !step.body) this.additions.push(add);
      else this.declarations.push(`must(${add});`);
    }
  }

  private readAnswers(array: string): void {
    const { scene, step } = this;
    const lists = scene.outcomes(step).map(({ events = [] }) => watchedIn(events).map(({ member }) => String(member)));
    if (lists.some((keys) => unique(keys).length < keys.length || keys.some(parseRange))) throw new NotShort();
    const members: { member: Member; events?: readonly string[] }[] =
      this.args.epoll === undefined ? this.watched : unique(lists.flat()).map((member) => ({ member }));
    this.answers = members.map(({ member, events }, at) => ({ member, asked: events, value: `got[${at}]` }));
    this.nothingElse = 'others == 0';
    if (members.length === 0) return void (this.nothingElse = 'n <= 0');
    const sorting = this.answers.map(
      ({ member, value }, at) =>
        `  ${at > 0 ? 'else ' : ''}if ((long long)${array}[i].data.u64 == ${scene.number(member)} && !${value}) ${value} = ${array}[i].events;`,
    );
    this.derived.push([
      'got',
      `unsigned got[${members.length}] = {0}, others = 0;`,
      'for (int i = 0; i < n; i++)',
      ...sorting,
      '  else others++;',
    ]);
  }

  /** The members of a case's own instance are not all known here, so their events cannot be counted. */
  override get rules(): ShortEvents['rules'] {
    return { ...super.rules, ...(this.args.epoll !== undefined && { count: false }) };
  }

  call(): string[] {
    const instance = this.args.epoll === undefined ? 'instance' : this.scene.number(this.args.epoll);
    const wait = this.invocation([instance, this.array, this.room < 0 ? 'room' : cInteger(this.room)]);
    return [...this.additions, wait].map((call, at) => `${at === 0 ? 'int' : 'if (n == 0)'} n = ${call};`);
  }
}
