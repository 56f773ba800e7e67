/**
 * Compiling with a target's own compiler. Only object files are cached. The link is made on every run,
 * since nothing short of linking tells which libraries the linker would now choose.
 */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { TargetDefinition } from '../input/target-file.js';
import { unique } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import { digest } from '../support/files.js';
import { shellLine } from '../support/shell.js';
import { withoutSources } from '../support/words.js';
import { recall, remember, stampOf } from './cache.js';
import { runCompiler, undefinedSymbols } from './diagnostics.js';
import { compilerOf, findProgram } from './tools.js';
import type { Finished, Workspace } from './workspace.js';

export interface Program {
  /** The file name to give it. */
  name: string;
  sources: string[];
  flags: string[];
}

/** The program's path, or what the compiler said against it. */
export type Built = { path: string; errors?: undefined } | { path?: undefined; errors: string };

interface Unit {
  source: string;
  /** Whether it could be preprocessed. */
  ok: boolean;
  key: string;
}

/** Waits for all, so that no compiler is still writing when an error has the workspace removed. */
async function allEnded<T extends readonly unknown[] | []>(
  work: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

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
  async fingerprint(source: string, flags: readonly string[]): Promise<Unit> {
    const [{ ok, stdout, stderr }, account] = await allEnded([
      this.translate([...flags, '-E', source]),
      (this.account ??= this.describeItself()),
    ]);
    const programs = this.compiler.flatMap((word) => findProgram(word) ?? []);
    const named = [...this.compiler.flatMap((word) => word.split(/[=,@]/)), ...account.split(/[\s"'=]+/)];
    const files = unique([...programs, ...unique(named).filter((word) => /[./]/.test(word) && isFile(word))]);
    const stamp = stampOf(files.map((file) => realpathSync(file)));
    const text = stdout.replace(/^#(line)? \d+.*\n/gm, '').replaceAll(source, '');
    return {
      source,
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

  private async objectOf({ source, ...before }: Unit, flags: readonly string[]): Promise<string | undefined> {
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

  private async linkStored(keys: readonly string[], program: Program): Promise<Built | undefined> {
    const objects = keys.flatMap((key) => recall(`${key}.o`) ?? []);
    if (objects.length !== program.sources.length) return undefined;
    return this.link({ ...program, sources: objects.map((object) => this.workspace.save('unit.o', object)) });
  }

  async build(program: Program): Promise<Built> {
    const { sources, flags } = program;
    // The last objects usually still hold, so they are linked while that is being checked.
    const entry = `${digest(JSON.stringify([this.compiler, program]))}.last`;
    const last = recall(entry)?.toString() ?? '';
    const [units, asBefore] = await allEnded([
      allEnded(sources.map((source) => this.fingerprint(source, flags))),
      this.linkStored(last.split(' '), program),
    ]);
    const keys = units.map(({ key }) => key).join(' ');
    if (keys === last && asBefore?.path) return asBefore;

    const objects = (await allEnded(units.map((unit) => this.objectOf(unit, flags)))).flatMap((path) => path ?? []);
    if (objects.length === sources.length) {
      const built = await this.link({ ...program, sources: objects });
      if (built.path) remember(entry, keys);
      if (built.errors === undefined || undefinedSymbols(built.errors).length > 0) return built;
    }
    // Some wrapper scripts can do nothing but build a whole program. A real error shows again.
    return this.link(program);
  }
}
