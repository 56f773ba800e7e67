/**
 * Looks for false alarms: every run of a target must give the verdicts of its first, with the
 * machine idle and beside 8 busy loops. Options: --host RUNS (100), --qemu RUNS (10), --calls and --thorough.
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

const BUSY_LOOPS = 8;

const { values: options } = parseArgs({
  options: {
    host: { type: 'string', default: '100' },
    qemu: { type: 'string', default: '10' },
    calls: { type: 'string', default: 'select' },
    thorough: { type: 'boolean' },
  },
});
const out = mkdtempSync(join(tmpdir(), 'selectcheck-soak-'));
const expected = new Map<string, Set<string>>();

/** A failure that changes its form would break a baseline, so its form counts too. */
async function verdictsOf(target: string): Promise<{ verdicts: Set<string>; repeated: number }> {
  rmSync(join(out, 'results.json'), { force: true });
  await $({
    quiet: true,
    nothrow: true,
  })`${process.execPath} ${packagePath('bin/selectcheck.js')} run --target ${target} --out ${out} --calls ${options.calls} ${options.thorough ? ['--thorough'] : []}`;
  const results = (await readResults(out)).runs.flatMap((run) => run.results);
  const lines = results.map(
    ({ case: id, entry, linux, posix }) =>
      `${id} ${entry}: ${linux.verdict} ${failureSignature(linux)} / ${posix.verdict}`,
  );
  return { verdicts: new Set(lines), repeated: results.filter(({ voided }) => voided).length };
}

async function soak(target: string, runs: number, busyLoops: number): Promise<void> {
  if (runs === 0) return;
  // Each ends by itself if this script is killed.
  const spin = `while kill -0 ${process.pid} 2>/dev/null; do i=0; while [ $i -lt 100000 ]; do i=$((i+1)); done; done`;
  const loops = Array.from({ length: busyLoops }, () => spawn('sh', ['-c', spin], { stdio: 'ignore' }));
  let [differing, repeats] = [0, 0];
  try {
    for (let index = 0; index < runs; index++) {
      const { verdicts, repeated } = await verdictsOf(target);
      const first = expected.get(target) ?? verdicts;
      expected.set(target, first);
      const changes = [...verdicts].filter((line) => !first.has(line));
      for (const line of changes) console.log(`  run ${index + 1}: ${line}`);
      differing += Number(changes.length > 0 || verdicts.size !== first.size);
      repeats += repeated;
    }
  } finally {
    for (const loop of loops) loop.kill();
  }
  console.log(
    `${target} beside ${busyLoops} busy loops: ${differing} of ${runs} runs differ; ${(repeats / runs).toFixed(1)} results a run took a further attempt`,
  );
  if (differing > 0) process.exitCode = 1;
}

try {
  await soak('host', Math.ceil(Number(options.host) / 2), 0);
  await soak('host', Math.floor(Number(options.host) / 2), BUSY_LOOPS);
  await soak('qemu-aarch64', Number(options.qemu), BUSY_LOOPS);
} finally {
  rmSync(out, { recursive: true, force: true });
}
