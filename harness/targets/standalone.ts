/** The ways to get the standalone probe running: here, behind a launcher, over ssh, or in a booted kernel. */
import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { TargetDefinition } from '../input/target-file.js';
import { TargetError } from '../support/errors.js';
import { shellLine } from '../support/shell.js';
import { fillIn } from '../support/words.js';
import { buildInit, buildProbe } from './compile.js';
import { initramfs } from './initramfs.js';
import { launchCommand, launchMachine, type Probe } from './launch.js';
import type { Workspace } from './workspace.js';

/** A program that is in place on its target. */
interface Deployment {
  command: string[];
  dispose: () => Promise<void>;
}

/** The probe's path goes where the launcher says {probe}, or else at its end. */
function withLauncher(launcher: readonly string[], probe: string): string[] {
  const isPlaced = launcher.some((word) => /\{(probe|name)\}/.test(word));
  return isPlaced ? fillIn(launcher, { probe, name: basename(probe) }) : [...launcher, probe];
}

async function deployForLauncher(
  { name, exec = [], copy, cleanup }: TargetDefinition,
  probe: string,
  workspace: Workspace,
): Promise<Deployment> {
  const filled = (words: string[]): string[] => fillIn(words, { probe, name: basename(probe) });
  const dispose = async (): Promise<void> =>
    void (cleanup && (await workspace.run(filled(cleanup), { interruptible: false })));
  const copied = copy && (await workspace.run(filled(copy)));
  if (copied && !copied.ok) throw new TargetError(`target ${name}: the copy step failed\n${copied.stderr.trim()}`);
  return { command: withLauncher(exec, probe), dispose };
}

async function deployOverSsh(
  { name, ssh = [], exec = [] }: TargetDefinition,
  probe: string,
  workspace: Workspace,
): Promise<Deployment> {
  const destination = ssh[0] === 'ssh' ? ssh.slice(1) : ssh;
  const remotely = (words: string[]): string[] => [
    'ssh',
    '-T',
    '-o',
    'BatchMode=yes',
    '-o',
    'ConnectTimeout=20',
    ...destination,
    shellLine(words),
  ];
  const receive =
    'd=$(mktemp -d "${TMPDIR:-/tmp}/selectcheck-XXXXXX") && cat >"$d/$1" && chmod +x "$d/$1" && echo "folder=$d"';
  const { ok, stdout, stderr } = await workspace.run(remotely(['sh', '-c', receive, 'sh', basename(probe)]), {
    input: readFileSync(probe),
  });
  const folder = /^folder=(\/.*selectcheck-\w{6})$/m.exec(stdout)?.[1];
  if (!ok || !folder) throw new TargetError(`target ${name}: cannot copy the probe over ssh\n${stderr.trim()}`);
  return {
    command: remotely(['env', `TMPDIR=${folder}`, ...withLauncher(exec, `${folder}/${basename(probe)}`)]),
    dispose: async () => void (await workspace.run(remotely(['rm', '-rf', folder]), { interruptible: false })),
  };
}

async function bootedProbe(target: TargetDefinition, probe: string, workspace: Workspace): Promise<Probe> {
  const programs = [readFileSync(await buildInit(target, workspace)), readFileSync(probe)] as const;
  // A dynamic program names its loader, and the initramfs has none.
  if (/\/ld(64|-[\w.-]+)?\.so/.test(programs[0].toString('latin1', 0, 4096))) {
    throw new TargetError(
      `target ${target.name}: a probe that boots must be linked statically; add -static to the compiler`,
    );
  }
  return {
    parallel: false,
    isMachine: true,
    launch(plan, ...listeners) {
      const archive = workspace.save('initramfs.cpio', initramfs(...programs, plan));
      const launch = launchMachine(
        workspace,
        fillIn(target.boot ?? [], { initramfs: archive, scratch: workspace.folder }),
        ...listeners,
      );
      return { ...launch, ended: launch.ended.finally(() => rmSync(archive, { force: true })) };
    },
  };
}

export function deployProgram(target: TargetDefinition, program: string, workspace: Workspace): Promise<Deployment> {
  return (target.ssh ? deployOverSsh : deployForLauncher)(target, program, workspace);
}

export async function standaloneProbe(target: TargetDefinition, workspace: Workspace): Promise<Probe> {
  const probe = await buildProbe(target, workspace);
  if (target.boot) return bootedProbe(target, probe, workspace);
  const { command, dispose } = await deployProgram(target, probe, workspace);
  return {
    parallel: true,
    dispose,
    launch: (plan, ...listeners) => launchCommand(workspace, command, plan, ...listeners),
  };
}
