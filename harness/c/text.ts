/** Small pieces of C. Text from a case is made safe here. */
import type { Some } from '../language/step.js';
import { type Duration, nanoseconds, SECOND } from '../language/values.js';
import { unique } from '../support/collections.js';
import { printable } from '../support/text.js';
import type { Lines } from './scene.js';

const PLAIN_ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '"': '\\"', '?': '\\?' };

/** Octal escapes, since a hexadecimal one would swallow the digits after it. "?" could start a trigraph. */
export function cString(text: string): string {
  const escape = (byte: string): string =>
    PLAIN_ESCAPES[byte] ?? `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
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

export function lines(...parts: Lines): string[] {
  return parts.flatMap((part) => part || []);
}

function indented(inner: readonly string[]): string[] {
  return inner.map((line) => (line && !line.startsWith('#') ? `  ${line}` : line));
}

export function block(opening: string, ...body: Lines): string[] {
  return [`${opening} {`.trimStart(), ...indented(lines(...body)), '}'];
}

/** A loop needs no braces around one statement. */
export function loop(opening: string, ...body: Lines): string[] {
  const all = lines(...body);
  return all.length === 1 ? [opening, ...indented(all)] : block(opening, all);
}

export function overRange([first, last]: readonly (string | number)[]): string {
  return `for (int fd = ${first}; fd <= ${last}; fd++)`;
}

export function sleepFor(milliseconds: number): string {
  return milliseconds < 1000
    ? `usleep(${Math.ceil(milliseconds * 1000)});`
    : `sleep(${Math.round(milliseconds / 1000)});`;
}

/** Statements that make the sigset_t `variable` hold these signals. */
export function fillSignals(variable: string, signals: string | readonly string[]): string[] {
  if (signals === 'all') return [`sigfillset(&${variable});`];
  return [`sigemptyset(&${variable});`, ...[signals].flat().map((name) => `sigaddset(&${variable}, ${name});`)];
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

/** Whether one of these operators stands outside all parentheses. */
function hasOuter(expression: string, operators: RegExp): boolean {
  const inner = /\([^()]*\)/;
  let outer = withoutText(expression);
  while (inner.test(outer)) outer = outer.replace(inner, '');
  return operators.test(outer);
}

function joined(conditions: Some<string>, operator: string, needsParentheses: RegExp): string {
  const terms = unique(lines(...conditions));
  return terms
    .map((term) => (terms.length > 1 && hasOuter(term, needsParentheses) ? `(${term})` : term))
    .join(operator);
}

export function allOf(conditions: Some<string>): string {
  return (
    joined(
      conditions.filter((each) => each !== '1'),
      ' && ',
      /\|\||\?/,
    ) || '1'
  );
}

export function anyOf(conditions: Some<string>): string {
  return conditions.includes('1')
    ? '1'
    : joined(
        conditions.filter((each) => each !== '0'),
        ' || ',
        /&&|\?/,
      ) || '0';
}

/** As the operand of any operator. */
export function operand(expression: string): string {
  return hasOuter(expression, / /) ? `(${expression})` : expression;
}
