/** A whole run: each target in turn, from its build to its results. */
import type { Baseline } from '../baseline/baseline.js';
import { type Case, isHeaderCase } from '../cases/model.js';
import { without } from '../cases/narrow.js';
import {
  countExcluded,
  countLeftOut,
  namedParts,
  nameSelection,
  selectCases,
  type Selection,
} from '../cases/select.js';
import { catalogue } from '../catalogue.js';
import type { TargetDefinition } from '../input/target-file.js';
import { judgeHeaderCase } from '../judge/header.js';
import { resultsOf } from '../judge/results.js';
import type { Profile } from '../language/vocabulary.js';
import { assembleResults, entriesTested, holdsEveryCase } from '../report/assemble.js';
import type { Result, Results, Run } from '../results/schema.js';
import { isRegression } from '../results/tally.js';
import { InputError, TargetError } from '../support/errors.js';
import { chooseTargets } from '../targets/choose.js';
import { checkHeaders, declarationsOf } from '../targets/headers.js';
import { describeTarget, prepareProbe } from '../targets/prepare.js';
import { compilerOf, requirePrograms } from '../targets/tools.js';
import { versionOf } from '../targets/version.js';
import { Workspace } from '../targets/workspace.js';
import { Attempts, type Judged } from './attempts.js';
import { Executor, settleAll } from './executor.js';

export interface RunProgress {
  target: string;
  /** In cases. While the probe is being built, `done` is 0. */
  done: number;
  total: number;
  failures: number;
}

export interface RunOptions extends Selection {
  /** `host` by default. */
  targets?: readonly TargetDefinition[];
  profile?: Profile;
  jobs?: number;
  timeScale?: number;
  repeat?: number;
  /** Stop at the first failure outside the baseline. */
  bail?: boolean;
  /** Give every result a process of its own. */
  isolate?: boolean;
  baseline?: Baseline;
  /** A skip that the baseline does not accept, or an item of it that passes, makes the exit status 1. */
  strict?: boolean;
  /** Stops the run. The results so far are returned, marked incomplete. */
  signal?: AbortSignal;
  onProgress?: (progress: RunProgress) => void;
}

export const DEFAULT_JOBS = 48;

class TargetRun {
  private readonly headers = new Map<Case, Judged>();
  private attempts: Attempts | undefined;
  private readonly progress: RunProgress;
  private readonly timeScale: number;
  private executor: Executor | undefined;
  private version: string | undefined;

  constructor(
    private readonly target: TargetDefinition,
    private readonly cases: readonly Case[],
    private readonly options: RunOptions,
    private readonly stopper: AbortController,
  ) {
    this.progress = { target: target.name, done: 0, total: cases.length * (options.repeat ?? 1), failures: 0 };
    this.timeScale = (options.timeScale ?? 1) * (target['time-scale'] ?? 1);
  }

  private readonly mark = (result: Result): Result =>
    this.options.baseline?.mark(result, this.target.name, this.options.profile ?? 'linux') ?? result;

  private readonly onCase = (results: Result[]): void => {
    const { profile = 'linux', bail, onProgress } = this.options;
    const failures = results.filter((result) => isRegression(this.mark(result), profile)).length;
    this.progress.done++;
    this.progress.failures += failures;
    onProgress?.({ ...this.progress });
    if (bail && failures > 0) this.stopper.abort('stopped at the first failure');
  };

  private async runHeaderCases(workspace: Workspace): Promise<void> {
    const cases = this.cases.filter(isHeaderCase);
    const complaints = await checkHeaders(cases.flatMap(declarationsOf), compilerOf(this.target), workspace);
    for (const subject of cases) {
      const results = resultsOf(
        subject,
        new Map(subject.entries.map((entry) => [entry, judgeHeaderCase(subject, complaints)])),
      );
      this.headers.set(subject, { results, isWhole: true });
      this.progress.done += (this.options.repeat ?? 1) - 1;
      this.onCase(results);
    }
  }

  async execute(): Promise<void> {
    const { jobs = this.target.jobs ?? DEFAULT_JOBS, profile, repeat, bail, onProgress } = this.options;
    const { signal } = this.stopper;
    const workspace = new Workspace(signal);
    onProgress?.({ ...this.progress });
    try {
      this.version = await versionOf(this.target, workspace);
      const probe = await prepareProbe(this.target, workspace);
      this.executor = new Executor(probe, this.target.name);
      const probed = this.cases.filter((subject) => !isHeaderCase(subject));
      this.attempts = new Attempts(this.executor, probed, {
        jobs,
        timeScale: this.timeScale,
        profile,
        repeat,
        mark: this.mark,
        signal,
        isolate: this.options.thorough === true || this.options.isolate,
        eager: bail && probe.parallel,
        onCase: this.onCase,
      });
      try {
        // A shard that the baseline has emptied must still say whose it is, or a merge would miss it.
        if (this.cases.length === 0) await this.executor.greet({ scale: this.timeScale, stretch: 1 }, signal);
        await settleAll([this.attempts.run(), this.runHeaderCases(workspace)]);
      } finally {
        await probe.dispose?.();
      }
    } finally {
      await workspace.close();
    }
  }

  get hasStarted(): boolean {
    return this.executor?.hello !== undefined;
  }

  toRun(failure?: TargetError): Run {
    const entries = this.executor?.hello?.entries;
    const judged = this.cases.map((subject) => this.headers.get(subject) ?? this.attempts?.judged(subject));
    const missing = this.cases.filter((_subject, at) => !judged[at]?.isWhole).map(({ id }) => id);
    const stopCause: unknown = this.stopper.signal.reason;
    const notes = [...(this.executor?.notes ?? [])];
    return {
      target: {
        ...describeTarget(this.target, this.executor?.probe, this.executor?.hello, this.timeScale, this.version),
        entries: entriesTested(entries, this.cases),
      },
      incomplete: missing.length > 0 ? { cause: failure?.message ?? String(stopCause), missing } : undefined,
      notes: notes.length > 0 ? notes : undefined,
      results: judged.flatMap((each) => each?.results ?? []),
    };
  }
}

/** Shards are cut first, so that they are the same for every target. */
function casesFor({ name }: { name: string }, chosen: readonly Case[], { baseline }: RunOptions): Case[] {
  return without(chosen, baseline?.notToRun(name) ?? []);
}

/** Adds to the runs what only the whole selection can tell. */
async function finish(runs: readonly Run[], loaded: readonly Case[], options: RunOptions): Promise<Results> {
  const { profile = 'linux', shard, baseline, strict, repeat = 1 } = options;
  const chosen = selectCases(loaded, options);
  const shared = {
    shards: shard && [{ index: shard.index, total: shard.total, selection: nameSelection(loaded, options) }],
    leftOut: countLeftOut(loaded, options) || undefined,
    repeats: repeat > 1 ? repeat : undefined,
    strict: strict || undefined,
  };
  const marked: Run[] = [];
  for (const each of runs) {
    const own = casesFor(each.target, chosen, options);
    const whole = {
      ...shared,
      named: namedParts(own, options),
      everyCase: (own.length > 0 && (await holdsEveryCase(own))) || undefined,
      excluded: countExcluded(loaded, options, baseline?.notToRun(each.target.name)) || undefined,
      ...each,
    };
    marked.push(baseline?.markRun(whole, profile, { loaded, chosen: own }) ?? whole);
  }
  return assembleResults(marked, chosen, profile);
}

/** The results of a run that threw `failure`, so that reports can say that nothing was tested. */
export function unstarted(allCases: readonly Case[], options: RunOptions, failure: TargetError): Promise<Results> {
  const cases = selectCases(allCases, options);
  const runs = (options.targets ?? []).map((target) =>
    new TargetRun(target, casesFor(target, cases, options), options, new AbortController()).toRun(failure),
  );
  return finish(runs, allCases, options);
}

/** Throws a TargetError only if no target got as far as running; otherwise that target's run is incomplete. */
export async function run(allCases: readonly Case[], options: RunOptions = {}): Promise<Results> {
  const cases = selectCases(allCases, options);
  const { targets = await chooseTargets({}), shard, signal } = options;
  const isPart = shard !== undefined && shard.total > 1;
  if (!isPart && targets.every((target) => casesFor(target, cases, options).length === 0))
    throw new InputError('the baseline leaves out every one of the chosen cases');
  for (const target of targets) requirePrograms(target, (await catalogue()).targets);
  const stopper = new AbortController();
  const interrupt = (): void => stopper.abort(typeof signal?.reason === 'string' ? signal.reason : 'interrupted');
  if (signal?.aborted) interrupt();
  signal?.addEventListener('abort', interrupt);
  const runs: Run[] = [];
  const neverStarted: TargetError[] = [];
  for (const target of targets) {
    const targetRun = new TargetRun(target, casesFor(target, cases, options), options, stopper);
    const failure = await (stopper.signal.aborted ? undefined : targetRun.execute())?.then(
      () => undefined,
      (error: unknown) => {
        if (error instanceof TargetError) return error;
        if (error !== stopper.signal.reason) throw error;
        return undefined;
      },
    );
    if (failure && !targetRun.hasStarted) neverStarted.push(failure);
    runs.push(targetRun.toRun(failure));
  }
  signal?.removeEventListener('abort', interrupt);
  if (neverStarted[0] && neverStarted.length === targets.length) throw neverStarted[0];
  if (!isPart && runs.every((each) => each.results.length === 0 && !each.incomplete)) {
    throw new InputError(
      `the selection matches nothing: the target has only the entries ${runs[0]?.target.entries?.join(', ')}`,
    );
  }
  return finish(runs, allCases, options);
}
