/** The version of what is under test, where the probe cannot see it: an emulator, a sandbox, or a libc. */
import { basename } from 'node:path';
import { catalogue } from '../catalogue.js';
import type { TargetDefinition } from '../input/target-file.js';
import { unique } from '../support/collections.js';
import { shellLine } from '../support/shell.js';
import { programOf } from '../support/words.js';
import type { Workspace } from './workspace.js';

/** These answer to --version. Any other launcher might take that word for the program to run. */
const KNOWN_LAUNCHERS = /^(qemu-[\w-]+|runsc|valgrind|proot|faketime|node|wasmtime|wasmer)$/;
const MOST_CHARACTERS = 120;

/** The line with the version number, without its padding. `name` goes in front if the line names nothing. */
export function versionIn(output: string, name: string): string | undefined {
  const lines = output.split('\n').filter((line) => line.trim());
  const line = lines.find((each) => /\d\.\d/.test(each)) ?? lines[0];
  if (line === undefined) return undefined;
  const whole = line.slice(0, 10 * MOST_CHARACTERS);
  const start = /v?\d+\.\d/.exec(whole)?.index ?? 0;
  const before = whole.slice(0, start).replace(/\(.*\)|\bversion\b|:/gi, ' ');
  const version = `${/[a-z]/i.test(before) ? before : `${name} `}${whole.slice(start).replace('()', '')}`;
  return version.replace(/\s+/g, ' ').trim().slice(0, MOST_CHARACTERS);
}

/** A command that fails costs the report a version, and the run nothing. */
async function ask(command: readonly string[], name: string, workspace: Workspace): Promise<string | undefined> {
  const { ok, stdout, stderr } = await workspace.run(command, { interruptible: false });
  return ok ? versionIn(stdout.trim() || stderr, name) : undefined;
}

/** A compiler such as musl-gcc stands for its libc, however the target was chosen. */
async function lenderFor({ cc, ssh }: TargetDefinition): Promise<TargetDefinition | undefined> {
  if (!cc || ssh) return undefined;
  const isAlike = (other: readonly string[] = []): boolean =>
    other[0] === cc[0] && other.every((word) => !word.startsWith('--target') || cc.includes(word));
  return (await catalogue()).targets.find((each) => each.version && isAlike(each.cc));
}

async function launcherVersion(target: TargetDefinition, workspace: Workspace): Promise<string | undefined> {
  const { exec = [], ssh, version } = target;
  const name = programOf(shellLine(exec));
  if (name === 'none') return undefined;
  const program = exec.find((word) => basename(word).startsWith(name));
  // Under ssh, the launcher is on the other machine.
  const canAsk = program !== undefined && KNOWN_LAUNCHERS.test(name) && !ssh && program !== version?.[0];
  const answer = canAsk ? await ask([program, '--version'], name, workspace) : undefined;
  return answer ?? (version ? undefined : `${name} (version unknown)`);
}

export async function versionOf(target: TargetDefinition, workspace: Workspace): Promise<string | undefined> {
  const source = target.version ? target : await lenderFor(target);
  const versions = await Promise.all([
    source?.version && ask(source.version, source.name, workspace),
    launcherVersion(target, workspace),
  ]);
  return unique(versions.filter(Boolean)).join(', ') || undefined;
}
