/** Looks for the divergences that nobody wrote a case for. */
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { xorshift128plus } from 'pure-rand/generator/xorshift128plus';
import { checkArguments, checkOptions } from '../api-arguments.js';
import type { Baseline } from '../baseline/baseline.js';
import { familiesNamed, refuseEntriesOfOtherCalls } from '../cases/select.js';
import type { TargetDefinition } from '../input/target-file.js';
import { type CallFamily, type Entry, familiesOf, familyOf } from '../language/vocabulary.js';
import { Executor } from '../run/executor.js';
import { groupBy, unique } from '../support/collections.js';
import { InputError, TargetError } from '../support/errors.js';
import { chooseTargets, loadTargets } from '../targets/choose.js';
import type { Probe } from '../targets/launch.js';
import { prepareProbe } from '../targets/prepare.js';
import { requirePrograms } from '../targets/tools.js';
import { Workspace } from '../targets/workspace.js';
import { causesIn, causesInBaseline, KnownCauses, symptomsOf } from './cause.js';
import { Comparer, type Difference, type Side } from './compare.js';
import { type Discovery, toDiscovery } from './discovery.js';
import { type Scenario, scenarios } from './scenario.js';
import { type Lead, shrinkAll, sizeOf, trialOf } from './shrink.js';
import { withLongPauses } from './written.js';

export type { Discovery };

export interface ExploreOptions {
  target: TargetDefinition;
  /** `host` by default. */
  reference?: TargetDefinition;
  /** By default select, or the families of `entries`. */
  calls?: readonly CallFamily[];
  /** As in a selection of cases. */
  eachFamily?: boolean;
  entries?: readonly Entry[];
  seed?: number;
  /** How long to search, shrinking included, once both probes are built. 30 by default. */
  seconds?: number;
  /** Stop once this many scenarios have been compared. */
  scenarios?: number;
  baseline?: Baseline;
  jobs?: number;
  timeScale?: number;
  signal?: AbortSignal;
  onProgress?: (exploration: Exploration) => void;
  onDiscovery?: (discovery: Discovery) => void;
}

export interface Exploration {
  seed: number;
  /** How many were compared. One that either side could not set up does not count. */
  scenarios: number;
  seconds: number;
  discoveries: Discovery[];
}

/** Fixed, so that a seed gives the same search on a fast machine and on a slow one. */
const FIRST_BATCH = 200;
const LARGEST_BATCH = 800;
/** A shared process can hide a fault of a process's first calls, so one batch in this many shares none. */
const BATCHES_PER_UNSHARED = 8;
/** Some scenarios cannot be set up, so the last batch has more than are missing. */
const SURPLUS = 1.5;
const MOST_LEADS = 4;
const DEFAULT_SECONDS = 30;
/** On a target that has shown differences, a later batch would leave no time to shrink what it finds. */
const SHARE_FOR_SEARCHING = 0.7;
/** The rest of the time is kept for confirming what has been shrunk so far. */
const SHARE_FOR_SHRINKING = 0.85;
const JOBS = 12;
/** A difference must show alike in each of these runs, the later ones with longer pauses. */
const CONFIRMATIONS = [1, 1, 1, 1, 8, 8];

interface Batch {
  scenarios: Scenario[];
  chained: boolean;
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
        { stretch },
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
    return leads.flatMap((lead, at) => {
      const difference = differences[at];
      // The reference too can lose a race, and that must not become the expectation.
      const isAlike = isDeepStrictEqual(difference?.expecting, withLongPauses(lead.difference.expecting));
      return difference && isAlike ? { ...lead, difference } : [];
    });
  }

  /** Each symptom in these scenarios that nothing found so far accounts for. */
  private unexplained(scenarios: readonly Scenario[], differences: readonly (Difference | undefined)[]): Lead[] {
    return differences.flatMap((difference, at) =>
      (difference ? causesIn(difference) : []).flatMap((cause) =>
        difference && !this.known.mayExplain(cause)
          ? { symptom: cause.symptom, difference, scenario: scenarios[at] }
          : [],
      ),
    );
  }

  /** The smallest scenario for each such symptom, of those that show it in a process of their own. */
  private async leadsIn({ scenarios, chained, differences }: Batch): Promise<Lead[]> {
    let all = this.unexplained(scenarios, await differences);
    if (chained) {
      const suspects = unique(all.flatMap(({ scenario }) => scenario ?? []));
      all = this.unexplained(suspects, await this.comparer.compare(suspects.map(trialOf)));
    }
    const bySize = (a: Lead, b: Lead): number => sizeOf(a.difference) - sizeOf(b.difference);
    return [...groupBy(all.sort(bySize), ({ symptom }) => symptom).values()]
      .map(([smallest]) => smallest)
      .slice(0, MOST_LEADS);
  }

  private record({ symptom, difference, isMinimal }: Lead): void {
    const cause = causesIn(difference).find((each) => each.symptom === symptom);
    if (!cause || this.known.mayExplain(cause)) return;
    // The other symptoms of a minimal scenario come with its fault.
    for (const each of causesIn(difference)) this.known.add(each);
    if (this.fromBaseline.explains(cause) || (!isMinimal && this.fromBaseline.mayExplain(cause))) return;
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
    const known =
      baseline && (await causesInBaseline(baseline, target.name, familiesOf(entries), this.sides[1], this.signal));
    for (const cause of known ?? []) this.fromBaseline.add(cause);
    const arbitrary = scenarios(entries);
    const random = new fc.Random(xorshift128plus(this.exploration.seed));
    const { seconds = DEFAULT_SECONDS } = this.options;
    const hasTimeToShrink = (): boolean => this.tick() && this.exploration.seconds < seconds * SHARE_FOR_SHRINKING;
    const hasTimeToSearch = (): boolean =>
      this.tick() && (this.known.isEmpty || this.exploration.seconds < seconds * SHARE_FOR_SEARCHING);
    let [batches, made, running, size] = [0, 0, 0, FIRST_BATCH];
    const startBatch = (): Batch | undefined => {
      const { exploration } = this;
      // Others make up for those that could not be compared, unless none can be.
      const isHopeless = exploration.scenarios === 0 && made >= Math.max(most, FIRST_BATCH);
      const missing = most - exploration.scenarios - running;
      if (missing <= 0 || isHopeless) return undefined;
      const length = Math.min(size, Math.ceil(missing * SURPLUS));
      const scenarios = Array.from({ length }, () => arbitrary.generate(random, undefined).value);
      const chained = batches++ % BATCHES_PER_UNSHARED !== 0;
      made += length;
      running += length;
      const differences = this.comparer
        .compare(scenarios.map(trialOf), { chained, most: missing, onCompared: () => exploration.scenarios++ })
        .finally(() => (running -= length));
      return { scenarios, chained, differences };
    };
    // While nothing turns up, the next batch is made and started as this one runs.
    let next: Batch | undefined;
    for (let batch = startBatch(); batch; batch = next ?? (hasTimeToSearch() ? startBatch() : undefined)) {
      next = size === LARGEST_BATCH && hasTimeToSearch() ? startBatch() : undefined;
      // Its failure is met when its turn comes.
      next?.differences.catch(() => undefined);
      const leads = await this.confirmed(await this.leadsIn(batch));
      const shrunk = await this.confirmed(await shrinkAll(leads, this.comparer, hasTimeToShrink));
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
  refuseEntriesOfOtherCalls(options);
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
    const calls = options.calls ?? familiesOf(options.entries ?? ['select']);
    const isChosen = (entry: Entry): boolean =>
      calls.some((family) => family === familyOf(entry)) && (options.entries?.includes(entry) ?? true);
    const entries = own.filter((entry) => theirs.includes(entry) && isChosen(entry));
    signal?.throwIfAborted();
    if (entries.length === 0)
      throw new InputError(`${reference.name} and ${target.name} have none of the chosen entries in common`);
    const dropped =
      options.entries?.find((entry) => !entries.includes(entry)) ??
      familiesNamed(options).find((family) => !familiesOf(entries).includes(family));
    if (dropped) throw new InputError(`${dropped} is named, but is not among the chosen entries that both sides have`);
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
