/** Finds the programs that a target needs, and says what to install. */
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { TargetDefinition } from '../input/target-file.js';
import { TargetError } from '../support/errors.js';
import { packagePath } from '../support/files.js';
import { shellLine } from '../support/shell.js';
import { inWords } from '../support/text.js';
import { portFlag } from './port.js';

export function findProgram(name: string): string | undefined {
  const candidates = name.includes('/')
    ? [resolve(name)]
    : (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return candidates.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}

export function usesAddon({ cc, libs, port, exec, copy, ssh, boot, kernel }: TargetDefinition): boolean {
  return !(cc ?? libs ?? port ?? exec ?? copy ?? ssh ?? boot ?? kernel);
}

export function compilerOf(target: TargetDefinition): string[] {
  const compiler = target.cc ?? (target.boot ? ['cc', '-static'] : ['cc']);
  return target.port === undefined ? compiler : [...compiler, portFlag(target.port)];
}

export function missingPrograms(target: TargetDefinition): string[] {
  if (usesAddon(target)) return [];
  // Under ssh, the launcher runs on the other machine.
  const commands = [compilerOf(target), target.copy, target.boot, target.ssh ? ['ssh'] : target.exec];
  return commands.flatMap((words) => (words?.[0] && !words[0].includes('{') && !findProgram(words[0]) ? words[0] : []));
}

export function missingFiles({ kernel, port, libs = [] }: TargetDefinition): string[] {
  const archives = libs.filter((word) => /^\/.*\.a$/.test(word));
  return [kernel ?? [], port ?? [], archives].flat().filter((file) => !existsSync(file));
}

export function installAdvice({ name, packages, fetch, flags = [] }: TargetDefinition): string | undefined {
  if (!fetch) return packages?.length ? `apt-get install ${packages.join(' ')}` : undefined;
  const file = flags[0] === '--targets' ? [`SELECTCHECK_TARGETS_FILE=${shellLine(flags.slice(1, 2))}`] : [];
  return [...file, shellLine(['bash', packagePath('ci', 'install-packages.sh'), name])].join(' ');
}

/** `known` targets lend their advice to a `--cc` or `--exec` that names one of their programs. */
export function requirePrograms(target: TargetDefinition, known: readonly TargetDefinition[]): void {
  const missing = [...missingPrograms(target), ...missingFiles(target)];
  if (missing.length === 0) return;
  const lender = target.fetch
    ? target
    : [target, ...known].find(
        (each) => each.packages && missingPrograms(each).some((program) => missing.includes(program)),
      );
  const advice = lender
    ? `on Debian or Ubuntu: ${installAdvice(lender)}`
    : `install ${missing.length > 1 ? 'them' : 'it'}, or give the full path`;
  throw new TargetError(`target ${target.name} needs ${inWords(missing)}, which cannot be found; ${advice}`);
}
