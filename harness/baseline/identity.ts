/** What tells one target from another, leaving out what changes as a port is worked on: versions, flags and paths. */
import type { TargetInfo } from '../results/schema.js';
import { programOf } from '../support/words.js';
import type { TargetRecord } from './file.js';

export const TRAITS = ['system', 'libc', 'architecture', 'launcher'] as const;
export type Identity = Pick<TargetRecord, 'target' | (typeof TRAITS)[number]>;

export function identityOf({ name, kernel, libc, architecture, launcher }: TargetInfo): Identity {
  return {
    target: name,
    system: kernel?.split(' ')[0],
    libc: libc?.split(' ')[0],
    // The machine is the kernel's, which may be a later or a wider one than the program's.
    architecture: architecture?.replace(/^(i[3-6]86|x86_64|amd64),/, 'x86,').replace(/^(arm\w*|aarch64),/, 'arm,'),
    // Any other target has a name of its own, however it is started.
    launcher: name === 'custom' && launcher !== undefined ? programOf(launcher) : undefined,
  };
}

/** What either does not say is no difference. */
export function isSameTarget(a: Identity, b: Identity): boolean {
  return a.target === b.target && TRAITS.every((trait) => !a[trait] || !b[trait] || a[trait] === b[trait]);
}

export function showIdentity({ target, system, libc, architecture, launcher }: Identity): string {
  const traits = [system, libc, architecture, launcher && launcher !== 'none' && `behind ${launcher}`].filter(Boolean);
  return traits.length > 0 ? `${target} (${traits.join(', ')})` : target;
}
