/** The C for the arguments that all calls have: the timeout and the mask. Each family adds its own. */
import { copyOf } from '../c/memory.js';
import type { Answer, CallSite, TimeoutInC } from '../c/scene.js';
import { cInteger, fillSignals } from '../c/text.js';
import { entryOf } from '../calls/entries.js';
import type { EntryDescriptor } from '../calls/entry.js';
import { allSteps } from '../cases/model.js';
import { isRepeated } from '../cases/rules.js';
import { type Member, MS, parseNumber, SECOND } from '../language/values.js';
import { hasTimeout, reusesMemory, timeoutFields, type Wait } from '../language/wait.js';
import { descriptorOf } from '../steps/index.js';
import type { Writer } from './scene.js';
import { StepSite } from './site.js';

export const ARGUMENT_HELPERS = {
  MAX_OF: '#define MAX_OF(field) ((long long)(~0ULL >> (65 - 8 * sizeof(field))))',
  WORDS_FOR: '#define WORDS_FOR(bits) (int)(((bits) + 8 * sizeof(long) - 1) / (8 * sizeof(long)))',
  kernel_long: `#ifdef __x86_64__ /* x32 too */
typedef long long kernel_long;
#else
typedef long kernel_long;
#endif`,
  kernel_timeval: `#if defined(__sparc__) && defined(__arch64__)
struct kernel_timeval { long tv_sec; int tv_usec; };
#else
struct kernel_timeval { kernel_long tv_sec, tv_usec; };
#endif`,
  kernel_timespec: 'struct kernel_timespec { kernel_long tv_sec, tv_nsec; };',
  kernel_timespec64: 'struct kernel_timespec64 { long long tv_sec, tv_nsec; };',
  raw_select: `#if defined(__i386__) || defined(__m68k__) || defined(__arm__) /* The arguments lie in memory. */
#define raw_select(n, ...) syscall(SYS_select, (void *[]){(void *)(n), __VA_ARGS__})
#else
#define raw_select(n, ...) syscall(SYS_select, n, __VA_ARGS__)
#endif`,
  table_size: `static int table_size(void) {
  FILE *status = fopen("/proc/self/status", "r");
  char line[256];
  int size = -1;
  while (status && fgets(line, sizeof line, status))
    sscanf(line, "FDSize: %d", &size);
  premise("/proc/self/status shows FDSize", size >= 0);
  fclose(status);
  return size;
}`,
};

/** One field of a timeout. */
interface Field {
  literal: string;
  value: bigint;
}

/** A variable that is to be passed by its address. */
interface Variable {
  name: string;
  type: string;
  isArray?: boolean;
  /** How much of it the call may use, if not all. */
  size?: string;
}

/** An argument in memory, as pointers. */
export interface Placed {
  argument: string;
  /** Where the program can read it after the call. Of one that straddles a page's end, only the first half is there. */
  after?: string;
  /** If the call has a copy, the variable still holds what it was given. */
  given?: string;
}

export abstract class Call extends StepSite implements CallSite {
  readonly declarations: string[] = [];
  /** Statements that free what the call had. Later calls then get the same addresses, as they do in the probe. */
  readonly releases: string[] = [];
  /** A variable that holds an errno if the set-up was refused, which is then the call's result. */
  refusal: string | undefined;
  readonly timeout: TimeoutInC;
  readonly inRounds: boolean;
  helper: CallSite['helper'];
  protected readonly entry: EntryDescriptor;
  private readonly timeoutAndMask: string[] = [];
  /** Whether a `meanwhile` step can give a descriptor another number. */
  protected readonly mayMove: boolean;

  constructor(
    override readonly step: Wait,
    scene: Writer,
  ) {
    super(step, scene, true);
    this.entry = entryOf(scene.entry);
    this.inRounds = isRepeated(step, scene.steps);
    this.mayMove = allSteps(step.body ?? []).some((each) => descriptorOf(each).places);
    this.timeout = this.entry.timeout === 'milliseconds' ? this.inMilliseconds() : this.inStructure();
    if (this.entry.takesMask) this.timeoutAndMask.push(...this.mask());
  }

  abstract readonly answer: Answer;
  /** The expression that makes the call. */
  abstract get call(): string;

  /** The number that a member had when the call began. */
  number(member: Member): string {
    const [now, { base }] = [this.scene.number(member), parseNumber(member)];
    if (!this.mayMove || base === undefined || base === 'FD_SETSIZE') return now;
    const fd = this.scene.fd(base);
    const name = this.read({ name: `${fd}_before`, before: [`int ${fd}_before = ${fd};`] });
    return now.replace(fd, name);
  }

  protected premise(what: string, condition: string): void {
    this.declarations.push(`premise("${what}", ${condition});`);
  }

  /** A literal that not every ABI has room for. */
  protected mustFit(what: string, literal: string, held: string): void {
    if (/^-?\d+LL$|^LLONG_MIN$/.test(literal)) this.premise(`${what} fits`, `${held} == ${literal}`);
  }

  /** The call gets a copy of the variable if the case wants it somewhere else, or if the bytes around it are checked. */
  protected place({ name, type, isArray, size = `sizeof ${name}` }: Variable, placement: string | undefined): Placed {
    const [address, copy, kept] = [isArray ? name : `&${name}`, `${name}_copy`, `kept_${name}`];
    const isKept = reusesMemory(this.scene.steps) && /^(read|write|except)fds$|^timeout$/.test(name);
    this.intact.push(`intact(${copy}, ${placement ? 0 : size})`);
    if (!placement && !isKept && !this.scene.focus.includes(this.step, 'memory'))
      return { argument: address, after: address };
    if (isKept) this.scene.add('declarations', `static void *${kept};`);
    if (placement === 'reused')
      this.declarations.push(`${type} *${copy} = ${kept};`, `memcpy(${address}, ${copy}, ${size});`);
    else this.declarations.push(`${type} *${copy} = ${isKept ? `${kept} = ` : ''}${copyOf(address, size, placement)};`);
    if (!placement && !isKept) this.releases.unshift(`free_fenced(${copy});`);
    if (placement !== 'unaligned')
      return { argument: copy, after: placement === 'unmapped' ? undefined : copy, given: address };
    const aligned = `${name}_after`;
    this.read({ name: aligned, after: [`${type} *${aligned} = ${copyOf(copy, size, undefined)};`] });
    return { argument: copy, after: aligned, given: address };
  }

  private inMilliseconds(): TimeoutInC {
    const { timeout } = this.step.args;
    const isDuration = hasTimeout(this.step.args) && typeof timeout !== 'object';
    const { ms = -1 } = timeoutFields(this.step.args);
    const length = isDuration ? Math.ceil(Number(this.scene.timeout(this.step, timeout ?? 0)) / MS) : ms;
    this.timeoutAndMask.push(cInteger(length));
    return length < 0 ? { isAbsent: true } : { asked: length > 1e9 ? length.toExponential() : String(length) };
  }

  /** The fields as they are given. The widest type stands for `max` and `min`, since any is as valid as another. */
  private givenFields(fraction: string, unit: bigint): [seconds: Field, fraction: Field] {
    const { timeout } = this.step.args;
    const field = (value: string | number | bigint = 0, sized: string): Field => {
      if (value === 'max') return { literal: `MAX_OF(${sized})`, value: 2n ** 63n - 1n };
      if (value === 'min') return { literal: `-MAX_OF(${sized}) - 1`, value: -(2n ** 63n) };
      return { literal: cInteger(value), value: BigInt(value) };
    };
    if (timeout && typeof timeout === 'object') {
      // A 32-bit process's fraction is a long, even in the 64-bit structure.
      const sized = this.entry.time64 ? 'long' : `timeout.${fraction}`;
      return [field(timeout.sec, 'timeout.tv_sec'), field(timeout.usec ?? timeout.nsec ?? timeout.fraction, sized)];
    }
    const length = (this.scene.timeout(this.step, timeout ?? 0) + unit - 1n) / unit;
    const perSecond = BigInt(SECOND) / unit;
    return [field(length / perSecond, ''), field(length % perSecond, '')];
  }

  private inStructure(): TimeoutInC {
    const { args } = this.step;
    if (!hasTimeout(args)) {
      this.timeoutAndMask.push('NULL');
      return { isAbsent: true };
    }
    const { systemCall, timeout: kind, time64 } = this.entry;
    const [field, unit] = kind === 'timeval' ? ['tv_usec', 1000n] : ['tv_nsec', 1n];
    const [seconds, fraction] = this.givenFields(field, unit);
    // The kernel's structures need not match the libc's.
    const type = `struct ${systemCall ? 'kernel_' : ''}${kind}${time64 ? '64' : ''}`;
    this.declarations.push(`${type} timeout = {.tv_sec = ${seconds.literal}, .${field} = ${fraction.literal}};`);
    this.mustFit('tv_sec', seconds.literal, 'timeout.tv_sec');
    this.mustFit(field, fraction.literal, `(long)timeout.${field}`);
    const placement = args.memory?.timeout;
    const { argument, after, given } = this.place({ name: 'timeout', type }, placement);
    const fieldsAt = (pointer: string): Record<'seconds' | 'fraction', string> => {
      const of = pointer.startsWith('&') ? `${pointer.slice(1)}.` : `${pointer}->`;
      return { seconds: `${of}tv_sec`, fraction: of + field };
    };
    if (args.garbage === 'padding') this.declarations.push(`${fieldsAt(argument).fraction} |= 0x5A5A5A5ALL << 32;`);
    this.timeoutAndMask.push(argument);
    if (!after || placement === 'straddling') return {};
    const [length, perMillisecond] = [seconds.value * BigInt(SECOND) + fraction.value * unit, MS / Number(unit)];
    const isNormal = seconds.value >= 0n && fraction.value >= 0n && fraction.value * unit < SECOND;
    // Linux carries excess microseconds into the seconds, but refuses excess nanoseconds.
    const isValid = isNormal || (unit > 1n && length >= 0n);
    const asked =
      placement === 'reused' ? `timeout.tv_sec * 1e3 + timeout.${field} / ${perMillisecond}.0` : Number(length) / MS;
    const literals = { seconds: `(long long)(${seconds.literal})`, fraction: `(${fraction.literal})` };
    const isPlain = /^\d+ \d+$/.test(`${seconds.literal} ${fraction.literal}`);
    const before = given
      ? fieldsAt(given)
      : isPlain
        ? { seconds: seconds.literal, fraction: fraction.literal }
        : literals;
    return {
      asked: !isValid ? undefined : typeof asked === 'number' && asked > 1e9 ? asked.toExponential() : String(asked),
      fields: { given: before, after: fieldsAt(after), perMillisecond, isNormal },
    };
  }

  private mask(): string[] {
    const { mask, memory, garbage, sleepers, 'sigset-size': given } = this.step.args;
    const { systemCall, family } = this.entry;
    const size = systemCall ? '_NSIG / 8L' : 'sizeof mask';
    let pointer = 'NULL';
    if (mask) {
      // The calls of one thread have their masks at one address, as in the probe.
      if (sleepers || this.scene.isNested(this.step)) this.declarations.push('sigset_t mask;');
      else this.scene.add('declarations', 'static sigset_t mask;');
      this.declarations.push(
        ...(garbage === 'reserved-signals' ? ['memset(&mask, 0xFF, sizeof mask);'] : fillSignals('mask', mask)),
      );
      const { argument, after } = this.place({ name: 'mask', type: 'sigset_t', size }, memory?.mask);
      if (after && memory?.mask !== 'straddling') this.intact.push(`memcmp(${after}, &mask, ${size}) == 0`);
      pointer = argument;
    }
    if (!systemCall) return [pointer];
    const bytes = given === undefined ? size : `${given}L`;
    if (family !== 'select') return [pointer, bytes];
    if (!mask && given === undefined) return ['NULL'];
    this.declarations.push(`kernel_long mask_and_size[2] = {(unsigned long)${pointer}, ${bytes}};`);
    return [
      this.place({ name: 'mask_and_size', type: 'kernel_long', isArray: true }, memory?.['mask-argument']).argument,
    ];
  }

  protected invocation(own: readonly string[]): string {
    const { systemCall } = this.entry;
    const all = [...own, ...this.timeoutAndMask].join(', ');
    if (systemCall === 'select') return `raw_select(${all})`;
    return systemCall ? `syscall(SYS_${systemCall}, ${all})` : `${this.scene.entry}(${all})`;
  }
}
