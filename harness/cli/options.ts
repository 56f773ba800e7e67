/** The options that several commands share, and how their values are read. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Selection, Shard } from '../cases/select.js';
import { type CallFamily, CALLS, ENTRIES, type Entry, type Profile, PROFILES } from '../language/vocabulary.js';

export interface SelectionFlags {
  filter?: string[];
  exclude?: string[];
  failedIn?: string;
  /** `CALLS` itself for "all". */
  calls?: readonly CallFamily[];
  entry?: Entry[];
  shard?: Shard;
  thorough?: boolean;
}

export interface ReportFlags {
  profile: Profile;
  out: string;
  reporter: 'pretty' | 'tap' | 'json';
  baseline?: string;
  updateBaseline?: boolean;
  strict?: boolean;
}

export const STRICT_HELP =
  'also exit 1 on a skip that no baseline accepts, a known failure that passes, or a hang or lateness seen once';

export async function toSelection(flags: SelectionFlags): Promise<Selection> {
  const { filter, exclude, calls, entry, shard, thorough } = flags;
  // They only choose cases, and are often in the very folder that this run has claimed.
  const failedIn =
    flags.failedIn === undefined
      ? undefined
      : (await import('../results/read.js')).readResults(flags.failedIn, { mayBeOutdated: true });
  return {
    filters: filter,
    excludes: exclude,
    failedIn,
    calls,
    eachFamily: calls !== CALLS,
    entries: entry,
    shard,
    thorough,
  };
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${least} to ${most}.`);
  };
}

export function entry(name: string): Entry {
  const found = ENTRIES.find((each) => each === name.trim());
  if (!found) throw new InvalidArgumentError(`There is no entry "${name}"; the entries are ${ENTRIES.join(', ')}.`);
  return found;
}

export function entries(text: string, earlier: Entry[] = []): Entry[] {
  return [...earlier, ...text.split(',').map(entry)];
}

function calls(text: string, earlier: readonly CallFamily[] = []): readonly CallFamily[] {
  const named = text.split(',').map((name) => name.trim());
  const unknown = named.find((name) => name !== 'all' && !CALLS.some((family) => family === name));
  if (unknown !== undefined)
    throw new InvalidArgumentError(`There are no calls "${unknown}"; name ${CALLS.join(', ')} or all.`);
  if (named.includes('all') || earlier === CALLS) return CALLS;
  return CALLS.filter((family) => [...earlier, ...named].includes(family));
}

export function withCalls(command: Command): Command {
  return command.option('--calls <a,b>', `which families run: ${CALLS.join(', ')} or all (default: select)`, calls);
}

function shard(text: string): Shard {
  const [index, total] = (/^(\d{1,5})\/(\d{1,5})$/.exec(text) ?? []).slice(1).map(Number);
  if (!index || !total || index > total)
    throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/4.');
  return { index, total };
}

export function profileOption(purpose: string): Option {
  return new Option('--profile <name>', purpose).choices(PROFILES).default('linux');
}

export function withSelection(command: Command): Command {
  return withCalls(command)
    .option('--filter <glob>', 'only the cases whose id matches (repeatable)', collect)
    .option('--exclude <glob>', 'leave out the cases whose id matches (repeatable)', collect)
    .option('--failed-in <results>', 'only what failed or ended in an error in that results.json or folder')
    .option('--entry <a,b>', `only these entries: ${ENTRIES.join(', ')}`, entries)
    .option('--shard <i/n>', 'only the i-th of n equal parts', shard)
    .option('--thorough', 'add the slow cases, and give every result a process of its own');
}

export function withPace(command: Command): Command {
  return command
    .option('--jobs <n>', 'how many cases run at once', wholeNumber(1, 1024))
    .option('--time-scale <x>', 'multiply delays and upper time bounds, for a slow target', numberBetween(0.1, 1000));
}

export function withReports(command: Command): Command {
  return command
    .addOption(profileOption('what counts as a failure'))
    .option('--baseline <file>', 'known failures, which do not count')
    .option('--update-baseline', 'rewrite the baseline to match these results')
    .option('--strict', STRICT_HELP)
    .option('--out <dir>', 'where the reports go', 'reports/latest')
    .addOption(
      new Option('--reporter <name>', 'what goes to standard output')
        .choices(['pretty', 'tap', 'json'])
        .default('pretty'),
    );
}
