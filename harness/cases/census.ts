/**
 * Counts what written cases would expand to, and refuses them before any is built. It takes them unchecked, and perhaps
 * only sketched. What it cannot make sense of counts as little, and is left for the reader to refuse.
 */
import type { Located } from '../input/places.js';
import { SETS } from '../language/vocabulary.js';
import { STEPS } from '../steps/index.js';
import { gather, isRecord, sum } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { columnsIn, picksOfRow, TOO_MANY_VALUES } from './table.js';

type Cells = Record<string, unknown>;

const BODIES = [...new Set(gather(Object.values(STEPS), ({ body }) => body))];
const MEMBER_LISTS: readonly string[] = [...SETS, 'watch', 'events', 'members'];

/** A column may stand for nothing at all. */
function certainItems(list: unknown): unknown[] {
  return Array.isArray(list) ? list.filter((item) => typeof item !== 'string' || !item.startsWith('$')) : [];
}

/** Counts no further than it takes to pass the limit. */
export function hasTooManySteps(written: unknown): boolean {
  const steps = certainItems(written);
  for (const step of steps) {
    if (steps.length > LIMITS.steps) return true;
    for (const body of BODIES) for (const nested of certainItems(isRecord(step) && step[body])) steps.push(nested);
  }
  return false;
}

function hasLongSet(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null || depth > LIMITS.yamlNesting) return false;
  return Object.entries(value).some(
    ([key, member]) =>
      (MEMBER_LISTS.includes(key) && certainItems(member).length > LIMITS.setMembers) || hasLongSet(member, depth + 1),
  );
}

function axesOf(table: unknown): Cells[][] {
  if (Array.isArray(table)) return [table.filter(isRecord)];
  return Object.entries(isRecord(table) ? table : {}).flatMap(([axis, cells]) =>
    Array.isArray(cells) && axis !== '<<'
      ? [cells.map((cell: unknown) => (isRecord(cell) ? cell : { [axis]: cell }))]
      : [],
  );
}

/** The values that a part of a template has of its own, and how often it uses each column. */
interface Weight {
  values: number;
  uses: Map<string, number>;
}

function weigh(value: unknown, weight: Weight = { values: 0, uses: new Map() }, depth = 0): Weight {
  weight.values++;
  if (typeof value === 'string')
    for (const column of columnsIn(value)) weight.uses.set(column, (weight.uses.get(column) ?? 0) + 1);
  if (typeof value !== 'object' || value === null || depth > LIMITS.yamlNesting) return weight;
  for (const [key, member] of Object.entries(value)) if (key !== '<<') weigh(member, weight, depth + 1);
  return weight;
}

function hasTooManyValues({ table, defaults, ...template }: Cells, rows: number): boolean {
  const [axes, weights] = [axesOf(table), new Map<unknown, Weight>()];
  let values = 0;
  for (let index = 0; index < rows && values <= LIMITS.yamlValues; index++) {
    const picks = picksOfRow(axes, index);
    const row = new Map(picks.flatMap((cells) => Object.entries(cells)));
    // A row that merges others may override any default.
    const fallback = isRecord(defaults) && !row.has('<<') && !(isRecord(table) && '<<' in table) ? defaults : {};
    const sizes = new Map<string, number>();
    const sizeOf = (value: unknown, depth: number): number => {
      const weight = weights.get(value) ?? weigh(value);
      weights.set(value, weight);
      return weight.values + sum([...weight.uses].map(([column, times]) => times * sizeOfColumn(column, depth + 1)));
    };
    const sizeOfColumn = (column: string, depth: number): number => {
      if (!sizes.has(column) && depth <= LIMITS.yamlNesting) {
        // In case it refers to itself.
        sizes.set(column, 0);
        sizes.set(column, sizeOf(row.has(column) ? row.get(column) : fallback[column], depth));
      }
      return sizes.get(column) ?? 0;
    };
    const size = sizeOf(template, 0);
    // It has columns that the case never uses.
    if (size < row.size) return false;
    values += size;
  }
  return values > LIMITS.yamlValues;
}

/** Keeps count across the files of a run. */
export class Census {
  private cases = 0;

  add(item: Located): void {
    const written = isRecord(item.value) ? item.value : {};
    const rows = axesOf(written.table).reduce((product, { length }) => product * length, 1);
    if (rows > LIMITS.tableRows) {
      const size = Number.isSafeInteger(rows) ? rows : 'countless';
      throw item.at('table').error(`the table expands to ${size} rows, over the limit of ${LIMITS.tableRows}`);
    }
    if ((this.cases += rows || 1) > LIMITS.cases) throw item.error(`more than the limit of ${LIMITS.cases} cases`);
    if ('table' in written && hasTooManyValues(written, rows)) throw item.at('table').error(TOO_MANY_VALUES);
  }

  /** The reader finds these too, and names a better place, but only once the whole text is parsed in full. */
  addSketched(item: Located): void {
    this.add(item);
    const steps = item.at('steps').value;
    if (hasTooManySteps(steps)) throw item.error(`more than the limit of ${LIMITS.steps} steps`);
    if (hasLongSet(steps)) throw item.error(`a set has more than the limit of ${LIMITS.setMembers} items`);
  }
}
