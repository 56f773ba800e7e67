/** Looks for the divergences that nobody wrote a case for. */
import fc from 'fast-check';
import { xorshift128plus } from 'pure-rand/generator/xorshift128plus';
import { stringify } from 'yaml';
import type { Baseline } from '../baseline/baseline.js';
import type { Entry } from '../cases/vocabulary.js';
import type { Result } from '../results/schema.js';
import { checkArguments, checkOptions } from '../support/arguments.js';
import { digest } from '../support/files.js';
import { InputError, TargetError } from '../support/errors.js';
import { chooseTargets, loadTargets } from '../targets/choose.js';
import type { TargetDefinition } from '../targets/definition.js';
import type { Probe } from '../targets/launch.js';
import { Executor } from '../run/executor.js';
import { prepareProbe } from '../targets/prepare.js';
import { requirePrograms } from '../targets/tools.js';
import { Workspace } from '../targets/workspace.js';
import { type Cause, causesIn, causesInBaseline, KnownCauses, symptomsOf } from './cause.js';
import { Comparer, type Difference, type Side } from './compare.js';
import { type Scenario, scenarios } from './scenario.js';
import { type Lead, shrinkAll, trialOf } from './shrink.js';
import { withLongPauses } from './steps.js';

export interface ExploreOptions {
  target: TargetDefinition;
  /** `host` by default. */
  reference?: TargetDefinition;
  entries?: readonly Entry[];
  seed?: number;
  /** How long to search, shrinking included, once both probes are built. 30 by default. */
  seconds?: number;
  /** Stop after this many scenarios. */
  scenarios?: number;
  baseline?: Baseline;
  jobs?: number;
  timeScale?: number;
  signal?: AbortSignal;
  onProgress?: (exploration: Exploration) => void;
  onDiscovery?: (discovery: Discovery) => void;
}

export interface Discovery {
  id: string;
  title: string;
  /** A case file, with the reference's outcome as its Linux expectation. */
  yaml: string;
  steps: number;
  /** The target, judged against it. */
  result: Result;
}

export interface Exploration {
  seed: number;
  scenarios: number;
  seconds: number;
  discoveries: Discovery[];
}

/** Fixed, so that a seed gives the same search on a fast machine and on a slow one. */
const FIRST_BATCH = 200;
const LARGEST_BATCH = 800;
const MOST_LEADS = 4;
const DEFAULT_SECONDS = 30;
/** On a target that has shown differences, a later batch would leave no time to shrink what it finds. */
const SHARE_FOR_SEARCHING = 0.7;
/** The rest of the time is kept for confirming what has been shrunk so far. */
const SHARE_FOR_SHRINKING = 0.85;
const JOBS = 12;
/** A difference must show alike in each of these runs, the later ones with longer pauses. */
const CONFIRMATIONS = [1, 1, 1, 1, 8, 8];

function toDiscovery(
  { symptom, circumstances }: Cause,
  { expecting, entry, result }: Difference,
  note: string,
): Discovery {
  const words = symptom
    .toLowerCase()
    .replace(/^(an?|the) /, '')
    .replace(/\b(the|is|a|an) /g, '')
    .replace(/\W+/g, '-')
    .replace(/-$/, '');
  const id = `explored.${words.slice(0, 60)}.${digest(JSON.stringify([entry, expecting])).slice(0, 6)}`;
  const title = `Unlike the reference: ${symptom}${circumstances.length > 0 ? ` (${circumstances.join(', ')})` : ''}`;
  const flow = (value: unknown): string =>
    stringify(value, { collectionStyle: 'flow', lineWidth: 0, defaultStringType: 'PLAIN', blockQuote: false }).trim();
  const steps = expecting.flatMap((step) =>
    Object.entries(step).map(([key, value], at) => `    ${at === 0 ? '-' : ' '} ${key}: ${flow(value)}`),
  );
  const yaml = [
    `- id: ${id}`,
    `  title: ${JSON.stringify(title)}`,
    `  note: ${JSON.stringify(note)}`,
    `  entries: [${entry}]`,
    '  steps:',
    ...steps,
    '',
  ].join('\n');
  return { id, title, yaml, steps: expecting.length, result: { ...result, case: id } };
}

interface Batch {
  values: fc.Value<Scenario>[];
  differences: Promise<(Difference | undefined)[]>;
}

class Search {
  readonly exploration: Exploration;
  private readonly known = new KnownCauses();
  private readonly fromBaseline = new KnownCauses();
  readonly comparer: Comparer;
  private readonly started = performance.now();

  constructor(
    private readonly sides: readonly [Side, Side],
    private readonly options: ExploreOptions,
    private readonly signal: AbortSignal,
  ) {
    this.exploration = {
      seed: options.seed ?? Math.floor(Math.random() * 2 ** 31),
      scenarios: 0,
      seconds: 0,
      discoveries: [],
    };
    this.comparer = new Comparer(sides, signal);
  }

  private tick(): boolean {
    this.exploration.seconds = (performance.now() - this.started) / 1000;
    this.options.onProgress?.(this.exploration);
    return !this.signal.aborted;
  }

  /** Both sides must answer the same every time, the reference included. */
  private async confirmed(leads: readonly Lead[]): Promise<Lead[]> {
    let standing = [...leads];
    for (const stretch of new Set(CONFIRMATIONS)) {
      const times = CONFIRMATIONS.filter((each) => each === stretch).length;
      const repeats = await this.comparer.compare(
        standing.flatMap(({ difference }) => Array<Difference>(times).fill(difference)),
        stretch,
      );
      standing = standing.filter(({ symptom, difference }) =>
        repeats
          .splice(0, times)
          .every(
            (repeat) =>
              repeat &&
              symptomsOf(repeat).includes(symptom) &&
              JSON.stringify(repeat.expecting) === JSON.stringify(difference.expecting),
          ),
      );
    }
    return standing;
  }

  /** The leads that still differ in the form in which they will be written. */
  private async asWritten(leads: readonly Lead[]): Promise<Lead[]> {
    const differences = await this.comparer.compare(
      leads.map(({ difference: { steps, entry } }) => ({ steps: withLongPauses(steps), entry })),
    );
    return leads.flatMap(({ symptom }, at) => (differences[at] ? { symptom, difference: differences[at] } : []));
  }

  /** The smallest scenario for each symptom that nothing found so far accounts for. */
  private leadsIn(values: readonly fc.Value<Scenario>[], differences: readonly (Difference | undefined)[]): Lead[] {
    const all = differences.flatMap((difference, at) =>
      (difference ? causesIn(difference) : []).flatMap((cause) =>
        difference && !this.known.mayExplain(cause) ? { symptom: cause.symptom, difference, value: values[at] } : [],
      ),
    );
    const longestFirst = all.sort((a, b) => b.difference.steps.length - a.difference.steps.length);
    return [...new Map(longestFirst.map((lead) => [lead.symptom, lead])).values()]
      .sort((a, b) => a.difference.steps.length - b.difference.steps.length)
      .slice(0, MOST_LEADS);
  }

  private record({ symptom, difference }: Lead): void {
    const cause = causesIn(difference).find((each) => each.symptom === symptom);
    if (!cause || this.known.mayExplain(cause)) return;
    // The other symptoms of a minimal scenario come with its fault.
    for (const each of causesIn(difference)) this.known.add(each);
    if (this.fromBaseline.explains(cause)) return;
    const { target, reference } = this.options;
    const discovery = toDiscovery(
      cause,
      difference,
      `Found on ${target.name} with seed ${this.exploration.seed}. The expectation is what ${reference?.name ?? 'host'} did.`,
    );
    this.exploration.discoveries.push(discovery);
    this.options.onDiscovery?.(discovery);
  }

  async run(entries: readonly Entry[]): Promise<Exploration> {
    const { baseline, target, scenarios: most = Infinity } = this.options;
    for (const cause of baseline ? await causesInBaseline(baseline, target.name, this.sides[1], this.signal) : [])
      this.fromBaseline.add(cause);
    const arbitrary = scenarios(entries);
    const random = new fc.Random(xorshift128plus(this.exploration.seed));
    const { seconds = DEFAULT_SECONDS } = this.options;
    const hasTimeToShrink = (): boolean => this.tick() && this.exploration.seconds < seconds * SHARE_FOR_SHRINKING;
    const hasTimeToSearch = (): boolean =>
      this.tick() && (this.known.isEmpty || this.exploration.seconds < seconds * SHARE_FOR_SEARCHING);
    let [planned, size] = [0, FIRST_BATCH];
    const startBatch = (): Batch | undefined => {
      const values = Array.from({ length: Math.min(size, most - planned) }, () =>
        arbitrary.generate(random, undefined),
      );
      planned += values.length;
      return values.length > 0
        ? {
            values,
            differences: this.comparer.compare(
              values.map(({ value }) => trialOf(value)),
              1,
              () => this.exploration.scenarios++,
            ),
          }
        : undefined;
    };
    // While nothing turns up, the next batch is made and started as this one runs.
    let next: Batch | undefined;
    for (let batch = startBatch(); batch; batch = next ?? (hasTimeToSearch() ? startBatch() : undefined)) {
      next = size === LARGEST_BATCH && hasTimeToSearch() ? startBatch() : undefined;
      // Its failure is met when its turn comes.
      next?.differences.catch(() => undefined);
      const differences = await batch.differences;
      const leads = await this.confirmed(this.leadsIn(batch.values, differences));
      const shrunk = await this.confirmed(await shrinkAll(leads, arbitrary, this.comparer, hasTimeToShrink));
      for (const lead of await this.asWritten(shrunk)) this.record(lead);
      // While there is much to shrink, a larger batch would only add to it.
      size = leads.length > 0 ? FIRST_BATCH : Math.min(2 * size, LARGEST_BATCH);
    }
    this.tick();
    return this.exploration;
  }
}

/** Throws a TargetError if no scenario could be compared, since finding nothing then says nothing. */
export async function explore(options: ExploreOptions): Promise<Exploration> {
  checkOptions(options);
  checkArguments({ target: options.target });
  const {
    target,
    reference = (await chooseTargets({}))[0] ?? target,
    seconds = DEFAULT_SECONDS,
    timeScale = 1,
    signal,
  } = options;
  for (const each of [reference, target]) requirePrograms(each, await loadTargets());
  const workspace = new Workspace(signal);
  const probes: Probe[] = [];
  const prepare = async (definition: TargetDefinition): Promise<Side> => {
    const probe = await prepareProbe(definition, workspace);
    probes.push(probe);
    const side = {
      executor: new Executor(probe, definition.name),
      timeScale: timeScale * (definition['time-scale'] ?? 1),
      jobs: options.jobs ?? definition.jobs ?? JOBS,
    };
    await side.executor.greet({ scale: side.timeScale, stretch: 1 }, signal);
    return side;
  };
  try {
    const sides = [await prepare(reference), await prepare(target)] as const;
    const [own = [], theirs = []] = sides.map(({ executor }) => executor.hello?.entries);
    const entries = own.filter((entry) => theirs.includes(entry) && (options.entries?.includes(entry) ?? true));
    signal?.throwIfAborted();
    if (entries.length === 0)
      throw new InputError(`${reference.name} and ${target.name} have none of the chosen entries in common`);
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), seconds * 1000);
    signal?.addEventListener('abort', () => stop.abort(), { once: true });
    const search = new Search(sides, { ...options, reference }, stop.signal);
    const exploration = await search.run(entries).finally(() => clearTimeout(timer));
    const { obstacle } = search.comparer;
    if (exploration.scenarios > 0 || signal?.aborted) return exploration;
    const why = obstacle ? `no scenario ran on both sides; on ${obstacle}` : 'the time ran out first';
    throw new TargetError(`nothing was compared: ${why}`);
  } finally {
    for (const probe of probes) await probe.dispose?.();
    await workspace.close();
  }
}
