import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  type YAMLMap,
} from 'yaml';
import { isRecord } from '../support/collections.js';
import { InputError, type Place } from '../support/errors.js';
import { readBytes } from '../support/files.js';
import { LIMITS } from '../support/limits.js';
import { decodeText } from './decode.js';
import { slipIn } from './paste.js';
import { Located, type Origin, originOf, setOrigin } from './places.js';
import { sketch, TOO_DEEP, WORTH_A_SKETCH } from './sketch.js';

export interface YamlDocument {
  /** The syntax tree, which keeps comments, for rewriting the file. */
  tree: Document;
  root: Located;
}

/** An anchored value, with how many values it expands to and how deep they go. */
interface Anchored {
  value: unknown;
  size: number;
  height: number;
}

/**
 * Turns syntax trees into plain data, noting where each part stands and enforcing the limits.
 * An alias shares its anchor's value, so a file takes no more memory than its text, and no value may be changed.
 */
class Converter {
  private values = 0;
  private deepest = 0;
  private readonly anchors = new Map<string, Anchored>();

  constructor(private readonly placeAt: (offset: number) => Place) {}

  origin(key: unknown, value: unknown): Origin {
    const start = (node: unknown): number | undefined => (isNode(node) ? node.range?.[0] : undefined);
    return {
      key: () => this.placeAt(start(key) ?? start(value) ?? 0),
      value: () => this.placeAt(start(value) ?? start(key) ?? 0),
    };
  }

  private refuse(node: unknown, reason: string): InputError {
    return new InputError(reason, this.origin(node, node).value());
  }

  private count(node: unknown, size: number, depth: number): void {
    if (depth > LIMITS.yamlNesting) {
      throw this.refuse(node, `${TOO_DEEP}${isAlias(node) ? ', through an alias' : ''}`);
    }
    this.deepest = Math.max(this.deepest, depth);
    this.values += size;
    if (this.values > LIMITS.yamlValues) {
      throw this.refuse(node, `aliases expand to more than the limit of ${LIMITS.yamlValues} values`);
    }
  }

  convert(node: unknown, depth = 0): unknown {
    if (isAlias(node)) {
      const anchored = this.anchors.get(node.source);
      if (!anchored) throw this.refuse(node, `no anchor "&${node.source}" comes before this alias`);
      this.count(node, anchored.size, depth + anchored.height);
      return anchored.value;
    }
    if (!isNode(node) || !node.anchor) return this.convertValue(node, depth);
    // Until it is whole, an alias of it stands inside it, and nests without end.
    const anchored: Anchored = { value: undefined, size: 0, height: Infinity };
    this.anchors.set(node.anchor, anchored);
    const { values, deepest } = this;
    this.deepest = depth;
    anchored.value = this.convertValue(node, depth);
    anchored.size = this.values - values;
    anchored.height = this.deepest - depth;
    this.deepest = Math.max(this.deepest, deepest);
    return anchored.value;
  }

  private convertValue(node: unknown, depth: number): unknown {
    this.count(node, 1, depth);
    if (isMap(node)) return this.convertMap(node, depth);
    if (isSeq(node)) {
      const list = node.items.map((item) => this.convert(item, depth + 1));
      node.items.forEach((item, index) => setOrigin(list, index, this.origin(item, item)));
      return list;
    }
    const value: unknown = isScalar(node) ? node.value : null;
    if (typeof value !== 'bigint') return value;
    // Past 2^53 an integer goes on as its digits, so that none is lost.
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }

  private convertMap(node: YAMLMap, depth: number): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    const keys = new Set<unknown>();
    for (const pair of node.items) {
      if (!isScalar(pair.key)) throw this.refuse(pair.key, 'a key must be a plain word');
      if (keys.has(pair.key.value)) throw this.refuse(pair.key, 'Map keys must be unique');
      keys.add(pair.key.value);
      const key = String(pair.key.value);
      if (key === '__proto__') throw this.refuse(pair.key, 'unknown key "__proto__"');
      const value = this.convert(pair.value, depth + 1);
      if (key !== '<<') {
        map[key] = value;
        setOrigin(map, key, this.origin(pair.key, pair.value));
        continue;
      }
      for (const merged of [value].flat()) {
        if (!isRecord(merged)) throw this.refuse(pair.value, 'only a map can be merged with "<<"');
        for (const name of Object.keys(merged).filter((each) => !Object.hasOwn(map, each))) {
          map[name] = merged[name];
          setOrigin(map, name, originOf(merged, name));
        }
      }
    }
    return map;
  }
}

/** The parser recurses, so a run of brackets or dashes is refused before it starts. */
function refuseDeepNesting(text: string, placeAt: (offset: number) => Place): void {
  const run = new RegExp(`(?:[[{]\\s*(?:\\w{1,20}: )?|- ){${LIMITS.yamlNesting + 1}}`).exec(text);
  if (run) throw new InputError(TOO_DEEP, placeAt(run.index));
}

function linesOf(text: string): LineCounter {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines.addNewLine(at + 1);
  return lines;
}

export function placesIn(text: string, file: string, lines = linesOf(text)): (offset: number) => Place {
  return (offset) => {
    const { line, col } = lines.linePos(offset);
    return { file, line, column: col, text: text.slice(offset - col + 1, (lines.lineStarts[line] ?? Infinity) - 1) };
  };
}

export function parseYaml(text: string, file: string): YamlDocument[] {
  const lines = linesOf(text);
  const placeAt = placesIn(text, file, lines);
  /** The parser may stumble a line before or after the slip, and anywhere inside a fence. */
  const slipNear = ({ line }: Place): InputError | undefined =>
    [/^(```|~~~)/m.exec(text)?.index, ...[line - 1, line - 2, line].map((at) => lines.lineStarts[at])]
      .map((offset) => (offset === undefined ? undefined : slipIn(placeAt(offset))))
      .find(Boolean);
  refuseDeepNesting(text, placeAt);
  if (text.length > WORTH_A_SKETCH) sketch(text, placeAt);
  // The parser's own check of keys takes quadratic time, so the converter makes it.
  const options = { intAsBigInt: true, prettyErrors: false, merge: false, schema: 'core', uniqueKeys: false };
  const converter = new Converter(placeAt);
  return parseAllDocuments(text, options).map((tree) => {
    const problem = tree.errors[0] ?? tree.warnings[0];
    if (problem) {
      const tooDeep = problem.code === 'RESOURCE_EXHAUSTION';
      const reason = tooDeep ? TOO_DEEP : problem.message;
      const place = placeAt(problem.pos[0]);
      throw slipNear(place) ?? new InputError(reason, place);
    }
    return {
      tree,
      root: new Located(converter.convert(tree.contents), converter.origin(tree.contents, tree.contents)),
    };
  });
}

export function readText(path: string): string {
  return decodeText(readBytes(path, LIMITS.yamlBytes), path);
}

export function readYaml(path: string, shownAs = path): YamlDocument[] {
  return parseYaml(readText(path), shownAs);
}

/** The items of a file: each document is a list of them, a single one, or empty. */
export function itemsOf(documents: readonly YamlDocument[], what: string): Located[] {
  return documents.flatMap(({ root }) => {
    if (root.value === null) return [];
    return isRecord(root.value) ? [root] : root.items(what);
  });
}
