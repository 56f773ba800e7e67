/** This version beside the last release: in a default run, and as a gate. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadTargets } from '../harness/index.js';
import { makeFolder, packagePath } from '../harness/support/files.js';
import { cachePath } from '../harness/targets/cache.js';
import { missingPrograms } from '../harness/targets/tools.js';
import { execute, medianSeconds, ratio, time } from './measure.js';

const RELEASE = 'de35ece';
/** A slow target gets few rounds. A gate runs all calls, against the release's own baseline. */
const COMPARISONS = [
  { name: 'host', rounds: 9, isGate: false },
  { name: 'qemu-aarch64', rounds: 1, isGate: true },
  { name: 'gvisor', rounds: 1, isGate: true },
];

/** The first time, this needs the project's history and the npm registry. */
function buildRelease(): string {
  const folder = join(cachePath(), `release-${RELEASE}`);
  if (!existsSync(join(folder, 'dist/stamp'))) {
    makeFolder(folder);
    execute(['git', '-C', packagePath(), 'archive', '--output', join(folder, 'source.tar'), RELEASE]);
    execute(['tar', '-xf', join(folder, 'source.tar'), '-C', folder]);
    execute([process.execPath, join(folder, 'scripts/build.js')]);
  }
  return folder;
}

export async function besideRelease(out: string, names: readonly string[]): Promise<string[][]> {
  const command = (root: string): string[] => [process.execPath, join(root, 'bin/selectcheck.js')];
  const release = buildRelease();
  const [released, current] = [command(release), command(packagePath())];
  const targets = await loadTargets();
  return COMPARISONS.filter(({ name }) => names.length === 0 || names.includes(name)).map(
    ({ name, rounds, isGate }) => {
      const missing = targets.flatMap((target) => (target.name === name ? missingPrograms(target) : []));
      if (missing.length > 0) return [name, `needs ${missing.join(' and ')}`];
      const run = ['run', '--target', name, '--out', out];
      // Both probes are built before the clock starts.
      for (const cli of [released, current]) execute([...cli, ...run, '--filter', 'nfds.zero']);
      const gate = isGate ? ['--calls', 'all', '--baseline', join(release, 'ci/baselines', `${name}.yaml`)] : [];
      const commands = [released, current].map((cli) => [...cli, ...run, ...gate]);
      const [then = NaN, now = NaN] = medianSeconds(rounds, commands, [0, 1]);
      return [
        `${name}, ${isGate ? 'the gate' : 'the default run'}`,
        time(now),
        `${ratio(then, now, 'as fast')} (${time(then)})`,
      ];
    },
  );
}
