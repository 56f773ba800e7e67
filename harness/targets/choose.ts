/** From the command line's target options to definitions. */
import { catalogue } from '../catalogue.js';
import { unique } from '../support/collections.js';
import { causeOf, InputError } from '../support/errors.js';
import { checkReadable } from '../support/files.js';
import { suggestion } from '../support/suggestion.js';
import type { TargetDefinition } from './definition.js';
import { splitWords } from './words.js';

export interface TargetChoice {
  /** Names, or YAML files whose every target is meant. */
  target?: readonly string[];
  /** YAML files that add to the names. */
  targets?: readonly string[];
  cc?: string;
  exec?: string;
  ssh?: string;
  kernel?: string;
}

async function readTargets(path: string): Promise<TargetDefinition[]> {
  const { readTargetFile } = await import('./definition.js');
  return readTargetFile(path).map((target) => ({ ...target, flags: ['--targets', path, '--target', target.name] }));
}

/** The built-in targets and those of `files`. A user's target replaces a built-in one of its name. */
export async function loadTargets(files: readonly string[] = []): Promise<TargetDefinition[]> {
  const all = [...(await catalogue()).targets, ...(await Promise.all(files.map(readTargets))).flat()];
  return [...new Map(all.map((target) => [target.name, target])).values()];
}

/** Turns `kernel` into the command that boots it. */
function withBootCommand({
  kernel,
  exec = ['qemu-system-x86_64'],
  ...target
}: TargetDefinition & { kernel: string }): TargetDefinition {
  checkReadable(kernel);
  const machine = ['-m', '512', '-nographic', '-monitor', 'none', '-nic', 'none', '-no-reboot'];
  const system = [
    '-kernel',
    kernel,
    '-initrd',
    '{initramfs}',
    '-append',
    'console=ttyS0 console=ttyAMA0 quiet panic=-1',
  ];
  return { 'time-scale': 4, jobs: 8, packages: ['qemu-system-x86'], ...target, boot: [...exec, ...machine, ...system] };
}

function adHocTarget(choice: TargetChoice): TargetDefinition | undefined {
  const flags = (['cc', 'exec', 'ssh', 'kernel'] as const).flatMap((option) =>
    choice[option] === undefined ? [] : [`--${option}`, choice[option]],
  );
  if (flags.length === 0) return undefined;
  const [cc, exec, ssh] = (['cc', 'exec', 'ssh'] as const).map((option) => {
    try {
      return choice[option] === undefined ? undefined : splitWords(choice[option]);
    } catch (error) {
      throw new InputError(`--${option}: ${causeOf(error)}`);
    }
  });
  if (choice.kernel === undefined) return { name: ssh ? 'ssh' : 'custom', cc: cc ?? ['cc'], exec, ssh, flags };
  if (ssh) throw new InputError('--kernel cannot go with --ssh');
  return { name: 'kernel', cc, exec, kernel: choice.kernel, flags };
}

export async function chooseTargets(choice: TargetChoice): Promise<TargetDefinition[]> {
  const known = await loadTargets(choice.targets);
  const adHoc = adHocTarget(choice);
  const names = choice.target?.length ? unique(choice.target) : adHoc ? [] : ['host'];
  const named = await Promise.all(
    names.map(async (name) => {
      const target = known.find((each) => each.name === name);
      if (target) return [target];
      if (!/\.ya?ml$/i.test(name))
        throw new InputError(
          `unknown target "${name}"${suggestion(
            name,
            known.map((each) => each.name),
          )}`,
        );
      const inFile = await readTargets(name);
      if (inFile.length === 0) throw new InputError(`${name} defines no target`);
      return inFile;
    }),
  );
  const chosen = [...named.flat(), ...(adHoc ? [adHoc] : [])];
  const twin = chosen.find((target, at) => chosen.findIndex(({ name }) => name === target.name) < at);
  if (twin) throw new InputError(`two of the chosen targets are named "${twin.name}"`);
  return chosen.map((target) =>
    target.kernel === undefined ? target : withBootCommand({ ...target, kernel: target.kernel }),
  );
}
