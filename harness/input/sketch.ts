/**
 * A quick reading of much YAML, good only for finding out that it is past a limit.
 * The parser that keeps places and comments takes ten times as long, and a gigabyte for the largest files.
 */
import { createRequire } from 'node:module';
import { isRecord } from '../support/collections.js';
import { InputError, type Place } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { Located } from './places.js';

/** Less text than this is quick enough to parse in full. */
export const WORTH_A_SKETCH = 256 * 1024;
export const TOO_DEEP = `nested deeper than the limit of ${LIMITS.yamlNesting}`;
/** The quick parser enters some values twice. */
const MOST_OPEN = 2 * (LIMITS.yamlNesting + 2);

type Listener = (event: 'open' | 'close', state: { position: number; result: unknown }) => void;
interface QuickParser {
  CORE_SCHEMA: unknown;
  loadAll: (
    text: string,
    options: { schema: unknown; json: boolean; maxDepth: number; listener: Listener },
  ) => unknown[];
}

/** Counts a shared value each time that it is used, and visits it once. Infinity, if it nests too deep or holds itself. */
export function valuesIn(value: unknown, known = new Map<object, number>(), depth = 0): number {
  if (typeof value !== 'object' || value === null) return 1;
  let size = known.get(value);
  if (size !== undefined) return size;
  if (depth > LIMITS.yamlNesting) return Infinity;
  known.set(value, Infinity);
  size = 1;
  for (const member of Object.values(value)) size += valuesIn(member, known, depth + 1);
  known.set(value, size);
  return size;
}

/**
 * Refuses text that nests too deep or has too many values. The items are as `itemsOf` would give them, except that `<<`
 * is not merged and that all the parts of one have its place. Text that does not parse is left for the full parser.
 */
export function sketch(text: string, placeAt: (offset: number) => Place, onItem?: (item: Located) => void): void {
  const parser = createRequire(import.meta.url)('js-yaml') as QuickParser;
  const [open, starts] = [[] as number[], new Map<unknown, number>()];
  const listener: Listener = (event, { position, result }) => {
    if (event === 'open') {
      if (open.push(position) > MOST_OPEN) throw new InputError(TOO_DEEP, placeAt(position));
      return;
    }
    const start = open.pop() ?? 0;
    if (open.length < 4 && isRecord(result) && !starts.has(result)) starts.set(result, start);
  };
  let documents: unknown[];
  try {
    documents = parser.loadAll(text, { schema: parser.CORE_SCHEMA, json: true, maxDepth: Infinity, listener });
  } catch (error) {
    if (error instanceof InputError) throw error;
    return;
  }
  const [items, known] = [documents.flat(), new Map<object, number>()];
  const placeOf = (item: unknown): Place => placeAt(starts.get(item) ?? 0);
  let values = 0;
  for (const item of items) {
    values += valuesIn(item, known);
    if (values === Infinity) throw new InputError(TOO_DEEP, placeOf(item));
    if (values > LIMITS.yamlValues)
      throw new InputError(`the file expands to more than the limit of ${LIMITS.yamlValues} values`, placeOf(item));
  }
  for (const item of items) {
    if (item !== null) onItem?.(new Located(item, { key: () => placeOf(item), value: () => placeOf(item) }));
  }
}
