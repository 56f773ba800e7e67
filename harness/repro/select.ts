/** The C for select's own arguments, nfds and the sets, and for looking at them afterwards. */
import type { Answer, Shown } from '../c/scene.js';
import { allOf, lines, loop, operand, overRange } from '../c/text.js';
import { among } from '../checks/steps.js';
import { type Member, parseNumber, parseRange } from '../language/values.js';
import { type SetName, SETS } from '../language/vocabulary.js';
import type { Wait } from '../language/wait.js';
import { unique } from '../support/collections.js';
import { Call, type Placed } from './arguments.js';
import type { Writer } from './scene.js';

/** A set with more members than this is checked in a loop. */
const MOST_NAMED = 3;
/** The smallest FD_SETSIZE of a hosted system. */
const SURELY_FITS = 64;

/** A set that the program can look at after the call. */
interface VisibleSet {
  name: SetName;
  pointer: string;
  /** What it was given as: a list, or for a set that is reused a pointer. */
  asked: readonly Member[] | string;
  /** How many of its bits can be read. */
  bits: string;
}

export class SelectCall extends Call implements Answer {
  readonly answer = this;
  private readonly sets: VisibleSet[] = [];
  private readonly placed: Partial<Record<string, Placed>> = {};
  private readonly nfds: string;

  constructor(step: Wait, scene: Writer) {
    super(step, scene);
    const { nfds, size, memory } = step.args;
    const tops = SETS.flatMap((set) => step.args[set] ?? []).map((member) => parseRange(member)?.[1] ?? member);
    const highest = Math.max(...tops.filter((top) => typeof top === 'number'));
    this.nfds =
      nfds === undefined ? this.above([...tops.filter((top) => typeof top !== 'number'), highest]) : scene.number(nfds);
    this.mustFit('nfds', this.nfds, `(${this.entry.systemCall ? 'long' : 'int'})${this.nfds}`);
    if (size === undefined && highest >= SURELY_FITS)
      this.premise(`an fd_set has room for ${highest}`, `${highest} < FD_SETSIZE`);
    if (size !== undefined) this.premise('an fd_set is an array of bits', 'sizeof(fd_set) * 8 == FD_SETSIZE');
    const own = SETS.filter((set) => step.args[set] && !memory?.[set]?.startsWith('as-'));
    // A set that is larger than FD_SETSIZE is an array of fd_set.
    const length = size === undefined ? '' : `[${size} / FD_SETSIZE + 1] = {0}`;
    if (own.length > 0) this.declarations.push(`fd_set ${own.map((set) => `${set}fds${length}`).join(', ')};`);
    for (const set of SETS) this.declareSet(set);
  }

  private above(members: readonly Member[]): string {
    const [first, ...others] = unique(members.flatMap((each) => (each === -Infinity ? [] : this.scene.number(each))));
    if (first === undefined || (others.length === 0 && !this.mayMove)) return first ? `${first} + 1` : '0';
    this.declarations.push(`int nfds = ${first} + 1;`, ...others.map((fd) => `if (${fd} >= nfds) nfds = ${fd} + 1;`));
    return 'nfds';
  }

  /** The arguments of a macro. */
  private bit(fd: string, pointer: string): string {
    if (this.step.args.size === undefined) return `${fd}, ${pointer}`;
    return `${operand(fd)} % FD_SETSIZE, &${pointer}[${operand(fd)} / FD_SETSIZE]`;
  }

  private declareSet(name: SetName): void {
    const { size, memory, [name]: members } = this.step.args;
    const placement = memory?.[name];
    if (placement?.startsWith('as-')) {
      const original = this.sets.find((set) => `as-${set.name}` === placement);
      if (original) this.sets.push({ ...original, name });
      const { argument = 'NULL' } = this.placed[placement.slice('as-'.length)] ?? {};
      this.declarations.push(`fd_set *volatile ${name}fds = ${argument}; /* The compiler would warn of the alias. */`);
      this.placed[name] = { argument: `${name}fds` };
      return;
    }
    if (!members) return;
    const variable = `${name}fds`;
    const address = size === undefined ? `&${variable}` : variable;
    const add = (fd: string): string => `FD_SET(${this.bit(fd, address)});`;
    const additions = members.map((member) => {
      const range = parseRange(member);
      return range ? loop(overRange(range), add('fd')) : add(this.scene.number(member));
    });
    this.declarations.push(...lines(size === undefined && `FD_ZERO(${address});`, ...additions));
    const bytes = size === undefined ? undefined : `WORDS_FOR(${size}) * sizeof(long)`;
    const placed = this.place({ name: variable, type: 'fd_set', isArray: size !== undefined, size: bytes }, placement);
    this.placed[name] = placed;
    const bits = size === undefined ? 'FD_SETSIZE' : `WORDS_FOR(${size}) * 8 * (int)sizeof(long)`;
    // The macros read whole words, so half a set can be looked at only if it is made of them.
    if (!placed.after || (placement === 'straddling' && (size ?? 0) % 128 !== 0)) return;
    const asked = placement === 'reused' ? address : members;
    this.sets.push({ name, pointer: placed.after, asked, bits: placement === 'straddling' ? `${bits} / 2` : bits });
  }

  get call(): string {
    const nfds = this.nfds.endsWith('LL') ? `(${this.entry.systemCall ? 'long' : 'int'})${this.nfds}` : this.nfds;
    return this.invocation([nfds, ...SETS.map((set) => this.placed[set]?.argument ?? 'NULL')]);
  }

  private has(pointer: string, fd = 'fd'): string {
    return `FD_ISSET(${this.bit(fd, pointer)})`;
  }

  private isIn(members: VisibleSet['asked']): string {
    return typeof members === 'string'
      ? `${this.has(members)} != 0`
      : among('fd', members, (member) => this.number(member));
  }

  private outside(members: VisibleSet['asked']): string {
    const condition = this.isIn(members);
    if (condition === '0') return '1';
    return /^fd == \w+$/.test(condition) ? condition.replace('==', '!=') : `!${operand(condition)}`;
  }

  private countIn({ bits }: VisibleSet, base: string, term: string, format: string): string {
    return this.tally(base, { loop: `for (int fd = 0; fd < ${bits}; fd++)`, term }, format);
  }

  private namedIn({ asked, bits }: VisibleSet): readonly Member[] | undefined {
    const isWhole = !bits.endsWith('/ 2');
    return typeof asked !== 'string' && isWhole && asked.length <= MOST_NAMED && !asked.some(parseRange)
      ? asked
      : undefined;
  }

  private noStrays(set: VisibleSet): string {
    const name = `${set.name}_strays`;
    const members = this.namedIn(set) ?? [];
    const shown: Shown = [
      `${set.name} {${'%s'.repeat(members.length)}} and %d unasked`,
      ...members.map((each, at) => `${this.has(set.pointer, this.number(each))} ? "${at > 0 ? ' ' : ''}${each}" : ""`),
      name,
    ];
    const term = allOf([this.outside(set.asked), `${set.asked.length === 0 ? '!!' : ''}${this.has(set.pointer)}`]);
    const sum = { loop: `for (int fd = 0; fd < ${set.bits}; fd++)`, term };
    return `${this.read({ name, sum, shown: members.length > 0 ? shown : [`%d unasked in ${set.name}`, name] })} == 0`;
  }

  private holds(set: VisibleSet, members: VisibleSet['asked'], optional: readonly Member[] = []): string[] {
    const named = this.namedIn(set);
    // Two names may stand for one number, which only the loop allows for.
    const isPlain = named?.every((each) => parseNumber(each).offset === '') || named?.length === 1;
    if (
      named &&
      isPlain &&
      typeof members !== 'string' &&
      [...members, ...optional].every((each) => named.includes(each))
    ) {
      const test = (each: Member): string =>
        `${members.includes(each) ? '' : '!'}${this.has(set.pointer, this.number(each))}`;
      return [...named.filter((each) => !optional.includes(each)).map(test), this.noStrays(set)];
    }
    const term = allOf([this.outside(optional), `(${this.has(set.pointer)} != 0) != (${this.isIn(members)})`]);
    return [`${this.countIn(set, `${set.name}_wrong`, term, `%d wrong in ${set.name}`)} == 0`];
  }

  count(): string {
    return 'n';
  }

  reported(): string {
    const terms = this.sets.map((set) => {
      const term = `fd < ${this.step.args.nfds === undefined ? this.nfds : `(int)${operand(this.nfds)}`} && ${this.has(set.pointer)}`;
      return this.countIn(set, `${set.name}_bits`, term, `%d in ${set.name}`);
    });
    return terms.join(' + ') || '0';
  }

  setHolds(name: SetName, members: readonly Member[], optional: readonly Member[]): string[] {
    return this.sets.flatMap((set) => (set.name === name ? this.holds(set, members, optional) : []));
  }

  hasEvents(): string[] {
    return [];
  }

  allInSets(): string[] {
    return [];
  }

  onlyAsked(): string[] {
    return this.sets.map((set) => this.noStrays(set));
  }

  setsUnchanged(): string[] {
    return this.sets.flatMap((set) => this.holds(set, set.asked));
  }
}
