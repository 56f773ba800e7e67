/** This version beside the first release, on the cases that both have. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadTargets } from '../harness/index.js';
import { makeFolder, packagePath } from '../harness/support/files.js';
import { cachePath } from '../harness/targets/cache.js';
import { missingPrograms } from '../harness/targets/tools.js';
import { execute, medianSeconds, ratio, time } from './measure.js';

const RELEASE = 'ea3715c';
/** The release takes up to two minutes on the slow ones, so those get the fewest. */
const ROUNDS = { host: 9, musl: 9, 'qemu-aarch64': 3, valgrind: 1, gvisor: 3 };
/** It must sleep for over a second. No run of all the cases can be quicker than a run of this one. */
const LONG_CASE = 'timeout.expires.over-a-second';

/** The first time, this needs the project's history and the npm registry. */
function buildRelease(): string {
  const folder = join(cachePath(), `release-${RELEASE}`);
  if (!existsSync(join(folder, 'dist/data-stamp'))) {
    makeFolder(folder);
    execute(['git', '-C', packagePath(), 'archive', '--output', join(folder, 'source.tar'), RELEASE]);
    execute(['tar', '-xf', join(folder, 'source.tar'), '-C', folder]);
    execute([process.execPath, join(folder, 'scripts/build.js')]);
  }
  return folder;
}

export async function besideRelease(out: string, names: readonly string[]): Promise<string[][]> {
  const command = (root: string): string[] => [process.execPath, join(root, 'bin/selectcheck.js')];
  const [released, current] = [command(buildRelease()), command(packagePath())];
  const filters = (execute([...released, 'list']).match(/^\S+/gm) ?? []).map((id) => `--filter=${id}`);
  const targets = await loadTargets();
  return Object.entries(ROUNDS)
    .filter(([name]) => names.length === 0 || names.includes(name))
    .flatMap(([name, rounds]) => {
      const missing = targets.flatMap((target) => (target.name === name ? missingPrograms(target) : []));
      if (missing.length > 0) return [[name, `needs ${missing.join(' and ')}`]];
      const run = ['run', '--target', name, '--out', out];
      // Both probes are built before the clock starts.
      for (const cli of [released, current]) execute([...cli, ...run, '--filter', 'nfds.zero']);
      const commands = [
        [...released, ...run],
        [...current, ...run, ...filters],
        [...current, ...run, '--filter', LONG_CASE],
      ];
      const [then = NaN, now = NaN, floor = NaN] = medianSeconds(rounds, commands, [0, 1]);
      return [
        [
          `${name}, the ${filters.length} cases of ${RELEASE}`,
          time(now),
          `${ratio(then, now, 'as fast')} (${time(then)})`,
        ],
        ['  one long case', time(floor), ratio(then, floor, 'as fast')],
      ];
    });
}
