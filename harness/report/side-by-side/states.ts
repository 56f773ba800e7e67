/** Each descriptor state of a run, as select, poll and epoll report it. The report page uses this too. */
import { familyOf } from '../../calls/entries.js';
import { CALLS } from '../../calls/entry.js';
import { SETS } from '../../language/vocabulary.js';
import { familiesIn } from '../../results/families.js';
import type { CaseSummary, Observed, Result, Run } from '../../results/schema.js';
import { isJudged } from '../../results/tally.js';
import { gather, groupBy, memoised, unique } from '../../support/collections.js';
import { type Answer, disagree } from './agreement.js';
import { eventsIn, setsAskedBy } from './answers.js';

export interface StateAnswers {
  case: string;
  /** One for each family, at the first step where they disagree; or else are wrong; or else are asked everything. */
  answers: Answer[];
  disagrees: boolean;
}

const ANSWER_ASPECTS: readonly string[] = ['result', 'events', 'hang', 'crash', ...SETS];

const questionIn = memoised((call: string): 'everything' | 'something' | 'other' => {
  const [only, ...others] = eventsIn(call);
  if (!only || others.length > 0) return 'other';
  return setsAskedBy(only.events).length === SETS.length ? 'everything' : 'something';
});

/** A family speaks through its first entry that is wrong, so that a fault in one entry is not hidden. */
function answersAt(step: number, results: readonly Result[]): Answer[] {
  const wrongIn = ({ linux }: Result): Answer['wrong'] =>
    linux.findings?.filter((each) => each.step === step && ANSWER_ASPECTS.includes(each.aspect)) ?? [];
  const observedIn = ({ observed }: Result): Observed | undefined => observed?.find((each) => each.step === step);
  return gather(CALLS, (family) => {
    const own = results.filter((result) => familyOf(result.entry) === family && observedIn(result));
    const result = own.find((each) => wrongIn(each).length > 0) ?? own[0];
    const observed = result && observedIn(result);
    return observed && { family, entry: result.entry, observed, wrong: wrongIn(result) };
  });
}

/** While other steps run during a call, the descriptor is in no one state. */
function isStill(step: number, summary: CaseSummary | undefined): boolean {
  const [own, next] = summary?.steps.filter((each) => each.step >= step) ?? [];
  return (next?.depth ?? 0) <= (own?.depth ?? 0);
}

/** A case shows a state if it asks everything about one descriptor. */
function stateOf(id: string, results: readonly Result[], summary: CaseSummary | undefined): StateAnswers | undefined {
  const asking = results.find(({ entry }) => familyOf(entry) !== 'select')?.observed ?? [];
  const whole = asking.find(({ step, call }) => questionIn(call) === 'everything' && isStill(step, summary));
  if (!whole) return undefined;
  const failed = unique(gather(results, ({ linux }) => linux.findings?.map(({ step }) => step)));
  const suspects = failed
    .sort((a, b) => a - b)
    .filter((step) => isStill(step, summary))
    .map((step) => answersAt(step, results))
    .filter((answers) => answers.length > 1 && answers.some(({ wrong }) => wrong.length > 0))
    .filter((answers) => answers.some(({ observed }) => questionIn(observed.call) !== 'other'));
  const split = suspects.find(disagree);
  const answers = split ?? suspects[0] ?? answersAt(whole.step, results);
  return answers.length > 1 ? { case: id, answers, disagrees: split !== undefined } : undefined;
}

/** Empty if fewer than two families ran. */
export function statesOf(run: Run, summaries: ReadonlyMap<string, CaseSummary>): StateAnswers[] {
  if (familiesIn([run]).length < 2) return [];
  const judged = run.results.filter(({ linux }) => isJudged(linux.verdict));
  return gather([...groupBy(judged, (result) => result.case)], ([id, own]) => stateOf(id, own, summaries.get(id)));
}
