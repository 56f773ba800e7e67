/** Which item of a baseline accounts for a result. */
import { inGroup, type Profile } from '../language/vocabulary.js';
import type { Judgement, Result } from '../results/schema.js';
import { failureSignature, formsOf, lackOf } from '../results/tally.js';
import { formerSignatures } from '../superseded/index.js';
import type { BaselineFile, Item } from './file.js';
import { inFull, showsAs } from './forms.js';

export function isEntryFailure(result: Result, profile: Profile): boolean {
  const { findings = [] } = result[profile];
  return findings.length > 0 && findings.every(({ aspect, got }) => aspect === 'entry' && got === 'not implemented');
}

export function entryLack(entry: string): string {
  return `the entry ${entry}`;
}

/** What the target lacks, to judge by a result that was skipped or ended in an error. */
export function gapIn(result: Result, judgement: Judgement): string | undefined {
  const { verdict, broke } = judgement;
  if (verdict !== 'error') return verdict === 'skip' ? lackOf(judgement) : undefined;
  if (!broke) return `a verdict on ${result.case}`;
  const { op, variant, function: name, errno, death = 'no effect' } = broke;
  const step = variant ? `${op} ${variant}` : op;
  return `${name && name !== op ? `${name} for ${step}` : step} (${errno ?? death})`;
}

/** A missing entry fails once, on whichever case comes first, so an item on any case stands for it. */
export function missingEntryItem(
  file: BaselineFile,
  entry: string,
  target: string,
  profile: Profile,
): Item | undefined {
  return [...file.items.values()].find(
    (item) =>
      item.entry === entry &&
      item.cause.profile === profile &&
      (item.cause.target ?? target) === target &&
      item.observed.some(
        (form) => form.includes('entry: not implemented') || (inGroup('raw', entry) && form.includes('-1 ENOSYS')),
      ),
  );
}

/** The item's forms, with one that was written under superseded steps put as the result reads today. */
export function presentForms(item: Item, result: Result, profile: Profile): readonly string[] {
  const observed = item.observed.map((form) => inFull(form, result));
  const today = failureSignature(result[profile]);
  if (observed.includes(today)) return observed;
  const former = formerSignatures(result, profile);
  return observed.map((form) => (former.includes(form) ? today : form));
}

/** Whether the item holds every form in which the result failed. */
export function covers(item: Item, result: Result, profile: Profile): boolean {
  const held = presentForms(item, result, profile);
  return formsOf(result, profile).every((form) => held.some((known) => showsAs(known, form)));
}
