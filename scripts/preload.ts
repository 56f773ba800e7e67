/** Builds the LD_PRELOAD libraries in test/mutants, and makes targets of them. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { $, glob } from 'zx';
import type { TargetDefinition } from '../harness/index.js';
import { packagePath } from '../harness/support/files.js';

export async function buildLibrary(sources: string, folder: string, name: string): Promise<string> {
  const library = join(folder, `${name}.so`);
  const files = await glob(sources, { cwd: packagePath('test', 'mutants'), absolute: true });
  await $`gcc -shared -fPIC -O1 -Wall -Wextra -Werror ${files} -o ${library} -ldl -pthread`;
  return library;
}

export function faultsIn(library: string): string[] {
  const listing = execFileSync('true', { env: { ...process.env, LD_PRELOAD: library, SELECT_FAULT: 'list' } });
  return listing.toString().match(/^[^\t\n]+/gm) ?? [];
}

export function preloading(library: string, fault: string): TargetDefinition {
  return { name: fault, cc: ['gcc'], exec: ['env', `LD_PRELOAD=${library}`, `SELECT_FAULT=${fault}`] };
}
