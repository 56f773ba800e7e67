/** Writes a baseline back, one item to a cause. A line that is still true stays as it is, so that diffs are small. */
import { isDeepStrictEqual } from 'node:util';
import { type Document, isMap, isSeq, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { groupBy, unique } from '../support/collections.js';
import { type BaselineFile, type Cause, type Item, keyOfItem, type Line, type Section, SECTIONS } from './file.js';
import { isPlainId, showEntries, writeLines } from './lines.js';
import { addComments, commentsIn, listOf, removeItem, setKey, type Written } from './tree.js';

function newNode(tree: Document, { reason, link, target, profile }: Cause): unknown {
  const fields = { reason, link, target, profile: profile === 'linux' ? undefined : profile };
  return tree.createNode(Object.fromEntries(Object.entries(fields).filter(([, value]) => value)));
}

function sortable(key: unknown): string {
  return String(key).replace(/[{}]/g, '');
}

class Printer {
  /** The comments of the lines that are rewritten, by the item that they now stand above. */
  private readonly comments = new Map<string, string[]>();
  private readonly itemsOf: Map<Cause, Item[]>;

  constructor(private readonly file: BaselineFile) {
    this.itemsOf = groupBy(file.items.values(), ({ cause }) => cause);
  }

  private isStillTrue({ items }: Line): boolean {
    return items.every((item) => this.file.items.get(keyOfItem(item)) === item);
  }

  /** Returns the comments, if nothing that the line covered is left to hold them. */
  private passOn({ items }: Line, comments: string[]): string[] {
    const heir = items.map(keyOfItem).find((key) => this.file.items.has(key));
    if (heir && comments.length > 0) this.comments.set(heir, comments);
    return heir ? [] : comments;
  }

  private pairsFor(items: readonly Item[], cause: Cause, tree: Document): Pair[] {
    const offered = this.file.entriesOffered(cause);
    const perCase = [...groupBy(items, (item) => JSON.stringify([item.case, item.observed])).values()].map((own) => ({
      id: own[0].case,
      observed: own[0].observed,
      entries: showEntries(
        own.map(({ entry }) => entry),
        offered ?? [],
      ),
      comments: unique(own.flatMap((item) => this.comments.get(keyOfItem(item)) ?? [])),
    }));
    const alike = groupBy(perCase, ({ observed, entries, comments }) => JSON.stringify([observed, entries, comments]));
    return [...alike.values()].flatMap((cases) => {
      const [{ observed, entries, comments }] = cases;
      const ids = cases.map(({ id }) => id);
      return writeLines(ids, entries).map((text) => {
        const key = tree.createNode(text);
        addComments(key, comments);
        return new Pair(key, tree.createNode(observed.length > 1 ? [...observed] : observed[0]));
      });
    });
  }

  private writeSection(cause: Cause, section: Section, items: readonly Item[], { tree, node }: Written): void {
    if (!isMap(node)) return;
    const lines = cause.lines.filter((line) => line.section === section);
    const kept = lines.filter((line) => line.pair && this.isStillTrue(line));
    const standing = new Set(kept.flatMap((line) => line.items));
    const fresh = items.filter((item) => !standing.has(item) && section === sectionOf(item));
    if (fresh.length === 0 && kept.length === lines.length) return;
    const pairs = kept.flatMap(({ pair }) => pair ?? []);
    for (const pair of this.pairsFor(fresh, cause, tree)) {
      const at = pairs.findIndex(({ key }) => sortable(key) > sortable(pair.key));
      pairs.splice(at < 0 ? pairs.length : at, 0, pair);
    }
    const old: unknown = node.get(section, true);
    const map = isMap(old) ? old : new YAMLMap();
    node.flow = map.flow = false;
    map.items = pairs;
    if (pairs.length > 0) return node.set(section, map);
    addComments(node, commentsIn(map));
    node.delete(section);
  }

  private writeWanders({ wanders }: Cause, { tree, node }: Written): void {
    const old: unknown = isMap(node) && node.get('wanders', true);
    if (!isMap(node) || isDeepStrictEqual(isSeq(old) ? old.toJS(tree) : [], wanders)) return;
    const list = new YAMLSeq();
    list.items = wanders.map((wander) => tree.createNode(wander, { flow: true }));
    addComments(list, commentsIn(old));
    node.set('wanders', list);
  }

  private writeCause(cause: Cause, items: readonly Item[], written: Written): void {
    for (const line of cause.lines.filter((each) => !this.isStillTrue(each)))
      addComments(written.node, this.passOn(line, commentsIn(line.pair?.key, line.pair?.value)));
    if (cause.target) setKey(written, 'target', cause.target);
    this.writeWanders(cause, written);
    for (const section of SECTIONS) this.writeSection(cause, section, items, written);
    const isSpent = cause.lines.length > 0 && items.length + cause.wanders.length + cause.doNotRun.length === 0;
    if (isSpent) removeItem(written);
  }

  /** The single failures that have one reason become one item, where the first of them stood. */
  private convertSingles(singles: readonly Cause[]): void {
    const sameness = ({ reason, link, target, profile }: Cause): string =>
      JSON.stringify([reason || null, link || null, target, profile]);
    const hosts = groupBy(this.file.causes, sameness);
    const replacements = new Map<unknown, unknown>();
    for (const single of singles) {
      const [items = [], [line], { written }] = [this.itemsOf.get(single), single.lines, single];
      if (!written || !line) continue;
      // It may have been fixed, or have moved to the cause that its finding has.
      const orphans = this.passOn(line, commentsIn(written.node));
      if (items.length === 0) {
        if (orphans.length > 0) removeItem(written);
        else replacements.set(written.node, undefined);
        continue;
      }
      const host = hosts.get(sameness(single))?.find((each) => !each.isSingle && each.written);
      if (host) this.itemsOf.set(host, [...(this.itemsOf.get(host) ?? []), ...items]);
      const node = host ? undefined : newNode(written.tree, single);
      replacements.set(written.node, node);
      if (!host) Object.assign(single, { isSingle: false, lines: [], written: { tree: written.tree, node } });
    }
    for (const list of this.file.trees.map(listOf)) {
      list.items = list.items.flatMap((node) => (replacements.has(node) ? (replacements.get(node) ?? []) : node));
      list.flow &&= replacements.size === 0;
    }
  }

  print(): string {
    const { causes, trees, mendAliases } = this.file;
    // What is no id cannot stand in a line, and can match no result either.
    this.convertSingles(causes.filter(({ isSingle, lines }) => isSingle && isPlainId(lines[0]?.items[0]?.case ?? '')));
    for (const cause of causes.filter(({ isSingle }) => !isSingle)) {
      const items = this.itemsOf.get(cause) ?? [];
      if (!cause.written && items.length + cause.wanders.length === 0) continue;
      this.writeCause(cause, items, cause.written ?? this.append(cause));
    }
    for (const mend of mendAliases) mend();
    return trees.map((tree) => tree.toString({ lineWidth: 0 })).join('');
  }

  private append(cause: Cause): Written {
    const tree = this.file.trees.at(-1) ?? this.file.trees[0];
    const node = newNode(tree, cause);
    Object.assign(listOf(tree), { flow: false }).add(node);
    return { tree, node };
  }
}

function sectionOf({ intermittent }: Item): Section {
  return intermittent ? 'sometimes-fails' : 'fails';
}

export function printBaseline(file: BaselineFile): string {
  return new Printer(file).print();
}
