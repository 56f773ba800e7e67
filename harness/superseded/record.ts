/** Tells the former steps of a case against its present ones. */
import { isDeepStrictEqual } from 'node:util';
import { fingerprint } from '../cases/fingerprint.js';
import { allSteps, type Case, type Step } from '../cases/model.js';
import { unique } from '../support/collections.js';
import { namesMadeBy, restore } from './restore.js';
import type { ChangedStep, Superseded } from './store.js';

function isSame(former: Step, present: Step): boolean {
  return former.op === present.op && isDeepStrictEqual(former.args, present.args);
}

function likeness(former: Step, present: Step): number {
  if (isSame(former, present)) return 3;
  return former.op === present.op || ('ends' in former.args && 'ends' in present.args) ? 2 : 0;
}

/** The present step that stands where each former one stood: the most alike of the pairings that keep the order. */
function pairUp(former: readonly Step[], present: readonly Step[]): Map<Step, Step> {
  type Pairing = { score: number; pairs: [Step, Step][] };
  const none: Pairing = { score: 0, pairs: [] };
  let above: Pairing[] = [];
  for (const old of former) {
    const row: Pairing[] = [];
    present.forEach((step, at) => {
      const { score, pairs } = above[at - 1] ?? none;
      const paired: Pairing = { score: score + likeness(old, step), pairs: [...pairs, [old, step]] };
      const choices = [above[at] ?? none, row[at - 1] ?? none, paired.score > score ? paired : none];
      row.push(choices.reduce((best, choice) => (choice.score > best.score ? choice : best)));
    });
    above = row;
  }
  return new Map(above.at(-1)?.pairs);
}

function recordOf(former: Case, present: Case): Superseded {
  const pairs = pairUp(allSteps(former.steps), allSteps(present.steps));
  const renamed = [...pairs]
    .flatMap(([old, step]) => namesMadeBy(step).map((name, at) => [name, namesMadeBy(old)[at] ?? name] as const))
    .filter(([name, formerName]) => name !== formerName);
  const steps = allSteps(former.steps).map((old): number | ChangedStep => {
    const step = pairs.get(old);
    // An expectation that names descriptors would be misread under other names.
    const isKept = step && isSame(old, step) && !(renamed.length > 0 && old.expect);
    if (isKept && old.body?.length === step.body?.length && !old.expect === !step.expect) return step.number;
    const { op, args, body, expect, unchecked } = old;
    return { op, args, body: body?.length, now: step?.number, expect, unchecked };
  });
  const names = renamed.length > 0 ? Object.fromEntries(renamed) : undefined;
  const isExempt = ({ unchecked = [] }: Step): boolean => unchecked.includes('blocks');
  const exempted = [...pairs].filter(([old, step]) => isExempt(step) && !isExempt(old)).map(([old]) => old.number);
  const hadToBlock = exempted.length > 0 ? exempted : undefined;
  return { id: present.id, was: fingerprint(former), now: fingerprint(present), steps, names, hadToBlock };
}

/** The records that hold once the cases have changed from `before` to `after`. */
export function supersede(
  records: readonly Superseded[],
  before: readonly Case[],
  after: readonly Case[],
): Superseded[] {
  const earlier = new Map(before.map((subject) => [subject.id, subject]));
  const gone = before.find(({ id }) => !after.some((subject) => subject.id === id));
  if (gone) throw new Error(`the case ${gone.id} is gone, and stored logs and baselines may name it`);
  return after.flatMap((present) => {
    const previous = earlier.get(present.id);
    const print = fingerprint(present);
    const own = records
      .filter(({ id, was }) => id === present.id && was !== print)
      .flatMap((record) => {
        if (record.now === print) return record;
        if (previous && record.now === fingerprint(previous)) {
          const retold = recordOf(restore(record, previous), present);
          const hadToBlock = unique([...(record.hadToBlock ?? []), ...(retold.hadToBlock ?? [])]);
          return hadToBlock.length > 0 ? { ...retold, hadToBlock } : retold;
        }
        // It is about to be told afresh.
        if (previous && record.was === fingerprint(previous)) return [];
        throw new Error(`${record.id}:${record.was} refers to steps that neither the earlier nor the present case has`);
      });
    const isKnown = !previous || [print, ...own.map(({ was }) => was)].includes(fingerprint(previous));
    return isKnown ? own : [...own, recordOf(previous, present)];
  });
}
