/** Where a run keeps its temporary files. */
import { accessSync, constants, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { causeOf, TargetError } from '../support/errors.js';
import { cacheFolder } from './cache.js';

/** Enough for a static probe, and what its compiler writes on the way. */
const ROOM_BYTES = 16 * 1024 * 1024;

function folderIn(parent: string): string {
  return mkdtempSync(join(resolve(parent), 'selectcheck-'));
}

/** Nothing, where `parent` is read-only, nearly full, or mounted so that no program runs from it. */
function goodFolderIn(parent: string | undefined): string | undefined {
  let folder: string | undefined;
  try {
    if (!parent) return undefined;
    const { bavail, bsize, blocks } = statfsSync(parent);
    if (blocks > 0 && bavail * bsize < ROOM_BYTES) return undefined;
    folder = folderIn(parent);
    const trial = join(folder, 'trial');
    writeFileSync(trial, '', { mode: 0o700 });
    accessSync(trial, constants.X_OK);
    rmSync(trial);
    return folder;
  } catch {
    if (folder) rmSync(folder, { recursive: true, force: true });
    return undefined;
  }
}

/** Cases make their files here too, so a TMPDIR that the user chose is never swapped for another file system. */
export function makeScratchFolder(): string {
  const isChosen = resolve(tmpdir()) !== '/tmp';
  const found = isChosen
    ? undefined
    : (goodFolderIn('/tmp') ?? goodFolderIn('/var/tmp') ?? goodFolderIn(cacheFolder()));
  try {
    return found ?? folderIn(tmpdir());
  } catch (error) {
    throw new TargetError(`cannot make a scratch folder in ${tmpdir()}: ${causeOf(error)}; set TMPDIR`);
  }
}
