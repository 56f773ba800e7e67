/** Which item of a baseline accounts for a result. */
import { inGroup, type Profile } from '../cases/vocabulary.js';
import type { Result } from '../results/schema.js';
import { failureSignature, formsOf } from '../results/tally.js';
import { formerSignatures } from '../superseded/index.js';
import type { BaselineFile, Item } from './file.js';

export function isEntryFailure(result: Result, profile: Profile): boolean {
  const { findings = [] } = result[profile];
  return findings.length > 0 && findings.every(({ aspect, got }) => aspect === 'entry' && got === 'not implemented');
}

export function entryLack(entry: string): string {
  return `the entry ${entry}`;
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
      item.profile === profile &&
      (item.target ?? target) === target &&
      item.observed.some(
        (form) => form.includes('entry: not implemented') || (inGroup('raw', entry) && form.includes('-1 ENOSYS')),
      ),
  );
}

/** The item's forms, with one that was written under superseded steps put as the result reads today. */
export function presentForms({ observed }: Item, result: Result, profile: Profile): string[] {
  const today = failureSignature(result[profile]);
  if (observed.includes(today)) return observed;
  const former = formerSignatures(result, profile);
  return observed.map((form) => (former.includes(form) ? today : form));
}

/** A call that returns too soon seems not to when the process is held up around it. */
const HIDDEN_BY_LOAD = /^(early|blocks): /;

function partsOf(form: string): string[] {
  return form.split('; ').flatMap((part) => {
    const [, what, steps = ''] = /^(.*) at step ([\d, ]+)$/.exec(part) ?? [];
    return what === undefined ? part : steps.split(', ').map((step) => `${what} at step ${step}`);
  });
}

/** Whether `seen` is the known form, perhaps without what load can hide. */
export function showsAs(known: string, seen: string): boolean {
  if (known === seen) return true;
  const [all, shown] = [partsOf(known), partsOf(seen)];
  return (
    shown.every((part) => all.includes(part)) && all.every((part) => shown.includes(part) || HIDDEN_BY_LOAD.test(part))
  );
}

/** Whether the item holds every form in which the result failed. */
export function covers(item: Item, result: Result, profile: Profile): boolean {
  const held = presentForms(item, result, profile);
  return formsOf(result, profile).every((form) => held.some((known) => showsAs(known, form)));
}
