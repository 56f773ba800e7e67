/**
 * Counts how many of a batch of faults `--thorough` catches. A batch is a folder like those in test/mutants/blind,
 * written without sight of the cases. Arguments: the folder, and then perhaps the names of the faults to run.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { load, run, type RunOptions } from '../harness/index.js';
import { buildLibrary, faultsIn, preloading } from './preload.js';

const [batch = '', ...named] = process.argv.slice(2);
const cases = await load();

async function firstFailure(library: string, fault: string, options: RunOptions): Promise<string | undefined> {
  const targets = [preloading(library, fault)];
  const { runs } = await run(cases, { targets, entries: ['select', 'pselect'], bail: true, ...options });
  return runs[0]?.results.find(({ linux }) => linux.verdict === 'fail')?.case;
}

/** The default run is quicker, so it is asked first which case to try. Only a `fail` under --thorough counts. */
async function catcher(library: string, fault: string): Promise<string | undefined> {
  const hint = await firstFailure(library, fault, {});
  const confirmed = hint && (await firstFailure(library, fault, { thorough: true, filters: [hint] }));
  return confirmed ?? firstFailure(library, fault, { thorough: true });
}

const folder = mkdtempSync(join(tmpdir(), 'selectcheck-blind-'));
try {
  const library = await buildLibrary(join(resolve(batch), 'faults/*.c'), folder, 'faults');
  const falseAlarm = named.length === 0 && (await firstFailure(library, 'none', { thorough: true }));
  if (falseAlarm) throw new Error(`${falseAlarm} fails with no fault active, so no catch would mean anything`);
  const queue = named.length > 0 ? named : faultsIn(library);
  const [total, survivors]: [number, string[]] = [queue.length, []];
  const lane = async (): Promise<void> => {
    for (let fault = queue.shift(); fault; fault = queue.shift()) {
      const caughtBy = await catcher(library, fault);
      console.log(`${fault.padEnd(44)} ${caughtBy ?? 'SURVIVES'}`);
      if (!caughtBy) survivors.push(fault);
    }
  };
  await Promise.all([lane(), lane(), lane()]);
  console.log(`\n${total - survivors.length} of ${total} faults caught`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
