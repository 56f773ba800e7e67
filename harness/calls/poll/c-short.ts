/** poll's array in a short program. */
import { cInteger } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import { NotShort } from '../../repro/short-text.js';
import type { Wait } from '../wait/arguments.js';
import { LONGEST_ARRAY } from './c-array.js';
import { eventBits } from './c-events.js';
import { ShortEvents } from './c-short-events.js';

export class ShortPoll extends ShortEvents {
  private readonly array: string;
  private readonly nfds: number;

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const { watched } = this;
    const { count = watched.length, watch, memory } = this.args;
    const length = count > watched.length && count <= LONGEST_ARRAY ? count : watched.length;
    this.nfds = count;
    // A stale answer shows whether the call clears it.
    const stale = watch ? -1 : 0;
    const rows = watched.map(
      ({ member, events }) => `{${scene.number(member)}, ${eventBits(scene, events)}, ${stale}}`,
    );
    const isNull = memory?.events === 'none' || length === 0;
    if (isNull && count === 0) {
      this.array = 'NULL';
      return;
    }
    if (!isNull) this.declarations.push(`struct pollfd fds[${length}] = {${rows.join(', ') || 0}};`);
    const forPadding = `for (int i = ${watched.length}; i < ${length}; i++)`;
    if (!isNull && length > watched.length)
      this.declarations.push(`${forPadding} fds[i] = (struct pollfd){-1, POLLIN, ${stale}};`);
    const { pointer, isVisible } = isNull
      ? { pointer: 'NULL', isVisible: false }
      : this.place('struct pollfd', 'fds', memory?.events, { address: 'fds' });
    const isWrongOnPurpose = isNull || count < 0 || count > length;
    if (isWrongOnPurpose) this.declarations.push(`struct pollfd *volatile array = ${pointer}; /* or cc would warn */`);
    if (count < 0) this.declarations.push(`volatile int nfds = ${cInteger(count)};`);
    this.array = isWrongOnPurpose ? 'array' : pointer;
    if (memory?.events === 'straddling' && scene.focus.only?.some((aspect) => aspect !== 'result'))
      throw new NotShort();
    if (isVisible && count === watched.length)
      this.keepsRest = watched
        .flatMap((_, at) => ['fd', 'events'].map((field) => `${pointer}[${at}].${field} == fds[${at}].${field}`))
        .join(' && ');
    if (isVisible && length > watched.length) {
      this.derived.push(['others', 'unsigned others = 0;', `${forPadding} others += n >= 0 && ${pointer}[i].revents;`]);
      this.nothingElse = 'others == 0';
      this.alsoCounted = ['(int)others'];
    }
    const passed = isVisible ? watched.slice(0, count < 0 ? undefined : count) : [];
    this.answers = passed.map(({ member, events }, at) => ({
      member,
      asked: events,
      value: `${pointer}[${at}].revents`,
    }));
  }

  call(): string[] {
    return [`int n = ${this.invocation([this.array, this.nfds < 0 ? 'nfds' : cInteger(this.nfds)])};`];
  }
}
