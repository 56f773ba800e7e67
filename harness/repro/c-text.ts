/** Text from a case, made safe for a C file. */
import { type Duration, MS, nanoseconds, SECOND } from '../cases/values.js';
import type { Some } from '../steps/descriptor.js';
import { printable } from '../support/text.js';

/** Octal escapes, since a hexadecimal one would swallow the digits after it. "?" could start a trigraph. */
export function cString(text: string): string {
  const escape = (byte: string): string =>
    byte === '\n' ? '\\n' : `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${Buffer.from(text)
    .toString('latin1')
    .replace(/[^ -~]|["\\?]/g, escape)}"`;
}

/** For the inside of a block comment: it cannot end the comment, start another or join lines. */
export function commentText(text: string): string {
  return printable(text)
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .replace(/\\\s*$/, '\\.');
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line && !line.startsWith('#') ? `  ${line}` : line));
}

export function block(opening: string, lines: readonly string[]): string[] {
  return [`${opening}{`, ...indented(lines), '}'];
}

/** Nanoseconds, written so that the milliseconds show. */
export function milliseconds(length: number): string {
  return `${length / MS}e6`;
}

/** An itimerval or itimerspec that expires once. `unit` is that of its fraction, in nanoseconds. */
export function timerValue(duration: Duration, unit: number): string {
  const length = nanoseconds(duration);
  return `{.it_value = {${Math.floor(length / SECOND)}, ${Math.floor((length % SECOND) / unit)}}}`;
}

export function withoutText(code: string): string {
  return code.replace(/"(?:[^"\\\n]|\\.)*"|\/\*[^]*?\*\//g, '');
}

export function uses(code: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(withoutText(code));
}

/** The lowest long long has no literal of its own. */
export function cInteger(value: string | number | bigint): string {
  const exact = BigInt(value);
  if (exact === -(2n ** 63n)) return 'LLONG_MIN';
  return exact === BigInt.asIntN(32, exact) ? String(exact) : `${exact}LL`;
}

export function anyOf(alternatives: readonly Some<string>[]): string {
  const terms = [...new Set(alternatives.map((conditions) => conditions.filter(Boolean).join(' && ') || '1'))];
  if (terms.length === 0) return '0';
  return terms.length === 1 ? terms.join('') : terms.map((term) => `(${term})`).join(' || ');
}
