/** Edits a baseline to match a run. */
import { parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ENTRIES, familiesOf, familyOf, type Profile, PROFILES } from '../cases/vocabulary.js';
import type { CaseSummary, Result, Results, Run } from '../results/schema.js';
import { formsOf, isJudged, lackOf } from '../results/tally.js';
import { groupBy, unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { count } from '../support/text.js';
import type { BaselineFile, Item, TargetRecord } from './file.js';
import { identityOf, isSameTarget, showIdentity, TRAITS } from './identity.js';
import { covers, entryLack, isEntryFailure, missingEntryItem, presentForms, showsAs } from './match.js';

/** In known failures. */
export interface BaselineUpdate {
  added: number;
  changed: number;
  removed: number;
}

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

function refuseOtherTarget(file: BaselineFile, { runs, profile }: Results): void {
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
  const met = results.flatMap((result) =>
    PROFILES.flatMap((each) => (result[each].verdict === 'skip' ? lackOf(result[each]) : [])),
  );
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

function updateRecord(file: BaselineFile, run: Run, { profile, cases }: Results): void {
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
    if (!isDeepStrictEqual(fresh[key], old?.[key])) file.set(written, key, fresh[key], key === 'entries');
  }
}

/** One run seldom shows every form of a failure that has several, so such an item only gains forms. */
function formsAfter(item: Item, result: Result, profile: Profile): string[] {
  const [held, seen] = [presentForms(item, result, profile), formsOf(result, profile)];
  const fresh = seen.filter((form) => !held.some((known) => showsAs(known, form)));
  const isReplaced = !item.intermittent && held.length === 1 && fresh.length === seen.length;
  return unique([...(isReplaced ? [] : held), ...fresh]);
}

function asWritten(forms: readonly string[]): string | readonly string[] | undefined {
  return forms.length > 1 ? forms : forms[0];
}

export function updateFile(file: BaselineFile, results: Results): BaselineUpdate {
  const { runs, profile } = results;
  refuseOtherTarget(file, results);
  const update = { added: 0, changed: 0, removed: 0 };
  const namesTargets = runs.length > 1 || file.servesSeveral;
  // The items of a file that served one target stay that target's when others join it.
  const [formerOwner] = namesTargets && !file.servesSeveral ? file.records.keys() : [];
  if (formerOwner !== undefined) for (const item of file.items.values()) file.set(item, 'target', formerOwner);

  const updateItem = (result: Result, target: string): void => {
    const isBarred = formerOwner !== undefined && formerOwner !== target;
    const item = isBarred ? undefined : file.find(result.case, result.entry, profile, target);
    // With several targets, an item that names none is not any one's to change.
    const own = item?.target !== undefined || !namesTargets || formerOwner === target ? item : undefined;
    const seen = formsOf(result, profile);
    if (seen.length === 0) {
      if (!own || own.intermittent || !isJudged(result[profile].verdict)) return;
      file.remove(own);
      update.removed++;
      return;
    }
    if (!isBarred && isEntryFailure(result, profile) && missingEntryItem(file, result.entry, target, profile)) return;
    const { intermittent } = result;
    if (own) {
      const forms = formsAfter(own, result, profile);
      const isSame = isDeepStrictEqual(forms, own.observed);
      if (!isSame) file.set(own, 'observed', asWritten(forms));
      if (intermittent) file.set(own, 'intermittent', true);
      if (!isSame || (intermittent && !own.intermittent)) update.changed++;
    } else if (!item || !covers(item, result, profile)) {
      file.append({
        case: result.case,
        entry: result.entry,
        target: namesTargets ? target : undefined,
        profile: profile === 'linux' ? undefined : profile,
        observed: asWritten(seen),
        intermittent,
      });
      update.added++;
    }
  };

  for (const run of runs) {
    updateRecord(file, run, results);
    for (const result of run.results) updateItem(result, run.target.name);
  }
  return update;
}
