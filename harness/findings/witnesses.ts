/** The cases that passed in a run. Each speaks against any account of a fault by which it should have failed. */
import type { Profile } from '../language/vocabulary.js';
import type { CaseSummary, Result, Run } from '../results/schema.js';
import { gather, groupBy, unique } from '../support/collections.js';

/** Kinds of descriptor, and states, that a system mostly handles with the same code. */
const CLASSES = {
  'a pipe': ['a pipe', 'a FIFO', 'a channel', 'a received descriptor'],
  'a socket': ['a TCP socket', 'a UDP socket', 'a Unix socket', 'a Unix datagram socket', 'a netlink socket'],
  connection: ['a connect', 'a close', 'a shutdown', 'a reset', 'a disconnect'],
  room: ['a full buffer', 'a changed capacity'],
};
const CLASS_OF = new Map(Object.entries(CLASSES).flatMap(([name, members]) => members.map((member) => [member, name])));

export function classOf(mark: string): string | undefined {
  return CLASS_OF.get(mark);
}

/** "nfds.negative.*" */
export function themeOf(id: string, depth = 2): string {
  return [...id.split('.', depth), '*'].join('.');
}

/** All that a result can have in common with another: `conditions`, what its case covers, and where the case stands. */
export function marksOf(result: Result, conditions: readonly string[]): string[] {
  return unique([
    ...conditions,
    ...gather(conditions, classOf),
    ...result.covers,
    themeOf(result.case, 1),
    themeOf(result.case),
  ]);
}

interface Witness {
  id: string;
  entries: string[];
  marks: Set<string>;
}

export class Witnesses {
  private readonly all: Witness[];
  private readonly byMark = new Map<string, Witness[]>();

  constructor({ results }: Run, summaries: ReadonlyMap<string, CaseSummary>, profile: Profile) {
    const passes = results.filter((result) => result[profile].verdict === 'pass');
    this.all = [...groupBy(passes, (result) => result.case)].map(([id, own]) => ({
      id,
      entries: own.map(({ entry }) => entry),
      marks: new Set(marksOf(own[0], summaries.get(id)?.conditions ?? [])),
    }));
  }

  private having(mark: string): Witness[] {
    const found = this.byMark.get(mark) ?? this.all.filter(({ marks }) => marks.has(mark));
    this.byMark.set(mark, found);
    return found;
  }

  /** Those through which any of these cases passed. */
  entriesPassing(cases: readonly string[]): string[] {
    return unique(gather(this.all, ({ id, entries }) => (cases.includes(id) ? entries : [])));
  }

  /** How many cases have all of these marks, and passed through one of these entries. */
  count(marks: readonly string[], entries: readonly string[]): number {
    const fewest = marks.map((mark) => this.having(mark)).reduce((a, b) => (b.length < a.length ? b : a), this.all);
    return fewest.filter(
      (each) => marks.every((mark) => each.marks.has(mark)) && each.entries.some((entry) => entries.includes(entry)),
    ).length;
  }
}
