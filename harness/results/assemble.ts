/** Puts runs together with all that a report needs to know of their cases. */
import { catalogue } from '../catalogue.js';
import { describeOutcomes, describeStep } from '../cases/describe.js';
import { type Case, coversPosix, type Step } from '../cases/model.js';
import type { Profile } from '../cases/vocabulary.js';
import type { CaseSummary, Results, Run } from './schema.js';

function summariseSteps(steps: readonly Step[], byPosix: boolean, depth = 0): CaseSummary['steps'] {
  return steps.flatMap((step) => {
    const { linux, posix, manual } = step.expect ?? {};
    const summary = {
      step: step.number,
      depth: depth || undefined,
      text: describeStep(step),
      linux: linux && describeOutcomes(linux),
      posix: posix && byPosix ? describeOutcomes(posix) : undefined,
      manual: manual && describeOutcomes(manual),
    };
    return [summary, ...summariseSteps(step.body ?? [], byPosix, depth + 1)];
  });
}

export function summariseCase(subject: Case, builtIn: boolean): CaseSummary {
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
    steps: summariseSteps(subject.steps, coversPosix(subject)),
  };
}

export async function holdsEveryCase(chosen: readonly Case[]): Promise<boolean> {
  const entryCounts = new Map(chosen.map(({ id, entries }) => [id, entries.length]));
  return (await catalogue()).cases.every(({ id, entries }) => entryCounts.get(id) === entries.length);
}

export async function assembleResults(runs: Run[], cases: readonly Case[], profile: Profile): Promise<Results> {
  const { requirements, cases: builtInCases } = await catalogue();
  const builtInSteps = new Set(builtInCases.map(({ steps }) => steps));
  return {
    format: 1,
    profile,
    runs,
    cases: cases.map((subject) => summariseCase(subject, builtInSteps.has(subject.steps))),
    requirements,
  };
}
