import { join } from 'node:path';
import {
  type CallFamily,
  CALLS,
  chooseTargets,
  type Discovery,
  type Entry,
  type Exploration,
  explore,
  InputError,
  readBaseline,
  type TargetChoice,
} from '../../index.js';
import { explainResult } from '../../report/explanation.js';
import { EXIT } from '../../results/tally.js';
import { prepareFolder, replaceFile } from '../../support/files.js';
import { shellLine } from '../../support/shell.js';
import { count } from '../../support/text.js';
import { interruptibly, print, Progress } from '../console.js';

interface ExploreFlags extends TargetChoice {
  reference: string;
  calls?: readonly CallFamily[];
  entry?: Entry[];
  seed?: number;
  seconds: number;
  scenarios?: number;
  baseline?: string;
  jobs?: number;
  timeScale?: number;
  out: string;
}

export function exploreCommand(flags: ExploreFlags): Promise<number> {
  return interruptibly(async (signal) => {
    const { seed, seconds, scenarios, jobs, timeScale, out } = flags;
    const [target, ...others] = await chooseTargets(flags);
    const [reference] = await chooseTargets({ target: [flags.reference], targets: flags.targets });
    if (!target || others.length > 0) throw new InputError('explore takes one target');
    const baseline = flags.baseline === undefined ? undefined : await readBaseline(flags.baseline);
    prepareFolder(out);
    const progress = new Progress();
    const onProgress = (sofar: Exploration): void =>
      progress.update(
        `${target.name}, seed ${sofar.seed}`,
        sofar.seconds / seconds,
        `${count(sofar.scenarios, 'scenario')}, ${sofar.discoveries.length} found`,
      );
    // Written at once, so that an interrupted search loses nothing.
    const onDiscovery = ({ id, title, yaml, steps, result }: Discovery): void => {
      const file = join(out, `${id}.yaml`);
      replaceFile(file, yaml);
      progress.clear();
      const explanation = explainResult({ ...result, layer: undefined }, undefined, 'linux').slice(0, -1);
      print([
        `FOUND ${title}`,
        ...explanation.map((line) => `  ${line}`),
        `  case      ${file} (${count(steps, 'step')})`,
        `  next      ${shellLine(['selectcheck', 'repro', id, file])}`,
        '',
      ]);
    };
    const options = {
      target,
      reference,
      calls: flags.calls,
      eachFamily: flags.calls !== CALLS,
      entries: flags.entry,
      seed,
      seconds,
      scenarios,
      baseline,
      jobs,
      timeScale,
      signal,
      onProgress,
      onDiscovery,
    };
    const done = await explore(options).finally(() => progress.clear());
    print([
      `${target.name} against ${reference?.name}: ${count(done.discoveries.length, 'divergence')} in ${count(done.scenarios, 'scenario')}, ${done.seconds.toFixed(1)} s, seed ${done.seed}`,
    ]);
    return done.discoveries.length > 0 ? EXIT.diverges : EXIT.conforms;
  });
}
