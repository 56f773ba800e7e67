/**
 * Looks for false alarms beside 8 busy loops: every run of a target must exit 0 against its baseline, with the verdicts
 * of its first. Options: --host RUNS (100), --thorough RUNS (5, with all calls), --qemu RUNS (10), --at-once RUNS (1).
 */
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { $ } from 'zx';
import { readResults } from '../harness/index.js';
import { failureSignature } from '../harness/results/tally.js';
import { packagePath } from '../harness/support/files.js';
import { baselinePath } from './reference-targets.js';

const BUSY_LOOPS = 8;

const { values: options } = parseArgs({
  options: {
    host: { type: 'string', default: '100' },
    thorough: { type: 'string', default: '5' },
    qemu: { type: 'string', default: '10' },
    'at-once': { type: 'string', default: '1' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'selectcheck-soak-'));

interface Outcome {
  status: number | null;
  verdicts: Set<string>;
  repeated: number;
  unconfirmed: string[];
}

/** A failure that changes its form would break a baseline, so its form counts too. */
async function runOnce(target: string, flags: readonly string[]): Promise<Outcome> {
  const out = mkdtempSync(join(folder, 'run-'));
  const words = ['run', '--target', target, '--baseline', baselinePath(target), '--out', out, ...flags];
  const { exitCode } = await $({
    quiet: true,
    nothrow: true,
  })`${process.execPath} ${packagePath('bin/selectcheck.js')} ${words}`;
  const results = (await readResults(out)).runs.flatMap((run) => run.results);
  rmSync(out, { recursive: true });
  const lines = results.map(
    ({ case: id, entry, linux, posix }) =>
      `${id} ${entry}: ${linux.verdict} ${linux.reason ?? failureSignature(linux)} / ${posix.verdict}`,
  );
  return {
    status: exitCode,
    verdicts: new Set(lines),
    repeated: results.filter(({ voided }) => voided).length,
    unconfirmed: results.filter(({ linux }) => linux.unconfirmed).map((result) => `${result.case} ${result.entry}`),
  };
}

async function soak(target: string, runs: number, flags: readonly string[] = []): Promise<void> {
  let first: Set<string> | undefined;
  const totals = { started: 0, alarms: 0, repeated: 0, unconfirmed: 0 };
  const lane = async (): Promise<void> => {
    while (totals.started++ < runs) {
      const { status, verdicts, repeated, unconfirmed } = await runOnce(target, flags);
      const expected = (first ??= verdicts);
      const changes = [...verdicts].filter((line) => !expected.has(line));
      for (const line of [...changes, ...unconfirmed.map((name) => `${name} was seen once`)]) console.log(`  ${line}`);
      totals.alarms += Number(status !== 0 || changes.length > 0 || verdicts.size !== expected.size);
      totals.repeated += repeated;
      totals.unconfirmed += unconfirmed.length;
    }
  };
  await Promise.all(Array.from({ length: Number(options['at-once']) }, lane));
  if (runs === 0) return;
  console.log(
    `${[target, ...flags].join(' ')}: ${totals.alarms} of ${runs} runs raised an alarm or differed; ` +
      `${(totals.repeated / runs).toFixed(1)} results a run took a further attempt; ${totals.unconfirmed} seen once in all`,
  );
  if (totals.alarms > 0) process.exitCode = 1;
}

// Each ends by itself if this script is killed.
const spin = `while kill -0 ${process.pid} 2>/dev/null; do i=0; while [ $i -lt 100000 ]; do i=$((i+1)); done; done`;
const loops = Array.from({ length: BUSY_LOOPS }, () => spawn('sh', ['-c', spin], { stdio: 'ignore' }));
try {
  await soak('host', Number(options.thorough), ['--calls', 'all', '--thorough']);
  await soak('host', Number(options.host));
  await soak('qemu-aarch64', Number(options.qemu));
} finally {
  for (const loop of loops) loop.kill();
  rmSync(folder, { recursive: true, force: true });
}
