/** The small functions and headers that a reproducer may need. Each is included only if it is used. */
import { MEMORY_HELPERS } from '../c/memory.js';
import { withoutText } from '../c/text.js';
import { STEPS } from '../steps/index.js';
import { unique } from '../support/collections.js';
import { ARGUMENT_HELPERS } from './arguments.js';
import { COMPANY_HELPERS } from './company.js';
import { EVENT_HELPERS } from './events.js';
import { HEADERS, HELPERS, NOT_ON_WASI, PORTABLE_HELPERS } from './runtime.js';

/** Each comes after those that it uses. */
export function helpersFor(code: string, isPortable: boolean): string[] {
  const ofSteps = Object.values(STEPS).map(({ helpers = {} }) => helpers);
  const tables = [HELPERS, MEMORY_HELPERS, ARGUMENT_HELPERS, EVENT_HELPERS, COMPANY_HELPERS, ...ofSteps];
  const unused = new Map([...tables, isPortable ? PORTABLE_HELPERS : {}].flatMap(Object.entries<string>));
  const helpers: string[] = [];
  const addThoseUsedBy = (user: string): void => {
    const words = new Set(withoutText(user).match(/\w+/g));
    for (const [name, source] of unused) {
      if (!words.has(name)) continue;
      unused.delete(name);
      addThoseUsedBy(source);
      helpers.push(source);
    }
  };
  addThoseUsedBy(code);
  return helpers;
}

export function includesFor(code: string, helpers: readonly string[], isPortable: boolean): string[] {
  const [own, ofHelpers] = [withoutText(code), helpers.map(withoutText)];
  // A helper that includes a header itself does so under a condition.
  const isNeeded = ([name, sign]: [string, RegExp]): boolean =>
    sign.test(own) || ofHelpers.some((helper) => sign.test(helper) && !helper.includes(`<${name}>`));
  const tables = [HEADERS, ...Object.values(STEPS).map(({ headers = {} }) => headers)];
  const headers = unique(tables.flatMap(Object.entries<RegExp>).flatMap((row) => (isNeeded(row) ? row[0] : [])));
  const include = (some: string[]): string[] => some.sort().map((name) => `#include <${name}>`);
  const guarded = headers.filter((name) => isPortable && NOT_ON_WASI.includes(name));
  return [
    ...include(headers.filter((name) => !guarded.includes(name))),
    ...(guarded.length > 0 ? ['#ifndef __wasi__', ...include(guarded), '#endif'] : []),
  ];
}
