import { readdirSync } from 'node:fs';
import { packagePath } from '../support/files.js';

export const ENGINE_FOLDER = packagePath('native', 'engine');

/** It must be compiled apart, since it includes the libc's headers in another mode. */
export const FORTIFIED_SOURCE = 'fortified.c';

export function engineFiles(): string[] {
  return readdirSync(ENGINE_FOLDER).sort();
}

/** The engine as one translation unit, which compiles several times faster than its files do apart. */
export function engineAsOneUnit(): string {
  const sources = engineFiles().filter((name) => name.endsWith('.c') && name !== FORTIFIED_SOURCE);
  return sources.map((name) => `#include "${name}"\n`).join('');
}

/** The files that make the standalone probe. They find their own headers. */
export function probeSources(): string[] {
  return [packagePath('native', 'probe.c'), packagePath('native', 'engine', FORTIFIED_SOURCE)];
}

/** What -DSC_NO_PART leaves out. A part comes after those that it builds on. */
export const OPTIONAL_PARTS = ['SIGNALS', 'PSELECT', 'FORK', 'THREADS', 'SOCKETS', 'PTYS', 'MMAP', 'RLIMIT', 'LINUX'];
