/** Builds the standalone probe with the target's own compiler. */
import { existsSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unique } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import { digest, packagePath } from '../support/files.js';
import { shellLine } from '../support/shell.js';
import { cachedBuild, stampOf } from './cache.js';
import type { TargetDefinition } from './definition.js';
import { ENGINE_FOLDER, engineAsOneUnit, FORTIFIED_SOURCE } from './sources.js';
import { compilerOf, findProgram, installAdvice } from './tools.js';
import type { Workspace } from './workspace.js';

const OPTIONAL_PARTS = ['SIGNALS', 'PSELECT', 'FORK', 'THREADS', 'SOCKETS', 'PTYS', 'MMAP', 'RLIMIT', 'LINUX'];
const LIST_LINK_INPUTS = '-Wl,--trace';
const TOOLCHAIN_VARIABLES = [
  'PATH',
  'LIBRARY_PATH',
  'COMPILER_PATH',
  'GCC_EXEC_PREFIX',
  'REALGCC',
  'LD_RUN_PATH',
  'EMCC_CFLAGS',
];

class CompileError extends TargetError {}

export interface Program {
  /** The file name to give it. */
  name: string;
  sources: string[];
  flags: string[];
}

/** The files that the linker read, so that a rebuilt libc rebuilds the probe. */
function linkInputs(trace: string, workspace: Workspace): string[] | undefined {
  const candidates = trace
    .split('\n')
    .flatMap((line) => [line, /\((.*)\)$/.exec(line)?.[1] ?? '', line.replace(/\([^()]*\)$/, '')]);
  const files = unique(candidates).filter((path) => path && !path.startsWith(workspace.folder) && existsSync(path));
  return files.length > 0 ? files.map((path) => resolve(path)) : undefined;
}

/** The key is the preprocessed source, so a change in any header of the target counts. */
export async function compile(
  target: TargetDefinition,
  { name, sources, flags }: Program,
  workspace: Workspace,
): Promise<string> {
  const compiler = compilerOf(target);
  const attempt = async (words: string[]): Promise<string> => {
    const { ok, stdout, stderr } = await workspace.run([...compiler, ...words]);
    if (ok) return stdout;
    const advice = installAdvice(target);
    const excerpt = (stderr.trim() || stdout.trim()).split('\n').slice(0, 12).join('\n');
    throw new CompileError(
      `target ${target.name}: ${shellLine(compiler)} cannot build the probe${advice ? ` (it needs: ${advice})` : ''}\n${excerpt}`,
    );
  };
  const preprocessed = await attempt(['-E', ...flags.filter((flag) => flag !== LIST_LINK_INPUTS), ...sources]);
  const programs = compiler.flatMap((word) => findProgram(word) ?? []).map((path) => realpathSync(path));
  // Objects, archives and scripts that the flags name, which the linker's list may not show.
  const namedFiles = compiler
    .flatMap((word) => word.split(/[=,@]/))
    .filter((part) => /\.\w+$/.test(part) && existsSync(part));
  const key = digest(
    preprocessed.replace(/^#.*$/gm, ''),
    JSON.stringify([compiler, name, flags, TOOLCHAIN_VARIABLES.map((variable) => process.env[variable])]),
    stampOf([...programs, ...namedFiles.map((part) => resolve(part))]),
    compiler.some((word) => /^-L(?!\/)/.test(word)) ? process.cwd() : '',
  );
  const folder = await cachedBuild(key, name, workspace, async (destination) => {
    const trace = await attempt([...sources, '-o', join(destination, name), ...flags]);
    if (!existsSync(join(destination, name)))
      throw new TargetError(`target ${target.name}: ${shellLine(compiler)} succeeded but wrote no program`);
    return linkInputs(trace, workspace);
  });
  return join(folder, name);
}

/** Builds with every part, or else with as many as this libc can compile and link. */
export async function buildProbe(target: TargetDefinition, workspace: Workspace): Promise<string> {
  const unit = join(mkdtempSync(join(workspace.folder, 'source-')), 'probe.c');
  writeFileSync(unit, `${engineAsOneUnit()}#include "../main.c"\n`);
  const build = (without: readonly string[], extra: string[]): Promise<string> => {
    const hasThreads = !without.includes('THREADS') && !compilerOf(target).includes('-DSC_NO_THREADS');
    const flags = [
      '-I',
      ENGINE_FOLDER,
      ...without.map((part) => `-DSC_NO_${part}`),
      ...(hasThreads ? ['-pthread'] : []),
      ...extra,
    ];
    return compile(
      target,
      { name: target.probe ?? 'probe', sources: [unit, join(ENGINE_FOLDER, FORTIFIED_SOURCE)], flags },
      workspace,
    );
  };
  const orNothing = (error: unknown): undefined => {
    if (!(error instanceof CompileError)) throw error;
  };
  const whole = (await build([], [LIST_LINK_INPUTS]).catch(orNothing)) ?? (await build([], []).catch(orNothing));
  if (whole) return whole;
  let without = OPTIONAL_PARTS;
  let probe = await build(without, []);
  for (const part of OPTIONAL_PARTS) {
    const fewer = without.filter((other) => other !== part);
    const richer = await build(fewer, []).catch(orNothing);
    if (richer) [without, probe] = [fewer, richer];
  }
  return probe;
}

export function buildInit(target: TargetDefinition, workspace: Workspace): Promise<string> {
  return compile(
    target,
    { name: 'init', sources: [packagePath('native', 'init.c')], flags: [LIST_LINK_INPUTS] },
    workspace,
  );
}
