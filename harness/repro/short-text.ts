/** The layout of a short program: its width, and the statements that end it. */
import { describeOutcomes } from '../cases/describe.js';
import type { Outcome } from '../cases/model.js';
import { cString } from './c-text.js';
import type { Aspect } from './focus.js';

export const WIDTH = 100;
export const MOST_LINES = 40;

/** Thrown where only the full program can say what a step means. */
export class NotShort extends Error {}

/** A piece of the "observed" line: a format and its values. */
export type Shown = readonly [format: string, ...values: string[]];

export const SHOWN_RESULT: Shown = ['returns %d%s%s', 'n', 'n < 0 ? ", " : ""', 'n < 0 ? strerror(error) : ""'];

/** The part of the outcomes that these aspects are about, in words. */
export function expectedOf(outcomes: readonly Outcome[], aspects: readonly Aspect[]): string {
  const aspectOf = (key: string): string => (/^(returns|errno|blocks|crash)$/.test(key) ? 'result' : key);
  const isKept = ([key]: [string, unknown]): boolean =>
    key === 'maybe' || aspects.some((aspect) => aspect === aspectOf(key));
  const parts = outcomes.map((outcome): Outcome => Object.fromEntries(Object.entries(outcome).filter(isKept)));
  return describeOutcomes(parts).replaceAll('anything', 'success');
}

export function report(expected: string, observed: readonly Shown[]): string {
  const formats = observed.map(([format]) => format).join(', ');
  const text = cString(`expected: ${expected.replaceAll('%', '%%')}\nobserved: ${formats}\n`);
  return `printf(${[text, ...observed.flatMap(([, ...values]) => values)].join(', ')});`;
}

/** Where a line may be broken, the better places first. In a string, the break closes and reopens the quotes. */
function breaksIn(line: string): { at: number; inString: boolean; cost: number }[] {
  const breaks = [];
  let depth = 0;
  for (const { 0: token, index } of line.matchAll(/"(?:[^"\\]|\\.)*"|\/\*.*|[({]|[)}]|[,;] | (?:&&|\|\|?|\?|\+) /g)) {
    if (token === '(' || token === '{') depth++;
    else if (token === ')' || token === '}') depth--;
    else if (token.startsWith('"'))
      for (const { 0: gap, index: within } of token.matchAll(/\\n(?!")| (?!")/g))
        breaks.push({ at: index + within + gap.length, inString: true, cost: gap === ' ' ? 70 : 0 });
    else if (token.startsWith('/*')) breaks.push({ at: index, inString: false, cost: 0 });
    else breaks.push({ at: index + token.length, inString: false, cost: 12 * depth + (/ [|+] /.test(token) ? 20 : 0) });
  }
  return breaks;
}

export function wrapped(line: string, indent = `${/^ */.exec(line)?.[0]}    `): string[] {
  if (line.length <= WIDTH || line.startsWith('#')) return [line];
  const [best] = breaksIn(line)
    .filter(({ at }) => at < WIDTH && at > indent.length + 8)
    .sort((a, b) => b.at - b.cost - (a.at - a.cost));
  if (!best) return [line];
  const quote = best.inString ? '"' : '';
  return [(line.slice(0, best.at) + quote).trimEnd(), ...wrapped(indent + quote + line.slice(best.at), indent)];
}

/** Whether two lines are plain statements of one block, so that they mean the same on one line. */
function canShare(before: string, first: string, second: string): boolean {
  const indent = (line: string): number => line.search(/\S/);
  const isPlain = (line: string): boolean => /^ +(?!if |else |for |while |return |printf)\w.*;$/.test(line);
  return /(;|\{|\}|\*\/)$/.test(before) && isPlain(first) && isPlain(second) && indent(first) === indent(second);
}

/** A program that is a little too long for a bug report has its briefest statements two to a line. */
export function fitted(lines: readonly string[]): readonly string[] {
  let fewer = lines;
  while (fewer.length > MOST_LINES) {
    const [shortest] = fewer
      .map((line, at) => ({ at, joined: `${line} ${fewer[at + 1]?.trim()}` }))
      .filter(
        ({ at, joined }) =>
          joined.length <= WIDTH && canShare(fewer[at - 1] ?? '', fewer[at] ?? '', fewer[at + 1] ?? ''),
      )
      .sort((a, b) => a.joined.length - b.joined.length);
    if (!shortest && !fewer.includes('')) return lines;
    fewer = shortest ? fewer.toSpliced(shortest.at, 2, shortest.joined) : fewer.toSpliced(fewer.indexOf(''), 1);
  }
  return fewer;
}
