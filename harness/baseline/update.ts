/** Edits a baseline's known failures to match a run. */
import { isDeepStrictEqual } from 'node:util';
import { findingsIn } from '../findings/findings.js';
import { ENTRIES, type Profile } from '../language/vocabulary.js';
import type { Result, Results, Run } from '../results/schema.js';
import { formsOf, isJudged } from '../results/tally.js';
import { groupBy, isOneOf, unique } from '../support/collections.js';
import { type BaselineFile, type Cause, type Item, keyOfItem } from './file.js';
import { abridged, inFull, showsAs, symptomsIn } from './forms.js';
import { covers, isEntryFailure, missingEntryItem, presentForms } from './match.js';
import { refuseOtherTarget, updateRecord } from './record.js';
import {
  couldStrike,
  familiesStruck,
  isClearlyMoreFrequent,
  isKnownBesideWandering,
  isListedWith,
  isOftenStruck,
  movingSymptoms,
  rateIn,
  showsSymptom,
  unsteadySymptoms,
} from './wander.js';

/** In known failures. A wandering symptom counts as one. */
export interface BaselineUpdate {
  added: number;
  changed: number;
  removed: number;
}

/** One run seldom shows every form of a failure that has several, so such an item only gains forms. */
function formsAfter(item: Item, result: Result, profile: Profile, isUnsteady: boolean): string[] {
  const [held, seen] = [presentForms(item, result, profile), formsOf(result, profile)];
  const fresh = seen.filter((form) => !held.some((known) => showsAs(known, form)));
  const isReplaced = !isUnsteady && !item.intermittent && held.length === 1 && fresh.length === seen.length;
  return unique([...(isReplaced ? [] : held), ...fresh]);
}

class RunUpdate {
  private readonly profile: Profile;
  private readonly name: string;
  /** The heading of each failure's finding, and the finding's other members. */
  private readonly findings = new Map<Result, { heading: string; members: Result[]; cause?: Cause }>();
  /** The symptoms that came and went somewhere. */
  private readonly unsteady: Set<string>;
  /** Those that this run is the first to see wander. */
  private readonly fresh = new Set<string>();

  /** `owner` is the target that new causes name, in a file that serves several. */
  constructor(
    private readonly file: BaselineFile,
    private readonly run: Run,
    results: Results,
    private readonly owner: string | undefined,
    private readonly counts: BaselineUpdate,
  ) {
    this.profile = results.profile;
    this.name = run.target.name;
    this.unsteady = new Set(run.results.flatMap((result) => unsteadySymptoms(result, this.profile)));
    for (const { heading, members } of findingsIn({ ...results, runs: [run] }, this.profile)) {
      const finding = { heading, members: members.map(({ result }) => result) };
      for (const member of finding.members) this.findings.set(member, finding);
    }
  }

  private itemOf({ case: id, entry }: Result): Item | undefined {
    return this.file.find(id, entry, this.profile, this.name);
  }

  /** With several targets, a cause that names none is not any one's to change. */
  private isOwn(cause: Cause): boolean {
    return cause.profile === this.profile && cause.target === this.owner;
  }

  /** A new failure joins the cause that the rest of its finding has, if that is one. Otherwise its heading is its reason. */
  private causeFor(result: Result): Cause {
    const finding = this.findings.get(result) ?? { heading: undefined, members: [], cause: undefined };
    if (finding.cause) return finding.cause;
    const causes = finding.members.flatMap((member) => this.itemOf(member)?.cause ?? []);
    const [only, other] = groupBy(
      causes.filter((cause) => this.isOwn(cause) && cause.reason),
      ({ reason }) => reason,
    ).values();
    const reason = (other ? undefined : only?.[0].reason) ?? finding.heading;
    const known = this.file.causes.find((cause) => this.isOwn(cause) && !cause.isSingle && cause.reason === reason);
    const link = other ? undefined : only?.[0].link;
    return (finding.cause = known ?? this.file.addCause({ reason, link, target: this.owner, profile: this.profile }));
  }

  private get wanders(): Cause['wanders'] {
    return this.file.causesOn(this.name).flatMap((cause) => (cause.profile === this.profile ? cause.wanders : []));
  }

  private addWanders(): void {
    for (const [symptom, struck] of movingSymptoms(this.run, this.profile)) {
      const known = this.wanders.find((wander) => wander.symptom === symptom);
      const calls = familiesStruck(struck, known);
      if (known) {
        this.counts.changed += Number(calls.length > known.calls.length);
        known.calls = calls;
        continue;
      }
      // Its rate is known once the results that it strikes often have their lines.
      const wander = { symptom, calls, struck: 1, of: 1 };
      const reason = `Now and then, and in no particular case: ${symptom}`;
      this.file.addCause({ reason, target: this.owner, profile: this.profile }, { wanders: [wander] });
      this.fresh.add(symptom);
      this.counts.added++;
    }
  }

  /** A rate is written when it is new or has clearly grown, so that chance makes no diff. */
  private updateRates(): void {
    for (const wander of this.wanders) {
      const isListed = (result: Result): boolean => isListedWith(this.itemOf(result), wander.symptom);
      const now = rateIn(this.run, this.profile, wander, isListed);
      if (this.fresh.has(wander.symptom)) Object.assign(wander, { ...now, struck: Math.max(1, now.struck) });
      else if (isClearlyMoreFrequent(now, wander)) {
        Object.assign(wander, now);
        this.counts.changed++;
      }
    }
  }

  private wanderingAt(result: Result): string[] {
    return this.wanders.filter((wander) => couldStrike(wander, result)).map(({ symptom }) => symptom);
  }

  /** An item that did not show is taken to be fixed, unless its symptom is one that comes and goes. */
  private updatePass(result: Result, item: Item): void {
    if (item.intermittent || !isJudged(result[this.profile].verdict)) return;
    const comesAndGoes = (symptom: string): boolean =>
      this.unsteady.has(symptom) || this.wanderingAt(result).includes(symptom);
    if (symptomsIn(item.observed).every(comesAndGoes)) {
      this.file.put({ ...item, intermittent: true });
      this.counts.changed++;
    } else {
      this.file.items.delete(keyOfItem(item));
      this.counts.removed++;
    }
  }

  /** What is left of a failure without the strikes of a wandering fault, which get no line unless they are frequent. */
  private withoutStrikes(result: Result, item: Item | undefined): Result | undefined {
    const { profile } = this;
    const symptoms = this.wanderingAt(result);
    const isStruck = symptoms.some((symptom) => showsSymptom(result, profile, symptom) && !isListedWith(item, symptom));
    const isTouched = symptoms.some((symptom) => showsSymptom(result, profile, symptom) || isListedWith(item, symptom));
    if (!isTouched || (isStruck && isOftenStruck(result, profile))) return result;
    const all = formsOf(result, profile);
    const clean = all.filter((form) => !symptomsIn([form]).some((symptom) => symptoms.includes(symptom)));
    const known = item ? presentForms(item, result, profile) : [];
    const forms = all.filter(
      (form) => clean.includes(form) || !isKnownBesideWandering(form, [...known, ...clean], symptoms),
    );
    return forms.some((form) => !isKnownBesideWandering(form, known, symptoms)) ? { ...result, forms } : undefined;
  }

  private updateFailure(whole: Result, item: Item | undefined): void {
    const { file, profile } = this;
    const { entry } = whole;
    if (isEntryFailure(whole, profile) && missingEntryItem(file, entry, this.name, profile)) return;
    const result = this.withoutStrikes(whole, item);
    if (!result || !isOneOf(ENTRIES, entry)) return;
    const seen = formsOf(result, profile);
    const wanders = symptomsIn(seen).some((symptom) => this.wanderingAt(result).includes(symptom));
    // Where a case ends early, which of its calls were made depends on the form.
    const asWritten = (forms: readonly string[]): readonly string[] =>
      forms.length === 1 && isDeepStrictEqual(forms, seen) ? forms.map((form) => abridged(form, result)) : forms;
    const intermittent = result.intermittent || item?.intermittent;
    if (item && this.isOwn(item.cause)) {
      const forms = formsAfter(item, result, profile, wanders);
      const observed = asWritten(forms);
      const cause = item.cause.isSingle && !item.cause.reason && !item.cause.link ? this.causeFor(whole) : item.cause;
      const held = item.observed.map((form) => inFull(form, result));
      const isSame = isDeepStrictEqual(forms, held) && Boolean(intermittent) === Boolean(item.intermittent);
      if (!isSame || item.cause.isSingle) file.put({ ...item, observed, intermittent, cause });
      this.counts.changed += Number(!isSame);
    } else if (!item || !covers(item, result, profile)) {
      file.put({
        case: result.case,
        entry,
        observed: asWritten(seen),
        intermittent: result.intermittent,
        cause: this.causeFor(whole),
      });
      this.counts.added++;
    }
  }

  apply(): void {
    this.addWanders();
    for (const result of this.run.results) {
      const item = this.itemOf(result);
      if (formsOf(result, this.profile).length > 0) this.updateFailure(result, item);
      else if (item && this.isOwn(item.cause)) this.updatePass(result, item);
    }
    this.updateRates();
  }
}

export function updateFile(file: BaselineFile, results: Results): BaselineUpdate {
  refuseOtherTarget(file, results);
  const counts = { added: 0, changed: 0, removed: 0 };
  const namesTargets = results.runs.length > 1 || file.servesSeveral;
  // The causes of a file that served one target stay that target's when others join it.
  const [formerOwner] = namesTargets && !file.servesSeveral ? file.records.keys() : [];
  if (formerOwner !== undefined) file.claimFor(formerOwner);
  for (const run of results.runs) {
    updateRecord(file, run, results);
    new RunUpdate(file, run, results, namesTargets ? run.target.name : undefined, counts).apply();
  }
  return counts;
}
