import { join } from 'node:path';
import { exitStatus, mergeResults, type Profile, readResults, type Results, writeReports } from '../../index.js';
import { EXIT, showTally, tally } from '../../results/tally.js';
import { print, tell } from '../console.js';

/** A baseline speaks of the profile that its run was gated on, and of no other. */
function underProfile(results: Results, profile: Profile): Results {
  if (results.profile === profile) return results;
  return {
    ...results,
    profile,
    runs: results.runs.map((run) => ({
      ...run,
      results: run.results.map((result) => ({ ...result, baseline: undefined })),
    })),
  };
}

export async function reportCommand(
  paths: string[],
  flags: { out: string; profile?: Profile; gate?: boolean },
): Promise<number> {
  const files = await Promise.all(paths.map(readResults));
  const profile = flags.profile ?? files[0]?.profile ?? 'linux';
  const merged = mergeResults(files.map((file) => underProfile(file, profile)));
  writeReports(merged, flags.out);
  for (const { target, results, incomplete, notes = [] } of merged.runs) {
    print([`${target.name}: ${showTally(tally(results, profile))}`]);
    for (const warning of [...(incomplete ? [`incomplete: ${incomplete.cause}`] : []), ...notes])
      tell(`warning: ${target.name}: ${warning}`);
  }
  tell(`Reports: ${join(flags.out, 'report.html')}`);
  return flags.gate ? exitStatus(merged) : EXIT.conforms;
}
