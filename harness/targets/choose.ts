/** From the command line's target options to definitions. */
import { resolve } from 'node:path';
import { catalogue } from '../catalogue.js';
import type { TargetDefinition } from '../input/target-file.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { checkReadable, packagePath } from '../support/files.js';
import { suggestion } from '../support/suggestion.js';
import { fillIn } from '../support/words.js';
import { cachePath } from './cache.js';
import { withBootCommand } from './kernel.js';
import { type SettingOptions, settingsOf, withSettings } from './settings.js';

export interface TargetChoice extends SettingOptions {
  /** Names, or YAML files whose every target is meant. */
  target?: readonly string[];
  /** YAML files that add to the names. */
  targets?: readonly string[];
}

async function readTargets(path: string): Promise<TargetDefinition[]> {
  const { readTargetFile } = await import('../input/target-file.js');
  return readTargetFile(path).map((target) => ({ ...target, flags: ['--targets', path, '--target', target.name] }));
}

async function definitions(files: readonly string[] = []): Promise<TargetDefinition[]> {
  const all = [...(await catalogue()).targets, ...(await Promise.all(files.map(readTargets))).flat()];
  return [...new Map(all.map((target) => [target.name, target])).values()];
}

/** Fills in the placeholders that are known before a run, and turns `kernel` into the command that boots it. */
function completed(target: TargetDefinition): TargetDefinition {
  const folders = { package: resolve(packagePath()), cache: cachePath() };
  const filled = { ...target };
  for (const key of ['cc', 'libs', 'exec', 'copy', 'cleanup', 'boot', 'fetch', 'version'] as const)
    if (target[key]) filled[key] = fillIn(target[key], folders);
  for (const key of ['port', 'kernel'] as const) if (target[key]) [filled[key]] = fillIn([target[key]], folders);
  return withBootCommand(filled);
}

/** The built-in targets and those of `files`. A user's target replaces a built-in one of its name. */
export async function loadTargets(files: readonly string[] = []): Promise<TargetDefinition[]> {
  return (await definitions(files)).map(completed);
}

export async function chooseTargets(choice: TargetChoice): Promise<TargetDefinition[]> {
  const known = await definitions(choice.targets);
  const settings = settingsOf(choice);
  const names = choice.target?.length ? unique(choice.target) : settings ? [] : ['host'];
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
  const chosen = (settings ? withSettings(named.flat(), settings) : named.flat()).map(completed);
  const twin = chosen.find((target, at) => chosen.findIndex(({ name }) => name === target.name) < at);
  if (twin) throw new InputError(`two of the chosen targets are named "${twin.name}"`);
  // What a target can fetch is reported with the programs that it lacks.
  for (const { kernel, port } of [choice, ...chosen.filter(({ fetch }) => !fetch)])
    for (const file of [kernel, port]) if (file !== undefined) checkReadable(file);
  return chosen;
}
