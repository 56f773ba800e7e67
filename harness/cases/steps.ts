/** Reads the steps of one case. */
import { z } from 'zod';
import type { Located } from '../input/places.js';
import { unknownKey, validate } from '../input/validate.js';
import { isOneOf, isRecord } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';
import { readExpectation } from './expectation.js';
import type { Step, StepOf } from './model.js';
import { EXPECTABLE, ONLY_LOOK } from './outcome-schema.js';
import { spellOutReadiness } from './readiness.js';
import { outcomeProblem, stepProblem } from './rules.js';
import type { Scope } from './scope.js';
import { givenSchema, shorthandKey, STEP_ARGUMENTS, type StepName } from './step-schema.js';
import { INVARIANTS, keysOf } from './vocabulary.js';

const STEP_NAMES = keysOf(STEP_ARGUMENTS);
export const uncheckedSchema = z.array(z.enum(INVARIANTS));

/** The key that holds a step's nested steps. */
export const BODY_KEYS: Partial<Record<StepName, string>> = { wait: 'meanwhile', handle: 'does' };

function companionKeys(op: StepName): string[] {
  return [EXPECTABLE[op] && 'expect', BODY_KEYS[op], op === 'wait' && 'unchecked', op === 'wait' && 'given'].filter(
    (key) => typeof key === 'string',
  );
}

function nameOf(written: Located): StepName {
  const { value } = written;
  if (isOneOf(STEP_NAMES, value)) return value;
  if (typeof value === 'string') throw written.error(`unknown step "${value}"${suggestion(value, STEP_NAMES)}`);
  if (!isRecord(value)) throw written.error('expected a step, such as "pipe: [r, w]"');
  const keys = Object.keys(value);
  const [op, second] = keys.filter((key) => isOneOf(STEP_NAMES, key));
  if (!op) {
    const stray = keys.find((key) => !['expect', 'meanwhile', 'does', 'unchecked', 'given'].includes(key));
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

function readArguments(op: StepName, written: Located, scope: Scope): unknown {
  const { value } = written;
  const short = isRecord(value) || value === null || value === undefined ? undefined : shorthandKey(op);
  const schema = STEP_ARGUMENTS[op];
  const shape: Record<string, z.ZodType> = schema.shape;
  const args = short ? { [short]: validate(shape[short] ?? schema, written) } : validate(schema, written, value ?? {});
  scope.apply(op, Object.keys(args), (key) => (key === short ? written : written.at(key)));
  if (op === 'wait') scope.checkWait(written);
  return args;
}

function readStep(written: Located, scope: Scope, parents: readonly Step['op'][]): Step[] {
  const op = nameOf(written);
  // The schema of `op` has just vouched for the arguments, which the compiler cannot follow.
  const step = { op, args: readArguments(op, written.at(op), scope), number: 0, line: written.place.line } as
    Step | StepOf<'readiness'>;
  const body = written.at(BODY_KEYS[op] ?? '');
  if (body.value !== undefined && step.op !== 'readiness') step.body = readSteps(body, scope, [...parents, step.op]);
  if (written.at('unchecked').value !== undefined) step.unchecked = validate(uncheckedSchema, written.at('unchecked'));
  if (written.at('given').value !== undefined) step.given = validate(givenSchema, written.at('given'));
  const expected = written.at('expect');
  if (expected.value !== undefined) {
    step.expect = readExpectation(op, expected, (outcome, place) => {
      scope.checkOutcome(place);
      const problem = step.op === 'wait' && outcomeProblem(step, outcome);
      if (problem) throw place.error(problem);
    });
  } else if (ONLY_LOOK.includes(op)) {
    throw written.error(`"${op}" only looks, so it needs an "expect"`);
  }
  if (step.op === 'readiness') {
    if (step.expect?.linux.some((outcome) => !outcome.ready)) throw expected.error('"ready" is missing');
    return spellOutReadiness(step);
  }
  const problem = stepProblem(step, parents.at(-1));
  if (problem) throw written.error(problem);
  return [step];
}

export function readSteps(written: Located, scope: Scope, parents: readonly Step['op'][] = []): Step[] {
  const items = written.items('steps');
  if (parents.length > LIMITS.stepNesting)
    throw written.error(`steps are nested deeper than the limit of ${LIMITS.stepNesting}`);
  if (items.length > LIMITS.steps) throw written.error(`more than the limit of ${LIMITS.steps} steps`);
  return items.flatMap((item) => readStep(item, scope, parents));
}
