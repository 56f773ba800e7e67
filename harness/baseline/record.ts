/** Updates a baseline's record of its target, and refuses an update from another. */
import { parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ENTRIES, familiesOf, familyOf, type Profile, PROFILES } from '../language/vocabulary.js';
import type { CaseSummary, Results, Run } from '../results/schema.js';
import { groupBy, unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { count } from '../support/text.js';
import type { BaselineFile, TargetRecord } from './file.js';
import { identityOf, isSameTarget, showIdentity, TRAITS } from './identity.js';
import { entryLack, gapIn, isEntryFailure, missingEntryItem } from './match.js';
import { setKey } from './tree.js';

/** Fewer items than this may well have been fixed together. */
const SUSPICIOUS_REMOVALS = 3;

/** A file that does not describe its target is known only by its name, and by how well its items fit. */
function refuseIfItemsMisfit(file: BaselineFile, { target, results }: Run, profile: Profile): void {
  if (parse(file.path).name === target.name) return;
  const listed = results.flatMap((result) => {
    const item = file.find(result.case, result.entry, profile, target.name);
    return item && !item.intermittent ? result[profile].verdict : [];
  });
  const [passing = 0, failing = 0] = ['pass', 'fail'].map(
    (verdict) => listed.filter((each) => each === verdict).length,
  );
  const foreign = [...file.items.values()].find(
    ({ entry }) =>
      familyOf(entry) === 'select' && target.entries?.includes('select') && !target.entries.includes(entry),
  );
  if (passing === 0 || (!foreign && (passing < SUSPICIOUS_REMOVALS || passing <= failing))) return;
  throw new InputError(
    `${file.path} does not name its target, and seems to be another's: ${
      foreign ? `it lists the entry ${foreign.entry}, which ${target.name} does not have, and ` : ''
    }the update would remove ${count(passing, 'item')} and confirm ${failing}. If it is this target's, add the line "- target: ${target.name}" to it and update again`,
  );
}

export function refuseOtherTarget(file: BaselineFile, { runs, profile }: Results): void {
  const [only] = runs;
  if (only && runs.length === 1 && file.records.size === 0 && !file.servesSeveral)
    refuseIfItemsMisfit(file, only, profile);
  for (const record of file.records.values()) {
    const namesake = runs.find(({ target }) => target.name === record.target);
    const rival = namesake ?? (file.servesSeveral ? undefined : only);
    if (!rival || isSameTarget(record, identityOf(rival.target))) continue;
    throw new InputError(
      `${file.path} is the baseline of another target, ${showIdentity(record)}, so it is not updated from ${showIdentity(identityOf(rival.target))}. Give this target a file of its own; or, if it is the same one, correct "- target: ${record.target}" and the lines under it`,
    );
  }
}

/** Those that the record has of other families than the run's. */
function entriesNotRun(old: TargetRecord | undefined, { target }: Run): string[] {
  const families = familiesOf(target.entries ?? []);
  return (old?.entries ?? []).filter((entry) => !families.some((family) => family === familyOf(entry)));
}

/** A lack is forgotten only on evidence that it is gone: a part of the cases may just not meet it. */
function lacksAfter(file: BaselineFile, run: Run, old: TargetRecord | undefined, profile: Profile): string[] {
  const { target, results } = run;
  const ran = new Set(results.map((result) => result.case));
  const metAll =
    run.everyCase === true &&
    !run.incomplete &&
    entriesNotRun(old, run).length === 0 &&
    results.every((result) => PROFILES.every((each) => result[each].verdict !== 'error')) &&
    Object.values(old?.cases ?? {}).every((ids) => ids.every((id) => ran.has(id)));
  const working = results.filter(({ linux }) => linux.verdict === 'pass').map(({ entry }) => entryLack(entry));
  const present = new Set([...(target.capabilities ?? []), ...working]);
  // The item for a missing entry accepts its skips, and they end with it.
  const withItem = unique(results.map(({ entry }) => entry))
    .filter(
      (entry) =>
        missingEntryItem(file, entry, target.name, profile) !== undefined ||
        results.some((result) => result.entry === entry && isEntryFailure(result, profile)),
    )
    .map(entryLack);
  const met = results.flatMap((result) => PROFILES.flatMap((each) => gapIn(result, result[each]) ?? []));
  return unique([
    ...(metAll ? [] : (old?.lacks ?? []).filter((lack) => !present.has(lack))),
    ...(target.lacks ?? []),
    ...met.filter((lack) => !withItem.includes(lack)),
  ]).sort();
}

function ownCasesAfter(run: Run, old: TargetRecord | undefined, cases: readonly CaseSummary[]): TargetRecord['cases'] {
  const fileOf = new Map(Object.entries(old?.cases ?? {}).flatMap(([file, ids]) => ids.map((id) => [id, file])));
  const ran = new Set(run.results.map((result) => result.case));
  for (const id of run.baseline?.lostCases ?? []) fileOf.delete(id);
  for (const { id, file, builtIn } of cases) if (!builtIn && ran.has(id)) fileOf.set(id, file);
  const byFile = [...groupBy(fileOf, ([, file]) => file)].map(([file, own]) => [file, own.map(([id]) => id)] as const);
  return byFile.length > 0 ? Object.fromEntries(byFile) : undefined;
}

export function updateRecord(file: BaselineFile, run: Run, { profile, cases }: Results): void {
  const { name, entries } = run.target;
  // The probe never said what the target is.
  if (!entries) return;
  const old = file.records.get(name);
  const written = old ?? file.addRecord(name);
  const fresh = {
    ...identityOf(run.target),
    entries: ENTRIES.filter((entry) => [...entries, ...entriesNotRun(old, run)].includes(entry)),
    lacks: lacksAfter(file, run, old, profile),
    cases: ownCasesAfter(run, old, cases),
  };
  for (const key of [...TRAITS, 'entries', 'lacks', 'cases'] as const) {
    if (!isDeepStrictEqual(fresh[key], old?.[key])) setKey(written, key, fresh[key], key === 'entries');
  }
  file.records.set(name, { ...written, ...fresh });
}
