/** The arguments of a call in a short program: plain variables, as a person would declare them. */
import type { Outcome } from '../../cases/model.js';
import { MS } from '../../cases/values.js';
import type { Invariant } from '../../cases/vocabulary.js';
import type { Aspect, Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { NotShort, type Shown } from '../../repro/short-text.js';
import { entryOf } from '../entries.js';
import type { EntryDescriptor } from '../entry.js';
import { hasTimeout, type Wait, type WaitArguments } from './arguments.js';
import { fieldsOfTimeout, inMilliseconds, isWide } from './c-arguments.js';

const LARGEST_PAGE = 65536;

export const SHORT_HELPERS = {
  guarded: `/* A copy that ends \`overhang\` bytes into an inaccessible page. */
static void *guarded(const void *data, size_t size, size_t overhang) {
  char *pages = mmap(NULL, 2 * ${LARGEST_PAGE}, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  void *copy = memcpy(pages + ${LARGEST_PAGE} + overhang - size, data, size);
  return must(mprotect(pages + ${LARGEST_PAGE}, ${LARGEST_PAGE}, PROT_NONE)), copy;
}`,
  read_only: `static void *read_only(const void *data, size_t size) {
  void *page = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  return must(mprotect(memcpy(page, data, size), size, PROT_READ)), page;
}`,
  give_up: 'static void give_up(int number) { printf("observed: no return by signal %d\\n", number), exit(1); }',
  old_timeval: `#ifdef __sparc__
struct old_timeval { long tv_sec; int tv_usec; };
#else
struct old_timeval { long tv_sec, tv_usec; };
#endif`,
};

/** An argument in memory, and whether the program can read all of it. */
export interface Placed {
  pointer: string;
  isVisible: boolean;
}

/** Statements that look at the answer. They are written only if a check or the report mentions `variable`. */
export type Derived = readonly [variable: string, ...statements: string[]];

export abstract class ShortArguments {
  readonly declarations: string[] = [];
  readonly derived: Derived[] = [];
  /** The timeout in milliseconds: Infinity for none, and undefined if it is invalid or beyond measure. */
  readonly asked: number | undefined;
  /** The fields of the timeout after the call, if they can be read, and what they were given as. */
  readonly timeout?: Record<'seconds' | 'fraction', { now: string; given: string }> & { perMillisecond: string };
  protected readonly intact: string[] = [];
  protected readonly entry: EntryDescriptor;
  protected readonly args: WaitArguments;
  private readonly timeoutAndMask: string[];

  constructor(
    protected readonly step: Wait,
    protected readonly scene: Scene,
  ) {
    const args = (this.args = step.args);
    const entry = (this.entry = entryOf(scene.entry));
    if (args.garbage) throw new NotShort();
    if (entry.timeout === 'milliseconds' || !hasTimeout(args)) {
      const length = inMilliseconds(step, scene);
      this.asked = length < 0 ? Infinity : length;
      this.timeoutAndMask = [entry.timeout === 'milliseconds' ? String(length) : 'NULL', ...this.mask()];
      return;
    }
    const [field, unit] = entry.timeout === 'timeval' ? ['tv_usec', 1000] : ['tv_nsec', 1];
    const [seconds, fraction] = fieldsOfTimeout(step, scene, 'timeout');
    const [whole, part] = [seconds, fraction].map((literal) => Number(literal.replace(/LL$/, ''))) as [number, number];
    const isNormal = whole >= 0 && whole < 2 ** 31 && part >= 0 && part * unit < 1e9;
    this.asked = isNormal ? whole * 1000 + (part * unit) / MS : undefined;
    this.declarations.push(`${this.timeoutType(field)} timeout = {.tv_sec = ${seconds}, .${field} = ${fraction}};`);
    if (isWide(seconds)) this.premise('the seconds fit', `timeout.tv_sec != ${seconds}`);
    if (isWide(fraction)) this.premise('the fraction fits', `(long)timeout.${field} != ${fraction}`);
    const { pointer, isVisible } = this.place('__typeof__(timeout)', 'timeout', args.memory?.timeout);
    const of = pointer === '&timeout' ? 'timeout.' : `${pointer}->`;
    if (isVisible)
      this.timeout = {
        seconds: { now: `${of}tv_sec`, given: seconds },
        fraction: { now: `${of}${field}`, given: fraction },
        perMillisecond: unit === 1 ? '1e6' : '1e3',
      };
    this.timeoutAndMask = [pointer, ...this.mask()];
  }

  /** Statements that leave the result in a new `int n`. */
  abstract call(): string[];
  abstract terms(outcome: Outcome): Terms;
  /** Those checks on every call that are the family's own. */
  abstract get rules(): Partial<Record<Invariant, string | false>>;
  /** What the report says of the answer, given the aspects that decide. */
  abstract shown(aspects: readonly Aspect[]): Shown[];

  /** The variable that an outcome's `returns` speaks of. */
  get counted(): string {
    return 'n';
  }

  /** The kernel's structures need not match the libc's. */
  private timeoutType(field: string): string {
    const { systemCall, timeout, time64 } = this.entry;
    if (!systemCall) return `struct ${timeout}`;
    if (systemCall === 'select') return 'struct { long tv_sec; suseconds_t tv_usec; }';
    return timeout === 'timeval' ? 'struct old_timeval' : `struct { long ${time64 ? 'long ' : ''}tv_sec, ${field}; }`;
  }

  protected premise(what: string, isBroken: string): void {
    this.declarations.push(`if (${isBroken}) return puts("set-up: this needs that ${what}"), 2;`);
  }

  /** `address` and `size` are those of the variable `name`, which is copied if the case wants it somewhere else. */
  protected place(
    type: string,
    name: string,
    placement: string | undefined,
    { address = `&${name}`, size = `sizeof ${name}` } = {},
  ): Placed {
    const isFenced = this.scene.focus.only?.includes('memory') && this.scene.isLast(this.step);
    if (!placement && !isFenced) return { pointer: address, isVisible: true };
    const copies: Record<string, string | undefined> = {
      fenced: `fenced(${address}, ${size})`,
      unmapped: `guarded(${address}, ${size}, ${size})`,
      straddling: `guarded(${address}, ${size}, ${size} / 2)`,
      'before-guard': `guarded(${address}, ${size}, 0)`,
      'read-only': `read_only(${address}, ${size})`,
    };
    const [pointer, copy] = [`${name}_copy`, copies[placement ?? 'fenced']];
    if (!copy || (isFenced && placement)) throw new NotShort();
    this.declarations.push(`${type} *${pointer} = ${copy};`);
    this.intact.push(`intact(${pointer}, ${size})`);
    return { pointer, isVisible: placement !== 'unmapped' && placement !== 'straddling' };
  }

  private mask(): string[] {
    const { mask, memory, 'sigset-size': given } = this.args;
    const { systemCall, takesMask, family } = this.entry;
    if (!takesMask) return [];
    const size = given === undefined ? '_NSIG / 8L' : `${given}L`;
    // Every call has its mask at one address, as in the probe.
    if (mask) this.scene.declare('static sigset_t mask;');
    if (mask) this.declarations.push(this.scene.fillSignals('mask', mask));
    const bytes = systemCall ? '_NSIG / 8' : 'sizeof mask';
    const pointer = mask ? this.place('sigset_t', 'mask', memory?.mask, { size: bytes }).pointer : 'NULL';
    if (mask) this.intact.push(`memcmp(${pointer}, &mask, ${bytes}) == 0`);
    if (!systemCall) return [pointer];
    if (family !== 'select') return [pointer, size];
    if (!mask && given === undefined) return ['NULL'];
    this.declarations.push(`struct { sigset_t *mask; size_t size; } last = {${pointer}, ${size}};`);
    return [this.place('void', 'last', memory?.['mask-argument']).pointer];
  }

  protected invocation(own: readonly string[]): string {
    const { systemCall } = this.entry;
    const all = [...own, ...this.timeoutAndMask].join(', ');
    return systemCall ? `syscall(SYS_${systemCall}, ${all})` : `${this.scene.entry}(${all})`;
  }
}
