/**
 * Counts how many of a batch of faults `--thorough` catches. A batch is a folder like test/mutants/blind,
 * written without sight of the cases. Arguments: the folder, and then perhaps the names of the faults to run.
 * A fault is run on the family that its name starts with, or else on select. The cases that the folder's
 * later-cases.txt names were written after its first try, and are not run.
 *
 * The faults of a batch share code, which may itself differ from Linux in some small way. A case that sees that would
 * catch them all, for the wrong reason. So a case that catches more than two is left out, and those faults run again.
 */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type CallFamily, CALLS, type Case, load, run, selectCases } from '../harness/index.js';
import { ENTRY_GROUPS } from '../harness/language/vocabulary.js';
import { groupBy, unique } from '../harness/support/collections.js';
import { buildLibrary, faultsIn, preloading } from './preload.js';

const MOST_FAULTS_A_CASE = 2;
const LANES = 3;

const [batch = '', ...named] = process.argv.slice(2);
const laterList = join(batch, 'later-cases.txt');
const later = existsSync(laterList) ? readFileSync(laterList, 'utf8').split('\n') : [];
const cases = selectCases(await load(), { calls: CALLS, thorough: true }).filter(({ id }) => !later.includes(id));
const leftOut = new Set<string>();

function familyOfFault(fault: string): CallFamily {
  return fault.startsWith('epoll_') ? 'epoll' : /^p?poll_/.test(fault) ? 'poll' : 'select';
}

/** A preloaded library stands in for the libc, so the raw entries cannot see it. */
async function failures(
  library: string,
  fault: string,
  chosen: readonly Case[],
  thorough: boolean,
  calls = [familyOfFault(fault)],
): Promise<string[]> {
  const targets = [preloading(library, fault)];
  const offered = selectCases(chosen, { calls, thorough }).flatMap(({ entries }) => entries);
  const entries = ENTRY_GROUPS.libc.filter((entry) => offered.includes(entry));
  const { runs } = await run(chosen, { targets, calls, entries, bail: true, thorough });
  return runs.flatMap(({ results }) => results.flatMap((each) => (each.linux.verdict === 'fail' ? each.case : [])));
}

/**
 * The default run is quicker, so it is asked first which cases to try. A case counts only if it fails again, under
 * --thorough and away from the rest: several runs at once can overload the machine.
 */
async function catchers(library: string, fault: string): Promise<string[]> {
  let offered = cases.filter(({ id }) => !leftOut.has(id));
  for (let thorough = false; ; thorough = true) {
    const hints = await failures(library, fault, offered, thorough);
    const hinted = offered.filter(({ id }) => hints.includes(id));
    const confirmed = hinted.length > 0 ? await failures(library, fault, hinted, true) : [];
    if (confirmed.length > 0 || (thorough && hinted.length === 0)) return confirmed;
    offered = offered.filter((each) => !hinted.includes(each));
  }
}

async function measure(library: string, faults: readonly string[]): Promise<Map<string, string | undefined>> {
  const found = new Map<string, string[]>();
  const catcherOf = (fault: string): string | undefined => found.get(fault)?.find((id) => !leftOut.has(id));
  const isOpen = (fault: string): boolean => found.get(fault)?.length !== 0 && !catcherOf(fault);
  const running = new Set<string>();
  const next = (): string | undefined => faults.find((fault) => isOpen(fault) && !running.has(fault));
  const lane = async (): Promise<void> => {
    for (let fault = next(); fault; fault = next()) {
      running.add(fault);
      found.set(fault, unique(await catchers(library, fault)));
      running.delete(fault);
      console.error(`  ${fault}: ${found.get(fault)?.slice(0, 3).join(', ') || 'nothing fails'}`);
      for (const [id, { length }] of groupBy([...found.values()].flat(), (each) => each))
        if (length > MOST_FAULTS_A_CASE) leftOut.add(id);
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  return new Map(faults.map((fault) => [fault, catcherOf(fault)]));
}

const folder = mkdtempSync(join(tmpdir(), 'selectcheck-blind-'));
try {
  const library = await buildLibrary(join(resolve(batch), 'faults/*.c'), folder, 'faults');
  const [falseAlarm] =
    named.length === 0
      ? await failures(library, 'none', cases, true, unique(faultsIn(library).map(familyOfFault)))
      : [];
  if (falseAlarm) throw new Error(`${falseAlarm} fails with no fault active, so no catch would mean anything`);
  const caught = await measure(library, named.length > 0 ? named : faultsIn(library));
  for (const [fault, id = 'SURVIVES'] of caught) console.log(`${fault.padEnd(44)} ${id}`);
  console.log(`\nLeft out: ${[...leftOut].join(', ') || 'no case'}`);
  console.log(`${[...caught.values()].filter(Boolean).length} of ${caught.size} faults caught`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
