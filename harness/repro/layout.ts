/** Breaks the lines of a program that are too long. */
import { commentText } from '../c/text.js';

const WIDTH = 100;

/** Where a line may be broken, the better places first. In a string, the break closes and reopens the quotes. */
function breaksIn(line: string): { at: number; inString: boolean; cost: number }[] {
  const breaks = [];
  let depth = 0;
  for (const { 0: token, index } of line.matchAll(/"(?:[^"\\]|\\.)*"|\/\*.*|[({]|[)}]|[,;] | (?:&&|\|\|?|[?:+]) /g)) {
    if (token === '(' || token === '{') depth++;
    else if (token === ')' || token === '}') depth--;
    else if (token.startsWith('"'))
      for (const { 0: gap, index: within } of token.matchAll(/ (?!")/g))
        breaks.push({ at: index + within + gap.length, inString: true, cost: 100 });
    else if (token.startsWith('/*')) breaks.push({ at: index, inString: false, cost: 0 });
    else
      breaks.push({ at: index + token.length, inString: false, cost: 30 * depth + (/ [|+?:] /.test(token) ? 60 : 0) });
  }
  return breaks;
}

export function wrapped(line: string, indent = `${/^ */.exec(line)?.[0]}    `): string[] {
  if (line.length <= WIDTH || line.startsWith('#') || line.endsWith('\\')) return [line];
  const [best] = breaksIn(line)
    .filter(({ at }) => at < WIDTH && at > indent.length + 8)
    .sort((a, b) => b.at - b.cost - (a.at - a.cost));
  if (!best) return [line];
  const quote = best.inString ? '"' : '';
  return [(line.slice(0, best.at) + quote).trimEnd(), ...wrapped(indent + quote + line.slice(best.at), indent)];
}

export function comment(text: string, width = WIDTH): string[] {
  const pieces = commentText(text).match(new RegExp(`\\S.{0,${width - 7}}(?= |$)|\\S+`, 'g')) ?? [];
  return `${pieces.map((piece, at) => `${at === 0 ? '/*' : ' *'} ${commentText(piece)}`).join('\n')} */`.split('\n');
}
