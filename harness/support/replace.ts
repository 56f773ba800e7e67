/** Writes files so that each is whole or untouched, whatever the disk does. */
import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, errorCode, InputError } from './errors.js';

export type Content = string | Buffer;

/** What a file system answers when it has no such thing, or the user may not give a file away. */
const NOT_OFFERED = ['EINVAL', 'ENOSYS', 'ENOTSUP', 'EPERM'];

function ifOffered(act: () => void): void {
  try {
    act();
  } catch (error) {
    if (!NOT_OFFERED.includes(errorCode(error) ?? '')) throw error;
  }
}

/** Unlike realpath, it also follows a link to a file that does not exist yet. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function writeWhole(path: string, content: Content, like: Stats | undefined): void {
  const descriptor = openSync(path, 'wx', like?.mode);
  try {
    // Unlike writeSync, this goes on after a short write, and so meets the error behind it.
    writeFileSync(descriptor, content);
    if (like) {
      ifOffered(() => fchownSync(descriptor, like.uid, like.gid));
      ifOffered(() => fchmodSync(descriptor, like.mode));
    }
    // Some file systems report a full disk only now, or on closing.
    ifOffered(() => fsyncSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

function writing(path: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

/** For files that belong together: none is replaced until all are written. */
export function replaceFiles(files: Iterable<readonly [path: string, content: Content]>): void {
  const drafts: { path: string; draft: string; destination: string }[] = [];
  let placed = 0;
  try {
    for (const [path, content] of files) {
      writing(path, () => {
        const old = statSync(path, { throwIfNoEntry: false });
        // A rename would put a file in the place of the device or the pipe.
        if (old && !old.isFile()) return writeFileSync(path, content);
        const destination = behindLinks(path);
        const draft = join(dirname(destination), `.selectcheck-${randomBytes(6).toString('hex')}`);
        drafts.push({ path, draft, destination });
        writeWhole(draft, content, old);
      });
    }
    for (const { path, draft, destination } of drafts) {
      writing(path, () => renameSync(draft, destination));
      placed++;
    }
  } catch (error) {
    const leftOver = drafts.slice(placed).map(({ draft }) => draft);
    // The new files would pass for a set with the old ones that remain.
    const ofMixedSet = drafts.slice(0, placed).map(({ destination }) => destination);
    for (const path of [...leftOver, ...ofMixedSet]) {
      try {
        rmSync(path);
      } catch {
        // It was never made, or cannot go. The first error is the one to tell.
      }
    }
    throw error;
  }
}

/** Readers see the old file or the new one, never a part. */
export function replaceFile(path: string, content: Content): void {
  replaceFiles([[path, content]]);
}
