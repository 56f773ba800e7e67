/**
 * Where the time goes, beside floors and the last release, all measured in the same run.
 * With target names, only the comparison on those is made.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, release, tmpdir } from 'node:os';
import { join } from 'node:path';
import { columns } from '../harness/cli/console.js';
import { chooseTargets, explore } from '../harness/index.js';
import { sum } from '../harness/support/collections.js';
import { packagePath } from '../harness/support/files.js';
import { execute, medianSeconds, ratio, time } from './measure.js';
import type { Phases } from './phases.js';
import { besideRelease } from './released.js';

const folder = mkdtempSync(join(tmpdir(), 'selectcheck-bench-'));
const node = process.execPath;
const cli = [node, packagePath('bin/selectcheck.js')];

function phasesAt(times: number): Phases {
  return JSON.parse(execute([node, packagePath('dist/bench/phases.js'), String(times), folder])) as Phases;
}

async function onHost(): Promise<string[][]> {
  execute(['cc', '-O1', packagePath('bench/forks.c'), '-o', join(folder, 'forks')]);
  // This first run builds the addon, if need be.
  const { results } = phasesAt(1);
  const run = [...cli, 'run', '--out', folder];
  const [start = NaN, help = NaN] = medianSeconds(11, [
    [node, '-e', '0'],
    [...cli, '--help'],
  ]);
  const [forks = NaN, single = NaN, whole = NaN] = medianSeconds(5, [
    [join(folder, 'forks'), String(results)],
    [...run, '--filter', 'timeout.left-after-signal'],
    run,
  ]);
  const [thorough = NaN] = medianSeconds(1, [[...run, '--thorough']]);
  const [allCalls = NaN] = medianSeconds(3, [[...run, '--calls', 'all']]);
  const [once, tenfold] = [phasesAt(1), phasesAt(10)];
  const [target] = await chooseTargets({});
  const explored = target && (await explore({ target, seed: 1, seconds: 10 }));
  const total = ({ seconds }: Phases): number => sum(Object.values(seconds));
  return [
    ['Floor: node -e 0', time(start), ''],
    [`Floor: ${results} bare forks`, time(forks), ''],
    ['--help', time(help), ratio(help, start, 'Node')],
    ['One case', time(single), ratio(single, start, 'Node')],
    [`The default run, ${results} results`, time(whole), ratio(whole, start + forks, 'both floors')],
    ...Object.entries(once.seconds).map(([phase, seconds]) => [
      `  ${phase}`,
      time(seconds),
      `${Math.round((100 * seconds) / total(once))}%`,
    ]),
    ['--thorough', time(thorough), ratio(thorough, whole, 'the default run')],
    ['--calls all', time(allCalls), ratio(allCalls, whole, 'the default run')],
    ['Peak memory', `${Math.round(once.peakMegabytes)} MB`, ''],
    ['Ten times the cases: time', time(total(tenfold)), ratio(total(tenfold), total(once), 'once')],
    [
      'Ten times the cases: memory',
      `${Math.round(tenfold.peakMegabytes)} MB`,
      ratio(tenfold.peakMegabytes, once.peakMegabytes, 'once'),
    ],
    [
      'explore, host against host',
      `${Math.round((explored?.scenarios ?? 0) / (explored?.seconds ?? 1))} scenarios/s`,
      '',
    ],
  ];
}

try {
  const named = process.argv.slice(2);
  const rows = [...(named.length > 0 ? [] : await onHost()), ...(await besideRelease(folder, named))];
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Linux ${release()}, Node ${process.version}`;
  console.log([machine, ...columns(rows)].join('\n'));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
