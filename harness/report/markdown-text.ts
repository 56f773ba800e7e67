/** Untrusted text in Markdown, where it must stay text. The report page uses this too. */
import { printable } from '../support/text.js';

const MOST_CHARACTERS = 240;

export function clipped(untrusted: string): string {
  const line = printable(untrusted);
  return line.length > MOST_CHARACTERS ? printable(`${line.slice(0, MOST_CHARACTERS)}…`) : line;
}

export function text(untrusted: string): string {
  return clipped(untrusted)
    .replace(/[\\`*[\]|~#$!]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[&<>@]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] ?? '@&#8203;')
    .trim();
}

/** The lines are kept whole, since they may be a program. */
export function codeBlock(lines: readonly string[], language = 'text'): string[] {
  const longestRun = Math.max(2, ...lines.flatMap((line) => line.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longestRun + 1);
  return [fence + language, ...lines.map(printable), fence, ''];
}
