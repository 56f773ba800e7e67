/** The zod schemas of the steps' arguments, made from their descriptors. */
import { z } from 'zod';
import { INVARIANTS } from '../checks/index.js';
import { closedMap } from '../input/validate.js';
import { number } from '../language/arguments.js';
import type { Zod } from '../language/zod.js';
import { type StepName, STEPS } from '../steps/index.js';
import { memoised } from '../support/collections.js';

export const zod: Zod = { z, closedMap };

export const argumentsSchema = memoised((op: StepName) =>
  closedMap(
    Object.fromEntries(
      Object.entries(STEPS[op].args).map(([key, argument]) => {
        const schema = argument.schema(zod);
        return [key, argument.isOptional ? schema.optional() : schema];
      }),
    ),
  ),
);

/** What a call takes for granted. The probe looks, and where it does not hold the case is skipped. */
export const givenSchema = closedMap({ unopened: number.schema(zod), table: z.enum(['past']).optional() });

export const uncheckedSchema = z.array(z.enum(INVARIANTS));
