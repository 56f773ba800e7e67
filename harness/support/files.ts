import { createHash } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { causeOf, InputError } from './errors.js';
import { inMebibytes } from './limits.js';

export { replaceFile, replaceFiles } from './replace.js';

/** A path inside the package; this file runs from dist/harness/support. */
export function packagePath(...parts: string[]): string {
  return join(fileURLToPath(new URL('../../..', import.meta.url)), ...parts);
}

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 24);
}

/** Stops once it has more than `mostBytes`, since a pipe may never end. */
function readPipe(path: string, mostBytes: number): Buffer {
  const [fd, chunk] = [openSync(path, 'r'), Buffer.alloc(64 * 1024)];
  const chunks: Buffer[] = [];
  try {
    for (let length = 0, count = 1; count > 0 && length <= mostBytes; length += count) {
      count = readSync(fd, chunk);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
    }
  } finally {
    closeSync(fd);
  }
  return Buffer.concat(chunks);
}

export async function readStandardInput(mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > mostBytes)
      throw new InputError(`cannot read standard input: it is larger than the limit of ${inMebibytes(mostBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function readBytes(path: string, mostBytes: number): Buffer {
  try {
    const status = statSync(path);
    if (status.isCharacterDevice()) throw new Error('it is a device, not a file');
    const bytes =
      status.size > mostBytes ? undefined : status.isFile() ? readFileSync(path) : readPipe(path, mostBytes);
    if (bytes && bytes.length <= mostBytes) return bytes;
    throw new Error(`it is larger than the limit of ${inMebibytes(mostBytes)}`);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** Makes the folder, and refuses it before any work is done if `names` cannot be written there. */
export function prepareFolder(folder: string, names: readonly string[] = []): void {
  try {
    makeFolder(folder);
    if (!statSync(folder).isDirectory()) throw new Error('it is not a folder');
    accessSync(folder, constants.W_OK | constants.X_OK);
    // Only a write tells for sure: root passes the access check on /proc and /sys too.
    const trial = join(folder, `.selectcheck-${process.pid}`);
    writeFileSync(trial, '');
    rmSync(trial);
    for (const name of names) {
      if (statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory())
        throw new Error(`${name} is a folder`);
    }
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${causeOf(error)}`);
  }
}

// Node's recursive mkdir loops for ever under /proc.
export function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}

export function checkReadable(path: string): void {
  try {
    accessSync(path, constants.R_OK);
    if (statSync(path).isDirectory()) throw new Error('it is a folder');
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
}
