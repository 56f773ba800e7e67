/**
 * Runs the suite against each fault in test/mutants, and prints the cases that catch it. The standalone probe
 * must catch it, the addon must too, and the reproducer of the case must exit 1 with the fault and 0 without.
 *
 * The case that caught a fault before is tried first, and the whole suite only if it no longer does.
 * --all runs the whole suite every time, and counts every case that fails. It and --renew save the hints.
 * --isolate gives every result a process of its own. Further arguments name the faults to run; the controls,
 * which are whole runs with no fault, are then left out.
 */
import { fork } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError, load } from '../harness/index.js';
import { unique } from '../harness/support/collections.js';
import { packagePath } from '../harness/support/files.js';
import { inWords } from '../harness/support/text.js';
import { Reproducers } from './mutant-reproducers.js';
import { type Answer, answer, type Catch, type Request } from './mutant-runs.js';
import { buildLibrary, faultsIn, preloading } from './preload.js';

const HINTS = packagePath('test', 'mutants', 'caught-by.json');

const { values: options, positionals: named } = parseArgs({
  options: { all: { type: 'boolean' }, renew: { type: 'boolean' }, isolate: { type: 'boolean' } },
  allowPositionals: true,
});
const { all = false, isolate } = options;
const cases = await load();
const hints = JSON.parse(readFileSync(HINTS, 'utf8')) as Record<string, string>;

type FrontEnd = (request: Request) => Promise<Answer>;

function standalone(library: string): FrontEnd {
  return (request) => answer({ ...request, isolate }, preloading(library, request.fault));
}

/** Each is a Node of its own, which takes one request at a time and lasts as long as `use` does. */
async function withAddon<Value>(library: string, use: (addon: FrontEnd) => Promise<Value>): Promise<Value> {
  const node = fork(new URL('mutant-addon.js', import.meta.url), {
    env: { ...process.env, LD_PRELOAD: library, SELECT_FAULT: 'in-forks' },
  });
  const ask: FrontEnd = (request) =>
    new Promise((resolve, reject) => {
      node.removeAllListeners('exit').once('exit', () => reject(new Error(`Node died on the fault ${request.fault}`)));
      node.once('message', resolve).send({ ...request, isolate });
    });
  return use(ask).finally(() => node.kill());
}

function idsOf(catches: readonly Catch[]): string[] {
  return unique(catches.map(({ id }) => id));
}

/** Only a `fail` counts. */
async function catchers(frontEnd: FrontEnd, fault: string, hint: string | undefined): Promise<Catch[]> {
  const isHinted = !all && hint !== undefined && cases.some(({ id }) => id === hint);
  const hinted = isHinted ? (await frontEnd({ fault, ids: [hint], bail: true })).failures : [];
  return hinted.length > 0 ? hinted : (await frontEnd({ fault, bail: !all })).failures;
}

async function passesWhole(what: string, whole: Promise<Answer>): Promise<boolean> {
  const { failures, errors, passes } = await whole;
  const bad = idsOf([...failures, ...errors]);
  console.log(bad.length > 0 ? `${what} FAILS ${inWords(bad, 20)}` : `${what} passes: ${passes} results`);
  return bad.length === 0 && passes > 0;
}

/** Prints a line about the fault, and returns whether all was well. */
async function isCaught(
  fault: string,
  [probe, addon]: [FrontEnd, FrontEnd],
  reproducers: Reproducers,
): Promise<boolean> {
  const caught = await catchers(probe, fault, hints[fault]);
  const [first] = caught;
  const byAddon = await catchers(addon, fault, first?.id ?? hints[fault]);
  const drift = first && (await reproducers.disagreement(fault, first));
  if (first) hints[fault] = first.id;
  const problems = [
    !first && 'SURVIVES the standalone probe',
    byAddon.length === 0 && 'SURVIVES the addon',
    drift && `but its REPRODUCER on ${first.entry} ${drift}`,
  ].filter(Boolean);
  console.log(`${fault.padEnd(44)} ${[inWords(idsOf(caught), 3), ...problems].filter(Boolean).join('; ')}`);
  return problems.length === 0;
}

function chosenFaults(library: string): string[] {
  const faults = faultsIn(library);
  const unknown = named.find((name) => !faults.includes(name));
  if (unknown) throw new InputError(`no fault is named "${unknown}"`);
  return named.length > 0 ? named : faults;
}

async function main(folder: string): Promise<boolean> {
  const [faulty, shim] = await Promise.all([
    buildLibrary('faults/*.c', folder, 'faults'),
    buildLibrary('posix-shim.c', folder, 'shim'),
  ]);
  const faults = chosenFaults(faulty);
  const controls =
    named.length > 0
      ? []
      : [
          await passesWhole('The control', standalone(faulty)({ fault: 'none' })),
          await passesWhole(
            'The control, through the addon,',
            withAddon(faulty, (addon) => addon({ fault: 'none' })),
          ),
          await passesWhole('The POSIX shim', standalone(shim)({ fault: 'shim', profile: 'posix' })),
        ];
  const reproducers = new Reproducers(cases, faulty, folder);
  const [queue, missed]: [string[], string[]] = [[...faults], []];
  // Mostly they wait for a timeout or a watchdog.
  const lanes = Array.from({ length: Math.min(all ? 2 : 5, faults.length) }, () =>
    withAddon(faulty, async (addon) => {
      for (let fault = queue.shift(); fault; fault = queue.shift())
        if (!(await isCaught(fault, [standalone(faulty), addon], reproducers))) missed.push(fault);
    }),
  );
  await Promise.all(lanes);
  if (all || options.renew) writeFileSync(HINTS, `${JSON.stringify(hints, Object.keys(hints).sort(), 2)}\n`);
  console.log(
    `\n${faults.length - missed.length} of ${faults.length} faults caught by both front ends and a reproducer` +
      (missed.length > 0 ? `; not ${missed.join(', ')}` : ''),
  );
  return missed.length === 0 && faults.length > 0 && controls.every(Boolean);
}

const folder = mkdtempSync(join(tmpdir(), 'selectcheck-mutants-'));
try {
  process.exitCode = (await main(folder)) ? 0 : 1;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
