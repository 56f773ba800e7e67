/** select's nfds and sets in a short program. */
import type { Outcome } from '../../cases/model.js';
import { type Member, parseRange } from '../../cases/values.js';
import { type Invariant, type SetName, SETS } from '../../cases/vocabulary.js';
import type { Aspect, Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { NotShort, type Shown } from '../../repro/short-text.js';
import { unique } from '../../support/collections.js';
import type { Wait } from '../wait/arguments.js';
import { isWide } from '../wait/c-arguments.js';
import { ShortArguments } from '../wait/c-short-arguments.js';

const MOST_NAMED = 3;
const OLD_SELECT = `#ifdef __i386__ /* There, this call takes its arguments in memory. */
#define syscall(number, n, ...) syscall(number, (void *[]){(void *)(n), __VA_ARGS__})
#endif`;

interface VisibleSet {
  name: SetName;
  pointer: string;
  asked: readonly Member[];
}

export class ShortSelect extends ShortArguments {
  private readonly sets: VisibleSet[] = [];
  private readonly pointers: Partial<Record<string, string>> = {};
  private readonly nfds: string;
  private readonly bits: string;
  /** Counters of wrong bits, for the sets that have too many members to name. */
  private readonly tallies: { set: SetName; variable: string }[] = [];

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const { nfds, size } = this.args;
    this.bits = size === undefined ? 'FD_SETSIZE' : String(size);
    this.nfds = nfds === undefined ? this.aboveHighest() : scene.number(nfds);
    if (isWide(this.nfds) && !this.entry.systemCall) throw new NotShort();
    if (isWide(this.nfds)) this.premise('nfds fits', 'sizeof(long) < 8');
    if (this.entry.systemCall === 'select') scene.declare(OLD_SELECT);
    const own = SETS.filter((set) => this.args[set] && !this.args.memory?.[set]?.startsWith('as-'));
    const length = size === undefined ? '' : `[${size} / FD_SETSIZE + 1] = {0}`;
    if (own.length > 0) this.declarations.push(`fd_set ${own.map((set) => `${set}fds${length}`).join(', ')};`);
    for (const set of SETS) this.declareSet(set);
  }

  private aboveHighest(): string {
    const members = SETS.flatMap((set) => this.args[set] ?? []).map((member) => parseRange(member)?.[1] ?? member);
    const numbers = members.filter((member) => typeof member === 'number');
    const named = members.filter((member) => typeof member !== 'number');
    const all = [...named, ...(numbers.length > 0 ? [Math.max(...numbers)] : [])];
    const [first, second, ...more] = unique(all.map((member) => this.scene.number(member)));
    if (second === undefined) return first ? `${first} + 1` : '0';
    if (more.length === 0) return `(${first} > ${second} ? ${first} : ${second}) + 1`;
    this.declarations.push(
      `int fds[] = {${[first, second, ...more].join(', ')}}, nfds = 0;`,
      `for (int i = 0; i < ${more.length + 2}; i++) nfds = fds[i] < nfds ? nfds : fds[i] + 1;`,
    );
    return 'nfds';
  }

  /** The arguments of a macro. A set that is larger than FD_SETSIZE is an array of fd_set. */
  private bit(fd: string, pointer: string): string {
    const whole = fd.includes(' ') ? `(${fd})` : fd;
    return this.args.size === undefined
      ? `${fd}, ${pointer}`
      : `${whole} % FD_SETSIZE, &${pointer}[${whole} / FD_SETSIZE]`;
  }

  private declareSet(name: SetName): void {
    const { size, memory } = this.args;
    const [asked, placement] = [this.args[name], memory?.[name]];
    if (placement?.startsWith('as-')) {
      const original = this.sets.find((set) => `as-${set.name}` === placement);
      if (original) this.sets.push({ ...original, name });
      this.pointers[name] = this.pointers[placement.slice('as-'.length)];
      return;
    }
    if (!asked) return;
    const address = `${size === undefined ? '&' : ''}${name}fds`;
    const add = (fd: string): string => `FD_SET(${this.bit(fd, address)});`;
    const singles = asked.filter((member) => !parseRange(member)).map((member) => add(this.scene.number(member)));
    const statements = [...(size === undefined ? [`FD_ZERO(${address});`] : []), ...singles];
    if (statements.length > 0) this.declarations.push(statements.join(' '));
    for (const range of asked.map(parseRange))
      if (range) this.declarations.push(`for (int fd = ${range[0]}; fd <= ${range[1]}; fd++) ${add('fd')}`);
    const bytes = size === undefined ? undefined : `(${size} + LONG_BIT - 1) / LONG_BIT * sizeof(long)`;
    const { pointer, isVisible } = this.place('fd_set', `${name}fds`, placement, { address, size: bytes });
    this.pointers[name] = pointer;
    if (isVisible) this.sets.push({ name, pointer, asked });
  }

  call(): string[] {
    const nfds = isWide(this.nfds) ? `(long)${this.nfds}` : this.nfds;
    return [`int n = ${this.invocation([nfds, ...SETS.map((set) => this.pointers[set] ?? 'NULL')])};`];
  }

  private has({ pointer }: VisibleSet, fd: string): string {
    return `FD_ISSET(${this.bit(fd, pointer)})`;
  }

  /** The condition that `fd` is one of these members, or is not. */
  private among(members: readonly Member[], is: boolean): string {
    const tests = members.map((member) => {
      const range = parseRange(member);
      if (!range) return `fd ${is ? '==' : '!='} ${this.scene.number(member)}`;
      return `${is ? '' : '!'}(fd >= ${range[0]} && fd <= ${range[1]})`;
    });
    return tests.join(is ? ' || ' : ' && ');
  }

  private tally(variable: string, terms: readonly string[], end = this.bits): string {
    const sum = terms.length > 1 ? terms.map((term) => `(${term})`).join(' + ') : (terms[0] ?? '0');
    if (!this.derived.some(([name]) => name === variable))
      this.derived.push([
        variable,
        `int ${variable} = 0;`,
        `for (int fd = 0; fd < ${end}; fd++) ${variable} += ${sum};`,
      ]);
    return variable;
  }

  private unasked(set: VisibleSet): string {
    return [this.among(set.asked, false), this.has(set, 'fd')].filter(Boolean).join(' && ');
  }

  private isNamed({ asked }: VisibleSet): boolean {
    return asked.length <= MOST_NAMED && !asked.some(parseRange);
  }

  /** One count serves all the sets that were chosen. */
  private noOthers(): string {
    const { only = [] } = this.scene.focus;
    const isAll = only.includes('subset') || only.includes('sets-on-error');
    const sets = this.sets.filter(({ name }) => isAll || only.includes(name));
    return `${this.tally(
      'unasked',
      sets.map((set) => this.unasked(set)),
    )} == 0`;
  }

  private holds(set: VisibleSet, members: readonly Member[], optional: readonly Member[] = []): string[] {
    if (this.isNamed(set) && [...members, ...optional].every((member) => set.asked.includes(member))) {
      const certain = set.asked.filter((member) => !optional.includes(member));
      const test = (member: Member): string =>
        `${members.includes(member) ? '' : '!'}${this.has(set, this.scene.number(member))}`;
      return [...certain.map(test), this.noOthers()];
    }
    const differs = `!${this.has(set, 'fd')} != !(${this.among(members, true) || 0})`;
    const variable = `wrong_${set.name}${this.tallies.filter((each) => each.set === set.name).length || ''}`;
    this.tallies.push({ set: set.name, variable });
    return [`${this.tally(variable, [[this.among(optional, false), differs].filter(Boolean).join(' && ')])} == 0`];
  }

  terms(outcome: Outcome): Terms {
    const terms: Terms = {};
    for (const set of this.sets) {
      const members = outcome[set.name];
      if (members) terms[set.name] = this.holds(set, members, outcome.maybe?.[set.name]);
    }
    return terms;
  }

  get rules(): Partial<Record<Invariant, string | false>> {
    const { sets, args } = this;
    // Half of a set that straddles a page's end is for the full program to look at.
    if (SETS.some((set) => args.memory?.[set] === 'straddling')) return {};
    const end = args.nfds === undefined ? this.nfds : `${this.bits} && fd < (int)(${this.nfds})`;
    const members = sets.map((set) => `!!${this.has(set, 'fd')}`);
    const kept = unique(sets.flatMap((set) => this.holds(set, set.asked)));
    return {
      count: `n == -1 || n == ${sets.length > 0 ? this.tally('bits', members, end) : 0}`,
      subset: sets.length > 0 && this.noOthers(),
      'sets-on-error': kept.length > 0 && `n != -1 || (${kept.join(' && ')})`,
      memory: this.intact.join(' && '),
    };
  }

  shown(aspects: readonly Aspect[]): Shown[] {
    const sets = this.sets.filter(({ name }) => aspects.includes(name) || aspects.includes('sets-on-error'));
    const members = (set: VisibleSet): Shown => [
      `${set.name} {${'%s'.repeat(set.asked.length)}}`,
      ...set.asked.map(
        (member, at) =>
          `${this.has(set, this.scene.number(member))} ? "${member}${at < set.asked.length - 1 ? ' ' : ''}" : ""`,
      ),
    ];
    return sets.filter((set) => this.isNamed(set)).map(members);
  }
}
