/** The programs that reports quote. They are stored, since a report is made from results.json alone. */
import { allEntries, type Case } from '../cases/model.js';
import { type Finding, findingsIn, isNew } from '../findings/findings.js';
import { focusOf, reproCommand } from '../findings/next.js';
import { reproducer } from '../repro/program.js';
import type { Result, Results } from '../results/schema.js';
import { InputError } from '../support/errors.js';
import { summariesOf } from './explanation.js';

const MOST_PROGRAMS = 200;
const MOST_CHARACTERS = 16_000;

function programFor(subject: Case, result: Result, { profile }: Results): string | undefined {
  const options = {
    entry: allEntries(subject).find((entry) => entry === result.entry),
    profile,
    portable: result.portable,
    ...focusOf(result, profile),
  };
  try {
    const program = reproducer(subject, options);
    return program.length > MOST_CHARACTERS ? undefined : program;
  } catch (error) {
    // Not every case can be one program.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reports fold the new failures, all of them, and those of each target, and each folding has its own examples. */
export function reproducersFor(results: Results, cases: readonly Case[]): Results['reproducers'] {
  const { profile, runs } = results;
  const findings: Finding[] = [
    ...findingsIn(results, profile, isNew),
    ...findingsIn(results, profile),
    ...(runs.length > 1 ? runs.flatMap((run) => findingsIn({ ...results, runs: [run] }, profile)) : []),
  ];
  const summaries = summariesOf(results);
  const examples = new Map(
    findings
      .filter(({ verdict }) => verdict === 'fail')
      .map(({ members: [{ result }] }) => [reproCommand(result, summaries.get(result.case), profile), result]),
  );
  return [...examples].slice(0, MOST_PROGRAMS).flatMap(([command, result]) => {
    const subject = cases.find(({ id }) => id === result.case);
    const program = subject && programFor(subject, result, results);
    return program ? { command, program } : [];
  });
}
