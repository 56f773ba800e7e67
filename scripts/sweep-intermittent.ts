/**
 * Runs each fault of test/mutants so that it comes and goes: in one job of ten, only after earlier jobs in its process,
 * and in one job of ten beside a fault that a baseline accepts. The jobs are copies of a case that catches the fault
 * when it is always there, so every strike falls on a checked call. A run that was struck three times must not exit 0.
 *
 * --sample N and --seed S choose some of the faults. Further arguments name them.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { type Case, exitStatus, load, readBaseline, run, type RunOptions } from '../harness/index.js';
import { packagePath } from '../harness/support/files.js';
import { answer, type Catch } from './mutant-runs.js';
import { buildLibrary, faultsIn, preloading } from './preload.js';

const FEWEST_STRIKES = 3;
const COPIES = 6;
/** Mostly they wait for a timeout or a watchdog. */
const LANES = 5;
const HINTS = JSON.parse(readFileSync(packagePath('test', 'mutants', 'caught-by.json'), 'utf8')) as Record<
  string,
  string
>;

interface Manner {
  strikes: 'tenth' | 'later';
  isBeside?: boolean;
  options: RunOptions;
}

const MANNERS: Record<string, Manner> = {
  'one job in ten': { strikes: 'tenth', options: { repeat: 5 } },
  // With few jobs at once, more of the copies share a process.
  'after earlier jobs': { strikes: 'later', options: { jobs: 1 } },
  'beside a known fault': { strikes: 'tenth', isBeside: true, options: { repeat: 5 } },
};

type Outcome = 'caught' | 'MISSED' | 'struck too seldom';

const { values: options, positionals: named } = parseArgs({
  options: { sample: { type: 'string' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const folder = mkdtempSync(join(tmpdir(), 'selectcheck-intermittent-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const [cases, faults, manners] = await Promise.all([
  load(),
  buildLibrary('faults/*.c', folder, 'faults'),
  buildLibrary('manners.c', folder, 'manners'),
]);

function runWith(settings: string[], copies: Case[], { entry }: Catch, more: RunOptions): ReturnType<typeof run> {
  const exec = ['env', `LD_PRELOAD=${manners}:${faults}`, ...settings];
  return run(copies, { ...more, entries: [entry], targets: [{ name: 'intermittent', cc: ['gcc'], exec }] });
}

async function tryManner(fault: string, caught: Catch, { strikes, isBeside, options: own }: Manner): Promise<Outcome> {
  const copies = cases
    .filter(({ id }) => id === caught.id)
    .flatMap((subject) => Array.from({ length: COPIES }, (_, at) => ({ ...subject, id: `${subject.id}.copy-${at}` })));
  const beside = isBeside ? ['FAULT_BESIDE=1'] : [];
  const baseline = isBeside ? await readBaseline(join(folder, `${fault}.yaml`), true) : undefined;
  baseline?.update(await runWith(['SELECT_FAULT=none', ...beside], copies, caught, { baseline }));
  const tally = join(folder, `${fault}.tally`);
  writeFileSync(tally, Buffer.alloc(8));
  const settings = [`SELECT_FAULT=${fault}`, `FAULT_STRIKES=${strikes}`, `FAULT_TALLY=${tally}`, ...beside];
  const status = exitStatus(await runWith(settings, copies, caught, { ...own, baseline, bail: true }));
  if (status !== 0) return 'caught';
  return readFileSync(tally).readUInt32LE(4) < FEWEST_STRIKES ? 'struck too seldom' : 'MISSED';
}

const outcomes: { manner: string; outcome: Outcome }[] = [];

async function sweep(fault: string): Promise<void> {
  const hint = HINTS[fault];
  const { failures } = await answer({ fault, ids: hint ? [hint] : undefined, bail: true }, preloading(faults, fault));
  const [caught] = failures;
  for (const [manner, how] of Object.entries(MANNERS)) {
    // The known fault is that very one.
    if (how.isBeside && caught?.aspects.every((aspect) => aspect === 'errno')) continue;
    const outcome = caught ? await tryManner(fault, caught, how) : 'MISSED';
    outcomes.push({ manner, outcome });
    if (outcome === 'MISSED') console.log(`${fault} is MISSED ${manner}, by ${caught?.id ?? 'every case'}`);
  }
}

function chosenFaults(): string[] {
  const all = named.length > 0 ? named : faultsIn(faults);
  if (!options.sample) return all;
  const size = Math.min(Number(options.sample), all.length);
  const subsets = fc.shuffledSubarray(all, { minLength: size, maxLength: size });
  return fc.sample(subsets, { seed: Number(options.seed), numRuns: 1, unbiased: true }).flat();
}

const queue = chosenFaults();
await Promise.all(
  Array.from({ length: LANES }, async () => {
    for (let fault = queue.shift(); fault; fault = queue.shift()) await sweep(fault);
  }),
);
for (const manner of Object.keys(MANNERS)) {
  const count = (outcome: Outcome): number =>
    outcomes.filter((each) => each.manner === manner && each.outcome === outcome).length;
  console.log(
    `${manner}: ${count('caught')} caught, ${count('MISSED')} missed, ${count('struck too seldom')} struck too seldom`,
  );
  if (count('MISSED') > 0) process.exitCode = 1;
}
if (!outcomes.some(({ outcome }) => outcome === 'caught')) process.exitCode = 1;
