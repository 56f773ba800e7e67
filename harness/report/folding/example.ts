/** What is typical of a cause, and the failure that shows it most simply. */
import { familyOf } from '../../calls/entries.js';
import { groupBy, unique } from '../../support/collections.js';
import type { Cause } from './causes.js';
import { stepsUpTo } from './readiness.js';
import type { Sign } from './signs.js';

export function casesOf(signs: readonly Sign[]): string[] {
  return unique(signs.map(({ result }) => result.case));
}

/** Each value, from the one that most cases have to the one that fewest have. */
export function commonest<Value>(signs: readonly Sign[], valueOf: (sign: Sign) => Value): Value[] {
  const counted = [...groupBy(signs, valueOf)].map(([value, own]) => ({ value, cases: casesOf(own).length }));
  return counted.sort((a, b) => b.cases - a.cases).map(({ value }) => value);
}

/** The failures that have the gravest symptom; of equals, the commonest. */
export function typicalOf(cause: Cause): Sign[] {
  const gravest = cause.reduce((least, { severity }) => Math.min(least, severity), Infinity);
  const grave = cause.filter(({ severity }) => severity === gravest);
  const [text] = commonest(grave, ({ fault }) => fault.text);
  return grave.filter(({ fault }) => fault.text === text);
}

/** The cases that fail in every run that has this cause. */
export function sharedCases(cause: Cause): Set<string> {
  const runs = unique(cause.map(({ run }) => run)).length;
  const everywhere = [...groupBy(cause, ({ result }) => result.case)].filter(
    ([, own]) => unique(own.map(({ run }) => run)).length === runs,
  );
  return new Set(everywhere.map(([id]) => id));
}

/** Cases that cover the same requirements are variations on one theme. */
function themeOf({ result }: Sign): string {
  return result.covers.join();
}

/** Roughly how long its reproducer is. Steps that run during the call need a second process or thread. */
function lengthOf({ step, summary }: Sign): number {
  const steps = summary ? stepsUpTo(step, summary) : [];
  return step + (summary?.descriptors?.length ?? 0) + (steps.some(({ depth }) => depth) ? 20 : 0);
}

export function exampleOf(cause: Cause): Sign {
  const shared = sharedCases(cause);
  const typical = new Set(typicalOf(cause));
  const [theme] = commonest(cause, themeOf);
  const isMostlyTheme = 2 * casesOf(cause.filter((sign) => themeOf(sign) === theme)).length > casesOf(cause).length;
  const twins = groupBy(cause, ({ result }) => `${result.case} ${result.entry}`);
  // In order of weight; less is better.
  const costsOf = (sign: Sign): number[] => [
    Number(!shared.has(sign.result.case)),
    Number(!typical.has(sign)),
    -(twins.get(`${sign.result.case} ${sign.result.entry}`)?.length ?? 0),
    // A set shows one wrong bit, where a list of events may show other faults beside it.
    Number(familyOf(sign.result.entry) !== 'select'),
    // A case from outside the theme shows the fault by the way, and its title is about something else.
    Number(isMostlyTheme && themeOf(sign) !== theme),
    lengthOf(sign),
    Number(sign.result.entry.startsWith('sys_')),
  ];
  const costed = cause.map((sign) => ({ sign, costs: costsOf(sign) }));
  return costed.reduce((best, each) => {
    const difference = each.costs.map((cost, at) => cost - (best.costs[at] ?? 0)).find((by) => by !== 0) ?? 0;
    return difference < 0 ? each : best;
  }).sign;
}
