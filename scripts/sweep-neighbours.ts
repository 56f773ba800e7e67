/**
 * Breaks each outside function of the probe in turn, and leaves out each of its parts. None of that may fail a case.
 * docs/neighbours.md gives the method. `--sample N` makes only N of the strikes, chosen by `--seed`, and
 * `--only REGEX` only those whose name matches, such as "write hang" or "SC_NO_DUP".
 */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { isHeaderCase } from '../harness/cases/model.js';
import { CALLS, type Case, load, type Result, run, selectCases, type Step } from '../harness/index.js';
import { familyOf } from '../harness/language/vocabulary.js';
import { deadline } from '../harness/plan/timing.js';
import { failureSignature } from '../harness/results/tally.js';
import { dealOut, groupBy, unique } from '../harness/support/collections.js';
import { packagePath } from '../harness/support/files.js';
import { OPTIONAL_PARTS } from '../harness/targets/sources.js';
import { familyUnderTest, type Mode, modesAtOneSite, modesEverywhere, type Neighbour } from './neighbour-functions.js';
import { Rig, tagOf, withOrder } from './neighbour-rig.js';

const { values } = parseArgs({
  options: { sample: { type: 'string' }, seed: { type: 'string', default: '1' }, only: { type: 'string' } },
});
const sample = values.sample === undefined ? undefined : Number(values.sample);
if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.sample ?? '1')) {
  console.error('--sample and --seed take whole numbers');
  process.exit(2);
}
const only = new RegExp(values.only ?? '');
const generator = xoroshiro128plus(Number(values.seed));

/** How many cases a strike that holds everywhere is tried on. */
const CASES_EVERYWHERE: Record<Mode, number> = { enosys: 12, eperm: 12, crash: 4, hang: 2, idle: 60 };
/** Hangs mostly sleep, so many go on at once. */
const AT_ONCE = { strikesInARun: 48, runs: 4, hangingRuns: 12, everywhere: 6, hangsEverywhere: 48 };
/** A supervisor that hangs, or cannot kill, makes every attempt wait for the harness to give it up. */
const SECONDS_EVERYWHERE = sample === undefined ? 180 : 15;
const RANDOM_SETS = 8;
/** A sample has a strike everywhere for this many at one site, and looks for its sites in this many jobs. */
const [SITES_TO_ONE_EVERYWHERE, JOBS_IN_A_SAMPLE] = [10, 300];

interface Strike {
  neighbour: Neighbour;
  mode: Mode;
  site?: number;
  subjects: Case[];
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: uniformInt(generator, 0, 2 ** 30) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

function some<Item>(items: readonly Item[], count: number): Item[] {
  return sample === undefined ? [...items] : shuffled(items).slice(0, Math.ceil(count));
}

async function inLanes<Item>(
  lanes: number,
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = [...items];
  const lane = async (): Promise<void> => {
    for (let item = queue.shift(); item; item = queue.shift()) await work(item);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}

let problems = 0;
function complain(text: string): void {
  problems++;
  console.log(`WRONG  ${text}`);
}

const started = performance.now();
function report(text: string): void {
  console.log(`${((performance.now() - started) / 1000).toFixed(0).padStart(4)} s  ${text}`);
}

function describe(result: Result): string {
  const judgement = result.linux.verdict === 'pass' ? result.posix : result.linux;
  return `${result.case} ${result.entry}: ${judgement.reason ?? failureSignature(judgement)}`;
}

const rig = await Rig.build();
const entries = (
  await rig.run(selectCases(await load(), { filters: ['timeout.zero.idle'], calls: [...CALLS] }))
).results
  .filter(({ linux }) => linux.verdict === 'pass')
  .map(({ entry }) => entry);

/** A strike comes in the first round, and a hang would otherwise be left for as long as all the rounds may take. */
function withFewRounds(step: Step): Step {
  return step.op === 'repeat' ? { ...step, args: { ...step.args, for: '100ms' } } : step;
}

/** Each case on one entry of each of its families. */
const jobs = selectCases(await load(), { calls: [...CALLS], thorough: true })
  .filter((subject) => !isHeaderCase(subject))
  .map((subject) => ({ ...subject, steps: subject.steps.map(withFewRounds) }))
  .flatMap((subject) =>
    [...groupBy(shuffled(subject.entries.filter((entry) => entries.includes(entry))), familyOf).values()].map(
      ([entry]): Case => ({ ...subject, id: `${subject.id}+${entry}`, entries: [entry], optionalEntries: undefined }),
    ),
  );
/** How long a job hangs before the watchdog ends it. */
const seconds = new Map(jobs.map((job) => [job, Math.round(deadline(job, { scale: 1, stretch: 1 }) / 1e9)]));
const secondsOf = (job: Case): number => seconds.get(job) ?? 0;
const isBrief = (job: Case): boolean => !job.thorough && secondsOf(job) <= 2;
/** Where Linux itself departs from POSIX. */
const departures = new Set<string>();

function isAlarm(result: Result, id = result.case): boolean {
  return result.linux.verdict === 'fail' || (result.posix.verdict === 'fail' && !departures.has(id));
}

/** For each function, the sites that call it, and for each of those the jobs that reach it, the briefest first. */
async function findSites(): Promise<Map<Neighbour, Map<number, Case[]>>> {
  const tried = sample === undefined ? shuffled(jobs) : some(jobs.filter(isBrief), JOBS_IN_A_SAMPLE);
  tried.sort((a, b) => secondsOf(a) - secondsOf(b));
  const { results, notes } = await rig.run(tried.map((job, tag) => withOrder(job, { mode: 'note', tag })));
  for (const result of results) {
    if (result.posix.verdict === 'fail') departures.add(tried[tagOf(result)]?.id ?? '');
    if (['fail', 'error'].includes(result.linux.verdict)) complain(`with nothing broken: ${describe(result)}`);
  }
  const byFunction = groupBy(notes, (note) => note.function);
  const called = [...rig.functions, ...rig.systemCalls.filter(({ number }) => byFunction.has(number))];
  const reaching = (neighbour: Neighbour): Map<number, Case[]> => {
    const isNeighbourIn = (job: Case): boolean =>
      job.entries.every((each) => familyOf(each) !== familyUnderTest(neighbour));
    const bySite = [...groupBy(byFunction.get(neighbour.number) ?? [], ({ site }) => site)].map(([site, own]) => {
      const tags = unique(own.map(({ tag }) => tag)).sort((a, b) => a - b);
      return [site, tags.flatMap((tag) => tried[tag] ?? []).filter(isNeighbourIn)] as const;
    });
    return new Map(bySite.filter(([, own]) => own.length > 0));
  };
  report(`${tried.length} jobs reach ${byFunction.size} of ${called.length} functions and system calls`);
  return new Map(called.map((neighbour) => [neighbour, reaching(neighbour)]));
}

function nameOf({ neighbour, mode, site }: Strike): string {
  return `${neighbour.name} ${mode} ${site ? `at ${site}` : 'everywhere'}`;
}

async function strikeAtSites(strikes: readonly Strike[]): Promise<void> {
  const runsOf = (areHangs: boolean): [number, Strike][][] => {
    const own = [...strikes.entries()].filter(([, { mode }]) => (mode === 'hang') === areHangs);
    return dealOut(own, Math.ceil(own.length / AT_ONCE.strikesInARun));
  };
  const struck = new Set<number>();
  const make = async (own: [number, Strike][]): Promise<void> => {
    const { results, notes } = await rig.run(
      own.flatMap(([tag, { neighbour, mode, site, subjects }]) =>
        subjects.map((subject) => withOrder(subject, { mode, function: neighbour.number, site, tag })),
      ),
    );
    for (const { tag } of notes) struck.add(tag);
    for (const result of results) {
      const strike = strikes[tagOf(result)];
      if (strike && isAlarm(result, strike.subjects[0]?.id)) complain(`${nameOf(strike)}: ${describe(result)}`);
    }
  };
  await Promise.all([inLanes(AT_ONCE.hangingRuns, runsOf(true), make), inLanes(AT_ONCE.runs, runsOf(false), make)]);
  report(`at one site: ${strikes.length} strikes, of which ${struck.size} hit`);
  // A few sites are reached only in a race.
  if (struck.size < 0.8 * strikes.length) complain('too few strikes hit their site');
}

/** The functions that docs/neighbours.md says the probe takes on trust. */
function trustedInManual(): string[] {
  const manual = readFileSync(packagePath('docs', 'neighbours.md'), 'utf8');
  const section = manual.split(/^## /m).find((text) => text.startsWith('Functions that are taken on trust')) ?? '';
  return (section.match(/^\|[^|]*/gm) ?? []).flatMap((cell) => cell.match(/(?<=`)\w+(?=`)/g) ?? []);
}

async function strikeEverywhere(strikes: readonly Strike[]): Promise<void> {
  const trusted = trustedInManual();
  const counts = { hit: 0, results: 0, unstarted: 0 };
  const make = async (strike: Strike): Promise<void> => {
    const { neighbour, mode, subjects } = strike;
    const { results, notes } = await rig.run(
      subjects,
      { mode, function: neighbour.number, tag: 0 },
      AbortSignal.timeout(SECONDS_EVERYWHERE * 1000),
    );
    const alarms = results.filter((result) => isAlarm(result));
    counts.hit += Number(notes.length > 0);
    counts.results += results.length;
    counts.unstarted += Number(results.length === 0);
    if (mode === 'idle' && trusted.includes(neighbour.name)) {
      if (alarms.length === 0 && sample === undefined)
        complain(`${nameOf(strike)}: it fails no case, yet the manual lists it as taken on trust`);
    } else if (alarms[0]) complain(`${nameOf(strike)}: ${alarms.length} fail, such as ${describe(alarms[0])}`);
  };
  const byHanging = groupBy(strikes, ({ mode }) => mode === 'hang');
  await Promise.all([
    inLanes(AT_ONCE.hangsEverywhere, byHanging.get(true) ?? [], make),
    inLanes(AT_ONCE.everywhere, byHanging.get(false) ?? [], make),
  ]);
  report(
    `everywhere: ${strikes.length} strikes, of which ${counts.hit} hit and ${counts.unstarted} left no result; ${counts.results} results`,
  );
  const known = [...rig.functions, ...rig.systemCalls].map(({ name }) => name);
  for (const name of trusted)
    if (!known.includes(name)) complain(`the manual lists ${name}, which the probe does not call`);
}

async function leaveOut(sets: readonly string[][]): Promise<void> {
  const usual = jobs.filter(({ thorough }) => !thorough);
  const counts = { pass: 0, skip: 0 };
  await inLanes(2, sets, async (switches) => {
    const target = { name: 'reduced', cc: ['gcc', '-O0', ...switches] };
    const { runs } = await run(some(usual, JOBS_IN_A_SAMPLE), { targets: [target], calls: [...CALLS] });
    const byVerdict = groupBy(runs[0]?.results ?? [], ({ linux }) => linux.verdict);
    counts.pass += byVerdict.get('pass')?.length ?? 0;
    counts.skip += byVerdict.get('skip')?.length ?? 0;
    for (const own of [byVerdict.get('fail'), byVerdict.get('error')])
      if (own) complain(`${switches.join(' ')}: ${own.length} ${own[0].linux.verdict}, such as ${describe(own[0])}`);
    if (!byVerdict.has('pass') || runs[0]?.incomplete) complain(`${switches.join(' ')}: the cases did not run`);
  });
  report(`${sets.length} sets of switches: ${counts.pass} results pass and ${counts.skip} are skipped`);
}

/** The first job of each site, then the second of each, and so on. */
function spreadOver(sites: Map<number, Case[]>, count: number): Case[] {
  const lists = shuffled([...sites.values()]);
  return unique(Array.from({ length: count }, (_, at) => lists.flatMap((own) => own[at] ?? [])).flat()).slice(0, count);
}

const sites = [...(await findSites())];
const wanted = (strike: Strike): boolean => only.test(nameOf(strike));
const atSites = sites.flatMap(([neighbour, own]) =>
  modesAtOneSite(neighbour).flatMap((mode) =>
    [...own].map(([site, reaching]): Strike => ({ neighbour, mode, site, subjects: reaching.slice(0, 1) })),
  ),
);

// What no job reaches is called at start-up, or by the supervisor.
const anyJobs = new Map([[0, jobs.filter(({ id }) => id.startsWith('wake.pipe.data.'))]]);
const everywhere = sites
  .filter(([neighbour, own]) => own.size > 0 || !familyUnderTest(neighbour))
  .flatMap(([neighbour, own]) =>
    modesEverywhere(neighbour).map((mode): Strike => {
      return { neighbour, mode, subjects: spreadOver(own.size > 0 ? own : anyJobs, CASES_EVERYWHERE[mode]) };
    }),
  )
  // A hang at start-up takes half a minute to be given up.
  .filter(({ mode }) => sample === undefined || mode !== 'hang');

const switches = [...OPTIONAL_PARTS, 'URGENT_DATA'].map((part) => `-DSC_NO_${part}`);
const sets = [
  ...switches.map((each) => [each]),
  ...Array.from({ length: RANDOM_SETS }, (_, at) => shuffled(switches).slice(0, 2 + at)),
].filter((set) => only.test(set.join(' ')));

// Each part ends in a few long hangs, during which the others have the machine.
await Promise.all([
  strikeAtSites(some(atSites.filter(wanted), sample ?? 0)),
  strikeEverywhere(some(everywhere.filter(wanted), (sample ?? 0) / SITES_TO_ONE_EVERYWHERE)),
  leaveOut(some(sets, 2)),
]);

console.log(`${problems} wrong`);
process.exitCode = Number(problems > 0);
