/**
 * The public API: load, run, judge, render. The command line is built on it.
 * What needs yaml, zod or fast-check is imported on first use, so those functions are asynchronous.
 */
import { checkArguments } from './api-arguments.js';
import type { Baseline } from './baseline/baseline.js';
import type { Exploration, ExploreOptions } from './explore/explore.js';
import type { Results } from './results/schema.js';

export type { Baseline, BaselineUpdate } from './baseline/baseline.js';
export { type JudgeOptions, judgeLog as judge } from './bundle/judge-log.js';
export type { BundleOptions } from './bundle/write.js';
export { loadRequirements } from './catalogue.js';
export { type Coverage, coverageOf } from './cases/coverage.js';
export type { Case, Expectation, Outcome, Requirement, Step } from './cases/model.js';
export { findCase, type Selection, selectCases, type Shard } from './cases/select.js';
export { type CallFamily, CALLS, ENTRIES, type Entry, type Profile } from './language/vocabulary.js';
export { chooseTargets, exitStatus, load, loadTargets, parseCases, reproducer, tally, writeBundle } from './checked.js';
export type { Discovery, Exploration, ExploreOptions } from './explore/explore.js';
export { type Format, prepareReports, render, writeReports } from './report/write.js';
export type { ReproOptions } from './repro/program.js';
export { type Change, diffRuns, isWorse } from './results/diff.js';
export { type Objection, objectionsTo } from './results/gate.js';
export { mergeResults } from './results/merge.js';
export type {
  CaseSummary,
  Finding,
  Judgement,
  Layer,
  Observed,
  Result,
  Results,
  Run,
  TargetInfo,
  Verdict,
} from './results/schema.js';
export { run, type RunOptions, type RunProgress } from './run/run.js';
export { InputError, type Place, TargetError } from './support/errors.js';
export type { TargetChoice } from './targets/choose.js';
export type { TargetDefinition } from './input/target-file.js';

/** With `mayBeNew`, a file that does not exist yet is an empty baseline. */
export async function readBaseline(path: string, mayBeNew = false): Promise<Baseline> {
  checkArguments({ path });
  return (await import('./baseline/baseline.js')).Baseline.read(path, mayBeNew);
}

/** Reads a results.json, gzipped or not, or the one in a folder. */
export async function readResults(path: string): Promise<Results> {
  checkArguments({ path });
  return (await import('./results/read.js')).readResults(path);
}

export async function explore(options: ExploreOptions): Promise<Exploration> {
  return (await import('./explore/explore.js')).explore(options);
}
