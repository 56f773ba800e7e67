/** The C for select's own arguments, nfds and the sets, and for looking at them afterwards. */
import type { Outcome } from '../../cases/model.js';
import { type Member, parseNumber, parseRange } from '../../cases/values.js';
import { type SetName, SETS } from '../../cases/vocabulary.js';
import type { Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { unique } from '../../support/collections.js';
import type { Wait } from '../wait/arguments.js';
import { type AnswerRules, CallArguments, isWide } from '../wait/c-arguments.js';

/** A set that the program can look at after the call. */
interface VisibleSet {
  name: SetName;
  variable: string;
  /** A copy of it from before the call. */
  asked: string;
  bits: string;
}

export class SelectArguments extends CallArguments {
  private readonly sets: VisibleSet[] = [];
  private readonly nfds: string;

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const { nfds, size } = this.args;
    this.nfds = nfds === undefined ? this.aboveHighest() : scene.number(nfds);
    if (isWide(this.nfds))
      this.premise('nfds fits', `(${this.entry.systemCall ? 'long' : 'int'})${this.nfds} == ${this.nfds}`);
    if (size !== undefined) this.premise('an fd_set is an array of bits', 'sizeof(fd_set) == BYTES_FOR(FD_SETSIZE)');
    for (const set of SETS) this.declareSet(set);
  }

  private aboveHighest(): string {
    const members = SETS.flatMap((set) => this.args[set] ?? []);
    const tops = unique(members.map((member) => this.scene.number(parseRange(member)?.[1] ?? member)));
    if (tops.length < 2) return tops[0] ? `${tops[0]} + 1` : '0';
    this.declarations.push(
      'int nfds = 0;',
      `for (int i = 0, fds[] = {${tops.join(', ')}}; i < ${tops.length}; i++) nfds = fds[i] < nfds ? nfds : fds[i] + 1;`,
    );
    return 'nfds';
  }

  private set(members: readonly Member[]): string {
    const ends = members.map((member) => (parseRange(member) ?? [member, member]).map((end) => this.scene.number(end)));
    // A number, or a descriptor that was moved to one, can lie past a small FD_SETSIZE.
    const surelyFits = !this.scene.placesDescriptors && members.every((member) => parseNumber(member).offset === '');
    if (this.args.size === undefined && surelyFits) return `SET(${ends.map(([first]) => first).join(', ') || '-1'})`;
    return `set_of(${this.args.size ?? 'FD_SETSIZE'}, (int[]){${[...ends.flat(), -1].join(', ')}})`;
  }

  private declareSet(name: SetName): void {
    const { size, memory } = this.args;
    const [members, placement, variable] = [this.args[name], memory?.[name], `${name}fds`];
    if (placement === 'as-read' || placement === 'as-write') {
      const original = this.sets.find((set) => `as-${set.name}` === placement);
      if (original) this.sets.push({ ...original, name, variable });
      this.declarations.push(`fd_set *${variable} = ${placement.slice('as-'.length)}fds;`);
    } else if (members) {
      const [asked, bytes] = [`${name}_asked`, size === undefined ? 'sizeof(fd_set)' : `BYTES_FOR(${size})`];
      const contents = placement === 'reused' ? `fenced(kept_${variable}, ${bytes})` : this.set(members);
      this.declarations.push(
        `fd_set *${asked} = ${contents}, *${variable} = ${this.placed(variable, asked, bytes, placement)};`,
      );
      if (placement === 'reused') this.declarations.push(`(void)${asked};`);
      this.keep('fd_set', variable);
      const bits = size === undefined ? 'FD_SETSIZE' : `8 * ${bytes}`;
      // The macros read whole words, so half a set can be looked at only if it is made of them.
      if (placement === 'straddling' && (size ?? 0) % 128 === 0)
        this.sets.push({ name, variable, asked, bits: `${bits} / 2` });
      else if (placement !== 'straddling' && placement !== 'unmapped') this.sets.push({ name, variable, asked, bits });
    }
  }

  get call(): string {
    const { args, nfds } = this;
    const sets = SETS.map((set) => (args[set] || args.memory?.[set] ? `${set}fds` : 'NULL'));
    if (this.entry.systemCall === 'select') return `raw_select(${[nfds, ...sets, ...this.timeoutAndMask].join(', ')})`;
    return this.invocation([this.integer(nfds), ...sets]);
  }

  get rules(): AnswerRules {
    const { sets, nfds } = this;
    const end = (bits: string): string =>
      this.args.nfds === undefined && !bits.includes('/')
        ? nfds
        : `(int)(${nfds}) < (int)(${bits}) ? (int)(${nfds}) : (int)(${bits})`;
    const counts = sets.map(({ variable, bits }) => `count_bits(${variable}, ${end(bits)}, NULL)`);
    const kept = sets.map(({ variable, asked, bits }) => `same(${variable}, ${asked}, ${bits})`);
    return {
      count: `n == -1 || n == ${counts.join(' + ') || 0}`,
      subset: sets.map(({ variable, bits, asked }) => `count_bits(${variable}, ${bits}, ${asked}) == 0`).join(' && '),
      'sets-on-error': kept.length > 0 && `n != -1 || (${kept.join(' && ')})`,
    };
  }

  get shown(): string[] {
    return this.sets.map(({ name, variable, bits }) => `show("${name}", ${variable}, ${bits});`);
  }

  expected(outcome: Outcome, index: number): string[] {
    return this.sets.flatMap(({ name }) => {
      const members = outcome[name];
      return members ? `fd_set *expected_${name}_${index} = ${this.set(members)};` : [];
    });
  }

  conditions(outcome: Outcome, index: number): Terms {
    const terms: Terms = {};
    for (const { name, variable, bits } of this.sets) {
      const [members, optional] = [outcome[name], outcome.maybe?.[name]];
      const compared = members && `${variable}, expected_${name}_${index}, ${bits}`;
      terms[name] = [compared && (optional ? `same_but(${compared}, ${this.set(optional)})` : `same(${compared})`)];
    }
    return terms;
  }
}
