/** The JSON Schema that editors use to complete case files, made from the loader's own schemas. */
import { z } from 'zod';
import { keysOf } from '../language/vocabulary.js';
import { shorthandKey, type StepName, STEPS } from '../steps/index.js';
import { isRecord } from '../support/collections.js';
import { caseSchema } from './case.js';
import { outcomeSchema } from './outcome-schema.js';
import { keysExpectedOf } from './rules.js';
import { argumentsSchema, givenSchema, uncheckedSchema } from './step-schema.js';

type Json = Record<string, unknown>;

const COLUMN = { $ref: '#/definitions/column' };
const STEP_LIST = { type: 'array', items: { $ref: '#/definitions/step' } };

function toJson(schema: z.ZodType): Json {
  const json: Json = z.toJSONSchema(schema, { target: 'draft-7' });
  delete json.$schema;
  return json;
}

/** In a table any value, and any key, may be a `$column`. */
function allowColumns(schema: unknown): unknown {
  if (!isRecord(schema)) return schema;
  const orColumn = (part: unknown): Json => ({ anyOf: [allowColumns(part), COLUMN] });
  const { properties, additionalProperties, items, anyOf } = schema;
  return {
    ...schema,
    ...(isRecord(properties) && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, orColumn(part)])),
      patternProperties: { '^(\\$|<<$)': {} },
    }),
    ...(isRecord(additionalProperties) && { additionalProperties: orColumn(additionalProperties) }),
    ...(items !== undefined && { items: Array.isArray(items) ? items.map(orColumn) : orColumn(items) }),
    ...(Array.isArray(anyOf) && { anyOf: anyOf.map(allowColumns) }),
  };
}

function closed(properties: Json): Json {
  return { type: 'object', properties, additionalProperties: false };
}

function takesNothing(op: StepName): boolean {
  return Object.values(STEPS[op].args).every(({ isOptional }) => isOptional);
}

function stepSchema(): Json {
  const outcome = { $ref: '#/definitions/outcome' };
  const outcomes = { anyOf: [outcome, { type: 'array', items: outcome }] };
  const expect = {
    anyOf: [
      closed({
        ...(toJson(outcomeSchema).properties as Json),
        linux: outcomes,
        posix: { anyOf: [outcomes, { const: 'unspecified' }] },
        manual: outcomes,
      }),
      { type: 'array', items: outcome },
    ],
  };
  const argumentsOf = (op: StepName): Json => {
    const shape: Record<string, z.ZodType> = argumentsSchema(op).shape;
    const short = shape[shorthandKey(op) ?? ''];
    const empty = takesNothing(op) && { type: 'null' };
    return { anyOf: [toJson(argumentsSchema(op)), short && toJson(short), empty].filter(Boolean) };
  };
  const names = keysOf(STEPS);
  return {
    anyOf: [
      { enum: names.filter((op) => takesNothing(op)) },
      closed({
        ...Object.fromEntries(names.map((op) => [op, argumentsOf(op)])),
        ...Object.fromEntries(names.flatMap((op) => STEPS[op].body ?? []).map((key) => [key, STEP_LIST])),
        expect: { description: `For ${names.filter((op) => keysExpectedOf(op).length > 0).join(', ')}`, ...expect },
        given: toJson(givenSchema),
        unchecked: toJson(uncheckedSchema),
      }),
    ],
  };
}

export function caseFileJsonSchema(): Json {
  const written = toJson(caseSchema);
  const oneCase = { $ref: '#/definitions/case' };
  const properties = {
    ...(written.properties as Json),
    steps: STEP_LIST,
    table: { type: ['array', 'object'] },
    defaults: { type: 'object' },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'selectcheck case file',
    anyOf: [{ type: 'array', items: oneCase }, oneCase],
    definitions: {
      column: { type: 'string', pattern: '\\$' },
      case: allowColumns({ ...written, properties }),
      step: allowColumns(stepSchema()),
      outcome: allowColumns(toJson(outcomeSchema)),
    },
  };
}
