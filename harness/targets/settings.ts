/** --cc, --exec and the like: a target of their own, or changes to the targets that are named. */
import { CONSOLE_NAME, CONSOLE_RULE, type TargetDefinition } from '../input/target-file.js';
import { causeOf, InputError } from '../support/errors.js';
import { splitWords } from '../support/words.js';
import { usesAddon } from './tools.js';

const COMMANDS = ['cc', 'libs', 'exec', 'ssh'] as const;
const TEXTS = ['port', 'kernel', 'console'] as const;
type Key = (typeof COMMANDS)[number] | (typeof TEXTS)[number];

export type SettingOptions = Partial<Record<Key, string>>;
type Settings = Pick<TargetDefinition, Key> & { flags: string[] };

/** Nothing, where no such option is given. */
export function settingsOf(options: SettingOptions): Settings | undefined {
  const settings: Settings = { flags: [] };
  for (const key of COMMANDS) {
    const line = options[key];
    if (line === undefined) continue;
    try {
      settings[key] = splitWords(line);
    } catch (error) {
      throw new InputError(`--${key}: ${causeOf(error)}`);
    }
    settings.flags.push(`--${key}`, line);
  }
  for (const key of TEXTS) {
    const text = options[key];
    if (text !== undefined) settings.flags.push(`--${key}`, (settings[key] = text));
  }
  if (settings.kernel !== undefined && settings.ssh) throw new InputError('--kernel cannot go with --ssh');
  if (settings.console !== undefined && !CONSOLE_NAME.test(settings.console))
    throw new InputError(`--console: ${CONSOLE_RULE}`);
  return settings.flags.length > 0 ? settings : undefined;
}

function targetOfItsOwn(settings: Settings): TargetDefinition {
  if (settings.kernel !== undefined) return { name: 'kernel', ...settings };
  return { name: settings.ssh ? 'ssh' : 'custom', cc: ['cc'], ...settings };
}

/** A launcher is never replaced: the results would bear the name of something that did not run. */
function amended(target: TargetDefinition, settings: Settings): TargetDefinition {
  const { exec, ssh, copy, boot, kernel } = target;
  const clashes = {
    exec: exec ?? boot ?? kernel,
    ssh: ssh ?? copy ?? boot ?? kernel,
    kernel: ssh ?? copy ?? boot ?? (kernel ? undefined : exec),
  };
  for (const key of ['exec', 'ssh', 'kernel'] as const) {
    if (settings[key] !== undefined && clashes[key])
      throw new InputError(
        `--${key} cannot go with target ${target.name}, which has its own way to start the probe; leave out --target and give --cc`,
      );
  }
  return {
    ...target,
    ...settings,
    // With no launcher, the version was that of the libc, which goes with the compiler.
    version: settings.cc && !exec ? undefined : target.version,
    libs: settings.libs ? [...settings.libs, ...(target.libs ?? [])] : target.libs,
    flags: [...(target.flags ?? ['--target', target.name]), ...settings.flags],
  };
}

function isOnlyACompiler(target: TargetDefinition): boolean {
  return usesAddon({ ...target, cc: undefined });
}

export function withSettings(named: readonly TargetDefinition[], settings: Settings): TargetDefinition[] {
  // Where nothing of a named target would be left to combine with, the settings run beside it.
  const standsAlone = named.every(settings.cc ? isOnlyACompiler : usesAddon);
  const unchangeable = named.find(settings.cc ? isOnlyACompiler : usesAddon);
  if (!standsAlone && unchangeable)
    throw new InputError(
      `${settings.flags[0]} would change some of the chosen targets but not ${unchangeable.name}; run them apart, or define a target in a file`,
    );
  const changed = standsAlone ? [targetOfItsOwn(settings)] : named.map((target) => amended(target, settings));
  if (settings.console !== undefined && changed.some(({ kernel }) => kernel === undefined))
    throw new InputError('--console needs --kernel, or a target that boots one');
  return standsAlone ? [...named, ...changed] : changed;
}
