import { join } from 'node:path';
import { exitStatus, InputError, mergeResults, type Profile, readResults, writeReports } from '../../index.js';
import { NO_RUNS, strictly } from '../../results/gate.js';
import { EXIT, showTally, tally } from '../../results/tally.js';
import { unique } from '../../support/collections.js';
import { print, tell } from '../console.js';
import { tellWarnings } from '../gate.js';

export async function reportCommand(
  paths: string[],
  flags: { out: string; profile?: Profile; gate?: boolean; strict?: boolean },
): Promise<number> {
  if (flags.strict && !flags.gate) throw new InputError('--strict needs --gate');
  const files = await Promise.all(paths.map(readResults));
  if (flags.gate && !flags.profile && unique(files.map(({ profile }) => profile)).length > 1)
    throw new InputError(
      'some of these runs were gated on linux and some on posix; gate them apart, or choose one with --profile',
    );
  const empty = paths.find((_path, at) => files[at]?.runs.length === 0);
  const joined = mergeResults(files, flags.profile);
  const merged = flags.strict ? strictly(joined) : joined;
  writeReports(merged, flags.out);
  print(merged.runs.map(({ target, results }) => `${target.name}: ${showTally(tally(results, merged.profile))}`));
  tellWarnings(merged);
  if (empty !== undefined) tell(`warning: ${empty}: ${NO_RUNS.label}: ${NO_RUNS.text}`);
  tell(`Reports: ${join(flags.out, 'report.html')}`);
  return flags.gate ? exitStatus(merged) : EXIT.conforms;
}
