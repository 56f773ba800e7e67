/** What builds keep between runs. Runs may overlap, and an entry that is damaged counts as absent. */
import {
  accessSync,
  chmodSync,
  constants,
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { digest, makeFolder, replaceFile } from '../support/files.js';

/** Fills `folder`. Returns the further files that the build turned out to read, or nothing if it cannot tell. */
export type Builder = (folder: string) => Promise<string[] | undefined>;

/** It need not exist. */
export function cachePath(): string {
  const { SELECTCHECK_CACHE, XDG_CACHE_HOME } = process.env;
  try {
    return resolve(SELECTCHECK_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'selectcheck'));
  } catch {
    // A user with no home folder.
    return '/.cache/selectcheck';
  }
}

export function cacheFolder(): string | undefined {
  try {
    makeFolder(cachePath());
    accessSync(cachePath(), constants.W_OK);
    return cachePath();
  } catch {
    return undefined;
  }
}

const SEAL_LENGTH = digest().length;

export function recall(name: string): Buffer | undefined {
  try {
    const sealed = readFileSync(join(cachePath(), name));
    const content = sealed.subarray(SEAL_LENGTH);
    return sealed.toString('latin1', 0, SEAL_LENGTH) === digest(name, content) ? content : undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, content: Buffer | string): void {
  const cache = cacheFolder();
  try {
    if (cache)
      replaceFile(join(cache, name), Buffer.concat([Buffer.from(digest(name, content)), Buffer.from(content)]));
  } catch {
    // A full or read-only cache costs only time.
  }
}

/** Changes when any of the files does. */
export function stampOf(files: readonly string[]): string {
  return digest(
    ...files.map((file) => {
      const status = statSync(file, { throwIfNoEntry: false });
      return `${file} ${status?.size} ${status?.mtimeMs} ${status?.ctimeMs}`;
    }),
  );
}

/** Others see the whole folder or none of it. If another run gets there first, its copy serves. */
function publish(built: string, destination: string): void {
  const staging = mkdtempSync(`${destination}.`);
  try {
    cpSync(built, staging, { recursive: true });
    chmodSync(staging, 0o755);
    renameSync(staging, destination);
  } catch {
    rmSync(staging, { recursive: true, force: true });
  }
}

function contentDigest(file: string): string | undefined {
  return existsSync(file) ? digest(readFileSync(file)) : undefined;
}

interface BuildRecord {
  inputs: string[];
  stamp: string;
  /** The digest of the product, which also names its folder. */
  product: string;
}

/** The folder that holds the build. Where no cache can be written, it lasts for this run only. */
export async function cachedBuild(
  key: string,
  product: string,
  workspace: { subfolder: (name: string) => string },
  build: Builder,
): Promise<string> {
  const folderOf = (record: BuildRecord): string => join(cachePath(), `${key}-${record.product}`);
  const isWhole = (record: BuildRecord): boolean => contentDigest(join(folderOf(record), product)) === record.product;
  const stored = recall(`${key}.build`);
  const earlier = stored && (JSON.parse(stored.toString()) as BuildRecord);
  if (earlier && earlier.stamp === stampOf(earlier.inputs) && isWhole(earlier)) return folderOf(earlier);
  const built = workspace.subfolder('build');
  const inputs = await build(built);
  if (!inputs || !cacheFolder()) return built;
  try {
    const record = { inputs, stamp: stampOf(inputs), product: digest(readFileSync(join(built, product))) };
    if (existsSync(folderOf(record)) && !isWhole(record)) rmSync(folderOf(record), { recursive: true, force: true });
    publish(built, folderOf(record));
    remember(`${key}.build`, JSON.stringify(record));
  } catch {
    // A full or read-only cache costs only time.
  }
  return built;
}
