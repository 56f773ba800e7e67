/** Reads an `expect` into the allowed outcomes of each profile. */
import { isDeepStrictEqual } from 'node:util';
import type { Located } from '../input/places.js';
import { unknownKey, validate } from '../input/validate.js';
import { entriesNamed } from '../language/vocabulary.js';
import { type StepName, STEPS } from '../steps/index.js';
import { isOneOf, isRecord } from '../support/collections.js';
import type { Expectation, Outcome } from './model.js';
import { outcomeSchema } from './outcome-schema.js';
import { keysExpectedOf } from './rules.js';

export const SOURCES = ['linux', 'posix', 'manual'] as const;

/** Sees each outcome beside the place where it was written. */
export type OutcomeCheck = (outcome: Outcome, written: Located) => void;

function readOutcome(op: StepName, written: Located, alsoAllowed: readonly string[], check: OutcomeCheck): Outcome {
  if (!isRecord(written.value)) throw written.error('expected a map, such as { returns: 0 }');
  const keys = [...keysExpectedOf(op), ...(STEPS[op].spellOut ? [] : ['on'])];
  for (const key of Object.keys(written.value)) {
    if (!keys.includes(key) && !alsoAllowed.includes(key)) throw unknownKey(written, key, [...keys, ...alsoAllowed]);
  }
  const own = Object.entries(written.value).filter(([key]) => !isOneOf(SOURCES, key));
  const { on, ...rest } = validate(outcomeSchema, written, Object.fromEntries(own));
  const outcome = on ? { ...rest, on: entriesNamed(on) } : rest;
  check(outcome, written);
  return outcome;
}

function alternativesOf(written: Located): Located[] {
  if (!Array.isArray(written.value)) return [written];
  if (written.value.length === 0) throw written.error('a list of allowed outcomes cannot be empty');
  return written.items('outcomes');
}

export function readExpectation(op: StepName, written: Located, check: OutcomeCheck): Expectation {
  const readAll = (part: Located): Outcome[] => alternativesOf(part).map((each) => readOutcome(op, each, [], check));
  if (Array.isArray(written.value)) {
    const outcomes = readAll(written);
    return { linux: outcomes, posix: outcomes };
  }
  const shared = readOutcome(op, written, SOURCES, check);
  if (Object.keys(written.value ?? {}).length === 0)
    throw written.error('this expects nothing; say what, or leave "expect" out');
  const withShared = (part: Located): Outcome[] => {
    if (part.value === undefined) return [shared];
    return readAll(part).map((own) => {
      for (const [key, value] of Object.entries(own)) {
        if (key in shared && !isDeepStrictEqual(Reflect.get(shared, key), value)) {
          throw part.error(`"${key}" contradicts the one directly under expect, which holds for both profiles`);
        }
      }
      return { ...shared, ...own };
    });
  };
  const expectation: Expectation = { linux: withShared(written.at('linux')) };
  if (written.at('posix').value !== 'unspecified') expectation.posix = withShared(written.at('posix'));
  if (written.at('manual').value !== undefined) expectation.manual = readAll(written.at('manual'));
  return expectation;
}
