/** The functions that trust their callers inside the harness, as the API offers them: with their arguments checked. */
import * as bundle from './bundle/write.js';
import * as catalogue from './catalogue.js';
import * as repro from './repro/program.js';
import * as counting from './results/tally.js';
import * as gate from './results/gate.js';
import { checkArguments, checkOptions, CHOICE_RULES } from './api-arguments.js';
import * as choose from './targets/choose.js';

export const load: typeof catalogue.loadCases = async (paths = []) => {
  checkArguments({ paths });
  return catalogue.loadCases(paths);
};

export const parseCases: typeof catalogue.parseCases = async (text, file) => {
  checkArguments({ text });
  checkOptions({ file });
  return catalogue.parseCases(text, file);
};

export const loadTargets: typeof choose.loadTargets = async (paths = []) => {
  checkArguments({ paths });
  return choose.loadTargets(paths);
};

export const chooseTargets: typeof choose.chooseTargets = async (choice) => {
  checkOptions(choice, CHOICE_RULES);
  return choose.chooseTargets(choice);
};

export const writeBundle: typeof bundle.writeBundle = (cases, folder, options = {}) => {
  checkArguments({ cases, folder });
  checkOptions({ jobs: options.jobs, timeScale: options.timeScale });
  bundle.writeBundle(cases, folder, options);
};

export const reproducer: typeof repro.reproducer = (subject, options = {}) => {
  checkArguments({ cases: [subject] });
  checkOptions({ entry: options.entry, profile: options.profile, step: options.step, only: options.only });
  return repro.reproducer(subject, options);
};

export const tally: typeof counting.tally = (results, profile) => {
  checkArguments({ profile });
  return counting.tally(results, profile);
};

export const exitStatus: typeof gate.exitStatus = (results) => {
  checkArguments({ results });
  return gate.exitStatus(results);
};
