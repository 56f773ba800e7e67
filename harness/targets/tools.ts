/** Finds the programs that a target needs, and says what to install. */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { TargetError } from '../support/errors.js';
import { inWords } from '../support/text.js';
import type { TargetDefinition } from './definition.js';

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

export function usesAddon({ cc, exec, copy, ssh, boot, kernel }: TargetDefinition): boolean {
  return !(cc ?? exec ?? copy ?? ssh ?? boot ?? kernel);
}

export function compilerOf(target: TargetDefinition): string[] {
  return target.cc ?? (target.boot ? ['cc', '-static'] : ['cc']);
}

export function missingPrograms(target: TargetDefinition): string[] {
  if (usesAddon(target)) return [];
  // Under ssh, the launcher runs on the other machine.
  const commands = [compilerOf(target), target.copy, target.boot, target.ssh ? ['ssh'] : target.exec];
  return commands.flatMap((words) => (words?.[0] && !words[0].includes('{') && !findProgram(words[0]) ? words[0] : []));
}

export function installAdvice({ packages }: TargetDefinition): string | undefined {
  return packages?.length ? `apt-get install ${packages.join(' ')}` : undefined;
}

/** `known` targets lend their advice to a `--cc` or `--exec` that names one of their programs. */
export function requirePrograms(target: TargetDefinition, known: readonly TargetDefinition[]): void {
  const missing = missingPrograms(target);
  if (missing.length === 0) return;
  const lender = [target, ...known].find(
    (each) => each.packages && missingPrograms(each).some((program) => missing.includes(program)),
  );
  const advice = lender
    ? `on Debian or Ubuntu: ${installAdvice(lender)}`
    : `install ${missing.length > 1 ? 'them' : 'it'}, or give the full path`;
  throw new TargetError(`target ${target.name} needs ${inWords(missing)}, which cannot be found; ${advice}`);
}
