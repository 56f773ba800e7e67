/** The two halves of a run with no connection: bundle, and judge. */
import { without } from '../../cases/narrow.js';
import { countExcluded, namedParts, nameSelection } from '../../cases/select.js';
import { InputError, judge, load, readBaseline, selectCases, writeBundle } from '../../index.js';
import { EXIT } from '../../results/tally.js';
import { readBytes, readStandardInput } from '../../support/files.js';
import { LIMITS } from '../../support/limits.js';
import { shellLine } from '../../support/shell.js';
import { count } from '../../support/text.js';
import { print } from '../console.js';
import { claimFolder, closeGate, openGate } from '../gate.js';
import { type ReportFlags, type SelectionFlags, toSelection } from '../options.js';

export async function bundleCommand(
  folder: string,
  paths: string[],
  flags: SelectionFlags & { jobs?: number; timeScale?: number; port?: string; baseline?: string; name: string },
): Promise<number> {
  const [loaded, selection] = [await load(paths), await toSelection(flags)];
  const notToRun = flags.baseline === undefined ? [] : (await readBaseline(flags.baseline)).notToRun(flags.name);
  const cases = without(selectCases(loaded, selection), notToRun);
  if (cases.length === 0) throw new InputError('the baseline leaves out every one of the chosen cases');
  const excluded = countExcluded(loaded, selection, notToRun);
  const part = selection.shard && { ...selection.shard, selection: nameSelection(loaded, selection) };
  writeBundle(cases, folder, { ...flags, part, excluded, named: namedParts(cases, selection) });
  print([
    `Bundled ${count(cases.length, 'case')}${excluded > 0 ? `, and left out ${excluded}` : ''}. Build, run and judge:`,
    `  cc ${shellLine([folder])}/*.c ${flags.port ? 'YOUR-OPTIONS-AND-LIBRARIES ' : ''}-o probe`,
    '  ./probe > probe.log',
    `  ${shellLine(['selectcheck', 'judge', 'probe.log', ...paths])}`,
  ]);
  return EXIT.conforms;
}

export async function judgeCommand(
  file: string,
  paths: string[],
  flags: ReportFlags & { name: string },
): Promise<number> {
  claimFolder(flags);
  const content =
    file === '-' ? await readStandardInput(LIMITS.targetOutputBytes) : readBytes(file, LIMITS.targetOutputBytes);
  // A user's case takes the place of a built-in one with its id.
  const cases = [...(await load()), ...(paths.length > 0 ? await load(paths) : [])];
  const baseline = await openGate(flags);
  return closeGate(
    await judge(content, cases, { file, name: flags.name, profile: flags.profile, strict: flags.strict, baseline }),
    baseline,
    flags,
  );
}
