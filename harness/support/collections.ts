export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return Array.isArray(items) && items.length < 2 ? (items.slice() as Item[]) : Array.from(new Set(items));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isOneOf<Member extends string>(members: readonly Member[], value: unknown): value is Member {
  return (members as readonly unknown[]).includes(value);
}

export function isFilled<Item>(items: Item[]): items is [Item, ...Item[]] {
  return items.length > 0;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Deals items out in turn, as cards are, into at most `hands` lists. */
export function dealOut<Item>(items: readonly Item[], hands: number): Item[][] {
  return Array.from({ length: Math.min(hands, items.length) }, (_, hand) =>
    items.filter((_item, index) => index % hands === hand),
  );
}

const MOST_REMEMBERED = 10_000;

/** For a pure function that meets the same few arguments again and again. */
export function memoised<Argument, Value>(compute: (argument: Argument) => Value): (argument: Argument) => Value {
  const known = new Map<Argument, Value>();
  return (argument) => {
    let value = known.get(argument);
    if (value !== undefined) return value;
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(argument, (value = compute(argument)));
    return value;
  };
}

/** flatMap, which on Node 20 is ten times slower than this. It matters for what runs once a call. */
export function gather<Item, Part>(
  items: readonly Item[],
  partsOf: (item: Item) => Part | readonly Part[] | undefined,
): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < items.length; at++) {
    const own = partsOf(items[at] as Item);
    if (Array.isArray(own)) for (let part = 0; part < own.length; part++) parts.push(own[part] as Part);
    else if (own !== undefined) parts.push(own as Part);
  }
  return parts;
}
