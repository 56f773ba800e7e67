/**
 * Makes a difference as small as it can be while it keeps its symptom. Each round is one batch on the target, and
 * lasts a second if a call in it is never woken. So one round tries every edit, and the next combines those that worked.
 */
import { InputError } from '../support/errors.js';
import { symptomKept } from './cause.js';
import { caseOf, type Comparer, type Difference, type Trial } from './compare.js';
import { type Edit, edited, scenarioEdits, stepEdits } from './edits.js';
import type { Scenario } from './scenario.js';
import { stepsOf } from './steps.js';
import { flattened } from './written.js';

export interface Lead {
  symptom: string;
  difference: Difference;
  /** Present while a plainer scenario may still show it. After that, its steps are edited. */
  scenario?: Scenario;
  /** Whether it needs all that it holds. */
  isMinimal?: boolean;
}

interface Candidate {
  edits: Edit[];
  trial: Trial;
  scenario?: Scenario;
}

type Success = Lead & Pick<Candidate, 'edits'>;
/** Yields the trials of each round, and is given how they differ. */
type Rounds<Value> = Generator<Trial[], Value, (Difference | undefined)[]>;

export function trialOf(scenario: Scenario): Trial {
  return { steps: stepsOf(scenario), entry: scenario.entry };
}

export function sizeOf({ steps }: Trial): number {
  return flattened(steps).length * 1000 + JSON.stringify(steps).length;
}

function isValid(trial: Trial): boolean {
  try {
    return caseOf(trial) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function candidateOf({ scenario, difference: { steps, entry } }: Lead, edits: Edit[]): Candidate {
  const plainer = scenario && edited(scenario, edits);
  return { edits, scenario: plainer, trial: plainer ? trialOf(plainer) : { steps: edited(steps, edits), entry } };
}

/** Those that are smaller than `limit` and keep the symptom, the smallest first. */
function* tryEach(lead: Lead, combinations: readonly Edit[][], limit: Trial): Rounds<Success[]> {
  const all = combinations
    .map((edits) => candidateOf(lead, edits))
    .filter(({ trial }) => sizeOf(trial) < sizeOf(limit));
  const candidates = [...new Map(all.map((each) => [JSON.stringify(each.trial), each])).values()]
    .filter(({ trial }) => isValid(trial))
    .sort((a, b) => sizeOf(a.trial) - sizeOf(b.trial));
  const differences = candidates.length > 0 ? yield candidates.map(({ trial }) => trial) : [];
  return candidates.flatMap(({ edits, scenario }, at) => {
    const difference = differences[at];
    const symptom = difference && symptomKept(lead.symptom, difference);
    return symptom ? { symptom, difference, scenario, edits } : [];
  });
}

function* shrink(first: Lead, onSmaller: (lead: Lead) => void): Rounds<void> {
  for (let lead = first; !lead.isMinimal; onSmaller(lead)) {
    const edits = lead.scenario ? scenarioEdits(lead.scenario) : stepEdits(lead.difference.steps);
    const successes = yield* tryEach(
      lead,
      edits.map((edit) => [edit]),
      lead.difference,
    );
    const [best] = successes;
    if (!best) {
      lead = { ...lead, scenario: undefined, isMinimal: !lead.scenario };
      continue;
    }
    onSmaller(best);
    const worked = successes.flatMap((success) => success.edits);
    // Two edits can each work and not both, so each is also left out of the whole in turn.
    const combinations = worked.flatMap((_edit, at) => [worked.slice(0, at + 1), worked.toSpliced(at, 1)]);
    lead = (yield* tryEach(lead, combinations, best.difference))[0] ?? best;
  }
}

/**
 * Shrinks all the leads side by side, since starting the target costs more than a scenario does.
 * When time runs out, each is returned as small as it has become.
 */
export async function shrinkAll(leads: readonly Lead[], comparer: Comparer, hasTime: () => boolean): Promise<Lead[]> {
  const smallest = [...leads];
  let active = leads.map((lead, at) => {
    const rounds = shrink(lead, (smaller) => (smallest[at] = smaller));
    return { rounds, trials: rounds.next().value };
  });
  while ((active = active.filter(({ trials }) => trials)).length > 0 && hasTime()) {
    const differences = await comparer.compare(active.flatMap(({ trials }) => trials ?? []));
    for (const each of active) each.trials = each.rounds.next(differences.splice(0, each.trials?.length ?? 0)).value;
  }
  return smallest;
}
