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
import { prepareFolder } from '../support/files.js';
import { tell } from './console.js';
import type { ReportFlags } from './options.js';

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

async function updated(baseline: Baseline, results: Results): Promise<Results> {
  const { added, changed, removed } = baseline.update(results);
  tell(`${baseline.path}: ${added} added, ${changed} changed, ${removed} removed`);
  const current = await readBaseline(baseline.path);
  const runs = results.runs.map((run) => ({
    ...run,
    results: run.results.map((result) =>
      current.mark({ ...result, baseline: undefined }, run.target.name, results.profile),
    ),
  }));
  return { ...results, runs };
}

export async function closeGate(
  judged: Results,
  baseline: Baseline | undefined,
  { updateBaseline, out, reporter }: ReportFlags,
): Promise<number> {
  const results = baseline && updateBaseline ? await updated(baseline, judged) : judged;
  try {
    writeReports(results, out);
  } finally {
    process.stdout.write(reporter === 'pretty' ? renderTerminal(results, wantsColour()) : render(results, reporter));
  }
  if (reporter === 'pretty') tell(`Reports: ${join(out, 'report.html')}`);
  return exitStatus(results);
}
