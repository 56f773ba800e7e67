/**
 * Compiling with a target's own compiler. Only object files are cached. The link is made on every run,
 * since nothing short of linking tells which libraries the linker would now choose.
 */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import { digest } from '../support/files.js';
import { shellLine } from '../support/shell.js';
import { recall, remember, stampOf } from './cache.js';
import type { TargetDefinition } from './definition.js';
import { runCompiler, undefinedSymbols } from './diagnostics.js';
import { compilerOf, findProgram } from './tools.js';
import { withoutSources } from './words.js';
import type { Finished, Workspace } from './workspace.js';

export interface Program {
  /** The file name to give it. */
  name: string;
  sources: string[];
  flags: string[];
}

/** The program's path, or what the compiler said against it. */
export type Built = { path: string; errors?: undefined } | { path?: undefined; errors: string };

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export class Toolchain {
  readonly compiler: string[];
  readonly libs: string[];
  private account: Promise<string> | undefined;

  constructor(
    readonly target: TargetDefinition,
    readonly workspace: Workspace,
  ) {
    this.compiler = compilerOf(target);
    this.libs = target.libs ?? [];
  }

  /** Runs the compiler short of linking. */
  translate(words: readonly string[]): Promise<Finished> {
    // These two of the link line bear on compiling as well.
    const shared = this.libs.filter((word) => /^-(pthread$|[ID].)/.test(word));
    return runCompiler([...withoutSources(this.compiler), ...shared, ...words], this.workspace);
  }

  /**
   * -v shows the real compiler and its options, even behind a wrapper script.
   * It has a run of its own, since it makes klcc drop klibc's headers.
   */
  private async describeItself(): Promise<string> {
    const source = this.workspace.save('empty.c', '');
    const { stderr } = await this.translate(['-E', '-v', source]);
    return stderr.replaceAll(source, '').replace(/-f\w+-compilation-dir=("[^"]*"|\S+)/g, '');
  }

  /** Changes whenever the object made from `source` might. The preprocessed text covers every header. */
  async fingerprint(source: string, flags: readonly string[]): Promise<{ ok: boolean; key: string }> {
    const [{ ok, stdout, stderr }, account] = await Promise.all([
      this.translate([...flags, '-E', source]),
      (this.account ??= this.describeItself()),
    ]);
    const programs = this.compiler.flatMap((word) => findProgram(word) ?? []);
    const named = [...this.compiler.flatMap((word) => word.split(/[=,@]/)), ...account.split(/[\s"'=]+/)];
    const files = unique([...programs, ...unique(named).filter((word) => /[./]/.test(word) && isFile(word))]);
    const stamp = stampOf(files.map((file) => realpathSync(file)));
    const text = stdout.replace(/^#(line)? \d+.*\n/gm, '').replaceAll(source, '');
    return {
      ok: ok && text.trim() !== '',
      key: digest(
        text,
        ok ? '' : stderr.replaceAll(source, ''),
        account,
        stamp,
        JSON.stringify([this.compiler, flags]),
      ),
    };
  }

  private async objectOf(source: string, flags: readonly string[]): Promise<string | undefined> {
    const before = await this.fingerprint(source, flags);
    if (!before.ok) return undefined;
    const stored = recall(`${before.key}.o`);
    if (stored) return this.workspace.save('unit.o', stored);
    const object = join(this.workspace.subfolder('object'), 'unit.o');
    if (!(await this.translate([...flags, '-c', source, '-o', object])).ok || !existsSync(object)) return undefined;
    // A header that was edited meanwhile must not leave its object under the old key.
    if ((await this.fingerprint(source, flags)).key === before.key) remember(`${before.key}.o`, readFileSync(object));
    return object;
  }

  /** One command from sources or objects to the program, with no cache. */
  async link({ name, sources, flags }: Program): Promise<Built> {
    const path = join(this.workspace.subfolder('build'), name);
    const words = [...this.compiler, ...flags, ...sources, '-o', path, ...this.libs];
    const { ok, stdout, stderr } = await runCompiler(words, this.workspace);
    if (!ok) return { errors: stderr.trim() || stdout.trim() };
    if (existsSync(path)) return { path };
    throw new TargetError(`target ${this.target.name}: ${shellLine(this.compiler)} succeeded but wrote no program`);
  }

  async build(program: Program): Promise<Built> {
    const made = await Promise.allSettled(program.sources.map((source) => this.objectOf(source, program.flags)));
    const objects = made.flatMap((outcome) => {
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value ?? [];
    });
    if (objects.length === program.sources.length) {
      const built = await this.link({ ...program, sources: objects });
      if (built.errors === undefined || undefinedSymbols(built.errors).length > 0) return built;
    }
    // Some wrapper scripts can do nothing but build a whole program. A real error shows again.
    return this.link(program);
  }
}
