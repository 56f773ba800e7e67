/** Runs cases against one fault of test/mutants. */
import { allEntries } from '../harness/cases/model.js';
import { type Entry, load, type Profile, type Result, run, type TargetDefinition } from '../harness/index.js';
import { focusOf } from '../harness/findings/next.js';

export interface Request {
  fault: string;
  /** The cases to run; all by default. */
  ids?: string[];
  profile?: Profile;
  bail?: boolean;
  isolate?: boolean;
}

export interface Catch {
  id: string;
  entry: Entry;
  aspects: string[];
  /** What the failure's `next` command asks of the reproducer. */
  focus?: ReturnType<typeof focusOf>;
}

export interface Answer {
  /** Those that needed no second attempt come first, being the quickest. */
  failures: Catch[];
  errors: Catch[];
  passes: number;
}

function cost({ voided = [], observed = [] }: Result): number {
  return voided.length * 1e10 + Math.max(...observed.map(({ ns = 1e9 }) => ns));
}

/** A preloaded library stands in for the libc. The control is run on every function that it wraps. */
export function entriesFor(fault: string): Entry[] {
  if (fault.startsWith('poll-raw-')) return ['sys_ppoll'];
  if (fault.startsWith('poll-')) return ['poll', 'ppoll'];
  if (fault.startsWith('epoll-')) return ['epoll_wait'];
  return fault === 'none' ? ['select', 'pselect', 'poll', 'epoll_wait'] : ['select', 'pselect'];
}

/** With no `target`, the host is tested through the addon. */
export async function answer(
  { fault, ids, profile = 'linux', bail, isolate }: Request,
  target?: TargetDefinition,
): Promise<Answer> {
  const cases = (await load()).filter(({ id }) => ids?.includes(id) ?? true);
  const { runs } = await run(cases, {
    targets: target && [target],
    // To name an entry that none of these cases runs on would be refused.
    entries: entriesFor(fault).filter((entry) =>
      cases.some((each) => !each.thorough && allEntries(each).includes(entry)),
    ),
    profile,
    bail,
    isolate,
  });
  if (!target && runs[0]?.target.frontEnd !== 'addon') throw new Error('the addon could not be built');
  const results = runs.flatMap((each) => each.results).sort((a, b) => cost(a) - cost(b));
  const withVerdict = (verdict: string): Catch[] =>
    results.flatMap((result) =>
      result[profile].verdict === verdict
        ? {
            id: result.case,
            entry: result.entry as Entry,
            aspects: (result[profile].findings ?? []).map(({ aspect }) => aspect),
            focus: focusOf(result, profile),
          }
        : [],
    );
  return { failures: withVerdict('fail'), errors: withVerdict('error'), passes: withVerdict('pass').length };
}
