/** Expands a case that has a `table` into one case per row. */
import { type Located, originOf, setOrigin } from '../input/places.js';
import { valuesIn } from '../input/sketch.js';
import { isRecord, sum, unique } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';

type Row = Map<string, Located>;

const COLUMN = /\$(\$|[A-Za-z]\w*)/g;
const WHOLE_COLUMN = /^\$([A-Za-z]\w*)$/;

function rowOf(written: Located): Row {
  if (!isRecord(written.value)) throw written.error('a table row is a map of columns');
  return new Map(Object.keys(written.value).map((column) => [column, written.at(column)]));
}

export const TOO_MANY_VALUES = `the table expands to more than the limit of ${LIMITS.yamlValues} values`;

export function columnsIn(text: string): string[] {
  if (!text.includes('$')) return [];
  return [...text.matchAll(COLUMN)].flatMap(([, column = '$']) => (column === '$' ? [] : column));
}

/** A table is a list of rows, or a map of axes whose every combination is a row. */
function axesOf(table: Located): Row[][] {
  const axes = isRecord(table.value)
    ? Object.keys(table.value).map((axis) =>
        table
          .at(axis)
          .items('values')
          .map((cell) => (isRecord(cell.value) ? rowOf(cell) : new Map([[axis, cell]]))),
      )
    : [table.items('rows').map(rowOf)];
  if (axes.length === 0 || axes.some(({ length }) => length === 0)) throw table.error('the table has no rows');
  return axes;
}

/** What each axis gives to a row. The last axis changes fastest. */
export function picksOfRow<Cells>(axes: readonly (readonly Cells[])[], index: number): Cells[] {
  let rest = index;
  const picks = axes.toReversed().flatMap((axis) => {
    const at = rest % axis.length;
    rest = (rest - at) / axis.length;
    return axis.slice(at, at + 1);
  });
  return picks.reverse();
}

/** Few rows that between them have every cell, and the row that has the largest of each axis. */
function sampleOf(axes: readonly Row[][]): number[] {
  const indexOf = (pick: (axis: Row[]) => number): number =>
    axes.reduce((index, axis) => index * axis.length + pick(axis), 0);
  const known = new Map<object, number>();
  const largestIn = (axis: Row[]): number => {
    const sizes = axis.map((cells) => sum([...cells.values()].map(({ value }) => valuesIn(value, known))));
    return sizes.indexOf(Math.max(...sizes));
  };
  const longest = axes.reduce((most, { length }) => Math.max(most, length), 0);
  const diagonal = Array.from({ length: longest }, (_, at) => indexOf(({ length }) => at % length));
  return unique([...diagonal, indexOf(largestIn)]);
}

class Filler {
  readonly used = new Set<string>();

  constructor(
    private readonly row: Row,
    private readonly defaults: Row,
    private readonly budget: { values: number },
  ) {}

  private cell(column: string, user: Located, depth: number): Located {
    const cell = this.row.get(column) ?? this.defaults.get(column);
    if (!cell) {
      const columns = unique([...this.defaults.keys(), ...this.row.keys()]);
      throw user.error(`a row of the table has no column "${column}"${suggestion(column, columns)}`);
    }
    if (depth > LIMITS.yamlNesting) throw cell.error(`column "${column}" refers to itself`);
    this.used.add(column);
    return this.fill(cell, depth + 1);
  }

  private fillText(text: string, user: Located, depth: number): string {
    const filled = text.replace(COLUMN, (_match, column: string) => {
      if (column === '$') return '$';
      const { value } = this.cell(column, user, depth);
      if (typeof value === 'object')
        throw user.error(`column "${column}" is not a word or a number, so it cannot stand inside text`);
      return typeof value === 'string' ? value : JSON.stringify(value);
    });
    this.spend(filled.length >> 6, user);
    return filled;
  }

  private spend(values: number, user: Located): void {
    this.budget.values -= values;
    if (this.budget.values < 0) throw user.error(TOO_MANY_VALUES);
  }

  fill(template: Located, depth = 0): Located {
    const { value } = template;
    this.spend(1, template);
    if (typeof value === 'string') {
      const column = WHOLE_COLUMN.exec(value)?.[1];
      return column ? this.cell(column, template, depth) : template.with(this.fillText(value, template, depth));
    }
    if (Array.isArray(value)) return template.with(this.fillList(template, depth));
    if (!isRecord(value)) return template;
    const map: Record<string, unknown> = {};
    for (const key of Object.keys(value)) {
      const filled = this.fill(template.at(key), depth);
      // An empty cell leaves its key out.
      if (filled.value === null && value[key] !== null) continue;
      const name = this.fillText(key, template.at(key), depth);
      if (Object.hasOwn(map, name) || name === '__proto__')
        throw template.at(key).keyError(`a row makes the key "${name}" appear twice`);
      map[name] = filled.value;
      setOrigin(map, name, { key: originOf(value, key)?.key ?? (() => filled.place), value: () => filled.place });
    }
    return template.with(map);
  }

  /** A column that holds a list is spliced into the list that names it. */
  private fillList(template: Located, depth: number): unknown[] {
    const items = template.items('values').flatMap((item) => {
      const filled = this.fill(item, depth);
      if (typeof item.value !== 'string') return [filled];
      return Array.isArray(filled.value) ? filled.items('values') : filled.value === null ? [] : [filled];
    });
    const list = items.map((item) => item.value);
    items.forEach((item, index) => setOrigin(list, index, { key: () => item.place, value: () => item.place }));
    return list;
  }
}

export interface TableRow {
  written: Located;
  /** The row's own line where it has one, so that a failure points at it. */
  line: number;
}

/** Its rows are filled in only when asked for. A case with no table has one. */
export interface Table {
  size: number;
  /** The rows to try first, since what is wrong with any row is nearly always wrong with one of these. */
  sample: number[];
  row: (index: number) => TableRow;
}

/** The case must have passed the census, which bounds its rows. */
export function tableOf(written: Located): Table {
  if (!isRecord(written.value) || !('table' in written.value))
    return { size: 1, sample: [0], row: () => ({ written, line: written.place.line }) };
  const source = written.value;
  const template = Object.fromEntries(Object.entries(source).filter(([key]) => key !== 'table' && key !== 'defaults'));
  for (const key of Object.keys(template)) setOrigin(template, key, originOf(source, key));
  const defaults: Row = 'defaults' in source ? rowOf(written.at('defaults')) : new Map<string, Located>();
  const axes = axesOf(written.at('table'));
  const budget = { values: LIMITS.yamlValues };
  const row = (index: number): TableRow => {
    const cells = new Map(picksOfRow(axes, index).flatMap((pick) => [...pick]));
    const filler = new Filler(cells, defaults, budget);
    const filled = filler.fill(written.with(template));
    for (const [column, cell] of cells) {
      if (!filler.used.has(column))
        throw cell.keyError(`the case never uses column "${column}"${suggestion(column, [...filler.used])}`);
    }
    return { written: filled, line: ([...cells.values()].at(-1) ?? written).place.line };
  };
  return { size: axes.reduce((product, { length }) => product * length, 1), sample: sampleOf(axes), row };
}
