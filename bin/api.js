// @ts-check
// The package's entry point: harness/index.ts, built first if need be. A module cannot re-export from a
// path that is found at run time, so the names are listed; a test holds the list to harness/index.ts.
import { importBuilt } from './stamp.js';

export const {
  CALLS,
  ENTRIES,
  InputError,
  TargetError,
  chooseTargets,
  coverageOf,
  diffRuns,
  exitStatus,
  explore,
  findCase,
  isWorse,
  judge,
  load,
  loadRequirements,
  loadTargets,
  mergeResults,
  objectionsTo,
  parseCases,
  prepareReports,
  readBaseline,
  readResults,
  render,
  reproducer,
  run,
  selectCases,
  tally,
  writeBundle,
  writeReports,
} = /** @type {typeof import('../harness/index.js')} */ (await importBuilt('harness/index.js'));
