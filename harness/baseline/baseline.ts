/** A sparse list of known failures and known gaps, so that an imperfect port can gate on new ones. */
import { existsSync } from 'node:fs';
import { checkArguments } from '../api-arguments.js';
import type { Case } from '../cases/model.js';
import { readText } from '../input/yaml.js';
import { familiesOf, familyOf, type Profile } from '../language/vocabulary.js';
import { capabilitiesNeeded } from '../plan/needs.js';
import type { Judgement, Result, Results, Run } from '../results/schema.js';
import { formsOf, isJudged } from '../results/tally.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { replaceFile } from '../support/files.js';
import { inMebibytes, LIMITS } from '../support/limits.js';
import { BaselineFile, type Cause, type Item, type TargetRecord, type Wander } from './file.js';
import { symptomOf } from './forms.js';
import { identityOf, isSameTarget, showIdentity } from './identity.js';
import { covers, entryLack, gapIn, isEntryFailure, missingEntryItem, presentForms } from './match.js';
import { printBaseline } from './print.js';
import { type BaselineUpdate, updateFile } from './update.js';
import {
  couldStrike,
  isClearlyMoreFrequent,
  isKnownBesideWandering,
  isListedWith,
  rateIn,
  settledAmong,
  showsSymptom,
} from './wander.js';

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

function explainedBy(cause: Cause | undefined): { reason?: string; link?: string } {
  return { reason: cause?.reason ?? undefined, link: cause?.link ?? undefined };
}

/** An error that the baseline accepts is a gap in the target like any other. */
function withErrorsAsSkips(result: Result): Result {
  const asSkip = (judgement: Judgement): Judgement =>
    judgement.verdict === 'error' ? { verdict: 'skip', reason: `lacks ${gapIn(result, judgement)}` } : judgement;
  const { linux, posix, manual } = result;
  return { ...result, linux: asSkip(linux), posix: asSkip(posix), manual: manual && asSkip(manual) };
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
    const skip = [result.linux, result.posix].find(({ verdict }) => verdict === 'skip');
    const lack = gapIn(result, result[profile]) ?? (skip && gapIn(result, skip));
    if (!lack) return undefined;
    if (lack === entryLack(result.entry) && missingEntryItem(this.file, result.entry, target, profile))
      return 'accepted';
    const record = this.recordFor(target);
    return record && (record.lacks?.includes(lack) ? 'accepted' : 'lost');
  }

  /** The globs of the cases that are not to be run on this target. */
  notToRun(target: string): string[] {
    return this.file.causesOn(target).flatMap(({ doNotRun }) => doNotRun);
  }

  private wandersOn(target: string, profile: Profile): { wander: Wander; cause: Cause }[] {
    const causes = this.file.causesOn(target).filter((cause) => cause.profile === profile);
    return causes.flatMap((cause) => cause.wanders.map((wander) => ({ wander, cause })));
  }

  /** For a failure that its own item does not cover. */
  private asStrike(result: Result, item: Item | undefined, target: string, profile: Profile): Result['baseline'] {
    const known = item ? presentForms(item, result, profile) : [];
    const possible = this.wandersOn(target, profile).filter(({ wander }) => couldStrike(wander, result));
    const symptoms = possible.map(({ wander }) => wander.symptom);
    if (!formsOf(result, profile).every((form) => isKnownBesideWandering(form, known, symptoms))) return undefined;
    const strikes = possible.filter(
      ({ wander: { symptom } }) => showsSymptom(result, profile, symptom) && !isListedWith(item, symptom),
    );
    const wanders = unlessEmpty(strikes.map(({ wander }) => wander.symptom));
    const observed = [...known, ...(wanders ?? [])].join(' or ');
    return { status: 'known', observed, ...explainedBy(strikes[0]?.cause ?? item?.cause), intermittent: true, wanders };
  }

  private withoutWanderingSightings(result: Result, target: string, profile: Profile): Result {
    const symptoms = this.wandersOn(target, profile).flatMap(({ wander }) =>
      couldStrike(wander, result) ? wander.symptom : [],
    );
    const left = result[profile].unconfirmed?.filter(({ aspect, got }) => !symptoms.includes(symptomOf(aspect, got)));
    return { ...result, [profile]: { ...result[profile], unconfirmed: left?.length ? left : undefined } };
  }

  mark(result: Result, target: string, profile: Profile): Result {
    const coverage = this.coverageOf(result, target, profile);
    const own = result[profile].unconfirmed ? this.withoutWanderingSightings(result, target, profile) : result;
    const marked = coverage ? { ...(coverage === 'accepted' ? withErrorsAsSkips(own) : own), coverage } : own;
    const { verdict } = result[profile];
    if (!isJudged(verdict)) return marked;
    const ofEntry = isEntryFailure(result, profile) && missingEntryItem(this.file, result.entry, target, profile);
    const item = ofEntry || this.file.find(result.case, result.entry, profile, target);
    const isKnown = item && (item === ofEntry || covers(item, result, profile));
    const strike = verdict === 'fail' && !isKnown && this.asStrike(result, item, target, profile);
    if (strike || !item) return strike ? { ...marked, baseline: strike } : marked;
    return {
      ...marked,
      baseline: {
        status: verdict === 'pass' ? 'fixed' : isKnown ? 'known' : 'changed',
        observed: item.observed.join(' or '),
        ...explainedBy(item.cause),
        ...(item.intermittent && { intermittent: true }),
      },
    };
  }

  /** By symptom, what to say of each wandering fault that has become more frequent. */
  private grownIn(run: Run, profile: Profile): Map<string, string> {
    const grown = this.wandersOn(run.target.name, profile).flatMap(({ wander }) => {
      const { symptom, struck, of } = wander;
      const now = rateIn(run, profile, wander, (result) =>
        isListedWith(this.file.find(result.case, result.entry, profile, run.target.name), symptom),
      );
      const remark = `"${symptom}" struck ${now.struck} of ${now.of} results, where the baseline has ${struck} of ${of}`;
      return isClearlyMoreFrequent(now, wander) ? [[symptom, remark] as const] : [];
    });
    return new Map(grown);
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
    const grown = this.grownIn(run, profile);
    const marked = run.results.map((result) =>
      this.mark({ ...result, baseline: undefined, coverage: undefined }, name, profile),
    );
    const settled = settledAmong(marked, profile);
    const withGrown = (result: Result): Result =>
      settled.has(result) || result.baseline?.wanders?.some((symptom) => grown.has(symptom))
        ? { ...result, baseline: undefined }
        : result;
    return {
      ...run,
      target: { ...run.target, lacks: unlessEmpty(lacks) ?? run.target.lacks },
      baseline: {
        lostEntries: unlessEmpty(record?.entries?.filter(isLost) ?? []),
        lostCases: unlessEmpty(lostCasesOf(record, scope)),
        absentEntries: unlessEmpty(absentEntriesOf(record, run)),
        remarks: unlessEmpty([...this.remarksOn(run), ...grown.values()]),
      },
      results: marked.map(withGrown),
    };
  }

  /** Rewrites the file to match these results. Comments, reasons and what did not run are kept. */
  update(results: Results): BaselineUpdate {
    checkArguments({ results });
    // It may have been edited during the run, or updated by another shard.
    const { file } = Baseline.read(this.path, this.mayBeNew);
    const update = updateFile(file, results);
    const text = printBaseline(file);
    if (Buffer.byteLength(text) > LIMITS.yamlBytes)
      throw new InputError(
        `${this.path} is left as it was: the update would take it past the limit of ${inMebibytes(LIMITS.yamlBytes)}. Give each target a file of its own, or leave out the calls that fail throughout`,
      );
    const rewritten = new BaselineFile(text, this.path);
    replaceFile(this.path, rewritten.text);
    this.file = rewritten;
    return update;
  }
}
