/** Holds reproducers to the suite: one whose case catches a fault must exit 1 with it, and 0 without. */
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Case, findCase, reproducer } from '../harness/index.js';
import type { Catch } from './mutant-runs.js';

function execute(command: string, args: string[], env = {}): Promise<{ status: unknown; output: string }> {
  return new Promise((resolve) =>
    execFile(command, args, { env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
    ),
  );
}

export class Reproducers {
  /** For each program, what was wrong with it when there was no fault. */
  private readonly prepared = new Map<string, Promise<string | undefined>>();

  constructor(
    private readonly cases: Case[],
    private readonly library: string,
    private readonly folder: string,
  ) {}

  private async exits(wanted: number, program: string, fault: string): Promise<string | undefined> {
    const { status, output } = await execute(program, [], { LD_PRELOAD: this.library, SELECT_FAULT: fault });
    if (status === wanted) return undefined;
    return `exits ${String(status)} with the fault "${fault}": ${output.trim().split('\n').at(-1)}`;
  }

  private async prepare(program: string, { id, entry }: Catch): Promise<string | undefined> {
    await writeFile(`${program}.c`, reproducer(findCase(this.cases, id), { entry }));
    const { status, output } = await execute('gcc', ['-pipe', '-pthread', `${program}.c`, '-o', program]);
    return status === 0 ? this.exits(0, program, 'none') : `does not compile: ${output}`;
  }

  /** How the reproducer disagrees with the suite, if it does. */
  async disagreement(fault: string, caught: Catch): Promise<string | undefined> {
    const program = join(this.folder, `${caught.id}-${caught.entry}`);
    if (!this.prepared.has(program)) this.prepared.set(program, this.prepare(program, caught));
    return (await this.prepared.get(program)) ?? this.exits(1, program, fault);
  }
}
