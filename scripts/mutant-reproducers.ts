/**
 * Holds reproducers to the suite. Where a case catches a fault, its whole program and that of the failure's `next`
 * command must both exit 1 with the fault, and 0 without.
 */
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Case, findCase, InputError, reproducer } from '../harness/index.js';
import type { Catch } from './mutant-runs.js';

/** In milliseconds. Not every program has a watchdog of its own. */
const PATIENCE = 60_000;
/** Many programs try only once, and load can hide a fault in timing or look like one. */
const TRIES = 3;

function execute(command: string, args: string[], env = {}): Promise<{ status: unknown; output: string }> {
  return new Promise((resolve) =>
    execFile(command, args, { env: { ...process.env, ...env }, timeout: PATIENCE }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
    ),
  );
}

export class Reproducers {
  /** For each source, its program and what was wrong with that when there was no fault. Many faults share one. */
  private readonly prepared = new Map<string, { program: string; problem: Promise<string | undefined> }>();

  constructor(
    private readonly cases: Case[],
    private readonly library: string,
    private readonly folder: string,
  ) {}

  private async exits(wanted: number, program: string, fault: string, tries = TRIES): Promise<string | undefined> {
    const { status, output } = await execute(program, [], { LD_PRELOAD: this.library, SELECT_FAULT: fault });
    if (status === wanted) return undefined;
    if (tries > 1 && (status === 0 || status === 1)) return this.exits(wanted, program, fault, tries - 1);
    return `exits ${String(status)} with the fault "${fault}": ${output.trim().split('\n').at(-1)}`;
  }

  private async prepare(program: string, source: string): Promise<string | undefined> {
    await writeFile(`${program}.c`, source);
    const { status, output } = await execute('gcc', ['-O0', '-pipe', '-pthread', `${program}.c`, '-o', program]);
    return status === 0 ? this.exits(0, program, 'none') : `does not compile: ${output}`;
  }

  private async disagreementOf(source: string, fault: string): Promise<string | undefined> {
    const path = join(this.folder, `repro-${this.prepared.size}`);
    const prepared = this.prepared.get(source) ?? { program: path, problem: this.prepare(path, source) };
    this.prepared.set(source, prepared);
    return (await prepared.problem) ?? this.exits(1, prepared.program, fault);
  }

  /** How a reproducer disagrees with the suite, if one does. */
  async disagreement(fault: string, { id, entry, focus }: Catch): Promise<string | undefined> {
    const subject = findCase(this.cases, id);
    const flags = `with --step ${focus?.step} --only ${focus?.only.join(',')}`;
    try {
      // They mostly sleep, so side by side they take no longer than one.
      const sources = [reproducer(subject, { entry }), reproducer(subject, { entry, ...focus })];
      const [whole, next] = await Promise.all(sources.map((source) => this.disagreementOf(source, fault)));
      return whole ?? (next && `${flags} ${next}`);
    } catch (error) {
      if (error instanceof InputError) return `${flags} is refused: ${error.message}`;
      throw error;
    }
  }
}
