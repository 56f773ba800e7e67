/** Where the engine's C is, and which parts of it can be left out. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../support/files.js';

export const PROBE_SOURCE = packagePath('native', 'probe.c');
/** It must be compiled apart, since it includes the libc's headers in another mode. */
export const FORTIFIED_SOURCE = packagePath('native', 'fortified.c');

/** The files that make the standalone probe. They find their own headers. */
export function probeSources(): string[] {
  return [PROBE_SOURCE, FORTIFIED_SOURCE];
}

/** The C and C++ files under `folder`, relative to it. */
export function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(h|c|cc)$/.test(name))
    .sort();
}

/** The file with each of the project's own includes in its place. None of those is conditional. */
export function asOneFile(path: string, seen = new Set<string>()): string {
  if (seen.has(path)) return '';
  seen.add(path);
  return readFileSync(path, 'utf8').replace(/^#include "(.*)"\n/gm, (_line, name: string) =>
    asOneFile(join(dirname(path), name), seen),
  );
}

/** What -DSC_NO_PART leaves out. A part comes after those that it builds on. */
export const OPTIONAL_PARTS = [
  'CLOCK_GETTIME',
  'SIGNALS',
  'TIMERS',
  'PSELECT',
  'NONBLOCKING',
  'POLL',
  'PIPES',
  'DUP',
  'FILES',
  'FIFOS',
  'FORK',
  'THREADS',
  'SOCKETS',
  'IPV6',
  'UNIX_SOCKETS',
  'PTYS',
  'MMAP',
  'RLIMIT',
  'UNAME',
  'LINUX',
  'EVENTS',
  'STDIO',
  'PPOLL',
  'EPOLL_PWAIT',
  'EPOLL_CREATE1',
];
