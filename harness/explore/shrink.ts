/** Makes a difference as small as it can be while it keeps its symptom. Each round is one batch on the target. */
import fc from 'fast-check';
import { isRecord } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { symptomsOf } from './cause.js';
import { caseOf, type Comparer, type Difference, type Trial } from './compare.js';
import type { WrittenStep } from '../steps/descriptor.js';
import type { Scenario } from './scenario.js';
import { stepsOf } from './steps.js';

export interface Lead {
  symptom: string;
  difference: Difference;
  /** Present while fast-check may still have smaller scenarios to offer. */
  value?: fc.Value<Scenario>;
}

const MOST_CANDIDATES = 16;

export function trialOf(scenario: Scenario): Trial {
  return { steps: stepsOf(scenario), entry: scenario.entry };
}

function size({ steps }: Trial): number {
  return steps.length * 1000 + JSON.stringify(steps).length;
}

function isValid(trial: Trial): boolean {
  try {
    return caseOf(trial) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** What fast-check cannot drop, because one choice of a scenario stands for several steps. */
function pruned({ steps, entry }: Trial): Trial[] {
  const [setUp, last = {}] = [steps.slice(0, -1), steps.at(-1)];
  const wait = isRecord(last.wait) ? last.wait : {};
  const withWait = (changed: WrittenStep, rest: WrittenStep = last): WrittenStep[] => [
    ...setUp,
    { ...rest, wait: changed },
  ];
  const without = (key: string): WrittenStep =>
    Object.fromEntries(Object.entries(wait).filter(([other]) => other !== key));
  const fewerMembers = Object.entries(wait).flatMap(([key, members]) =>
    // The bell stays as long as anything is to ring it.
    Array.isArray(members)
      ? members
          .filter((member) => member !== 'bell' || !last.meanwhile)
          .map((member) => ({ ...wait, [key]: members.filter((other) => other !== member) }))
      : [],
  );
  const candidates = [
    // A pause stays while the step before it does, or the case would race.
    ...setUp.flatMap((step, at) =>
      step.pause && !setUp[at - 1]?.pause && at > 0
        ? []
        : [[...setUp.slice(0, at), ...setUp.slice(at + (setUp[at + 1]?.pause ? 2 : 1)), last]],
    ),
    ...Object.keys(wait)
      .filter((key) => key !== 'timeout' && (key !== 'read' || !last.meanwhile))
      .map((key) => withWait(without(key))),
    ...fewerMembers.map((changed) => withWait(changed)),
    ...[0, '1ms'].map((timeout) => withWait({ ...wait, timeout }, {})),
  ];
  return candidates.map((each) => ({ steps: each, entry })).filter(isValid);
}

function candidatesFor(
  { difference, value }: Lead,
  arbitrary: fc.Arbitrary<Scenario>,
): { trial: Trial; value?: fc.Value<Scenario> }[] {
  const all = value
    ? [...arbitrary.shrink(value.value, value.context).take(10 * MOST_CANDIDATES)].map((smaller) => ({
        trial: trialOf(smaller.value),
        value: smaller,
      }))
    : pruned(difference).map((trial) => ({ trial }));
  const smaller = all
    .filter(({ trial }) => size(trial) < size(difference))
    .sort((a, b) => size(a.trial) - size(b.trial));
  const distinct = [...new Map(smaller.map((candidate) => [JSON.stringify(candidate.trial), candidate])).values()];
  // The smallest seldom keep the symptom, so the sample is spread over all sizes. Pruning tries them all.
  const stride = value ? Math.ceil(distinct.length / MOST_CANDIDATES) : 1;
  return distinct.filter((_candidate, at) => at % stride === 0);
}

/**
 * Shrinks all the leads side by side, since starting the target costs more than a scenario does.
 * When time runs out, each is returned as small as it has become.
 */
export async function shrinkAll(
  leads: readonly Lead[],
  arbitrary: fc.Arbitrary<Scenario>,
  comparer: Comparer,
  hasTime: () => boolean,
): Promise<Lead[]> {
  const minimal: Lead[] = [];
  let active = [...leads];
  while (active.length > 0 && hasTime()) {
    const candidates = active.map((lead) => candidatesFor(lead, arbitrary));
    const differences = await comparer.compare(candidates.flat().map(({ trial }) => trial));
    active = active.flatMap((lead, index): Lead[] => {
      const own = candidates[index] ?? [];
      const outcomes = differences.splice(0, own.length);
      const at = outcomes.findIndex((difference) => difference && symptomsOf(difference).includes(lead.symptom));
      const difference = outcomes[at];
      if (difference) return [{ symptom: lead.symptom, difference, value: own[at]?.value }];
      if (lead.value) return [{ ...lead, value: undefined }];
      minimal.push(lead);
      return [];
    });
  }
  return [...minimal, ...active];
}
