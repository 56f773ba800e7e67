import { isRecord } from '../support/collections.js';
import { digest } from '../support/files.js';
import { allSteps, type Case } from './model.js';

function withSortedKeys(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** Changes with the steps of a case. Its expectations may be corrected, and an old log judged anew. */
export function fingerprint(subject: Case): string {
  const steps = allSteps(subject.steps).map(({ op, args, body }) => [op, args, body?.length]);
  return digest(JSON.stringify(steps, withSortedKeys)).slice(0, 8);
}
