/** The checks on one step, each from its descriptor, and the lines that report it. */
import type { CallSite, Shown, Site } from '../c/scene.js';
import { allOf, anyOf, block, cString, lines } from '../c/text.js';
import { describeOutcomes, describeStep } from '../cases/describe.js';
import type { Outcome } from '../cases/model.js';
import { isRepeated } from '../cases/rules.js';
import type { Check, Expected, Rule } from '../checks/descriptor.js';
import { checkOf, EXPECTED_CHECKS, type Named } from '../checks/index.js';
import type { AnyStep, Some } from '../language/step.js';
import { unique } from '../support/collections.js';
import type { Terms } from './focus.js';
import { comment } from './layout.js';
import type { Writer } from './scene.js';

export const SHOWN_RESULT: Shown = ['returns %d%s%s', 'n', 'n < 0 ? ", " : ""', 'n < 0 ? strerror(error) : ""'];

/** One call of check() in the program. */
export interface Assertion {
  aspect: string;
  /** What a failure is called. */
  name: string;
  /** For the "expected" line. */
  says: string;
  holds: string;
  /** Load alone could break it. */
  isDoubtful: boolean;
  /** It could do so only when this condition holds. */
  doubtIf?: string;
  /** It says nothing of a call whose `meanwhile` steps missed their moment. */
  restsOnMeanwhile?: boolean;
  /** If it does not hold, it is the set-up that has failed. */
  isPremise?: boolean;
}

type AnyExpected = Named<Expected<Record<never, never>>>;

function conditionsOf(check: AnyExpected, outcome: Outcome, site: Site | CallSite): Some<string> {
  if (check.of === 'any') return check.c(outcome, site);
  return 'answer' in site && site.hasResult ? check.c(outcome, site) : [];
}

/** The part of the outcomes that these checks are about, in words. */
function inWords(outcomes: readonly Outcome[], checks: readonly AnyExpected[]): string {
  const isKept = ([key]: [string, unknown]): boolean => checks.some(({ keys }) => key in keys);
  const parts = outcomes.map((outcome): Outcome => Object.fromEntries(Object.entries(outcome).filter(isKept)));
  return describeOutcomes(parts).replaceAll('anything', 'success');
}

/** That one of the outcomes is the one observed. With none, it is wrong for the step to end in this way at all. */
export function outcomeAssertions(
  site: Site | CallSite,
  scene: Writer,
  outcomes: readonly Outcome[],
  scopes: readonly AnyExpected['of'][],
): Assertion[] {
  const { step } = site;
  const checks = EXPECTED_CHECKS.filter(({ of }) => scopes.includes(of));
  const assertion = (aspects: readonly string[], holds: string): Assertion => {
    const own = checks.filter(({ aspect }) => aspects.includes(aspect));
    const says = inWords(outcomes.length > 0 ? outcomes : scene.outcomes(step), own);
    const isDoubtful = own.some(({ doubt }) => doubt);
    return { aspect: aspects[0] ?? '', name: outcomes.length > 0 ? aspects.join(', ') : says, says, holds, isDoubtful };
  };
  if (outcomes.length === 0) return scene.focus.wants(step, 'result') ? [assertion(['result'], '0')] : [];
  const terms = outcomes.map((outcome): Terms => {
    return Object.fromEntries(checks.map((check) => [check.aspect, conditionsOf(check, outcome, site)]));
  });
  const deciding = scene.focus.deciding(step, terms);
  const groups = outcomes.length > 1 ? [deciding] : deciding.map((aspect) => [aspect]);
  return groups
    .map((aspects) => assertion(aspects, anyOf(terms.map((own) => allOf(aspects.flatMap((each) => own[each] ?? []))))))
    .filter(({ holds }) => holds !== '1');
}

export function ruleAssertions(step: AnyStep, scene: Writer, check: Named<Check>, rules: Some<Rule>): Assertion[] {
  const { aspect, doubt } = check;
  if (step.unchecked?.some((name) => name === aspect)) return [];
  return rules.flatMap((rule) =>
    rule && rule.holds !== '1' && scene.focus.wants(step, aspect)
      ? { aspect, name: rule.says, says: rule.says, holds: rule.holds, isDoubtful: Boolean(doubt) && !rule.isCertain }
      : [],
  );
}

/** Whether the step makes any check. A watchdog sees its crash or its hang. */
export function isChecked(step: AnyStep, scene: Writer): boolean {
  for (const death of ['crash', 'hang']) scene.focus.wants(step, death);
  return scene.focus.checked.has(step);
}

function printArguments(format: string, values: readonly string[] = []): string {
  return [cString(format), ...values].join(', ');
}

function expectedLine(step: AnyStep, scene: Writer, assertions: readonly Assertion[]): string {
  const chosen = unique(assertions.map(({ says }) => says)).join(', ') || 'a return';
  const whole = step.expect ? describeOutcomes(scene.outcomes(step)) : 'success';
  const where = scene.isWhole || assertions.length === 0 || scene.isNested(step) ? ` (step ${step.number})` : '';
  return `expected: ${(scene.isWhole ? whole : chosen).replaceAll('%', '%%')}${where}\n`;
}

/** What is printed before the step, so that it shows even if the step never returns. */
export function announcement(step: AnyStep, scene: Writer, assertions: readonly Assertion[]): string[] {
  return isRepeated(step, scene.steps) ? [] : [`printf(${printArguments(expectedLine(step, scene, assertions))});`];
}

/** What is certain comes first, since the first check that fails ends the program. */
export function verdict(
  step: AnyStep,
  scene: Writer,
  assertions: readonly Assertion[],
  shown: readonly Shown[],
): string[] {
  const observed = `observed: ${shown.map(([format]) => format).join(', ') || 'done'}\n`;
  const values = shown.flatMap(([, ...own]) => own);
  const inRounds = isRepeated(step, scene.steps);
  const checks = assertions
    .filter(({ holds }, at) => assertions.findIndex((other) => other.holds === holds) === at)
    .toSorted((a, b) => Number(a.isDoubtful) - Number(b.isDoubtful))
    .map(({ aspect, name, holds, isDoubtful, doubtIf = '1', isPremise }) => {
      if (isPremise) return `premise(${cString(name)}, or_again(${holds}));`;
      const retried = doubtIf === '1' ? `or_again(${holds})` : `or_again_if(${doubtIf}, ${holds})`;
      const condition = isDoubtful ? retried : holds;
      if (!scene.isWhole || checkOf(aspect)?.gravity !== 'witness')
        return `${inRounds ? 'check_round(report, ' : 'check('}${cString(name)}, ${condition});`;
      // Where a witness alone is wrong, it is a broken neighbour.
      scene.add('declarations', `static int ${aspect}_agrees = 1;`);
      scene.add('end', `premise("${aspect} answers as expected", ${aspect}_agrees);`);
      return `${aspect}_agrees &= ${condition};`;
    });
  if (!inRounds) return [`printf(${printArguments(observed, values)});`, ...checks];
  const format = expectedLine(step, scene, assertions) + observed;
  const report = `snprintf(report, sizeof report, ${printArguments(format, values)});`;
  return [`char report[${format.length + 64 * values.length + 1}];`, report, ...checks];
}

/** A crash that the step allows passes only while these statements run. */
export function mayCrash(step: AnyStep, scene: Writer, statements: readonly string[]): string[] {
  const outcomes = scene.isJudged(step) ? scene.outcomes(step) : (step.expect?.linux ?? []);
  const allowed = unique(outcomes.flatMap(({ crash }) => (crash ? `1ULL << (${crash} - 1)` : []))).join(' | ');
  return lines(allowed && `*may_crash = ${allowed};`, statements, allowed && '*may_crash = 0;');
}

/** A step keeps its variables to itself, unless it ends the program. */
export function enclosed(step: AnyStep, scene: Writer, statements: readonly string[]): string[] {
  if (step === scene.subject.steps.at(-1)) return lines(step !== scene.steps[0] && [''], statements);
  return block('', comment(`Step ${step.number}, ${describeStep(step)}`, 90), statements);
}
