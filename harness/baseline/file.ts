/** Reads a baseline's YAML into records, causes, and the known failures that those cover. */
import { Document, isMap, type Pair } from 'yaml';
import { z } from 'zod';
import type { Located } from '../input/places.js';
import { closedMap, validate } from '../input/validate.js';
import { parseYaml } from '../input/yaml.js';
import { CALLS, ENTRIES, type Entry, PROFILES } from '../language/vocabulary.js';
import { isRecord } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { readLine } from './lines.js';
import { guardAliases, listOf, type Written } from './tree.js';

const texts = z.array(z.string());
/** A stray or a no-break space, which no one sees, would keep a name from ever matching. */
const name = z.string().overwrite((text) => text.replace(/\s/g, ' ').trim());
const oneOrMore = z
  .union([name, z.array(name).min(1)], 'expected text, or a list of texts')
  .transform((written) => [written].flat());

const about = {
  /** Absent: any target. */
  target: name.optional(),
  profile: z.enum(PROFILES).default('linux'),
  reason: z.string().nullish(),
  link: z.string().nullish(),
};

const wanderSchema = closedMap({
  symptom: name,
  calls: z.array(z.enum(CALLS)),
  /** Its rate: it struck this many results, of that many. */
  struck: z.int().min(1),
  of: z.int().min(1),
});

/** The keys that hold a cause's lines. Each line gives the forms that its failures take. */
export const SECTIONS = ['fails', 'sometimes-fails'] as const;
export type Section = (typeof SECTIONS)[number];
const lines = z.record(z.string(), oneOrMore).nullish();

const causeSchema = closedMap({
  ...about,
  fails: lines,
  'sometimes-fails': lines,
  wanders: z.array(wanderSchema).nullish(),
  'do-not-run': oneOrMore.optional(),
});

/** As the first releases wrote each failure. */
const singleSchema = closedMap({
  case: name,
  entry: z.enum(ENTRIES),
  observed: oneOrMore,
  intermittent: z.boolean().optional(),
  ...about,
});

const recordSchema = closedMap({
  target: name,
  system: name.optional(),
  libc: name.optional(),
  architecture: name.optional(),
  launcher: name.optional(),
  entries: texts.optional(),
  lacks: z.array(name).nullish(),
  /** The ids in each of the user's own case files. */
  cases: z.record(z.string(), texts).optional(),
});

/** What a target is, and what could be tested on it. */
export type TargetRecord = z.output<typeof recordSchema>;
/** A symptom that strikes now here, now there. */
export type Wander = z.output<typeof wanderSchema>;
export type About = z.output<z.ZodObject<typeof about>>;

export interface Cause extends About {
  wanders: Wander[];
  doNotRun: string[];
  /** Absent for one that an update has added. */
  written?: Written;
  /** It is written as a single failure. */
  isSingle?: boolean;
  /** Its lines as they were read. */
  lines: Line[];
}

/** One case that is known to fail on one entry. An update replaces it, and never changes it. */
export interface Item {
  readonly case: string;
  readonly entry: Entry;
  /** The forms that the failure takes. */
  readonly observed: readonly string[];
  /** It passes in some runs. */
  readonly intermittent?: boolean;
  readonly cause: Cause;
}

export interface Line {
  section: Section;
  pair: Pair | undefined;
  items: Item[];
}

function hasAny({ value }: Located, keys: readonly string[]): boolean {
  return isRecord(value) && keys.some((key) => key in value);
}

const SINGLE_KEYS = ['case', 'entry', 'observed'];

function isTargetRecord(input: Located): boolean {
  return hasAny(input, ['target']) && !hasAny(input, [...SINGLE_KEYS, 'reason', ...SECTIONS, 'wanders', 'do-not-run']);
}

function keyOf(id: string, entry: string, profile: string, target?: string): string {
  return `${id}\n${entry}\n${profile}\n${target ?? ''}`;
}

export function keyOfItem({ case: id, entry, cause }: Item): string {
  return keyOf(id, entry, cause.profile, cause.target);
}

export class BaselineFile {
  readonly items = new Map<string, Item>();
  readonly causes: Cause[] = [];
  readonly records = new Map<string, TargetRecord & Written>();
  readonly trees: [Document, ...Document[]];
  readonly mendAliases: (() => void)[];

  constructor(
    readonly text: string,
    readonly path: string,
  ) {
    const documents = parseYaml(text, path);
    const all = documents.flatMap(({ tree, root }) =>
      root.value === null
        ? []
        : root.items('known failures').map((input, at) => ({ input, written: { tree, node: listOf(tree).items[at] } })),
    );
    // A line may rest on what a record says.
    for (const { input, written } of all) if (isTargetRecord(input)) this.readRecord(input, written);
    for (const { input, written } of all) {
      if (hasAny(input, SINGLE_KEYS)) this.readSingle(input, written);
      else if (!isTargetRecord(input)) this.readCause(input, written);
    }
    // The parser gives no document for a file of nothing but comments.
    const comments = text.split('\n').flatMap((line) => /^\s*#(.*)/.exec(line)?.[1] ?? []);
    const [first = Object.assign(new Document(), { commentBefore: comments.join('\n') || null }), ...rest] =
      documents.map(({ tree }) => tree);
    this.trees = [first, ...rest];
    this.mendAliases = this.trees.map(guardAliases);
  }

  private readRecord(input: Located, written: Written): void {
    const record = validate(recordSchema, input);
    if (this.records.has(record.target)) throw input.error(`the target ${record.target} is described twice`);
    this.records.set(record.target, { ...record, ...written });
  }

  private readSingle(input: Located, written: Written): void {
    const { case: id, entry, observed, intermittent, ...own } = validate(singleSchema, input);
    const cause = this.addCause(own, { written, isSingle: true });
    const item = { case: id, entry, observed, intermittent, cause };
    this.admit(item, input);
    cause.lines.push({ section: 'fails', pair: undefined, items: [item] });
  }

  private readCause(input: Located, written: Written): void {
    const read = validate(causeSchema, input);
    const { target, profile, reason, link, 'do-not-run': doNotRun = [] } = read;
    if (doNotRun.length > 0 && !reason) throw input.error('"do-not-run" needs a "reason"');
    const cause = this.addCause({ target, profile, reason, link }, { written, doNotRun, wanders: read.wanders ?? [] });
    for (const section of SECTIONS) {
      const map: unknown = isMap(written.node) && written.node.get(section, true);
      Object.entries(read[section] ?? {}).forEach(([text, observed], at) => {
        const [line, place] = [readLine(text, this.entriesOffered(cause) ?? ENTRIES), input.at(section, text)];
        if (typeof line === 'string') throw place.keyError(line);
        if (this.items.size + line.cases.length * line.entries.length > LIMITS.knownFailures)
          throw place.keyError(`more known failures than the limit of ${LIMITS.knownFailures}`);
        const intermittent = section === 'sometimes-fails' || undefined;
        const items = line.cases.flatMap((id) =>
          line.entries.map((entry) => ({ case: id, entry, observed, intermittent, cause })),
        );
        for (const item of items) this.admit(item, place);
        cause.lines.push({ section, pair: isMap(map) ? map.items[at] : undefined, items });
      });
    }
  }

  private admit(item: Item, input: Located): void {
    if (this.items.has(keyOfItem(item))) throw input.error(`${item.case} on ${item.entry} is listed twice`);
    this.put(item);
  }

  addCause(own: About, more: Partial<Cause> = {}): Cause {
    const cause = { ...own, wanders: [], doNotRun: [], lines: [], ...more };
    this.causes.push(cause);
    return cause;
  }

  put(item: Item): void {
    this.items.set(keyOfItem(item), item);
  }

  /** The item that speaks of this result: the target's own, or else one for any target. */
  find(id: string, entry: string, profile: string, target: string): Item | undefined {
    return this.items.get(keyOf(id, entry, profile, target)) ?? this.items.get(keyOf(id, entry, profile));
  }

  /** The entries of the cause's target, if the file has a record of that. */
  entriesOffered({ target }: Cause): string[] | undefined {
    const [first, second] = this.records.values();
    return (target === undefined ? (second ? undefined : first) : this.records.get(target))?.entries;
  }

  causesOn(target: string): Cause[] {
    return this.causes.filter((cause) => (cause.target ?? target) === target);
  }

  get servesSeveral(): boolean {
    return this.records.size > 1 || this.causes.some(({ target }) => target !== undefined);
  }

  /** Gives the causes that name no target to this one. */
  claimFor(target: string): void {
    const items = [...this.items.values()];
    for (const cause of this.causes) cause.target ??= target;
    this.items.clear();
    for (const item of items) this.put(item);
  }

  /** Records stand before the causes. */
  addRecord(target: string): Written {
    const [tree] = this.trees;
    const list = Object.assign(listOf(tree), { flow: false });
    const node = tree.createNode({ target });
    list.items.splice(list.items.findLastIndex((each) => isMap(each) && each.has('lacks')) + 1, 0, node);
    return { tree, node };
  }
}
