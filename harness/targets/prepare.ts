import type { TargetDefinition } from '../input/target-file.js';
import type { Hello } from '../plan/transcript.js';
import type { TargetInfo } from '../results/schema.js';
import { shellLine } from '../support/shell.js';
import type { Probe } from './launch.js';
import { compilerOf, usesAddon } from './tools.js';
import type { Workspace } from './workspace.js';

/** Builds the target's probe, if the cache lacks it, and puts it where it will run. */
export async function prepareProbe(target: TargetDefinition, workspace: Workspace): Promise<Probe> {
  const addon = usesAddon(target) ? await (await import('./addon.js')).addonProbe(workspace) : undefined;
  return addon ?? (await import('./standalone.js')).standaloneProbe(target, workspace);
}

export function describeHello(hello: Hello | undefined): Omit<TargetInfo, 'name'> {
  return {
    kernel: hello?.system && `${hello.system} ${hello.release}`,
    libc: hello && (hello.libc ?? 'unidentified'),
    architecture: hello && `${hello.machine ?? 'unidentified'}, ${hello.bits}-bit`,
    compiler: hello?.compiler,
    entries: hello?.entries,
    capabilities: hello?.capabilities,
  };
}

export function describeTarget(
  target: TargetDefinition,
  probe: Probe | undefined,
  hello: Hello | undefined,
  timeScale: number,
  version?: string,
): TargetInfo {
  const launcher = [...(target.ssh ? ['ssh', ...target.ssh] : []), ...(target.boot ?? target.exec ?? [])];
  const compiler = probe?.isAddon ? 'node-gyp' : shellLine(compilerOf(target));
  return {
    name: target.name,
    version,
    ...describeHello(hello),
    compiler: hello?.compiler ? `${compiler} (${hello.compiler})` : compiler,
    launcher: launcher.length > 0 ? shellLine(launcher) : 'none',
    frontEnd: probe?.isAddon ? 'addon' : 'standalone',
    timeScale,
    flags: target.flags ?? ['--target', target.name],
  };
}
