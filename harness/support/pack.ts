/**
 * JSON in which each distinct value is stored once. Targets agree on nearly everything, so twenty
 * of them take little more room than one. A list is [0, ...items], a map [1, key, value, ...],
 * and every member is the index of an earlier element. The last element is the whole.
 */
export type Packed = (string | number | boolean | null | number[])[];

const UNIQUE_DEPTH = 2;

export function pack(root: unknown): Packed {
  const table: Packed = [];
  const scalars = new Map<unknown, number>();
  const composites = new Map<string, number>();
  const visit = (value: unknown, depth: number): number => {
    const isComposite = typeof value === 'object' && value !== null;
    // Near the top nothing repeats, and the text would be long.
    const key = isComposite ? (depth > UNIQUE_DEPTH ? JSON.stringify(value) : undefined) : value;
    const seen: Map<unknown, number> = isComposite ? composites : scalars;
    const known = seen.get(key);
    if (known !== undefined) return known;
    const index = table.push(isComposite ? membersOf(value, depth + 1) : (value as Packed[number])) - 1;
    if (key !== undefined) seen.set(key, index);
    return index;
  };
  const membersOf = (value: object, depth: number): number[] => {
    if (Array.isArray(value)) return [0, ...value.map((item) => visit(item, depth))];
    const members = [1];
    for (const key in value) {
      const item: unknown = Reflect.get(value, key);
      if (item !== undefined) members.push(visit(key, depth), visit(item, depth));
    }
    return members;
  };
  visit(root, 0);
  return table;
}

/** Equal values come back as one object, so none may be changed. */
export function unpack(table: Packed): unknown {
  const values: unknown[] = [];
  for (const element of table) {
    if (!Array.isArray(element)) {
      values.push(element);
      continue;
    }
    if (element[0] === 0) {
      values.push(element.slice(1).map((index) => values[index]));
      continue;
    }
    const map: Record<string, unknown> = {};
    for (let at = 1; at < element.length; at += 2) map[String(values[element[at] ?? 0])] = values[element[at + 1] ?? 0];
    values.push(map);
  }
  return values.at(-1);
}
