/** The zod schema of an outcome, made from the check descriptors. */
import { z } from 'zod';
import { EXPECT_KEYS, type ExpectedValues } from '../checks/index.js';
import { closedMap } from '../input/validate.js';
import { ENTRIES, ENTRY_GROUPS, keysOf } from '../language/vocabulary.js';
import { zod } from './step-schema.js';

export const entryNames = z.array(z.enum([...ENTRIES, ...keysOf(ENTRY_GROUPS)])).min(1);

const values = Object.fromEntries(Object.entries(EXPECT_KEYS).map(([name, { schema }]) => [name, schema(zod)]));

export const outcomeSchema: z.ZodType<ExpectedValues & { on?: z.output<typeof entryNames> }> = closedMap({
  on: entryNames,
  ...values,
}).partial();
