/** The C that builds the arguments of one call. */
import type { Outcome } from '../../cases/model.js';
import { MS, SECOND } from '../../cases/values.js';
import type { SetName } from '../../cases/vocabulary.js';
import { cInteger } from '../../repro/c-text.js';
import type { Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { entryOf } from '../entries.js';
import type { EntryDescriptor } from '../entry.js';
import { hasTimeout, reusesMemory, type Wait, type WaitArguments } from './arguments.js';

type Placement = NonNullable<WaitArguments['memory']>[SetName];

export function isWide(literal: string): boolean {
  return /^-?\d+LL$|^LLONG_MIN$/.test(literal);
}

export function inMilliseconds(step: Wait, scene: Scene): number {
  const { timeout = 'none' } = step.args;
  if (timeout === null || timeout === 'none') return -1;
  if (typeof timeout === 'object') return timeout.ms ?? -1;
  return Math.ceil(Number(scene.timeout(step, timeout)) / MS);
}

/** The initial values of the structure `variable`. */
export function fieldsOfTimeout(step: Wait, scene: Scene, variable: string): [seconds: string, fraction: string] {
  const { timeout } = step.args;
  const entry = entryOf(scene.entry);
  if (timeout && typeof timeout === 'object') {
    const field = (value: string | number = 0, sized: string): string =>
      value === 'max' ? `MAX_OF(${sized})` : value === 'min' ? `-MAX_OF(${sized}) - 1` : cInteger(value);
    // A 32-bit process's fraction is a long, even in the 64-bit structure.
    const fraction = entry.time64 ? 'long' : `${variable}.${entry.timeout === 'timeval' ? 'tv_usec' : 'tv_nsec'}`;
    return [
      field(timeout.sec, `${variable}.tv_sec`),
      field(timeout.usec ?? timeout.nsec ?? timeout.fraction, fraction),
    ];
  }
  const unit = entry.timeout === 'timeval' ? 1000n : 1n;
  const length = (scene.timeout(step, timeout ?? 0) + unit - 1n) / unit;
  const perSecond = BigInt(SECOND) / unit;
  return [cInteger(length / perSecond), String(length % perSecond)];
}

/** What the checks on every call ask of a family. */
export type AnswerRules = Record<'count' | 'subset' | 'sets-on-error', string | false>;

/** The timeout and the mask. Each family adds its own arguments, and says how its answer is looked at. */
export abstract class CallArguments {
  readonly declarations: string[] = [];
  /** Conditions that hold if nothing was written around the arguments, or to the mask. */
  readonly undamaged: string[] = [];
  /** Statements that free the copies. Later calls then get the same addresses, as they do in the probe. */
  readonly releases: string[] = [];
  /** Statements that gather the answer, once the call has returned. */
  readonly afterwards: string[] = [];
  readonly fraction: 'tv_usec' | 'tv_nsec';
  /** Whether `given` and `*timeout` can both be read. */
  readonly seesTimeout: boolean;
  /** The timeout of an entry that takes an int. */
  readonly milliseconds: number | undefined;
  protected readonly entry: EntryDescriptor;
  protected readonly args: WaitArguments;

  constructor(
    protected readonly step: Wait,
    protected readonly scene: Scene,
  ) {
    const { memory } = (this.args = step.args);
    this.entry = entryOf(scene.entry);
    this.fraction = this.entry.timeout === 'timeval' ? 'tv_usec' : 'tv_nsec';
    if (this.entry.timeout === 'milliseconds') this.milliseconds = inMilliseconds(step, scene);
    const hasStructure = hasTimeout(step.args) && this.milliseconds === undefined;
    this.seesTimeout = hasStructure && memory?.timeout !== 'unmapped' && memory?.timeout !== 'straddling';
    if (hasStructure) this.declareTimeout();
    this.declareMask();
  }

  abstract get call(): string;
  abstract get rules(): AnswerRules;
  /** Statements that print the answer. */
  abstract get shown(): string[];
  /** What an outcome's conditions need. It is made before the call, since a `meanwhile` step can move a descriptor. */
  abstract expected(outcome: Outcome, index: number): string[];
  abstract conditions(outcome: Outcome, index: number): Terms;

  /** The variable that an outcome's `returns` speaks of. */
  get counted(): string {
    return 'n';
  }

  /** Whether the call has a timeout whose length the program knows. */
  get isTimed(): boolean {
    return this.seesTimeout || (this.milliseconds ?? -1) >= 0;
  }

  protected premise(what: string, condition: string): void {
    this.declarations.push(`premise("${what}", ${condition});`);
  }

  /** A copy of `original` where the case wants it. */
  protected placed(variable: string, original: string, size: string, placement: Placement): string {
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

  protected keep(type: string, variable: string): void {
    if (!reusesMemory(this.scene.steps)) return;
    this.scene.declare(`static ${type} *kept_${variable};`);
    this.declarations.push(`kept_${variable} = ${variable};`);
  }

  private declareTimeout(): void {
    const { systemCall, timeout, time64 } = this.entry;
    // The kernel's structures need not match the libc's.
    const type = `struct ${systemCall ? 'kernel_' : ''}${timeout}${time64 ? '64' : ''}`;
    const placement = this.args.memory?.timeout;
    const [seconds, fraction] = fieldsOfTimeout(this.step, this.scene, 'given');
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
    if (!this.entry.systemCall || this.entry.family !== 'select' || (!mask && size === undefined)) return;
    this.declarations.push(
      `kernel_long pair[2] = {${mask ? '(unsigned long)mask' : 0}, ${size ?? 'KERNEL_SIGSET_BYTES'}};`,
      `void *mask_and_size = ${this.placed('mask_and_size', 'pair', 'sizeof pair', memory?.['mask-argument'])};`,
    );
  }

  /** The arguments that follow the family's own. */
  protected get timeoutAndMask(): string[] {
    const { args, milliseconds } = this;
    const { systemCall, takesMask, family } = this.entry;
    const timeout = milliseconds === undefined ? (hasTimeout(args) ? 'timeout' : 'NULL') : this.integer(milliseconds);
    const mask = args.mask ? 'mask' : 'NULL';
    if (!takesMask) return [timeout];
    if (!systemCall) return [timeout, mask];
    if (family !== 'select') return [timeout, mask, this.integer(args['sigset-size'] ?? 'KERNEL_SIGSET_BYTES')];
    return [timeout, args.mask || args['sigset-size'] !== undefined ? 'mask_and_size' : 'NULL'];
  }

  protected integer(value: string | number): string {
    return this.entry.systemCall ? `(long)(${value})` : String(value);
  }

  protected invocation(own: readonly string[]): string {
    const { systemCall } = this.entry;
    const all = [...own, ...this.timeoutAndMask].join(', ');
    return systemCall ? `syscall(SYS_${systemCall}, ${all})` : `${this.scene.entry}(${all})`;
  }
}
