// @ts-check
// Installed from git with scripts skipped, the package has no dist/, and its folder may be read-only.
// So a copy is built in the cache. This file is JavaScript because nothing has been compiled yet.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const PARTS = [
  'package.json',
  'LICENSE',
  'binding.gyp',
  'targets.yaml',
  'scripts/finish-build.ts',
  'harness',
  'cases',
  'native',
];

/** @type {(root: string, path: string) => string[]} */
function filesUnder(root, path) {
  if (!fs.statSync(join(root, path)).isDirectory()) return [path];
  return fs.readdirSync(join(root, path)).flatMap((name) => filesUnder(root, join(path, name)));
}

/** @type {() => string} */
function writableCache() {
  const { SELECTCHECK_CACHE, XDG_CACHE_HOME } = process.env;
  try {
    const cache = resolve(SELECTCHECK_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'selectcheck'));
    fs.mkdirSync(cache, { recursive: true });
    fs.accessSync(cache, fs.constants.W_OK);
    return cache;
  } catch {
    const temporary = fs.mkdtempSync(join(tmpdir(), 'selectcheck-'));
    process.on('exit', () => fs.rmSync(temporary, { recursive: true, force: true }));
    return temporary;
  }
}

/** @type {(root: string, files: string[], copy: string) => Promise<void>} */
async function build(root, files, copy) {
  /** @type {(path: string) => string} */
  const inCopy = (path) => {
    fs.mkdirSync(dirname(join(copy, path)), { recursive: true });
    return join(copy, path);
  };
  for (const file of files) fs.writeFileSync(inCopy(file), fs.readFileSync(join(root, file)));
  const require = createRequire(join(root, 'package.json'));
  for (const name of Object.keys(require('./package.json').dependencies)) {
    const installed = require.resolve
      .paths(name)
      ?.map((folder) => join(folder, name))
      .find(fs.existsSync);
    if (!installed) throw new Error(`${name} is not installed; run "npm ci"`);
    fs.symlinkSync(installed, inCopy(join('node_modules', name)));
  }
  const { buildSync } = await import('esbuild');
  const entryPoints = files.filter((file) => file.endsWith('.ts'));
  buildSync({ absWorkingDir: copy, entryPoints, outdir: 'dist', outbase: '.', target: 'node20' });
  execFileSync(process.execPath, [join(copy, 'dist/scripts/finish-build.js')], { stdio: ['ignore', 2, 2] });
}

/** @type {(packageUrl: URL) => Promise<URL>} */
export async function buildCopy(packageUrl) {
  const root = fileURLToPath(packageUrl);
  const files = PARTS.flatMap((part) => filesUnder(root, part));
  const hash = files.reduce(
    (sum, file) => sum.update(file).update(fs.readFileSync(join(root, file))),
    createHash('sha256').update(root),
  );
  const copy = join(writableCache(), `package-${hash.digest('hex').slice(0, 24)}`);
  if (!fs.existsSync(copy)) {
    const staging = fs.mkdtempSync(`${copy}.`);
    try {
      await build(root, files, staging);
      fs.renameSync(staging, copy);
    } catch (error) {
      fs.rmSync(staging, { recursive: true, force: true });
      // Another run may have got there first.
      if (!fs.existsSync(copy)) {
        console.error(`selectcheck: cannot build itself: ${error instanceof Error ? error.message : error}`);
        process.exit(3);
      }
    }
  }
  return pathToFileURL(`${copy}/`);
}
