/** Built probes, kept by the digest of all that went into them. Safe for runs that overlap. */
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
import type { Workspace } from './workspace.js';

/** Fills `folder`. Returns the further files that the build turned out to read, or nothing if it cannot tell. */
export type Builder = (folder: string) => Promise<string[] | undefined>;

function cacheFolder(): string | undefined {
  const { SELECTCHECK_CACHE, XDG_CACHE_HOME } = process.env;
  try {
    const folder = resolve(SELECTCHECK_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'selectcheck'));
    makeFolder(folder);
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return undefined;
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

/** The folder that holds the build. Where no cache can be written, it lasts for this run only. */
export async function cachedBuild(key: string, product: string, workspace: Workspace, build: Builder): Promise<string> {
  const cache = cacheFolder();
  const inputList = cache && join(cache, `${key}.inputs`);
  const folderFor = (inputs: string[]): string => join(cache ?? '', `${key}-${stampOf(inputs)}`);
  if (inputList && existsSync(inputList)) {
    const folder = folderFor(readFileSync(inputList, 'utf8').split('\n').filter(Boolean));
    if (existsSync(join(folder, product))) return folder;
  }
  const built = mkdtempSync(join(workspace.folder, 'build-'));
  const inputs = await build(built);
  if (!inputList || !inputs) return built;
  try {
    publish(built, folderFor(inputs));
    replaceFile(inputList, inputs.join('\n'));
  } catch {
    // A full or read-only cache costs only time.
  }
  return built;
}
