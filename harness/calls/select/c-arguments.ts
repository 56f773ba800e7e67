/** The C that builds the arguments of one call. */
import { type Member, parseNumber, parseRange, SECOND } from '../../cases/values.js';
import { type SetName, SETS } from '../../cases/vocabulary.js';
import { cInteger } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import { unique } from '../../support/collections.js';
import { entryOf } from '../entries.js';
import type { EntryDescriptor } from '../entry.js';
import { hasTimeout, reusesMemory, type Wait, type WaitArguments } from './arguments.js';

type Placement = NonNullable<WaitArguments['memory']>[SetName];

/** A set that the program can look at after the call. */
export interface VisibleSet {
  name: SetName;
  variable: string;
  /** A copy of it from before the call. */
  asked: string;
  bits: string;
}

function isWide(literal: string): boolean {
  return /^-?\d+LL$|^LLONG_MIN$/.test(literal);
}

export class CallArguments {
  readonly declarations: string[] = [];
  /** Conditions that hold if nothing was written around the arguments, or to the mask. */
  readonly undamaged: string[] = [];
  /** Statements that free the copies. Later calls then get the same addresses, as they do in the probe. */
  readonly releases: string[] = [];
  readonly sets: VisibleSet[] = [];
  readonly nfds: string;
  readonly fraction: 'tv_usec' | 'tv_nsec';
  /** Whether `given` and `*timeout` can both be read. */
  readonly seesTimeout: boolean;
  private readonly entry: EntryDescriptor;
  private readonly args: WaitArguments;

  constructor(
    private readonly step: Wait,
    private readonly scene: Scene,
  ) {
    const { nfds, size, memory } = (this.args = step.args);
    this.entry = entryOf(scene.entry);
    this.fraction = this.entry.timeout === 'timeval' ? 'tv_usec' : 'tv_nsec';
    this.nfds = nfds === undefined ? this.aboveHighest() : scene.number(nfds);
    if (isWide(this.nfds))
      this.premise('nfds fits', `(${this.entry.systemCall ? 'long' : 'int'})${this.nfds} == ${this.nfds}`);
    if (size !== undefined) this.premise('an fd_set is an array of bits', 'sizeof(fd_set) == BYTES_FOR(FD_SETSIZE)');
    for (const set of SETS) this.declareSet(set);
    this.seesTimeout = hasTimeout(step.args) && memory?.timeout !== 'unmapped' && memory?.timeout !== 'straddling';
    if (hasTimeout(step.args)) this.declareTimeout();
    this.declareMask();
  }

  private premise(what: string, condition: string): void {
    this.declarations.push(`premise("${what}", ${condition});`);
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

  set(members: readonly Member[]): string {
    const ends = members.map((member) => (parseRange(member) ?? [member, member]).map((end) => this.scene.number(end)));
    // A number, or a descriptor that was moved to one, can lie past a small FD_SETSIZE.
    const surelyFits = !this.scene.placesDescriptors && members.every((member) => parseNumber(member).offset === '');
    if (this.args.size === undefined && surelyFits) return `SET(${ends.map(([first]) => first).join(', ') || '-1'})`;
    return `set_of(${this.args.size ?? 'FD_SETSIZE'}, (int[]){${[...ends.flat(), -1].join(', ')}})`;
  }

  /** A copy of `original` where the case wants it. */
  private placed(variable: string, original: string, size: string, placement: Placement): string {
    this.undamaged.push(`intact(${variable}, ${placement ? 0 : size})`);
    if (placement === 'reused') return `kept_${variable}`;
    if (!placement && !reusesMemory(this.scene.steps)) this.releases.unshift(`unfence(${variable});`);
    if (!placement) return `fenced(${original}, ${size})`;
    if (placement === 'unaligned') return `unaligned_copy(${original}, ${size})`;
    if (placement === 'across-pages' || placement === 'shared' || placement === 'in-file') {
      const sharing = placement === 'across-pages' ? 'MAP_PRIVATE' : 'MAP_SHARED';
      return `across_pages(${original}, ${size}, ${sharing}${placement === 'in-file' ? '' : ' | MAP_ANONYMOUS'})`;
    }
    const overhang = placement === 'unmapped' ? size : placement === 'straddling' ? `${size} / 2` : '0';
    return `at_page_end(${original}, ${size}, ${overhang}, ${placement === 'read-only' ? 'PROT_READ' : 'PROT_READ | PROT_WRITE'})`;
  }

  private keep(type: string, variable: string): void {
    if (!reusesMemory(this.scene.steps)) return;
    this.scene.declare(`static ${type} *kept_${variable};`);
    this.declarations.push(`kept_${variable} = ${variable};`);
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
      this.keep('fd_set', variable);
      const bits = size === undefined ? 'FD_SETSIZE' : `8 * ${bytes}`;
      // The macros read whole words, so half a set can be looked at only if it is made of them.
      if (placement === 'straddling' && (size ?? 0) % 128 === 0)
        this.sets.push({ name, variable, asked, bits: `${bits} / 2` });
      else if (placement !== 'straddling' && placement !== 'unmapped') this.sets.push({ name, variable, asked, bits });
    }
  }

  private timeoutFields(): [seconds: string, fraction: string] {
    const { timeout } = this.args;
    if (timeout && typeof timeout === 'object') {
      const field = (value: string | number = 0, sized: string): string =>
        value === 'max' ? `MAX_OF(${sized})` : value === 'min' ? `-MAX_OF(${sized}) - 1` : cInteger(value);
      // A 32-bit process's fraction is a long, even in the 64-bit structure.
      const fraction = this.entry.time64 ? 'long' : `given.${this.fraction}`;
      return [field(timeout.sec, 'given.tv_sec'), field(timeout.usec ?? timeout.nsec ?? timeout.fraction, fraction)];
    }
    const unit = this.fraction === 'tv_usec' ? 1000n : 1n;
    const length = (this.scene.timeout(this.step, timeout ?? 0) + unit - 1n) / unit;
    const perSecond = BigInt(SECOND) / unit;
    return [cInteger(length / perSecond), String(length % perSecond)];
  }

  private declareTimeout(): void {
    const { systemCall, timeout, time64 } = this.entry;
    // The kernel's structures need not match the libc's.
    const type = `struct ${systemCall ? 'kernel_' : ''}${timeout}${time64 ? '64' : ''}`;
    const placement = this.args.memory?.timeout;
    const [seconds, fraction] = this.timeoutFields();
    const given = placement === 'reused' ? '*kept_timeout' : `{.tv_sec = ${seconds}, .${this.fraction} = ${fraction}}`;
    this.declarations.push(
      `${type} given = ${given}, *timeout = ${this.placed('timeout', '&given', 'sizeof given', placement)};`,
    );
    if (isWide(seconds)) this.premise('the seconds fit', `given.tv_sec == ${seconds}`);
    if (isWide(fraction)) this.premise('the fraction fits', `(long)given.${this.fraction} == ${fraction}`);
    if (this.args.garbage === 'padding') this.declarations.push('timeout->tv_nsec |= 0x5A5A5A5ALL << 32;');
    this.keep(type, 'timeout');
  }

  private declareMask(): void {
    const { mask, memory, 'sigset-size': size } = this.args;
    if (mask) {
      const bytes = this.entry.systemCall ? 'KERNEL_SIGSET_BYTES' : 'sizeof(sigset_t)';
      const copy = this.placed('mask', 'mask_asked', bytes, memory?.mask);
      this.declarations.push(`sigset_t *mask_asked = ${this.scene.signalSet(mask)}, *mask = ${copy};`);
      if (this.args.garbage === 'reserved-signals')
        this.declarations.push(`memcpy(mask, memset(mask_asked, 0xFF, ${bytes}), ${bytes});`);
      if (memory?.mask !== 'unmapped' && memory?.mask !== 'straddling')
        this.undamaged.push(`memcmp(mask, mask_asked, ${bytes}) == 0`);
    }
    if (!this.entry.systemCall || (!mask && size === undefined)) return;
    this.declarations.push(
      `kernel_long pair[2] = {${mask ? '(unsigned long)mask' : 0}, ${size ?? 'KERNEL_SIGSET_BYTES'}};`,
      `void *mask_and_size = ${this.placed('mask_and_size', 'pair', 'sizeof pair', memory?.['mask-argument'])};`,
    );
  }

  get call(): string {
    const { args, nfds } = this;
    const { systemCall, takesMask } = this.entry;
    const pointers = [
      ...SETS.map((set) => (args[set] || args.memory?.[set] ? `${set}fds` : 'NULL')),
      hasTimeout(args) ? 'timeout' : 'NULL',
    ];
    const masks = Boolean(args.mask) || args['sigset-size'] !== undefined;
    if (takesMask) pointers.push(masks ? (systemCall ? 'mask_and_size' : 'mask') : 'NULL');
    if (!systemCall) return `${this.scene.entry}(${[nfds, ...pointers].join(', ')})`;
    if (systemCall === 'select') return `raw_select(${[nfds, ...pointers].join(', ')})`;
    return `syscall(${[`SYS_${systemCall}`, `(long)(${nfds})`, ...pointers].join(', ')})`;
  }
}
