/** The small functions and headers that a reproducer may need. Each is included only if it is used. */
import { STEPS } from '../steps/index.js';
import { unique } from '../support/collections.js';
import { uses, withoutText } from './c-text.js';
import { COMMON_HEADERS, COMMON_HELPERS, NOT_ON_WASI } from './runtime.js';

export { SET_UP_FAILED } from './runtime.js';

/** The headers and helpers that `code` needs, to stand before it. */
export function preludeFor(code: string, constants: Record<string, string>): string {
  const descriptors = Object.values(STEPS);
  const unused = new Map(
    [COMMON_HELPERS, ...descriptors.map(({ helpers = {} }) => helpers)].flatMap(Object.entries<string>),
  );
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
  // A helper that includes its own headers does so under a condition.
  const all = withoutText(code + helpers.filter((helper) => !helper.includes('#include')).join('\n'));
  const headers = [COMMON_HEADERS, ...descriptors.map(({ headers = {} }) => headers)]
    .flatMap(Object.entries<RegExp>)
    .flatMap(([header, trigger]) => (trigger.test(all) ? header : []));
  const includes = (onWasi: boolean): string[] =>
    unique(headers)
      .filter((header) => NOT_ON_WASI.includes(header) !== onWasi)
      .sort()
      .map((header) => `#include <${header}>`);
  return [[...includes(true), '#ifndef __wasi__', ...includes(false), '#endif'].join('\n'), ...helpers].join('\n\n');
}
