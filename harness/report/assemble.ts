/** Puts runs together with all that a report needs to know of their cases. */
import { conditionsLeftBy, conditionsOf, membersOf } from '../cases/conditions.js';
import { conditionsIn, describeOutcomes, describeStep, kindOfDescriptor } from '../cases/describe.js';
import { allEntries, type Case, coversPosix, heldOn, type Outcome, type Step } from '../cases/model.js';
import { catalogue } from '../catalogue.js';
import { type CallFamily, type Entry, familiesOf, familyOf, type Profile } from '../language/vocabulary.js';
import type { CaseSummary, Results, Run } from '../results/schema.js';
import { factOf } from '../steps/index.js';
import { gather } from '../support/collections.js';

function isOfSelect(entry: Entry): boolean {
  return familyOf(entry) === 'select';
}

/** Leaves out what holds only for calls that are not run. */
function describeFor(entries: readonly Entry[], step: Step, outcomes: Outcome[]): string {
  const [first] = entries;
  const isOneKind = entries.every(isOfSelect) || !entries.some(isOfSelect);
  const relevant = gather(outcomes, (outcome) => {
    const on = outcome.on?.filter((entry) => entries.includes(entry));
    const held = first && isOneKind ? heldOn(first, step, outcome) : outcome;
    if (on?.length === 0) return [];
    if (!on || on.length === entries.length) return describeOutcomes([{ ...held, on: undefined }]);
    const families = familiesOf(on);
    return within(families, entries).length === on.length
      ? `${describeOutcomes([{ ...held, on: undefined }])} (through ${families.join(' and ')})`
      : describeOutcomes([{ ...held, on }]);
  });
  return relevant.join('; or ');
}

function cluesIn(step: Step, { names }: Case): Partial<CaseSummary['steps'][number]> {
  const filled = (items: string[]): string[] | undefined => (items.length > 0 ? items : undefined);
  const members = step.op === 'epoll-ctl' ? [step.args.add ?? step.args.modify ?? step.args.delete] : membersOf(step);
  return {
    circumstance: factOf(step, 'circumstance') || undefined,
    op: step.op,
    watches: filled(names.filter((name) => members.includes(name))),
    conditions: filled(conditionsOf(step)),
    leaves: filled(conditionsLeftBy(step)),
  };
}

function summariseSteps(subject: Case, steps: readonly Step[], failed: boolean, depth = 0): CaseSummary['steps'] {
  const { entries } = subject;
  const byPosix = entries.some((entry) => coversPosix(subject, entry));
  return gather(steps, (step) => {
    const { linux, posix, manual } = step.expect ?? {};
    const onLinux = linux && describeFor(entries, step, linux);
    const summary = {
      step: step.number,
      depth: depth || undefined,
      text: describeStep(step),
      linux: onLinux,
      posix: posix && byPosix ? (posix === linux ? onLinux : describeFor(entries, step, posix)) : undefined,
      manual: manual && describeFor(entries, step, manual),
      ...(failed && cluesIn(step, subject)),
    };
    return step.body ? [summary, ...summariseSteps(subject, step.body, failed, depth + 1)] : summary;
  });
}

/** What tells one cause from another is worked out only for a case that `failed`. */
export function summariseCase(subject: Case, builtIn: boolean, failed = false): CaseSummary {
  const { id, title, file, line, covers, note, references } = subject;
  return {
    id,
    title,
    file,
    line,
    builtIn,
    covers,
    note,
    references,
    descriptors: failed ? subject.names.map((name) => ({ name, kind: kindOfDescriptor(subject, name) })) : undefined,
    steps: summariseSteps(subject, subject.steps, failed),
  };
}

function familiesIn(cases: readonly Case[]): CallFamily[] {
  return familiesOf([...new Set(cases.flatMap(({ entries }) => entries))]);
}

function within<Name extends string>(families: readonly CallFamily[], entries: readonly Name[]): Name[] {
  return entries.filter((entry) => families.some((family) => family === familyOf(entry)));
}

/** A run speaks only of the families that it was asked for, though the probe has them all. */
export function entriesTested(entries: readonly string[] | undefined, chosen: readonly Case[]): string[] | undefined {
  return entries && within(familiesIn(chosen), entries);
}

/** Of the families that it has any case for. */
export async function holdsEveryCase(chosen: readonly Case[]): Promise<boolean> {
  const entryCounts = new Map(chosen.map(({ id, entries }) => [id, entries.length]));
  const families = familiesIn(chosen);
  return (await catalogue()).cases.every(
    (each) => (entryCounts.get(each.id) ?? 0) === within(families, allEntries(each)).length,
  );
}

export async function assembleResults(runs: Run[], cases: readonly Case[], profile: Profile): Promise<Results> {
  const { requirements, cases: builtInCases, conditions } = await catalogue();
  const builtIn = new Map(builtInCases.map(({ steps }, at) => [steps, conditions[at]]));
  const failures = runs.flatMap(({ results, target: { capabilities } }) => {
    const own = results.filter(({ linux, posix }) => linux.verdict === 'fail' || posix.verdict === 'fail');
    if (['pipes', 'threads'].some((name) => capabilities?.includes(name) === false))
      for (const result of own) result.portable = true;
    return own;
  });
  const failed = new Set(failures.map((result) => result.case));
  const families = familiesIn(cases);
  const results: Results = {
    format: 1,
    profile,
    runs,
    cases: cases.map((subject) => ({
      ...summariseCase(subject, builtIn.has(subject.steps), failed.has(subject.id)),
      conditions: builtIn.get(subject.steps) ?? conditionsIn(subject),
    })),
    requirements: requirements.filter(({ calls }) => !calls || families.includes(calls)),
  };
  if (!failures.some((result) => result[profile].verdict === 'fail')) return results;
  return { ...results, reproducers: (await import('./reproducers.js')).reproducersFor(results, cases) };
}
