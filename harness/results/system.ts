/** What was tested, in words. The report page uses this too. */
import type { TargetInfo } from './schema.js';

/** Behind an emulator or a sandbox, uname gives the host's kernel or a made-up one, so it comes last and says so. */
export function systemOf({ version, kernel, libc, architecture, launcher = 'none' }: TargetInfo): string {
  // "musl 1.2.3" says all that "musl" does.
  const isLibcNamed = libc !== undefined && version?.startsWith(`${libc} `);
  const rest = [isLibcNamed ? undefined : libc, architecture];
  const isBehind = version !== undefined && launcher !== 'none' && !launcher.includes('{initramfs}');
  const parts = isBehind ? [version, ...rest, kernel && `uname says ${kernel}`] : [version, kernel, ...rest];
  return parts.filter(Boolean).join(', ');
}
