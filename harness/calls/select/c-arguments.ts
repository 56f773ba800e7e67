/** The C that builds the arguments of one call. */
import { type Member, parseRange, SECOND } from '../../cases/values.js';
import { type SetName, SETS } from '../../cases/vocabulary.js';
import { cInteger } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import { entryOf, inGroup } from '../entries.js';
import type { Wait } from './arguments.js';

type Placement = NonNullable<Wait['args']['memory']>[SetName];

export const SET_VARIABLES = { read: 'readfds', write: 'writefds', except: 'exceptfds' };

export class CallArguments {
  readonly declarations: string[] = [];
  readonly nfds: string;
  /** The number of bits in each set. */
  readonly bits: string;
  /** The sets that the program can look at afterwards. */
  readonly visible: SetName[];
  readonly fractionField: string;
  /** The timeout as it was given, in seconds, where it can be read and is valid. */
  readonly given: string | undefined;
  readonly hasTimeout: boolean;

  constructor(
    private readonly step: Wait,
    private readonly scene: Scene,
    /** Whether a later step reuses the arguments, which must then outlive this one. */
    private readonly kept: boolean,
  ) {
    const { args } = step;
    this.bits = String(args.size ?? 'FD_SETSIZE');
    this.visible = SETS.filter((set) => args[set] && isReadable(args.memory?.[set]));
    this.fractionField = inGroup('timeval', scene.entry) ? 'tv_usec' : 'tv_nsec';
    this.nfds = args.nfds === undefined ? this.aboveHighest() : scene.number(args.nfds);
    this.hasTimeout = args.timeout !== undefined && args.timeout !== null && args.timeout !== 'none';
    for (const set of SETS) this.declareSet(set);
    if (this.hasTimeout) this.declareTimeout();
    this.given = this.hasTimeout && isReadable(args.memory?.timeout) ? this.inSeconds('given.') : undefined;
    this.declareMask();
  }

  inSeconds(prefix: string): string {
    return `${prefix}tv_sec + ${prefix}${this.fractionField} / ${this.fractionField === 'tv_usec' ? '1e6' : '1e9'}`;
  }

  private aboveHighest(): string {
    const tops = [
      ...new Set(
        SETS.flatMap((set) => this.step.args[set] ?? []).map((member) =>
          this.scene.number(parseRange(member)?.[1] ?? member),
        ),
      ),
    ];
    if (tops.length < 2) return tops[0] ? `${tops[0]} + 1` : '0';
    this.declarations.push(
      'int nfds = 0;',
      `for (int i = 0, fds[] = {${tops.join(', ')}}; i < ${tops.length}; i++) nfds = fds[i] < nfds ? nfds : fds[i] + 1;`,
    );
    return 'nfds';
  }

  private get bytes(): string {
    const { size } = this.step.args;
    return size === undefined ? 'sizeof(fd_set)' : String(Math.ceil(size / 64) * 8);
  }

  set(members: readonly Member[]): string {
    const ends = members.map((member) => (parseRange(member) ?? [member, member]).map((end) => this.scene.number(end)));
    if (this.step.args.size === undefined && !members.some(parseRange))
      return `SET(${ends.map(([first]) => first).join(', ') || '-1'})`;
    return `set_of(${this.bytes}, (int[]){${[...ends.flat(), -1].join(', ')}})`;
  }

  /** Only a set that `set_of` made, and that stayed where it was made, has its canary. */
  canary(set: SetName): string | undefined {
    const { size, memory } = this.step.args;
    return size === undefined || memory?.[set] ? undefined : `((char *)${SET_VARIABLES[set]})[${this.bytes}] == 'C'`;
  }

  private placed(pointer: string, size: string, placement: Placement): string {
    if (!placement || placement === 'reused') return pointer;
    const overhang = placement === 'unmapped' ? size : placement === 'straddling' ? `${size} / 2` : '0';
    return `at_page_end(${pointer}, ${size}, ${overhang}, ${placement === 'read-only' ? 'PROT_READ' : 'PROT_READ | PROT_WRITE'})`;
  }

  private keep(type: string, variable: string, value: string, placement: Placement): void {
    const shared = `static ${type} *kept_${variable};`;
    if (this.kept) this.scene.declare(shared);
    const source = placement === 'reused' ? `kept_${variable}` : this.kept ? `kept_${variable} = ${value}` : value;
    this.declarations.push(`${type} *${variable} = ${source};`);
  }

  private declareSet(set: SetName): void {
    const [members, placement] = [this.step.args[set], this.step.args.memory?.[set]];
    if (placement === 'as-read' || placement === 'as-write')
      this.declarations.push(`fd_set *${SET_VARIABLES[set]} = ${placement.slice('as-'.length)}fds;`);
    else if (members)
      this.keep('fd_set', SET_VARIABLES[set], this.placed(this.set(members), this.bytes, placement), placement);
  }

  private timeoutFields(): string {
    const { timeout } = this.step.args;
    if (timeout && typeof timeout === 'object') {
      const field = (value: string | number = 0, name: string): string =>
        value === 'max' ? `MAX_OF(given.${name})` : value === 'min' ? `-MAX_OF(given.${name}) - 1` : cInteger(value);
      return `{${field(timeout.sec, 'tv_sec')}, ${field(timeout.usec ?? timeout.nsec ?? timeout.fraction, this.fractionField)}}`;
    }
    const unit = this.fractionField === 'tv_usec' ? 1000n : 1n;
    const length = (this.scene.timeout(this.step, timeout ?? 0) + unit - 1n) / unit;
    const perSecond = BigInt(SECOND) / unit;
    return `{${cInteger(length / perSecond)}, ${length % perSecond}}`;
  }

  private declareTimeout(): void {
    const placement = this.step.args.memory?.timeout;
    const type = timeoutType(this.scene);
    const copy = this.kept ? 'memcpy(malloc(sizeof given), &given, sizeof given)' : '&copy';
    if (placement === 'reused') this.declarations.push(`${type} given = *kept_timeout;`);
    else this.declarations.push(`${type} given = ${this.timeoutFields()}${this.kept ? '' : ', copy = given'};`);
    this.keep(type, 'timeout', this.placed(copy, 'sizeof given', placement), placement);
  }

  private declareMask(): void {
    const { mask, memory, 'sigset-size': size } = this.step.args;
    const isRaw = inGroup('raw', this.scene.entry);
    if (mask)
      this.declarations.push(
        `sigset_t *mask = ${this.placed(this.scene.signalSet(mask), isRaw ? '8' : 'sizeof(sigset_t)', memory?.mask)};`,
      );
    if (!isRaw || (!mask && size === undefined)) return;
    this.declarations.push(`struct { sigset_t *set; size_t size; } pair = {${mask ? 'mask' : 'NULL'}, ${size ?? 8}};`);
    this.declarations.push(`void *last = ${this.placed('&pair', 'sizeof pair', memory?.['mask-argument'])};`);
  }

  get call(): string {
    const { args } = this.step;
    const { entry } = this.scene;
    const pointers = [
      ...SETS.map((set) => (args[set] || args.memory?.[set] ? SET_VARIABLES[set] : 'NULL')),
      this.hasTimeout ? 'timeout' : 'NULL',
    ];
    if (inGroup('libc', entry) && entryOf(entry).takesMask) pointers.push(args.mask ? 'mask' : 'NULL');
    else if (inGroup('raw-timespec', entry))
      pointers.push(args.mask || args['sigset-size'] !== undefined ? 'last' : 'NULL');
    if (inGroup('libc', entry)) return `${entry}(${[this.nfds, ...pointers].join(', ')})`;
    if (entryOf(entry).systemCall === 'select') return `raw_select(${[this.nfds, ...pointers].join(', ')})`;
    return `syscall(${[`SYS_${entryOf(entry).systemCall}`, `(long)(${this.nfds})`, ...pointers].join(', ')})`;
  }
}

function isReadable(placement: Placement): boolean {
  return placement !== 'unmapped' && placement !== 'straddling';
}

/** The kernel's structures need not match the libc's. */
function timeoutType(scene: Scene): string {
  const { entry } = scene;
  if (inGroup('libc', entry)) return `struct ${entryOf(entry).timeout}`;
  const definition = `struct kernel_time { ${entryOf(entry).time64 ? 'long long' : 'long'} tv_sec, ${inGroup('timeval', entry) ? 'tv_usec' : 'tv_nsec'}; };`;
  scene.declare(definition);
  return 'struct kernel_time';
}
