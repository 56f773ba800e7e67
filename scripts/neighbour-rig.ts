/** Builds a probe whose outside functions can be broken, and runs cases on it. test/neighbours/strike.c breaks them. */
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { $ } from 'zx';
import { CALLS, type Case, type Result, run, type Step, TargetError } from '../harness/index.js';
import { packagePath } from '../harness/support/files.js';
import { probeSources } from '../harness/targets/sources.js';
import { inC, type Mode, type Neighbour, UNWRAPPED } from './neighbour-functions.js';

const FIRST_SYSTEM_CALL = 1000;
const NOTE_BYTES = 12;
const MOST_NOTES = 8_000_000;

/** Stands in for a compiler, so that hundreds of runs need no build. */
const COPY_PROBE = `while [ $# -gt 1 ] && [ "$1" != -o ]; do shift; done
[ "$1" = -o ] && cp "\${0%/*}/probe" "$2"
`;

export interface Order {
  mode: Mode | 'note';
  function?: number;
  /** Everywhere, if there is none. */
  site?: number;
  tag: number;
}

export interface Note {
  function: number;
  site: number;
  tag: number;
}

export interface Outcome {
  results: Result[];
  /** The sites that were reached, or struck. */
  notes: Note[];
}

function spell(order: Order): string {
  return [order.mode, order.function ?? 0, order.site ?? 0, order.tag].join('/');
}

/** The case with a first step that does nothing, and carries the order to its job. Its id ends in the tag. */
export function withOrder(subject: Case, order: Order): Case {
  const args = { for: 0 as const, strike: spell(order) };
  const carrier: Step = { op: 'pause', args, number: 0, line: subject.line };
  return { ...subject, id: `${subject.id}+${order.tag}`, steps: [carrier, ...subject.steps] };
}

export function tagOf(result: Result): number {
  return Number(result.case.slice(result.case.lastIndexOf('+') + 1));
}

function readNotes(path: string): Note[] {
  const bytes = readFileSync(path);
  const [count, room] = [bytes.readUInt32LE(0), bytes.readUInt32LE(4)];
  if (count > room) throw new Error(`${count} sites were noted, and there is room for ${room}`);
  return Array.from({ length: count }, (_, index) => {
    const field = (at: number): number => bytes.readUInt32LE((index + 1) * NOTE_BYTES + 4 * at);
    return { function: field(0), site: field(1), tag: field(2) };
  });
}

export class Rig {
  private runs = 0;

  private constructor(
    private readonly folder: string,
    /** The probe's undefined symbols. */
    readonly functions: readonly Neighbour[],
    /** Every system call of this machine. */
    readonly systemCalls: readonly Neighbour[],
  ) {}

  static async build(): Promise<Rig> {
    const folder = mkdtempSync(join(tmpdir(), 'selectcheck-neighbours-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    const inFolder = $({ cwd: folder, quiet: true });
    const sources = packagePath('test', 'neighbours');
    // Each call stays a call, with a frame, at an address that is the same in every run.
    const plain = ['-O0', '-fno-builtin', '-fno-omit-frame-pointer', '-U_FORTIFY_SOURCE', '-pthread'];
    await inFolder`gcc ${plain} -nostdlib -r ${probeSources()} -o probe.o`;
    await inFolder`gcc -pthread probe.o -o plain`;
    const names = (await inFolder`nm -u plain`).stdout.match(/(?<=^\s*U )\w+/gm) ?? [];
    const functions = names.filter((name) => !UNWRAPPED.includes(name)).map((name, at) => ({ name, number: at + 1 }));
    const wrappers = functions.map((each) => `WRAP(${each.name}, ${inC(each)})\n`);
    writeFileSync(join(folder, 'wrappers.c'), `#include "strike.h"\n${wrappers.join('')}`);
    const strict = ['-O2', '-Wall', '-Wextra', '-Werror', `-I${sources}`];
    await inFolder`gcc ${strict} -shared -fPIC wrappers.c ${join(sources, 'strike.c')} -o strike.so`;
    const wrapped = [...functions.map(({ name }) => name), 'syscall'].map((name) => `-Wl,--wrap=${name}`);
    await inFolder`gcc -no-pie -pthread probe.o ${join(folder, 'strike.so')} ${wrapped} -o probe`;
    writeFileSync(join(folder, 'copy.sh'), COPY_PROBE);
    const macros = (await inFolder`gcc -dM -E -include sys/syscall.h -xc /dev/null`).stdout;
    const systemCalls = [...macros.matchAll(/^#define __NR_(\w+) (\d+)$/gm)].map(([, name, number]) => ({
      name: `SYS_${name}`,
      number: FIRST_SYSTEM_CALL + Number(number),
    }));
    return new Rig(folder, functions, systemCalls);
  }

  /** A probe that does not start has no results, which is no false alarm. */
  async run(cases: readonly Case[], everywhere?: Order, signal?: AbortSignal): Promise<Outcome> {
    const path = join(this.folder, `notes-${this.runs++}`);
    writeFileSync(path, '');
    truncateSync(path, Math.min(MOST_NOTES, 5000 * (cases.length + 10)) * NOTE_BYTES);
    const settings = [`STRIKE_NOTES=${path}`, `STRIKE=${everywhere ? spell(everywhere) : ''}`];
    const target = { name: 'struck', cc: ['sh', join(this.folder, 'copy.sh')], exec: ['env', ...settings] };
    const results = await run(cases, { targets: [target], calls: [...CALLS], thorough: true, signal }).then(
      ({ runs }) => runs.flatMap((each) => each.results),
      (error: unknown) => {
        if (error instanceof TargetError && everywhere) return [];
        throw error;
      },
    );
    const notes = readNotes(path);
    rmSync(path);
    return { results, notes };
  }
}
