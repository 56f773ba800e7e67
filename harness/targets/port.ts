/** A port file: the user's C in place of the engine's POSIX layer. The engine includes it, so it is no further source. */
import { resolve } from 'node:path';
import { InputError } from '../support/errors.js';
import { readBytes } from '../support/files.js';

const MOST_PORT_BYTES = 1024 * 1024;

export function portFlag(file: string): string {
  const path = resolve(file);
  // The name in an #include has no escapes.
  if (/["\\\r\n]/.test(path))
    throw new InputError(`C cannot include ${path}: the path has a quote, a backslash or a line break`);
  return `-DSC_PORT="${path}"`;
}

export function hasPort(compiler: readonly string[]): boolean {
  return compiler.some((word) => /^(-D)?SC_PORT=/.test(word));
}

/** The file's content, for a bundle to carry. */
export function readPort(file: string): Buffer {
  return readBytes(file, MOST_PORT_BYTES);
}
