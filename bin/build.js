// @ts-check
// Makes dist/. It is JavaScript because nothing has been compiled yet.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMMAND_FOLDER, isBuilt, PACKAGE, sourceFiles } from './stamp.js';

/** Runs that overlap see the old file or the new one. @type {(path: string, content: string | Uint8Array) => void} */
function put(path, content) {
  const partial = `${path}.${crypto.randomUUID()}.partial`;
  fs.mkdirSync(dirname(path), { recursive: true });
  try {
    fs.writeFileSync(partial, content);
    fs.renameSync(partial, path);
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

/** @type {(folder: string) => boolean} */
function isWritable(folder) {
  try {
    // Node's recursive mkdir loops for ever under /proc.
    if (!fs.existsSync(folder) && isWritable(dirname(folder))) fs.mkdirSync(folder, { recursive: true });
    fs.rmdirSync(fs.mkdtempSync(join(folder, '.trial-')));
    return true;
  } catch {
    return false;
  }
}

/** @type {() => string} */
function writableCache() {
  const { SELECTCHECK_CACHE, XDG_CACHE_HOME } = process.env;
  const cache = resolve(SELECTCHECK_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'selectcheck'));
  if (isWritable(cache)) return cache;
  const temporary = fs.mkdtempSync(join(tmpdir(), 'selectcheck-'));
  process.on('exit', () => fs.rmSync(temporary, { recursive: true, force: true }));
  return temporary;
}

/** Links make `root` look like the package to the code that is built there. @type {(root: string) => void} */
function linkPackage(root) {
  /** @type {(to: string, path: string) => void} */
  const link = (to, path) => {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    try {
      fs.symlinkSync(to, join(root, path));
    } catch (error) {
      if (!fs.existsSync(join(root, path))) throw error;
    }
  };
  for (const name of fs.readdirSync(PACKAGE)) if (!/^(dist|node_modules|\..*)$/.test(name)) link(PACKAGE + name, name);
  const require = createRequire(import.meta.url);
  for (const name of Object.keys(require('../package.json').dependencies)) {
    const installed = require.resolve.paths(name)?.find((folder) => fs.existsSync(join(folder, name)));
    if (!installed) throw new Error(`${name} is not installed; run "npm ci"`);
    link(join(installed, name), join('node_modules', name));
  }
}

/** @type {(dist: string) => Promise<import('esbuild').OutputFile[]>} */
async function compile(dist) {
  const esbuild = await import('esbuild').catch(() => {
    throw new Error('esbuild is not installed; run "npm ci"');
  });
  const common = /** @type {const} */ ({ absWorkingDir: PACKAGE, write: false, logLevel: 'silent', tsconfigRaw: {} });
  const modules = ['harness', 'scripts', 'bench'].flatMap(sourceFiles).filter((file) => file.endsWith('.ts'));
  const page = ['main.ts', 'style.css'].map((name) => `harness/report/page/${name}`);
  const forNode = { ...common, target: 'node20.17' };
  const bundled = /** @type {const} */ ({ bundle: true, splitting: true, format: 'esm', packages: 'external' });
  const results = await Promise.all([
    esbuild.build({ ...forNode, entryPoints: modules, outdir: dist, outbase: '.' }),
    // Node takes longer to find a hundred modules than to run a case. The folder is as deep as packagePath expects.
    esbuild.build({ ...forNode, ...bundled, entryPoints: ['harness/cli/main.ts'], outdir: join(dist, COMMAND_FOLDER) }),
    esbuild.build({ ...common, entryPoints: page, outdir: join(dist, 'page'), bundle: true, minify: true }),
  ]);
  await esbuild.stop();
  return results.flatMap(({ outputFiles }) => outputFiles);
}

/** @type {(dist: string, stamp: string[]) => Promise<void>} */
async function fill(dist, stamp) {
  const outputs = await compile(dist);
  const stored = join(dist, 'catalogue.json');
  fs.rmSync(join(dist, 'stamp'), { force: true });
  for (const { path, contents } of outputs) put(path, contents);
  const wanted = new Set(outputs.map(({ path }) => path));
  for (const name of fs.readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    const path = join(dist, name);
    if (name.endsWith('.js') && !wanted.has(path)) fs.rmSync(path, { force: true });
  }
  const { snapshot } = await import(pathToFileURL(join(dist, 'harness/catalogue.js')).href);
  try {
    put(stored, await snapshot());
  } catch (error) {
    fs.rmSync(stored, { force: true });
    // A mistake in a case is reported by the command that reads it.
    if (!(error instanceof Error) || error.name !== 'InputError') throw error;
  }
  put(join(dist, 'stamp'), stamp.join('\n'));
}

/**
 * Returns the folder that holds dist/. Only a checkout is written to; an installed package is built in the cache.
 * @type {(stamp: string[]) => Promise<string>}
 */
export async function build(stamp) {
  const isInPlace = fs.existsSync(join(PACKAGE, 'package-lock.json')) && isWritable(join(PACKAGE, 'dist'));
  const key = createHash('sha1').update([PACKAGE, ...stamp].join('\n'));
  const root = isInPlace ? PACKAGE : join(writableCache(), `package-${key.digest('hex')}`);
  if (isBuilt(root, stamp)) return root;
  if (!isInPlace) linkPackage(root);
  await fill(join(root, 'dist'), stamp);
  return root;
}
