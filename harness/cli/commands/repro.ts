import { join } from 'node:path';
import {
  chooseTargets,
  findCase,
  InputError,
  load,
  loadTargets,
  reproducer,
  type ReproOptions,
  type TargetChoice,
  type TargetDefinition,
  TargetError,
} from '../../index.js';
import { SET_UP_FAILED } from '../../repro/runtime.js';
import { EXIT } from '../../results/tally.js';
import { errorsFirst, runCompiler } from '../../targets/diagnostics.js';
import { hasPort } from '../../targets/port.js';
import { deployProgram } from '../../targets/standalone.js';
import { compilerOf, requirePrograms } from '../../targets/tools.js';
import { Workspace } from '../../targets/workspace.js';
import { interruptibly, print } from '../console.js';

function exitFor(status: number | null, output: string): number {
  // Some launchers do not pass the exit status on.
  if (status === 1 || /WRONG$/m.test(output)) return EXIT.diverges;
  if (status === 0) return EXIT.conforms;
  // A runtime that aborts inside the call leaves the program no chance to say so.
  const diedInCall = status !== SET_UP_FAILED && output.match(/^(expected|observed): /gm)?.at(-1) === 'expected: ';
  return diedInCall ? EXIT.diverges : EXIT.targetTrouble;
}

async function runOn(target: TargetDefinition, source: string, workspace: Workspace): Promise<number> {
  if (target.boot) throw new InputError('--run cannot boot a kernel; print the program, and run it there yourself');
  // The program would call the select of the compiler's libc, and say nothing about the port's.
  if (hasPort(compilerOf(target)))
    throw new InputError('--run cannot use a port file; print the program, and adapt it to the port');
  const file = workspace.save('repro.c', source);
  const program = join(workspace.folder, target.probe ?? 'repro');
  const threads = source.includes('<pthread.h>') ? ['-pthread'] : [];
  const built = await runCompiler(
    [...compilerOf(target), file, '-o', program, ...(target.libs ?? []), ...threads],
    workspace,
  );
  if (!built.ok)
    throw new TargetError(`target ${target.name}: the reproducer does not compile\n${errorsFirst(built.stderr)}`);
  const { command, dispose } = await deployProgram(target, program, workspace);
  const { stdout, stderr, status } = await workspace.run(command).finally(dispose);
  print((stdout + stderr).trim().split('\n'));
  return exitFor(status, stdout + stderr);
}

export async function reproCommand(
  id: string,
  paths: string[],
  flags: ReproOptions & TargetChoice & { run?: boolean },
): Promise<number> {
  const subject = findCase(await load(paths), id);
  const [target, ...others] = flags.run ? await chooseTargets(flags) : [];
  const source = reproducer(subject, {
    ...flags,
    portable: flags.portable ?? flags.run,
    timeScale: target?.['time-scale'],
  });
  if (!flags.run) {
    process.stdout.write(source);
    return EXIT.conforms;
  }
  if (!target || others.length > 0) throw new InputError('--run takes one target');
  requirePrograms(target, await loadTargets());
  return interruptibly(async (signal) => {
    const workspace = new Workspace(signal);
    return runOn(target, source, workspace).finally(() => workspace.close());
  });
}
