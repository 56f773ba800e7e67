/** The small functions and headers that a reproducer may need. Each is included only if it is used. */
import { STEPS } from '../steps/index.js';
import { unique } from '../support/collections.js';
import { uses, withoutText } from './c-text.js';
import { COMMON_HEADERS, COMMON_HELPERS, NOT_ON_WASI, SHORT_COMMON_HELPERS, SHORT_HEADERS } from './runtime.js';

export { SET_UP_FAILED } from './runtime.js';

/** A later definition of a name takes the place of an earlier one. */
function helpersFor(code: string, constants: Record<string, string>, tables: Record<string, string>[]): string[] {
  const unused = new Map(tables.flatMap(Object.entries<string>));
  const helpers: string[] = [];
  const addThoseUsedBy = (user: string): void => {
    for (const [name, source] of unused) {
      if (!uses(user, name)) continue;
      unused.delete(name);
      addThoseUsedBy(source);
      helpers.push(source.replace(/\b(OUT|BUFFER_BYTES)\b/g, (constant) => constants[constant] ?? constant));
    }
  };
  addThoseUsedBy(code);
  return helpers;
}

function headersFor(code: string, helpers: readonly string[], common: Record<string, RegExp>): string[] {
  // A helper that includes its own headers does so under a condition.
  const all = withoutText(code + helpers.filter((helper) => !helper.includes('#include')).join('\n'));
  const headers = [common, ...Object.values(STEPS).map(({ headers = {} }) => headers)]
    .flatMap(Object.entries<RegExp>)
    .flatMap(([header, trigger]) => (trigger.test(all) ? header : []));
  return unique(headers).sort();
}

function include(header: string): string {
  return `#include <${header}>`;
}

function fullHelpers(): Record<string, string>[] {
  return [COMMON_HELPERS, ...Object.values(STEPS).map(({ helpers = {} }) => helpers)];
}

export function shortPreludeFor(
  code: string,
  constants: Record<string, string>,
): Record<'includes' | 'helpers', string[]> {
  const short = [SHORT_COMMON_HELPERS, ...Object.values(STEPS).map(({ shortHelpers = {} }) => shortHelpers)];
  const helpers = helpersFor(code, constants, [...fullHelpers(), ...short]);
  return { helpers, includes: headersFor(code, helpers, { ...COMMON_HEADERS, ...SHORT_HEADERS }).map(include) };
}

/** The headers and helpers that `code` needs, to stand before it. */
export function preludeFor(code: string, constants: Record<string, string>): string {
  const helpers = helpersFor(code, constants, fullHelpers());
  const headers = headersFor(code, helpers, COMMON_HEADERS);
  const includes = (onWasi: boolean): string[] =>
    headers.filter((header) => NOT_ON_WASI.includes(header) !== onWasi).map(include);
  return [[...includes(true), '#ifndef __wasi__', ...includes(false), '#endif'].join('\n'), ...helpers].join('\n\n');
}
