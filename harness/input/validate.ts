import { z } from 'zod';
import { isRecord } from '../support/collections.js';
import type { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestion.js';
import type { Located } from './places.js';

type Issue = z.core.$ZodIssue;

const TYPE_WORDS: Record<string, string> = {
  array: 'a list',
  tuple: 'a list',
  object: 'a map',
  record: 'a map',
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};

function shown(value: unknown): string {
  if (value === null) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a map' : JSON.stringify(value).slice(0, 80);
}

export function unknownKey(holder: Located, key: string, known: readonly string[], what = 'key'): InputError {
  return holder.at(key).keyError(`unknown ${what} "${key}"${suggestion(key, known)}`);
}

/** A map with these keys and no others. An unknown key is answered with the nearest known one. */
export function closedMap<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      const [key] = issue.code === 'unrecognized_keys' ? issue.keys : [];
      return key === undefined ? undefined : `unknown key "${key}"${suggestion(key, Object.keys(shape))}`;
    },
  });
}

function explain(issues: readonly Issue[], root: Located): InputError {
  // A misspelt key also shows as a missing one; the misspelling is the cause.
  const issue = issues.find((each) => each.code === 'unrecognized_keys') ?? issues[0];
  if (!issue) return root.error('invalid');
  const part = root.at(...issue.path);
  const key = issue.path.findLast((step) => typeof step === 'string');
  if (issue.code === 'unrecognized_keys') return part.at(issue.keys[0] ?? '').keyError(issue.message);
  if (part.value === undefined && key) return part.error(`"${key}" is missing`);
  const prefix = key ? `${key}: ` : '';
  if (issue.code === 'invalid_union') {
    const rightShape = issue.errors.find((branch) =>
      branch.every((each) => each.path.length > 0 || each.code === 'unrecognized_keys'),
    );
    if (rightShape) return explain(rightShape, part);
  }
  if (issue.code === 'invalid_value' && typeof part.value === 'string') {
    return part.error(`${prefix}unknown name "${part.value}"${suggestion(part.value, issue.values.map(String))}`);
  }
  if (issue.code === 'invalid_type' && issue.message.startsWith('Invalid input')) {
    const hint = issue.expected === 'string' && typeof part.value !== 'object' ? '; put it in quotes' : '';
    return part.error(
      `${prefix}expected ${TYPE_WORDS[issue.expected] ?? issue.expected}, got ${shown(part.value)}${hint}`,
    );
  }
  return part.error(`${prefix}${issue.message.replace(/^Too (big|small): /, '')}, got ${shown(part.value)}`);
}

/** `value` may be a part or a rewording of the input; errors still point into the input. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: Located,
  value = input.value,
): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw explain(parsed.error.issues, input);
  return parsed.data;
}
