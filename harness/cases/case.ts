/** Reads one written case, or each row of its table. */
import { z } from 'zod';
import type { Located } from '../input/places.js';
import { closedMap, validate } from '../input/validate.js';
import { nanoseconds, SECOND } from '../language/values.js';
import { CALLS, type Entry, familyOf, inGroup } from '../language/vocabulary.js';
import { descriptorOf, factOf } from '../steps/index.js';
import { sum } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';
import { hasTooManySteps } from './census.js';
import { chooseEntries, selectFirst } from './entries.js';
import { allSteps, type Case, outcomesOn, type Step } from './model.js';
import { entryNames } from './outcome-schema.js';
import { entryGroupsOf, usesEntry } from './rules.js';
import { Scope } from './scope.js';
import { readSteps } from './steps.js';
import { tableOf } from './table.js';

export const caseSchema = closedMap({
  id: z
    .string()
    .max(150)
    .regex(/^\w[\w.+-]*$/, 'an id is made of letters, digits, ".", "_", "+" and "-"'),
  title: z.string().min(1).max(1000),
  note: z.string().optional(),
  covers: z.array(z.string()).optional(),
  references: z.array(z.string()).optional(),
  calls: z
    .union([z.literal('all'), z.array(z.enum(CALLS)).min(1)], `expected "all", or a list of ${CALLS.join(', ')}`)
    .optional(),
  entries: entryNames.optional(),
  layer: z.literal('libc').optional(),
  thorough: z.boolean().optional(),
  steps: z.array(z.unknown()),
});

function checkWhole(written: Located, steps: readonly Step[], entries: readonly Entry[]): void {
  const refuse = (reason: string): InputError => written.at('steps').keyError(reason);
  const declarations = steps.filter((step) => descriptorOf(step).tests === 'declaration').length;
  if (steps.length > LIMITS.steps) throw refuse(`more than the limit of ${LIMITS.steps} steps`);
  if (declarations > 0 && declarations < steps.length) throw refuse('"declares" cannot be mixed with steps that run');
  if (!steps.some((step) => descriptorOf(step).tests)) {
    throw refuse('the case checks nothing: it needs a wait, an FD_* macro or a declaration');
  }
  if (sum(steps.map((step) => nanoseconds(factOf(step, 'time')?.pause ?? 0))) > LIMITS.waitSeconds * SECOND) {
    throw refuse(`the pauses add up to more than the limit of ${LIMITS.waitSeconds}s`);
  }
  for (const { expect, line } of steps) {
    for (const entry of expect ? entries : []) {
      const judged = [
        expect?.linux,
        inGroup('libc', entry) && familyOf(entry) === 'select' ? expect?.posix : undefined,
      ];
      if (judged.some((outcomes) => outcomes && outcomesOn(entry, outcomes).length === 0)) {
        throw new InputError(`no outcome is allowed on ${entry}; add one, or leave the entry out`, {
          file: written.place.file,
          line,
          column: 1,
        });
      }
    }
  }
}

function readCase(written: Located, line: number, requirementIds: readonly string[]): Case {
  const { id, title, note, covers = [], references = [], ...header } = validate(caseSchema, written);
  covers.forEach((requirement, index) => {
    if (requirementIds.includes(requirement)) return;
    throw written
      .at('covers', index)
      .error(`unknown requirement "${requirement}"${suggestion(requirement, requirementIds)}`);
  });
  if (hasTooManySteps(header.steps)) throw written.at('steps').keyError(`more than the limit of ${LIMITS.steps} steps`);
  const scope = new Scope();
  const steps = readSteps(written.at('steps'), scope);
  const flat = allSteps(steps);
  flat.forEach((step, index) => (step.number = index + 1));
  const entries = chooseEntries(written, header, flat);
  checkWhole(written, flat, entries);
  const libcAlone = !flat.some(usesEntry) || entryGroupsOf(flat).includes('libc');
  const layer = libcAlone ? 'libc' : header.layer;
  return {
    id,
    title,
    file: written.place.file,
    line,
    covers,
    note,
    references,
    ...(header.calls && entries.some((entry) => familyOf(entry) === 'select') ? selectFirst(entries) : { entries }),
    layer,
    ...(header.thorough && { thorough: true }),
    names: scope.names,
    steps,
  };
}

/** Reads a sample of the rows at once, and returns a function that reads the rest and gives them all in order. */
export function startCases(written: Located, requirementIds: readonly string[]): () => Case[] {
  const table = tableOf(written);
  const read = (index: number): Case => {
    const row = table.row(index);
    return readCase(row.written, row.line, requirementIds);
  };
  const sample = new Map(table.sample.map((index) => [index, read(index)]));
  return () => Array.from({ length: table.size }, (_, index) => sample.get(index) ?? read(index));
}

export function readCases(written: Located, requirementIds: readonly string[]): Case[] {
  return startCases(written, requirementIds)();
}
