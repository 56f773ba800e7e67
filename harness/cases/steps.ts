/** Reads the steps of one case. */
import type { z } from 'zod';
import type { Located } from '../input/places.js';
import { unknownKey, validate } from '../input/validate.js';
import type { AnyStep } from '../language/step.js';
import { keysOf } from '../language/vocabulary.js';
import { shorthandKey, type StepName, STEPS } from '../steps/index.js';
import { isOneOf, isRecord, memoised } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';
import { readExpectation } from './expectation.js';
import type { Step } from './model.js';
import { keysExpectedOf, stepProblem } from './rules.js';
import type { Scope } from './scope.js';
import { argumentsSchema, givenSchema, uncheckedSchema } from './step-schema.js';

const STEP_NAMES = keysOf(STEPS);

/** The keys that may stand beside a step's name. */
function companionKeys(op: StepName): string[] {
  const { body, tests } = STEPS[op];
  return [
    ...(keysExpectedOf(op).length > 0 ? ['expect'] : []),
    ...(body ? [body] : []),
    ...(tests === 'call' ? ['unchecked', 'given'] : []),
  ];
}

function nameOf(written: Located): StepName {
  const { value } = written;
  if (isOneOf(STEP_NAMES, value)) return value;
  if (typeof value === 'string') throw written.error(`unknown step "${value}"${suggestion(value, STEP_NAMES)}`);
  if (!isRecord(value)) throw written.error('expected a step, such as "pipe: [r, w]"');
  const keys = Object.keys(value);
  const [op, second] = keys.filter((key) => isOneOf(STEP_NAMES, key));
  if (!op) {
    const stray = keys.find((key) => !STEP_NAMES.flatMap(companionKeys).includes(key));
    throw stray
      ? unknownKey(written, stray, STEP_NAMES, 'step')
      : written.error('this names no step; is there a "-" too many?');
  }
  if (second) throw written.at(second).keyError(`"${second}" is a second step in one list item; is a "-" missing?`);
  const allowed = companionKeys(op);
  const extra = keys.find((key) => key !== op && !allowed.includes(key));
  if (extra) throw written.at(extra).keyError(`unknown key "${extra}" beside "${op}"${suggestion(extra, allowed)}`);
  return op;
}

/** Tables and explored scenarios repeat the same few arguments, and zod is slow. */
const checkedArguments = memoised<string, { args?: object }>(() => ({}));

function readArguments(op: StepName, written: Located, scope: Scope): object {
  const { value } = written;
  const short = isRecord(value) || value === null || value === undefined ? undefined : shorthandKey(op);
  const schema = argumentsSchema(op);
  const shape: Record<string, z.ZodType> = schema.shape;
  // JSON writes a number that is not finite as null, so a text with one is no key.
  const text = `${op} ${JSON.stringify(value ?? {})}`;
  const known = text.includes('null') ? {} : checkedArguments(text);
  const args = (known.args ??= short
    ? { [short]: validate(shape[short] ?? schema, written) }
    : validate(schema, written, value ?? {}));
  scope.apply(op, Object.keys(args), (key) => (key === short ? written : written.at(key)));
  return args;
}

function readStep(written: Located, scope: Scope, parents: readonly AnyStep[]): Step[] {
  const op = nameOf(written);
  const descriptor = STEPS[op];
  const step: AnyStep = { op, args: readArguments(op, written.at(op), scope), number: 0, line: written.place.line };
  // A premise is about the moment before the call, so it is read before the steps that run meanwhile.
  const given = written.at('given').value === undefined ? undefined : validate(givenSchema, written.at('given'));
  if (given) scope.checkPremise(written.at('given'));
  const body = written.at(descriptor.body ?? '');
  const readBody = (): Step[] => readSteps(body, scope, [...parents, step]);
  if (body.value !== undefined) step.body = descriptor.forks ? scope.inChild(readBody) : readBody();
  if (written.at('unchecked').value !== undefined) step.unchecked = validate(uncheckedSchema, written.at('unchecked'));
  if (given) step.given = given;
  const expected = written.at('expect');
  if (expected.value !== undefined) {
    step.expect = readExpectation(op, expected, (outcome, place) => {
      scope.checkOutcome(place);
      const problem = descriptor.outcomeProblem?.(step.args, outcome);
      if (problem) throw place.error(problem);
    });
  } else if (descriptor.onlyLooks) {
    throw written.error(`"${op}" only looks, so it needs an "expect"`);
  }
  const missing = descriptor.mustExpect;
  if (missing && step.expect?.linux.some((outcome) => !outcome[missing]))
    throw expected.error(`"${missing}" is missing`);
  const problem = stepProblem(step, parents.at(-1));
  if (problem) throw written.error(problem);
  // The schema of `op` has vouched for the arguments, which the compiler cannot follow.
  return (descriptor.spellOut?.(step) ?? [step]) as Step[];
}

export function readSteps(written: Located, scope: Scope, parents: readonly AnyStep[] = []): Step[] {
  const items = written.items('steps');
  if (parents.length > LIMITS.stepNesting)
    throw written.error(`steps are nested deeper than the limit of ${LIMITS.stepNesting}`);
  if (items.length > LIMITS.steps) throw written.error(`more than the limit of ${LIMITS.steps} steps`);
  return items.flatMap((item) => readStep(item, scope, parents));
}
