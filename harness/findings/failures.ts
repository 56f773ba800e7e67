/** Picks results out of runs, each with the run that it came from. */
import type { Result, Run } from '../results/schema.js';

export interface Failure {
  run: Run;
  result: Result;
}

export function failuresWhere(runs: readonly Run[], test: (result: Result) => boolean): Failure[] {
  return runs.flatMap((run) => run.results.filter(test).map((result) => ({ run, result })));
}

/** Where a target does just what Linux does, and so departs from the standard or the manual. */
export function linuxDepartures(runs: readonly Run[], from: 'posix' | 'manual'): Failure[] {
  return failuresWhere(runs, (result) => result.linux.verdict === 'pass' && result[from]?.verdict === 'fail');
}
