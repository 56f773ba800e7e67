/**
 * Runs the suite against each fault in test/mutants, and prints the cases that catch it.
 *
 * The case that caught a fault before is tried first, and the whole suite only if it no longer does.
 * --all runs the whole suite every time, and counts every case that fails. It and --renew save the hints.
 * Further arguments name the faults to run.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { $ } from 'zx';
import { type Case, load, type Profile, type Result, run, type TargetDefinition } from '../harness/index.js';
import { unique } from '../harness/support/collections.js';
import { packagePath } from '../harness/support/files.js';
import { inWords } from '../harness/support/text.js';
import { buildLibrary, preloading } from './preload.js';

const HINTS = packagePath('test', 'mutants', 'caught-by.json');

const { values: options, positionals: named } = parseArgs({
  options: { all: { type: 'boolean' }, renew: { type: 'boolean' } },
  allowPositionals: true,
});
const cases = await load();
const hints = JSON.parse(readFileSync(HINTS, 'utf8')) as Record<string, string>;

async function resultsOn(
  target: TargetDefinition,
  chosen: readonly Case[],
  profile: Profile,
  bail: boolean,
): Promise<Result[]> {
  const { runs } = await run(chosen, { targets: [target], entries: ['select', 'pselect'], profile, bail });
  return runs.flatMap(({ results }) => results);
}

/** Only a `fail` counts. Those that needed no second attempt come first, being the quickest. */
async function catchers(target: TargetDefinition): Promise<string[]> {
  const hinted = options.all ? [] : cases.filter(({ id }) => id === hints[target.name]);
  for (const chosen of hinted.length > 0 ? [hinted, cases] : [cases]) {
    const failures = (await resultsOn(target, chosen, 'linux', !options.all)).filter(
      ({ linux }) => linux.verdict === 'fail',
    );
    const cost = ({ voided = [], observed = [] }: Result): number =>
      voided.length * 1e10 + Math.max(...observed.map(({ ns = 1e9 }) => ns));
    if (failures.length > 0) return unique(failures.sort((a, b) => cost(a) - cost(b)).map((result) => result.case));
  }
  return [];
}

async function passesWhole(what: string, target: TargetDefinition, profile: Profile): Promise<boolean> {
  const results = await resultsOn(target, cases, profile, false);
  const bad = results.filter((result) => ['fail', 'error'].includes(result[profile].verdict));
  const passed = results.filter((result) => result[profile].verdict === 'pass').length;
  console.log(
    bad.length > 0
      ? `${what} FAILS ${inWords(unique(bad.map((result) => result.case)), 20)}`
      : `${what} passes: ${passed} results`,
  );
  return bad.length === 0 && passed > 0;
}

const folder = mkdtempSync(join(tmpdir(), 'selectcheck-mutants-'));
try {
  const [faulty, shim] = await Promise.all([
    buildLibrary('faults/*.c', folder, 'faults'),
    buildLibrary('posix-shim.c', folder, 'shim'),
  ]);
  const listing = await $`env LD_PRELOAD=${faulty} SELECT_FAULT=list true`;
  const faults = listing
    .lines()
    .map((line) => line.split('\t')[0] ?? '')
    .filter((fault) => named.length === 0 || named.includes(fault));
  const controls = [
    await passesWhole('The control', preloading(faulty, 'none'), 'linux'),
    await passesWhole('The POSIX shim', preloading(shim, 'shim'), 'posix'),
  ];
  const survivors: string[] = [];
  const queue = [...faults];
  // Mostly they wait for a timeout or a watchdog.
  const lanes = Array.from({ length: options.all ? 2 : 4 }, async () => {
    for (let fault = queue.shift(); fault; fault = queue.shift()) {
      const caughtBy = await catchers(preloading(faulty, fault));
      console.log(`${fault.padEnd(44)} ${caughtBy.length > 0 ? inWords(caughtBy, 3) : 'SURVIVES'}`);
      if (caughtBy[0]) hints[fault] = caughtBy[0];
      else survivors.push(fault);
    }
  });
  await Promise.all(lanes);
  if (options.all ?? options.renew) writeFileSync(HINTS, `${JSON.stringify(hints, Object.keys(hints).sort(), 2)}\n`);
  console.log(
    `\n${faults.length - survivors.length} of ${faults.length} faults caught${survivors.length > 0 ? `; surviving: ${survivors.join(', ')}` : ''}`,
  );
  process.exitCode = survivors.length === 0 && faults.length > 0 && controls.every(Boolean) ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
