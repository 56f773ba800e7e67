/** The ways to make a scenario, or its steps, smaller. Edits name places in the original, so any of them can be combined. */
import type { WrittenStep } from '../steps/descriptor.js';
import { isRecord } from '../support/collections.js';
import { bodyOf, flattened, isBell, rings } from './written.js';

type Path = (string | number)[];
/** What to put where. `undefined` takes a key or an item out, and a list in place of an item is spliced in. */
export type Edit = [Path, unknown][];

function isTree(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}

function withoutGaps(value: unknown): unknown {
  const isThere = (each: unknown): boolean => each !== undefined;
  if (Array.isArray(value)) return value.flat().filter(isThere).map(withoutGaps);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, each]) => (isThere(each) ? [[key, withoutGaps(each)]] : [])),
  );
}

export function edited<Tree>(tree: Tree, edits: readonly Edit[]): Tree {
  // Unlike structuredClone, this parts the steps that are one object.
  const copy = withoutGaps(tree);
  // Deepest first, so that no path leads into what another edit has put there.
  for (const [path, value] of edits.flat().sort(([a], [b]) => b.length - a.length)) {
    const parent = path.slice(0, -1).reduce((node, key) => (isTree(node) ? node[key] : undefined), copy);
    if (isTree(parent)) parent[path.at(-1) ?? ''] = value;
  }
  return withoutGaps(copy) as Tree;
}

/** Each choice of a scenario, made plainer or taken back. */
export function scenarioEdits(value: unknown, path: Path = []): Edit[] {
  if (typeof value === 'number') return [0, 1].filter((less) => less < value).map((less) => [[path, less]]);
  if (!isTree(value)) return [];
  const inner = Object.entries(value).flatMap(([key, each]) => scenarioEdits(each, [...path, key]));
  return path.length === 0 || Array.isArray(value) ? inner : [[[path, null]], ...inner];
}

function waitEdits(step: WrittenStep, path: Path): Edit[] {
  const [wait, body] = [isRecord(step.wait) ? step.wait : {}, bodyOf(step)];
  // A bell stays as long as the call sleeps, or nothing would end it.
  const isNeeded = (member: unknown): boolean =>
    body.length > 0 && isBell(isRecord(member) ? Object.keys(member)[0] : member);
  const fewerArguments = Object.entries(wait).flatMap(([key, value]): Path[] => {
    const members: unknown[] = Array.isArray(value) ? value : [];
    const each = members.flatMap((member, at) => (isNeeded(member) ? [] : [[...path, 'wait', key, at]]));
    return key === 'timeout' || key === 'watch' || members.some(isNeeded) ? each : [[...path, 'wait', key], ...each];
  });
  const brief = [0, '1ms'].map((timeout) => ({ wait: { ...wait, helper: undefined, timeout } }));
  const events = flattened(body).filter((each) => !each.wait && !rings(each));
  // What happened during the call may do as well before it, or without it.
  const unnested = body.length > 0 ? [body, [...events, brief[0]]] : [];
  return [
    ...fewerArguments.map((place): Edit => [[place, undefined]]),
    ...[...brief, ...unnested].map((replacement): Edit => [[path, replacement]]),
  ];
}

/** What no choice of a scenario takes out by itself. */
export function stepEdits(steps: readonly WrittenStep[], parent: Path = []): Edit[] {
  const isNested = parent.length > 0;
  return steps.flatMap((step, at): Edit[] => {
    const path = [...parent, at];
    // A pause stays while the step before it does, or the case would race.
    const isNeeded = step.pause ? at > 0 && !steps[at - 1]?.pause : isNested && flattened([step]).some(rings);
    const removal = [path, ...(steps[at + 1]?.pause ? [[...parent, at + 1]] : [])];
    return [
      ...(isNeeded ? [] : [removal.map((place): Edit[number] => [place, undefined])]),
      ...(step.wait ? [...waitEdits(step, path), ...stepEdits(bodyOf(step), [...path, 'meanwhile'])] : []),
    ];
  });
}
