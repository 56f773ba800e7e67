/**
 * JSON in which each distinct value is stored once. Targets agree on nearly everything, so twenty
 * of them take little more room than one. A list is [0, ...items], a map [1, key, value, ...],
 * and every member is the index of an earlier element. The last element is the whole.
 */
export type Packed = (string | number | boolean | null | number[])[];

export function pack(root: unknown): Packed {
  const table: Packed = [];
  const scalars = new Map<unknown, number>();
  const composites = new Map<string, number>();
  const add = <Key>(seen: Map<Key, number>, key: Key, element: Packed[number]): number => {
    let index = seen.get(key);
    if (index === undefined) seen.set(key, (index = table.push(element) - 1));
    return index;
  };
  const visit = (value: unknown): number => {
    if (typeof value !== 'object' || value === null) return add(scalars, value, value as Packed[number]);
    const members = [Array.isArray(value) ? 0 : 1];
    if (Array.isArray(value)) for (const item of value) members.push(visit(item));
    else for (const [key, item] of Object.entries(value)) if (item !== undefined) members.push(visit(key), visit(item));
    return add(composites, members.join(), members);
  };
  visit(root);
  return table;
}

export function unpack(table: Packed): unknown {
  const values: unknown[] = [];
  for (const element of table) {
    if (!Array.isArray(element)) {
      values.push(element);
      continue;
    }
    const members = element.slice(1).map((index) => values[index]);
    const pairs = (): [string, unknown][] =>
      members.flatMap((key, at) => (at % 2 ? [] : [[String(key), members[at + 1]]]));
    values.push(element[0] === 0 ? members : Object.fromEntries(pairs()));
  }
  return values.at(-1);
}
