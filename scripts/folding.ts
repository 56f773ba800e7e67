/**
 * Tests the folding of failures against the faults in test/mutants, whose causes are known. One fault alone should give
 * one finding, four times in five. Two unrelated faults together should share none.
 *
 * --pairs N says how many pairs to draw. --keep FOLDER saves each run there and takes it from there the next time, so
 * that a change to the folding is measured without running anything. Further arguments name the faults to use.
 */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { type Finding, findingsIn } from '../harness/findings/findings.js';
import { load, type Result, run, type Run } from '../harness/index.js';
import { assembleResults } from '../harness/report/assemble.js';
import { packagePath } from '../harness/support/files.js';
import { entriesFor } from './mutant-runs.js';
import { buildLibrary, faultsIn, preloading } from './preload.js';
import { twoAtOnce } from './reference-targets.js';

const SEED = 1;
const LEAST_SHARE_OF_ONE = 0.8;

const { values: options, positionals: named } = parseArgs({
  options: { pairs: { type: 'string', default: '60' }, keep: { type: 'string' } },
  allowPositionals: true,
});
const cases = await load();
const folder = mkdtempSync(join(tmpdir(), 'selectcheck-folding-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const kept = options.keep ?? folder;
mkdirSync(kept, { recursive: true });

// A copy of the library that reads another variable, of the same length, puts a second fault behind the first.
const library = await buildLibrary('faults/*.c', folder, 'faults');
const copy = join(folder, 'second.so');
writeFileSync(copy, readFileSync(library, 'latin1').replaceAll('SELECT_FAULT', 'SECOND_FAULT'), 'latin1');

async function runWith(first: string, second?: string): Promise<Run[]> {
  const path = join(kept, `${second ? `${first}+${second}` : first}.json.gz`);
  if (existsSync(path)) return JSON.parse(gunzipSync(readFileSync(path)).toString()) as Run[];
  const target = preloading(second ? `${library}:${copy}` : library, first);
  if (second) target.exec?.push(`SECOND_FAULT=${second}`);
  const { runs } = await run(cases, { targets: [target], entries: entriesFor(first) });
  writeFileSync(path, gzipSync(JSON.stringify(runs), { level: 1 }));
  return runs;
}

async function findingsWith(first: string, second?: string): Promise<Finding[]> {
  const results = await assembleResults(await runWith(first, second), cases, 'linux');
  return findingsIn(results, 'linux').filter(({ verdict }) => verdict === 'fail');
}

function nameOf(result: Result): string {
  return `${result.case} ${result.entry}`;
}

const faults = named.length > 0 ? named : faultsIn(library);
/** What fails under each fault alone. */
const failing = new Map<string, Set<string>>();
const counts = await twoAtOnce(faults, async (fault) => {
  const findings = await findingsWith(fault);
  failing.set(fault, new Set(findings.flatMap(({ members }) => members.map(({ result }) => nameOf(result)))));
  console.log(`${fault.padEnd(44)} ${findings.length}  ${findings[0]?.heading ?? ''}`);
  return findings.length;
});

const sources = packagePath('test', 'mutants', 'faults');
const files = readdirSync(sources).map((name) => readFileSync(join(sources, name), 'utf8'));

/** They come from different files, which are by subject, and every failure can be told to be one's or the other's. */
function areUnrelated(first: string, second: string): boolean {
  const [own = new Set<string>(), other = new Set<string>()] = [failing.get(first), failing.get(second)];
  return (
    entriesFor(first).join() === entriesFor(second).join() &&
    !files.some((text) => text.includes(`"${first}"`) && text.includes(`"${second}"`)) &&
    own.size * other.size > 0 &&
    ![...own].some((name) => other.has(name))
  );
}

const unrelated = faults.flatMap((first, at) =>
  faults.slice(at + 1).flatMap((second) => (areUnrelated(first, second) ? `${first}+${second}` : [])),
);
const size = Math.min(Number(options.pairs), unrelated.length);
const [pairs = []] = fc.sample(fc.shuffledSubarray(unrelated, { minLength: size, maxLength: size }), {
  seed: SEED,
  numRuns: 1,
  unbiased: true,
});
const sharing = await twoAtOnce(pairs, async (pair) => {
  const [first = '', second = ''] = pair.split('+');
  const shared = (await findingsWith(first, second)).find(({ members }) =>
    [first, second].every((fault) => members.some(({ result }) => failing.get(fault)?.has(nameOf(result)))),
  );
  console.log(`${pair.padEnd(80)} ${shared ? `SHARE "${shared.heading}"` : 'apart'}`);
  return shared !== undefined;
});

const [single, shared] = [counts.filter((count) => count === 1).length, sharing.filter(Boolean).length];
console.log(
  `\n${single} of ${faults.length} faults give one finding; ${counts.filter((count) => count > 3).length} give more than three`,
);
console.log(`${shared} of ${pairs.length} pairs share a finding`);
process.exitCode = single >= LEAST_SHARE_OF_ONE * faults.length && shared === 0 ? 0 : 1;
