/** A sparse list of known failures and known gaps, so that an imperfect port can gate on new ones. */
import { existsSync } from 'node:fs';
import type { Case } from '../cases/model.js';
import { familiesOf, familyOf, type Profile } from '../cases/vocabulary.js';
import { readText } from '../input/yaml.js';
import { capabilitiesNeeded } from '../plan/needs.js';
import type { Result, Results, Run } from '../results/schema.js';
import { isJudged, lackOf } from '../results/tally.js';
import { checkArguments } from '../support/arguments.js';
import { unique } from '../support/collections.js';
import { replaceFile } from '../support/files.js';
import { BaselineFile, type TargetRecord } from './file.js';
import { identityOf, isSameTarget, showIdentity } from './identity.js';
import { covers, entryLack, isEntryFailure, missingEntryItem } from './match.js';
import { type BaselineUpdate, updateFile } from './update.js';

export type { BaselineUpdate };

/** The cases behind a run: all that were loaded, and those chosen from them. */
export interface Scope {
  loaded: readonly Case[];
  chosen: readonly Case[];
}

function lostCasesOf(record: TargetRecord | undefined, { loaded }: Scope): string[] {
  const [files, ids] = [new Set(loaded.map(({ file }) => file)), new Set(loaded.map(({ id }) => id))];
  return Object.entries(record?.cases ?? {}).flatMap(([file, own]) =>
    files.has(file) ? own.filter((id) => !ids.has(id)) : [],
  );
}

/** A record lists the entries of the families that were run, so only in those is one known to be absent. */
function absentEntriesOf(record: TargetRecord | undefined, { named = [], target }: Run): string[] {
  const recorded = record?.entries ?? [];
  const families = familiesOf(recorded);
  return unique(named.flatMap(({ entries }) => entries)).filter(
    (entry) =>
      !target.entries?.includes(entry) &&
      !recorded.includes(entry) &&
      families.some((family) => family === familyOf(entry)),
  );
}

function unlessEmpty(texts: string[]): string[] | undefined {
  return texts.length > 0 ? texts : undefined;
}

export class Baseline {
  private constructor(
    readonly path: string,
    private file: BaselineFile,
    private readonly mayBeNew: boolean,
  ) {}

  /** With `mayBeNew`, a file that does not exist yet is an empty baseline. */
  static read(path: string, mayBeNew = false): Baseline {
    return new Baseline(path, new BaselineFile(mayBeNew && !existsSync(path) ? '' : readText(path), path), mayBeNew);
  }

  lists(id: string, entry: string, target: string): boolean {
    return this.file.find(id, entry, 'linux', target) !== undefined;
  }

  /** The record of a file for one target holds whichever is run, so that no change of name turns the check off. */
  private recordFor(target: string): TargetRecord | undefined {
    const { records } = this.file;
    return (
      records.get(target) ?? (records.size === 1 && !this.file.servesSeveral ? [...records.values()][0] : undefined)
    );
  }

  private coverageOf(result: Result, target: string, profile: Profile): Result['coverage'] {
    const skip = [result[profile], result.linux, result.posix].find(({ verdict }) => verdict === 'skip');
    if (!skip) return undefined;
    const lack = lackOf(skip);
    if (lack === entryLack(result.entry) && missingEntryItem(this.file, result.entry, target, profile))
      return 'accepted';
    const record = this.recordFor(target);
    return record && (record.lacks?.includes(lack) ? 'accepted' : 'lost');
  }

  mark(result: Result, target: string, profile: Profile): Result {
    const coverage = this.coverageOf(result, target, profile);
    const marked = coverage ? { ...result, coverage } : result;
    const { verdict } = result[profile];
    const ofEntry = isEntryFailure(result, profile) && missingEntryItem(this.file, result.entry, target, profile);
    const item = ofEntry || this.file.find(result.case, result.entry, profile, target);
    if (!item || !isJudged(verdict)) return marked;
    const isKnown = item === ofEntry || covers(item, result, profile);
    return {
      ...marked,
      baseline: {
        status: verdict === 'pass' ? 'fixed' : isKnown ? 'known' : 'changed',
        observed: item.observed.join(' or '),
        reason: item.reason ?? undefined,
        link: item.link ?? undefined,
        ...(item.intermittent && { intermittent: true }),
      },
    };
  }

  private remarksOn({ target }: Run): string[] {
    const [record, identity] = [this.recordFor(target.name), identityOf(target)];
    if (!record)
      return [
        `${this.path} does not record what ${target.name} lacks, so lost coverage would go unnoticed; --update-baseline adds that`,
      ];
    return isSameTarget(record, identity)
      ? []
      : [`${this.path} is the baseline of another target, ${showIdentity(record)}; this is ${showIdentity(identity)}`];
  }

  /** Marks every result afresh, and notes what the run as a whole has lost. */
  markRun(run: Run, profile: Profile, scope: Scope = { loaded: [], chosen: [] }): Run {
    const { name, entries, capabilities } = run.target;
    const record = this.recordFor(name);
    const isLost = (entry: string): boolean =>
      entries?.includes(entry) === false &&
      scope.chosen.some((subject) => subject.entries.some((own) => own === entry)) &&
      // Where it has results, they say what became of it.
      !run.results.some((result) => result.entry === entry);
    // What the cases outside the selection would lack is no loss when they join it.
    const lacks = unique(scope.loaded.flatMap(capabilitiesNeeded)).filter(
      (need) => capabilities?.includes(need) === false,
    );
    return {
      ...run,
      target: { ...run.target, lacks: unlessEmpty(lacks) ?? run.target.lacks },
      baseline: {
        lostEntries: unlessEmpty(record?.entries?.filter(isLost) ?? []),
        lostCases: unlessEmpty(lostCasesOf(record, scope)),
        absentEntries: unlessEmpty(absentEntriesOf(record, run)),
        remarks: unlessEmpty(this.remarksOn(run)),
      },
      results: run.results.map((result) =>
        this.mark({ ...result, baseline: undefined, coverage: undefined }, name, profile),
      ),
    };
  }

  /** Rewrites the file to match these results. Comments, reasons and what did not run are kept. */
  update(results: Results): BaselineUpdate {
    checkArguments({ results });
    // It may have been edited during the run, or updated by another shard.
    const { file } = Baseline.read(this.path, this.mayBeNew);
    const update = updateFile(file, results);
    const rewritten = new BaselineFile(file.print(), this.path);
    replaceFile(this.path, rewritten.text);
    this.file = rewritten;
    return update;
  }
}
