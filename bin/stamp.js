// @ts-check
// Tells whether dist/ was built from the present sources. Every start pays for this, so it imports little.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
/** Where, in dist/, the command line's bundle goes. */
export const COMMAND_FOLDER = 'harness/command';

/** The C sources are not here: the probe's cache looks at them itself. An installed package lacks the last three. */
const SOURCES = ['bin', 'harness', 'cases', 'targets.yaml', 'scripts', 'bench', 'package-lock.json'];

/** @type {(path: string) => string[]} */
export function sourceFiles(path) {
  if (!existsSync(join(PACKAGE, path))) return [];
  if (path.includes('.')) return [path];
  /** @type {(folder: string) => string[]} */
  const under = (folder) =>
    readdirSync(PACKAGE + folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.')) return [];
      if (entry.isDirectory()) return under(`${folder}/${entry.name}`);
      return /\.(ts|js|css|ya?ml)$/i.test(entry.name) ? `${folder}/${entry.name}` : [];
    });
  return under(path).sort();
}

/** A line for each source that is present, with the digest of its content. @type {() => string[]} */
function currentStamp() {
  return SOURCES.flatMap((source) => {
    const files = sourceFiles(source);
    const hash = createHash('sha1');
    for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(PACKAGE + file));
    return files.length > 0 ? `${source} ${hash.digest('hex')}` : [];
  });
}

/** @type {(root: string, stamp: string[]) => boolean} */
export function isBuilt(root, stamp) {
  try {
    const stored = readFileSync(join(root, 'dist/stamp'), 'utf8').split('\n');
    return stamp.every((line) => stored.includes(line));
  } catch {
    return false;
  }
}

/**
 * Imports a module of dist/, which is built first if it is missing or out of date.
 * @type {(path: string) => Promise<unknown>}
 */
export async function importBuilt(path) {
  const stamp = currentStamp();
  const root = isBuilt(PACKAGE, stamp) ? PACKAGE : await (await import('./build.js')).build(stamp);
  return import(pathToFileURL(join(root, 'dist', path)).href);
}
