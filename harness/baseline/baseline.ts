/** A sparse list of known failures, so that an imperfect port can gate on new ones. */
import { existsSync } from 'node:fs';
import { Document, isMap, isNode, isSeq, type Node, visit, YAMLSeq } from 'yaml';
import { z } from 'zod';
import { ENTRIES, type Profile, PROFILES } from '../cases/vocabulary.js';
import { closedMap, validate } from '../input/validate.js';
import { parseYaml, readText, type YamlDocument } from '../input/yaml.js';
import type { Result, Results } from '../results/schema.js';
import { failureSignature } from '../results/tally.js';
import { replaceFile } from '../support/files.js';

const knownSchema = closedMap({
  case: z.string(),
  entry: z.enum(ENTRIES),
  /** Absent: any target. */
  target: z.string().optional(),
  profile: z.enum(PROFILES).default('linux'),
  observed: z.string(),
  reason: z.string().nullish(),
  link: z.string().nullish(),
});

type Known = z.output<typeof knownSchema> & { list: YAMLSeq; node: unknown };

export interface BaselineUpdate {
  added: number;
  changed: number;
  removed: number;
}

function keyOf(id: string, entry: string, profile: Profile, target?: string): string {
  return JSON.stringify([id, entry, profile, target]);
}

/** A comment above a removed item may speak of its neighbours too, so it passes to the next. */
function removeItem(list: YAMLSeq, node: unknown): void {
  const at = list.items.indexOf(node);
  list.items.splice(at, 1);
  if (!isNode(node) || !node.commentBefore) return;
  const next = list.items[at];
  if (isNode(next)) next.commentBefore = [node.commentBefore, next.commentBefore].filter(Boolean).join('\n');
  else list.comment = [node.commentBefore, list.comment].filter(Boolean).join('\n');
}

/** An empty document becomes an empty list, with its comments. */
function listOf(tree: Document): YAMLSeq {
  const old = tree.contents;
  if (isSeq(old)) return old;
  return (tree.contents = Object.assign(new YAMLSeq(), { commentBefore: old?.commentBefore, comment: old?.comment }));
}

/** Returns a function that puts the value itself in place of each alias whose anchor has since gone. */
function guardAliases(tree: Document): () => void {
  const targets = new Map<unknown, Node | undefined>();
  visit(tree, { Alias: (_key, alias) => void targets.set(alias, alias.resolve(tree)) });
  return () => visit(tree, { Alias: (_key, alias) => (alias.resolve(tree) ? undefined : targets.get(alias)) });
}

function print(tree: Document): string {
  listOf(tree);
  return tree.toString({ lineWidth: 0 });
}

export class Baseline {
  private readonly known = new Map<string, Known>();
  private readonly trees: Document[];

  private constructor(
    readonly path: string,
    documents: readonly YamlDocument[],
    comments: string,
  ) {
    this.trees = documents.map(({ tree }) => tree);
    for (const { tree, root } of documents) {
      const items = root.value === null ? [] : root.items('known failures');
      const list = tree.contents;
      if (!isSeq(list)) continue;
      items.forEach((item, index) => {
        const known = validate(knownSchema, item);
        const key = keyOf(known.case, known.entry, known.profile, known.target);
        if (this.known.has(key)) throw item.error(`${known.case} on ${known.entry} is listed twice`);
        this.known.set(key, { ...known, list, node: list.items[index] });
      });
    }
    if (this.trees.length === 0) this.trees.push(Object.assign(new Document(), { commentBefore: comments || null }));
  }

  /** With `mayBeNew`, a file that does not exist yet is an empty baseline. */
  static read(path: string, mayBeNew = false): Baseline {
    if (mayBeNew && !existsSync(path)) return new Baseline(path, [], '');
    const text = readText(path);
    // The parser gives no document for a file of nothing but comments.
    const comments = text.split('\n').flatMap((line) => /^\s*#(.*)/.exec(line)?.[1] ?? []);
    return new Baseline(path, parseYaml(text, path), comments.join('\n'));
  }

  private find(
    { case: id, entry }: Pick<Result, 'case' | 'entry'>,
    target: string,
    profile: Profile,
  ): Known | undefined {
    return this.known.get(keyOf(id, entry, profile, target)) ?? this.known.get(keyOf(id, entry, profile));
  }

  lists(id: string, entry: string, target: string): boolean {
    return this.find({ case: id, entry }, target, 'linux') !== undefined;
  }

  mark(result: Result, target: string, profile: Profile): Result {
    const known = this.find(result, target, profile);
    const { verdict } = result[profile];
    if (!known || (verdict !== 'pass' && verdict !== 'fail')) return result;
    const status =
      verdict === 'pass' ? 'fixed' : failureSignature(result[profile]) === known.observed ? 'known' : 'changed';
    return {
      ...result,
      baseline: { status, observed: known.observed, reason: known.reason ?? undefined, link: known.link ?? undefined },
    };
  }

  private append(fields: Record<string, string | undefined>): void {
    const tree = this.trees.at(-1);
    if (tree) Object.assign(listOf(tree), { flow: false }).add(tree.createNode(fields));
  }

  /** Rewrites the file to match these results. Comments, reasons and what did not run are kept. */
  update({ runs, profile }: Results): BaselineUpdate {
    const update = { added: 0, changed: 0, removed: 0 };
    const mendAliases = this.trees.map(guardAliases);
    const namesTargets = runs.length > 1 || [...this.known.values()].some(({ target }) => target);
    for (const { target, results } of runs) {
      for (const result of results) {
        const known = this.find(result, target.name, profile);
        const observed = result[profile].verdict === 'fail' ? failureSignature(result[profile]) : undefined;
        // With several targets, an item that names none is not any one's to change.
        const isOwn = known && (known.target !== undefined || runs.length === 1);
        if (observed === undefined) {
          if (!isOwn || result[profile].verdict !== 'pass') continue;
          removeItem(known.list, known.node);
          update.removed++;
        } else if (isOwn && known.observed !== observed && isMap(known.node)) {
          known.node.set('observed', observed);
          update.changed++;
        } else if (known?.observed !== observed) {
          this.append({
            case: result.case,
            entry: result.entry,
            target: namesTargets ? target.name : undefined,
            profile: profile === 'linux' ? undefined : profile,
            observed,
          });
          update.added++;
        }
      }
    }
    for (const mend of mendAliases) mend();
    replaceFile(this.path, this.trees.map(print).join(''));
    return update;
  }
}
