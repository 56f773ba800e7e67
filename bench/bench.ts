/** Where the time goes, beside two floors measured in the same run. Each time is the median of several. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, release, tmpdir } from 'node:os';
import { join } from 'node:path';
import { columns } from '../harness/cli/console.js';
import { chooseTargets, explore } from '../harness/index.js';
import { sum } from '../harness/support/collections.js';
import { packagePath } from '../harness/support/files.js';
import type { Phases } from './phases.js';

const folder = mkdtempSync(join(tmpdir(), 'selectcheck-bench-'));
const node = process.execPath;
const cli = [node, packagePath('bin/selectcheck.js')];

function execute([command = '', ...args]: readonly string[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

function medianSeconds(rounds: number, words: readonly string[]): number {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    execute(words);
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[rounds >> 1] ?? NaN;
}

function phasesAt(times: number): Phases {
  return JSON.parse(execute([node, packagePath('dist/bench/phases.js'), String(times), folder])) as Phases;
}

try {
  execute(['cc', '-O1', packagePath('bench/forks.c'), '-o', join(folder, 'forks')]);
  // This first run builds the addon, if need be.
  const { results } = phasesAt(1);
  const start = medianSeconds(11, [node, '-e', '0']);
  const help = medianSeconds(11, [...cli, '--help']);
  const forks = medianSeconds(3, [join(folder, 'forks'), String(results)]);
  const single = medianSeconds(7, [...cli, 'run', '--filter', 'timeout.left-after-signal', '--out', folder]);
  const whole = medianSeconds(7, [...cli, 'run', '--out', folder]);
  const [once, tenfold] = [phasesAt(1), phasesAt(10)];
  const [target] = await chooseTargets({});
  const explored = target && (await explore({ target, seed: 1, seconds: 15 }));

  const time = (seconds: number): string => `${seconds.toFixed(2)} s`;
  const ratio = (value: number, base: number, what: string): string => `${(value / base).toFixed(2)} × ${what}`;
  const total = ({ seconds }: Phases): number => sum(Object.values(seconds));
  const rows = [
    ['Floor: node -e 0', time(start), ''],
    [`Floor: ${results} bare forks`, time(forks), ''],
    ['--help', time(help), ratio(help, start, 'Node')],
    ['One case', time(single), ratio(single, start, 'Node')],
    [`The whole suite, ${results} results`, time(whole), ratio(whole, start + forks, 'both floors')],
    ...Object.entries(once.seconds).map(([phase, seconds]) => [
      `  ${phase}`,
      time(seconds),
      `${Math.round((100 * seconds) / total(once))}%`,
    ]),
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
  console.log(
    [
      `${availableParallelism()} cores of ${cpus()[0]?.model}, Linux ${release()}, Node ${process.version}`,
      ...columns(rows),
    ].join('\n'),
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
