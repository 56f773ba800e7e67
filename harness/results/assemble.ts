/** Puts runs together with all that a report needs to know of their cases. */
import { catalogue } from '../catalogue.js';
import { describeOutcomes, describeStep, kindOfDescriptor } from '../cases/describe.js';
import { type Case, coversPosix, type Step } from '../cases/model.js';
import type { Profile } from '../cases/vocabulary.js';
import { factOf } from '../steps/index.js';
import type { CaseSummary, Results, Run } from './schema.js';

function summariseSteps(steps: readonly Step[], byPosix: boolean, failed: boolean, depth = 0): CaseSummary['steps'] {
  return steps.flatMap((step) => {
    const { linux, posix, manual } = step.expect ?? {};
    const summary = {
      step: step.number,
      depth: depth || undefined,
      text: describeStep(step),
      linux: linux && describeOutcomes(linux),
      posix: posix && byPosix ? describeOutcomes(posix) : undefined,
      manual: manual && describeOutcomes(manual),
      circumstance: (failed && factOf(step, 'circumstance')) || undefined,
    };
    return [summary, ...summariseSteps(step.body ?? [], byPosix, failed, depth + 1)];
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
    steps: summariseSteps(subject.steps, coversPosix(subject), failed),
  };
}

export async function holdsEveryCase(chosen: readonly Case[]): Promise<boolean> {
  const entryCounts = new Map(chosen.map(({ id, entries }) => [id, entries.length]));
  return (await catalogue()).cases.every(({ id, entries }) => entryCounts.get(id) === entries.length);
}

export async function assembleResults(runs: Run[], cases: readonly Case[], profile: Profile): Promise<Results> {
  const { requirements, cases: builtInCases } = await catalogue();
  const builtInSteps = new Set(builtInCases.map(({ steps }) => steps));
  const failures = runs.flatMap(({ results }) =>
    results.filter(({ linux, posix }) => linux.verdict === 'fail' || posix.verdict === 'fail'),
  );
  const failed = new Set(failures.map((result) => result.case));
  const results: Results = {
    format: 1,
    profile,
    runs,
    cases: cases.map((subject) => summariseCase(subject, builtInSteps.has(subject.steps), failed.has(subject.id))),
    requirements,
  };
  if (!failures.some((result) => result[profile].verdict === 'fail')) return results;
  return { ...results, reproducers: (await import('./reproducers.js')).reproducersFor(results, cases) };
}
