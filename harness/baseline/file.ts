/** A baseline's YAML: read into items and records, and edited so that what people wrote in it stays. */
import { Document, isMap, isNode, isScalar, isSeq, type Node, visit, YAMLSeq } from 'yaml';
import { z } from 'zod';
import { ENTRIES, PROFILES } from '../cases/vocabulary.js';
import type { Located } from '../input/places.js';
import { closedMap, validate } from '../input/validate.js';
import { parseYaml } from '../input/yaml.js';
import { isRecord } from '../support/collections.js';

const texts = z.array(z.string());
/** A stray or a no-break space, which no one sees, would keep a name from ever matching. */
const name = z.string().overwrite((text) => text.replace(/\s/g, ' ').trim());

const itemSchema = closedMap({
  case: name,
  entry: z.enum(ENTRIES),
  /** Absent: any target. */
  target: name.optional(),
  profile: z.enum(PROFILES).default('linux'),
  /** The forms that the failure takes. */
  observed: z
    .union([name, z.array(name).min(1)], 'expected text, or a list of texts')
    .transform((written) => [written].flat()),
  /** It passes in some runs. */
  intermittent: z.boolean().optional(),
  reason: z.string().nullish(),
  link: z.string().nullish(),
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

export interface Written {
  tree: Document;
  node: unknown;
}

/** A known failure. */
export type Item = z.output<typeof itemSchema> & Written;
/** What a target is, and what could be tested on it. */
export type TargetRecord = z.output<typeof recordSchema>;

/** An empty document becomes an empty list, with its comments. */
function listOf(tree: Document): YAMLSeq {
  const old = tree.contents;
  if (isSeq(old)) return old;
  return (tree.contents = Object.assign(new YAMLSeq(), { commentBefore: old?.commentBefore, comment: old?.comment }));
}

/** Returns a function that puts the value itself in place of each alias whose anchor has since gone. */
function guardAliases(tree: Document): () => void {
  const targets = new Map<unknown, Node | undefined>();
  const walk = (onAlias: (alias: unknown, target: Node | undefined) => Node | undefined): void => {
    const anchors = new Map<string, Node>();
    visit(tree, {
      Value: (_key, node) => void (node.anchor && anchors.set(node.anchor, node)),
      Alias: (_key, alias) => onAlias(alias, anchors.get(alias.source)),
    });
  };
  walk((alias, target) => void targets.set(alias, target));
  return () => walk((alias, target) => (target === targets.get(alias) ? undefined : targets.get(alias)));
}

function describesTarget({ value }: Located): boolean {
  return isRecord(value) && 'target' in value && !['case', 'entry', 'observed'].some((key) => key in value);
}

export function keyOf(id: string, entry: string, profile: string, target?: string): string {
  return JSON.stringify([id, entry, profile, target]);
}

export class BaselineFile {
  readonly items = new Map<string, Item>();
  readonly records = new Map<string, TargetRecord & Written>();
  private readonly trees: [Document, ...Document[]];
  private readonly mendAliases: (() => void)[];

  constructor(
    readonly text: string,
    readonly path: string,
  ) {
    const documents = parseYaml(text, path);
    for (const { tree, root } of documents) {
      if (root.value === null) continue;
      root.items('known failures').forEach((each, index) => this.read(each, { tree, node: listOf(tree).items[index] }));
    }
    // The parser gives no document for a file of nothing but comments.
    const comments = text.split('\n').flatMap((line) => /^\s*#(.*)/.exec(line)?.[1] ?? []);
    const [first = Object.assign(new Document(), { commentBefore: comments.join('\n') || null }), ...rest] =
      documents.map(({ tree }) => tree);
    this.trees = [first, ...rest];
    this.mendAliases = this.trees.map(guardAliases);
  }

  private read(input: Located, written: Written): void {
    if (describesTarget(input)) {
      const record = validate(recordSchema, input);
      if (this.records.has(record.target)) throw input.error(`the target ${record.target} is described twice`);
      this.records.set(record.target, { ...record, ...written });
      return;
    }
    const item = validate(itemSchema, input);
    const key = keyOf(item.case, item.entry, item.profile, item.target);
    if (this.items.has(key)) throw input.error(`${item.case} on ${item.entry} is listed twice`);
    this.items.set(key, { ...item, ...written });
  }

  /** The item that speaks of this result: the target's own, or else one for any target. */
  find(id: string, entry: string, profile: string, target: string): Item | undefined {
    return this.items.get(keyOf(id, entry, profile, target)) ?? this.items.get(keyOf(id, entry, profile));
  }

  get servesSeveral(): boolean {
    return this.records.size > 1 || [...this.items.values()].some(({ target }) => target !== undefined);
  }

  append(fields: object): void {
    const tree = this.trees.at(-1) ?? this.trees[0];
    Object.assign(listOf(tree), { flow: false }).add(tree.createNode(fields));
  }

  /** Records stand before the items. */
  addRecord(target: string): Written {
    const [tree] = this.trees;
    const list = Object.assign(listOf(tree), { flow: false });
    const node = tree.createNode({ target });
    list.items.splice(list.items.findLastIndex((each) => isMap(each) && each.has('lacks')) + 1, 0, node);
    return { tree, node };
  }

  /** Undefined removes the key. A list keeps the comments on the members that stay. */
  set({ tree, node }: Written, key: string, value: unknown, flow = false): void {
    if (!isMap(node)) return;
    const old: unknown = node.get(key, true);
    if (value === undefined) return void node.delete(key);
    if (isSeq(old) && Array.isArray(value) && !old.anchor) {
      const kept = new Map(old.items.map((member) => [isScalar(member) ? member.value : member, member]));
      old.items = value.map((member: unknown) => kept.get(member) ?? tree.createNode(member));
    } else if (isScalar(old) && typeof value === 'string' && !old.anchor) {
      old.value = value;
    } else {
      // A new node, so that the aliases of the old one keep their value.
      const comments = isNode(old) && { comment: old.comment, commentBefore: old.commentBefore };
      node.set(key, Object.assign(tree.createNode(value, { flow }), comments));
    }
  }

  /** A comment above a removed item may speak of its neighbours too, so it passes to the next. */
  remove({ tree, node }: Written): void {
    const list = listOf(tree);
    const at = list.items.indexOf(node);
    list.items.splice(at, 1);
    if (!isNode(node) || !node.commentBefore) return;
    const next = list.items[at];
    if (isNode(next)) next.commentBefore = [node.commentBefore, next.commentBefore].filter(Boolean).join('\n');
    else list.comment = [node.commentBefore, list.comment].filter(Boolean).join('\n');
  }

  print(): string {
    for (const mend of this.mendAliases) mend();
    for (const tree of this.trees) listOf(tree);
    return this.trees.map((tree) => tree.toString({ lineWidth: 0 })).join('');
  }
}
