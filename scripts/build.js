// @ts-check
// Installs and builds whatever is missing or out of date. It is JavaScript because it runs before tsc can.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(...paths: string[]) => string} */
function digestOf(...paths) {
  const hash = createHash('sha256');
  /** @type {(path: string) => void} */
  const add = (path) => {
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).sort()) add(join(path, name));
    else hash.update(path).update(readFileSync(path));
  };
  paths.forEach(add);
  return hash.digest('hex');
}

/**
 * Output goes to standard error, so that `npm start --silent -- --reporter json` prints only JSON.
 * @type {(command: string, ...args: string[]) => void}
 */
function run(command, ...args) {
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status === 2 ? 2 : 3);
}

/** @type {(stampFile: string, digest: string, make: () => void) => void} */
function refresh(stampFile, digest, make) {
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return;
  make();
  writeFileSync(stampFile, digest);
}

const lock = digestOf('package-lock.json');
refresh('node_modules/.selectcheck-stamp', lock, () => {
  // As the "prepare" script it runs when npm has just installed, or is about to pack.
  const isInstalled = process.argv.includes('--installed') && existsSync('node_modules/typescript');
  if (!isInstalled) run('npm', 'ci', '--ignore-scripts', '--include=dev');
});
refresh('dist/code-stamp', lock + digestOf('harness', 'scripts', 'bench', 'tsconfig.json'), () => {
  rmSync('dist', { recursive: true, force: true });
  run(process.execPath, 'node_modules/typescript/bin/tsc');
});
refresh('dist/data-stamp', digestOf('cases', 'targets.yaml'), () =>
  run(process.execPath, 'dist/scripts/finish-build.js'),
);
