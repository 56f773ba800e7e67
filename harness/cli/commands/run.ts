import { setFlagsFromString } from 'node:v8';
import {
  chooseTargets,
  load,
  run,
  type RunProgress,
  selectCases,
  type TargetChoice,
  TargetError,
  writeReports,
} from '../../index.js';
import { unstarted } from '../../run/run.js';
import { interruptibly, Progress } from '../console.js';
import { claimFolder, closeGate, openGate } from '../gate.js';
import { type ReportFlags, type SelectionFlags, toSelection } from '../options.js';

interface RunFlags extends SelectionFlags, ReportFlags, TargetChoice {
  jobs?: number;
  timeScale?: number;
  repeat?: number;
  bail?: boolean;
  isolate?: boolean;
}

export function runCommand(paths: string[], flags: RunFlags): Promise<number> {
  // The run is over before optimised code would repay its compilation, which takes a core from the probe.
  setFlagsFromString('--no-opt');
  claimFolder(flags);
  return interruptibly(async (signal) => {
    const { profile, jobs, timeScale, repeat, bail } = flags;
    const cases = await load(paths);
    const selection = await toSelection(flags);
    // An empty selection is refused before any folder is made.
    selectCases(cases, selection);
    const targets = await chooseTargets(flags);
    const baseline = await openGate(flags);
    const progress = new Progress();
    const onProgress = ({ target, done, total, failures }: RunProgress): void =>
      progress.update(target, done / total, `${done} of ${total} cases${failures > 0 ? `, ${failures} failed` : ''}`);
    const options = {
      ...selection,
      targets,
      profile,
      jobs,
      timeScale,
      repeat,
      bail,
      isolate: flags.isolate,
      strict: flags.strict,
      baseline,
      signal,
      onProgress,
    };
    const results = await run(cases, options)
      .finally(() => progress.clear())
      .catch(async (error: unknown) => {
        // Without reports, a later merge would not know that this target was meant to run.
        if (error instanceof TargetError) writeReports(await unstarted(cases, options, error), flags.out);
        throw error;
      });
    return closeGate(results, baseline, { ...flags, updateBaseline: flags.updateBaseline && !signal.aborted });
  });
}
