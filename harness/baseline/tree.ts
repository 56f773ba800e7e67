/** Edits a baseline's YAML so that what people wrote in it stays. */
import { type Document, isMap, isNode, isScalar, isSeq, type Node, visit, YAMLSeq } from 'yaml';

export interface Written {
  tree: Document;
  node: unknown;
}

/** An empty document becomes an empty list, with its comments. */
export function listOf(tree: Document): YAMLSeq {
  const old = tree.contents;
  if (isSeq(old)) return old;
  return (tree.contents = Object.assign(new YAMLSeq(), { commentBefore: old?.commentBefore, comment: old?.comment }));
}

/** Returns a function that puts the value itself in place of each alias whose anchor has since gone. */
export function guardAliases(tree: Document): () => void {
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

/** Every comment in or before these nodes, in their order. */
export function commentsIn(...nodes: unknown[]): string[] {
  const comments: (string | null | undefined)[] = [];
  for (const node of nodes.filter(isNode))
    visit(node, { Node: (_key, each) => void comments.push(each.commentBefore, each.comment) });
  return comments.flatMap((comment) => comment || []);
}

export function addComments(node: unknown, comments: readonly string[]): void {
  if (isNode(node) && comments.length > 0)
    node.commentBefore = [...comments, node.commentBefore].filter(Boolean).join('\n');
}

/** Undefined removes the key. A list keeps the comments on the members that stay. */
export function setKey({ tree, node }: Written, key: string, value: unknown, flow = false): void {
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
export function removeItem({ tree, node }: Written): void {
  const list = listOf(tree);
  const at = list.items.indexOf(node);
  list.items.splice(at, 1);
  if (!isNode(node) || !node.commentBefore) return;
  if (at < list.items.length) addComments(list.items[at], [node.commentBefore]);
  else list.comment = [node.commentBefore, list.comment].filter(Boolean).join('\n');
}
