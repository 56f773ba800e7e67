import { dirname, join } from 'node:path';
import { chooseTargets, loadTargets, type TargetDefinition } from '../../index.js';
import { EXIT } from '../../results/tally.js';
import { unique } from '../../support/collections.js';
import { inWords } from '../../support/text.js';
import {
  compilerOf,
  findProgram,
  installAdvice,
  missingFiles,
  missingPrograms,
  usesAddon,
} from '../../targets/tools.js';
import { Workspace } from '../../targets/workspace.js';
import { columns, print } from '../console.js';

async function whatIsLacking(
  target: TargetDefinition,
  workspace: Workspace,
): Promise<{ what: string; canInstall: boolean } | undefined> {
  const missing = usesAddon(target)
    ? ['cc', 'c++', 'make', 'python3'].filter((program) => !findProgram(program))
    : [...missingPrograms(target), ...missingFiles(target)];
  if (missing.length > 0) return { what: inWords(missing), canInstall: true };
  // A cross compiler is often installed without its libc, and a kernel may refuse 32-bit programs.
  const source = workspace.save('trial.c', '#include <errno.h>\nint main(void) { return 0; }\n');
  const program = join(dirname(source), target.probe ?? 'trial');
  const runsBare = !(target.exec ?? target.boot ?? target.ssh ?? target.kernel);
  // Emscripten takes seconds to link.
  const goal = program.endsWith('.js') ? ['-E'] : ['-o', program, ...(target.libs ?? [])];
  const { ok } = await workspace.run([...compilerOf(target), source, ...goal]);
  if (!ok) return { what: 'a libc for its compiler', canInstall: true };
  return runsBare && !(await workspace.run([program])).ok
    ? { what: 'a kernel that runs its programs: boot one with --kernel', canInstall: false }
    : undefined;
}

export async function targetsCommand(flags: { targets?: string[]; packages?: string[] }): Promise<number> {
  if (flags.packages) {
    const chosen = await chooseTargets({ target: flags.packages, targets: flags.targets });
    print(unique(chosen.flatMap(({ packages = [] }) => packages)));
    return EXIT.conforms;
  }
  const targets = await loadTargets(flags.targets);
  const workspace = new Workspace();
  const lacks = await Promise.all(targets.map((target) => whatIsLacking(target, workspace))).finally(() =>
    workspace.close(),
  );
  const rows = targets.map((target, at) => {
    const lack = lacks[at];
    const advice = lack && [`lacks ${lack.what}`, lack.canInstall && installAdvice(target)].filter(Boolean).join(': ');
    return [target.name, advice ? 'missing' : 'usable', [target.description, advice].filter(Boolean).join('; ')];
  });
  print(columns(rows));
  return EXIT.conforms;
}
