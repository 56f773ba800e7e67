import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, InputError } from '../support/errors.js';
import { packagePath } from '../support/files.js';

export const REQUIREMENTS_FOLDER = packagePath('cases', 'requirements');

/** The files named, and the YAML files in the folders named, each once and in a fixed order. */
export function findYamlFiles(paths: readonly string[]): string[] {
  const seen = new Set([realpathSync(REQUIREMENTS_FOLDER)]);
  const visit = (path: string, named: boolean): string[] => {
    const isYaml = /\.ya?ml$/i.test(path);
    try {
      const status = statSync(path, { throwIfNoEntry: named || isYaml });
      if (!status?.isFile() && !status?.isDirectory()) return named ? [path] : [];
      const real = realpathSync(path);
      if (seen.has(real)) return [];
      seen.add(real);
      if (status.isFile()) return named || isYaml ? [path] : [];
      const names = readdirSync(path).filter((name) => !name.startsWith('.') && name !== 'node_modules');
      return names.sort().flatMap((name) => visit(join(path, name), false));
    } catch (error) {
      throw error instanceof InputError ? error : new InputError(`cannot read ${path}: ${causeOf(error)}`);
    }
  };
  return paths.flatMap((path) => visit(path, true));
}
