import { loadTargets, type TargetDefinition } from '../../index.js';
import { EXIT } from '../../results/tally.js';
import { inWords } from '../../support/text.js';
import { compilerOf, findProgram, installAdvice, missingPrograms, usesAddon } from '../../targets/tools.js';
import { Workspace } from '../../targets/workspace.js';
import { columns, print } from '../console.js';

async function whatIsLacking(target: TargetDefinition, workspace: Workspace): Promise<string | undefined> {
  const missing = usesAddon(target)
    ? ['cc', 'c++', 'make', 'python3'].filter((program) => !findProgram(program))
    : missingPrograms(target);
  if (missing.length > 0) return inWords(missing);
  // A cross compiler is often installed without its libc.
  const { ok } = await workspace.run([...compilerOf(target), '-E', '-xc', '-'], { input: '#include <sys/select.h>\n' });
  return ok ? undefined : "the libc's headers";
}

export async function targetsCommand(flags: { targets?: string[] }): Promise<number> {
  const targets = await loadTargets(flags.targets);
  const workspace = new Workspace();
  const lacks = await Promise.all(targets.map((target) => whatIsLacking(target, workspace))).finally(() =>
    workspace.close(),
  );
  const rows = targets.map((target, at) => {
    const advice = lacks[at] && [`lacks ${lacks[at]}`, installAdvice(target)].filter(Boolean).join(': ');
    return [target.name, advice ? 'missing' : 'usable', [target.description, advice].filter(Boolean).join('; ')];
  });
  print(columns(rows));
  return EXIT.conforms;
}
