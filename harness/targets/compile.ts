/** Builds the standalone probe with the target's own compiler. */
import type { TargetDefinition } from '../input/target-file.js';
import { TargetError } from '../support/errors.js';
import { packagePath } from '../support/files.js';
import { shellLine } from '../support/shell.js';
import { inWords } from '../support/text.js';
import { errorsFirst, undefinedSymbols } from './diagnostics.js';
import { recallMissingParts, rememberMissingParts } from './known-parts.js';
import { findMissingParts, partsNamedIn } from './parts.js';
import { hasPort } from './port.js';
import { OPTIONAL_PARTS, probeSources } from './sources.js';
import { type Built, type Program, Toolchain } from './toolchain.js';
import { installAdvice } from './tools.js';
import type { Workspace } from './workspace.js';

/** -O2 takes much longer to compile, and the probe spends its time in system calls. */
const OPTIMISATION = '-O1';
/** The absence of one of these parts is a finding. */
const UNDER_TEST = ['PSELECT', 'POLL', 'PPOLL', 'EPOLL_PWAIT'];

function remedies(errors: string, { compiler }: Toolchain): string[] {
  const symbols = undefinedSymbols(errors);
  const portFunctions = symbols.filter((symbol) => symbol.startsWith('sc_port_'));
  const switches = partsNamedIn(errors)
    .map((part) => `-DSC_NO_${part}`)
    .filter((flag) => !compiler.includes(flag));
  const isInSource = symbols.length > 0 || /\.[ch]:\d+/.test(errors);
  return [
    portFunctions.length > 0 && `define ${inWords(portFunctions)} in the port file`,
    symbols.length > portFunctions.length && 'if a library has what is undefined, name it with --libs',
    hasPort(compiler) && switches.length > 0 && `to do without, add ${switches.join(' ')} to the compiler`,
    !hasPort(compiler) &&
      isInSource &&
      'no -DSC_NO_ switch helps; a system without these parts of POSIX needs --port FILE (see docs/porting.md)',
  ].filter((remedy) => remedy !== false);
}

function failure(errors: string, toolchain: Toolchain): TargetError {
  const { target, compiler } = toolchain;
  const advice = installAdvice(target);
  const headline = `target ${target.name}: ${shellLine(compiler)} cannot build the probe${advice ? ` (it needs: ${advice})` : ''}`;
  return new TargetError([headline, errorsFirst(errors), ...remedies(errors, toolchain)].filter(Boolean).join('\n'));
}

function pathOf(built: Built, toolchain: Toolchain): string {
  if (built.errors !== undefined) throw failure(built.errors, toolchain);
  return built.path;
}

function isSwitchedOff(part: string, { compiler }: Toolchain): boolean {
  return compiler.some((word) => new RegExp(`^(-D)?SC_NO_${part}(=|$)`).test(word));
}

function optimisationFlags(compiler: readonly string[], level: string): string[] {
  if (compiler.some((word) => word.startsWith('-O'))) return [];
  // Some distributions fortify whatever is optimised, and the FD_* macros then abort on the large sets that cases use.
  return compiler.some((word) => word.includes('_FORTIFY_SOURCE')) ? [level] : [level, '-U_FORTIFY_SOURCE'];
}

/** `missing` are the parts that the search left out, not those that the user did. */
function probeProgram(toolchain: Toolchain, missing: readonly string[], level = OPTIMISATION): Program {
  const { target, compiler } = toolchain;
  const hasThreads = !hasPort(compiler) && !missing.includes('THREADS') && !isSwitchedOff('THREADS', toolchain);
  const flags = [
    ...optimisationFlags(compiler, level),
    ...missing.map((part) => `-DSC_NO_${part}`),
    ...missing.filter((part) => UNDER_TEST.includes(part)).map((part) => `-DSC_MISSING_${part}`),
    ...(hasThreads ? ['-pthread'] : []),
  ];
  return { name: target.probe ?? 'probe', sources: probeSources(), flags };
}

/** Builds with every part, or else with as many as this libc can compile and link. */
export async function buildProbe(target: TargetDefinition, workspace: Workspace): Promise<string> {
  const toolchain = new Toolchain(target, workspace);
  const build = (missing: readonly string[]): Promise<Built> => toolchain.build(probeProgram(toolchain, missing));
  // A port file says for itself what it has.
  if (hasPort(toolchain.compiler)) return pathOf(await build([]), toolchain);

  const known = await recallMissingParts(toolchain);
  const asBefore = known && (await build(known)).path;
  if (asBefore) return asBefore;
  const whole = await build([]);
  if (whole.errors === undefined) return whole.path;

  const missing = await findMissingParts(
    OPTIONAL_PARTS.filter((part) => !isSwitchedOff(part, toolchain)),
    whole.errors,
    (without) => toolchain.link(probeProgram(toolchain, without, '-O0')),
  );
  if (typeof missing === 'string') throw failure(missing, toolchain);
  const probe = pathOf(await build([...missing.keys()]), toolchain);
  await rememberMissingParts(missing, toolchain);
  return probe;
}

export async function buildInit(target: TargetDefinition, workspace: Workspace): Promise<string> {
  const toolchain = new Toolchain(target, workspace);
  const program = { name: 'init', sources: [packagePath('native', 'init.c')], flags: [] };
  return pathOf(await toolchain.build(program), toolchain);
}
