/** What `run` and `judge` do before and after they have results: the baseline, the reports, the status. */
import { dirname, join } from 'node:path';
import {
  type Baseline,
  exitStatus,
  InputError,
  prepareReports,
  readBaseline,
  render,
  type Results,
  writeReports,
} from '../index.js';
import { renderTerminal } from '../report/terminal.js';
import { warningsAbout } from '../results/gate.js';
import { markOutdated } from '../results/outdated.js';
import { prepareFolder } from '../support/files.js';
import { count } from '../support/text.js';
import { tell } from './console.js';
import type { ReportFlags } from './options.js';

/** The first thing that a command does, so that however it fails, older results do not pass for its own. */
export function claimFolder({ out }: ReportFlags): void {
  markOutdated(join(out, 'results.json'));
}

/** Refuses now whatever would make the results go to waste later. */
export async function openGate({ baseline, updateBaseline, out }: ReportFlags): Promise<Baseline | undefined> {
  if (updateBaseline && baseline === undefined) throw new InputError('--update-baseline needs --baseline FILE');
  const known = baseline === undefined ? undefined : await readBaseline(baseline, updateBaseline);
  if (known && updateBaseline) prepareFolder(dirname(known.path));
  prepareReports(out);
  return known;
}

export function wantsColour(): boolean {
  return (
    !process.env.NO_COLOR &&
    (process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== '0' : process.stdout.isTTY && process.stdout.hasColors())
  );
}

export function tellWarnings({ runs, profile }: Results): void {
  for (const run of runs) for (const text of warningsAbout(run, profile)) tell(`warning: ${run.target.name}: ${text}`);
}

function updated(baseline: Baseline, results: Results): Results {
  const { added, changed, removed } = baseline.update(results);
  tell(`${baseline.path}: ${added} added, ${changed} changed, ${removed} removed`);
  const unsteady = results.runs
    .flatMap((run) => (run.repeats ? [] : run.results))
    .filter((result) => !result.baseline?.intermittent)
    .filter((result) => result.intermittent ?? result.forms ?? result[results.profile].unconfirmed);
  if (unsteady.length > 0)
    tell(
      `warning: ${count(unsteady.length, 'result')} came and went, so the next run may fail elsewhere. To record that, run the same command with --update-baseline --repeat 5`,
    );
  return { ...results, runs: results.runs.map((run) => baseline.markRun(run, results.profile)) };
}

function publish(results: Results, { out, reporter }: ReportFlags): void {
  try {
    writeReports(results, out);
  } finally {
    process.stdout.write(reporter === 'pretty' ? renderTerminal(results, wantsColour()) : render(results, reporter));
  }
  if (reporter === 'pretty') tell(`Reports: ${join(out, 'report.html')}`);
  else tellWarnings(results);
}

export function closeGate(judged: Results, baseline: Baseline | undefined, flags: ReportFlags): number {
  let results = judged;
  try {
    if (baseline && flags.updateBaseline) results = updated(baseline, judged);
  } catch (refusal) {
    // The results are good, and may have taken long to get.
    try {
      publish(judged, flags);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(`selectcheck: ${error.message}`);
    }
    throw refusal;
  }
  publish(results, flags);
  return exitStatus(results);
}
