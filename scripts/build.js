// @ts-check
// Installs the dependencies of a checkout if they differ from the lock file, and then builds it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { importBuilt, PACKAGE } from '../bin/stamp.js';

process.chdir(PACKAGE);

/** @type {{ packages: Record<string, { version?: string, optional?: boolean, devOptional?: boolean }> }} */
const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const isInstalled = Object.entries(lock.packages).every(([folder, { version, optional, devOptional }]) => {
  if (!folder || optional || devOptional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
});
if (!isInstalled) {
  // Output goes to standard error, so that `npm start --silent -- --reporter json` prints only JSON.
  const { status } = spawnSync('npm', ['ci', '--ignore-scripts', '--include=dev'], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(3);
}

try {
  const built = /** @type {typeof import('../harness/catalogue.js')} */ (await importBuilt('harness/catalogue.js'));
  await built.catalogue();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(error instanceof Error && error.name === 'InputError' ? 2 : 3);
}
